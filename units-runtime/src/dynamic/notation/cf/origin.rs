//! Where a shifted scale starts, as an exact decimal number of steps.

use alloc::format;
use alloc::string::{String, ToString};

use units_syntax::Ratio;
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
        let (above, below) = offset.as_fraction()?;
        let tens = (0..=u128::MAX.ilog10()).find(|&tens| 10_u128.pow(tens).is_multiple_of(below))?;
        let digits = above.checked_mul(i128::try_from(10_u128.pow(tens) / below).ok()?)?;
        Some(Self::scaled(digits, -tens.cast_signed()))
    }

    pub fn plus(self, other: Self) -> Result<Self, Error> {
        if self.digits == 0 || other.digits == 0 {
            return Ok(if self.digits == 0 { other } else { self });
        }
        let tens = self.tens.min(other.tens);
        let aligned = |it: Self| it.digits.checked_mul(10_i128.checked_pow(it.tens.abs_diff(tens))?);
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

/// `digits` × 10^`tens`, with an exponent only where that spares more than three zeros.
pub fn decimal(digits: u128, tens: i32) -> String {
    let (digits, zeros) = (digits.to_string(), tens.unsigned_abs() as usize);
    match tens {
        0..=3 => format!("{digits}{}", "0".repeat(zeros)),
        ..0 if zeros < digits.len() => {
            format!("{}.{}", &digits[..digits.len() - zeros], &digits[digits.len() - zeros..])
        }
        ..0 if zeros < digits.len() + 3 => format!("0.{digits:0>zeros$}"),
        _ => format!("{digits}e{tens}"),
    }
}
