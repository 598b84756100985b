//! Where a shifted scale starts, as an exact decimal number of steps.

use alloc::format;
use alloc::string::{String, ToString};

use units_syntax::Ratio;
use units_syntax::exact::Fraction;
use units_syntax::grammar::Decimal;

use crate::dynamic::error::{Error, error};
use crate::dynamic::notation::standards::{multiply_number, size};
use crate::dynamic::rules::Pair;
use crate::dynamic::unit::{DynUnit, Role, Terms, Zero};

/// `digits` × 10^`tens`, where `digits` does not end in a zero.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Origin {
    digits: i128,
    tens: i32,
}

impl Origin {
    pub fn new(is_negative: bool, size: Decimal) -> Result<Self, Error> {
        let digits = i128::try_from(size.digits).map_err(|_| too_long())?;
        Ok(Self::scaled(if is_negative { -digits } else { digits }, size.exponent))
    }

    pub fn scaled(mut digits: i128, mut tens: i32) -> Self {
        if digits == 0 {
            return Self::default();
        }
        while digits % 10 == 0 {
            (digits, tens) = (digits / 10, tens + 1);
        }
        Self { digits, tens }
    }

    /// The origin of a point in its own steps, if a decimal number gives it exactly.
    pub fn of(unit: &DynUnit) -> Option<Self> {
        let offset = Pair { from: unit, to: &unit.with_role(Role::Plain) }.offset(&unit.terms).ok()?;
        let steps = offset.to_fraction()?;
        let places =
            (0..=u128::MAX.ilog10()).find(|&places| 10_u128.pow(places).is_multiple_of(steps.denominator()))?;
        let digits = steps.checked_mul(Fraction::whole(false, 10_u128.pow(places)))?.to_i128()?;
        Some(Self::scaled(digits, -places.cast_signed()))
    }

    pub fn plus(self, other: Self) -> Result<Self, Error> {
        if self.digits == 0 || other.digits == 0 {
            return Ok(if self.digits == 0 { other } else { self });
        }
        let tens = self.tens.min(other.tens);
        let aligned = |term: Self| term.digits.checked_mul(10_i128.checked_pow(term.tens.abs_diff(tens))?);
        let sum = aligned(self).zip(aligned(other)).and_then(|(left, right)| left.checked_add(right));
        sum.map(|digits| Self::scaled(digits, tens)).ok_or_else(too_long)
    }

    /// The zero that is this many of `step` from absolute zero.
    pub fn zero(self, step: &Terms) -> Result<Option<Zero>, Error> {
        if self.digits == 0 {
            return Ok(None);
        }
        let mut distance = step.clone();
        multiply_number(
            &mut distance,
            Decimal { digits: self.digits.unsigned_abs(), exponent: self.tens },
            Ratio::ONE,
        )?;
        Ok(Some(Zero { is_negative: self.digits < 0, distance: size(&distance)?, from: None }))
    }

    pub fn text(self) -> String {
        format!("{}{}", if self.digits < 0 { "-" } else { "" }, decimal(self.digits.unsigned_abs(), self.tens))
    }
}

pub fn too_long() -> Error {
    error!(Limit, "the origin is past the limit of 38 significant digits")
}

/// The zeros that a number is padded with before it gets an exponent, as in `1000` and `0.001`.
const MOST_ZEROS: usize = 3;

/// `digits` × 10^`tens`, with an exponent only where it would take more than [`MOST_ZEROS`].
pub fn decimal(digits: u128, tens: i32) -> String {
    let (digits, zeros) = (digits.to_string(), tens.unsigned_abs() as usize);
    match tens {
        0.. if zeros <= MOST_ZEROS => format!("{digits}{}", "0".repeat(zeros)),
        ..0 if zeros < digits.len() => {
            format!("{}.{}", &digits[..digits.len() - zeros], &digits[digits.len() - zeros..])
        }
        ..0 if zeros < digits.len() + MOST_ZEROS => format!("0.{digits:0>zeros$}"),
        _ => format!("{digits}e{tens}"),
    }
}
