//! A conversion that is worked out once, for the many plain numbers that come with one unit.
//!
//! It only ever gives a result. Where there is none, or it cannot tell, the full reader takes the text and has the error.

use units_syntax::grammar::Numeral;

use super::float::{FloatConversion, plain_single};
use super::integer::ExactConversion;
use super::target::Target;
use crate::dynamic::unit::DynUnit;
use crate::storage::Scalar;
use crate::storage::cast::{NumberClass, cast, try_cast};

#[derive(Clone, Copy)]
pub enum Prepared {
    Float(FloatConversion),
    Integer(IntegerConversion),
}

/// The conversion `(x × factor + offset) / divisor`.
#[derive(Clone, Copy)]
pub struct IntegerConversion {
    factor: i64,
    offset: i64,
    divisor: i64,
}

pub const fn is_float<T: Scalar>() -> bool {
    matches!(T::PRIMITIVE_NUMBER_CLASS, NumberClass::Single | NumberClass::Double)
}

impl Prepared {
    /// `None` if the unit does not fit the type, or its conversion takes a logarithm or, for an integer, large numbers.
    pub fn new(from: &DynUnit, target: &Target, for_float: bool) -> Option<Self> {
        if for_float {
            FloatConversion::new(&target.converter(from).ok()?).map(Self::Float)
        } else {
            IntegerConversion::new(&ExactConversion::new(from, target).ok()??).map(Self::Integer)
        }
    }

    /// Converts a `numeral`, which is `written` as Rust writes a number.
    #[inline(always)]
    pub fn apply<T: Scalar>(&self, written: &str, numeral: Numeral<'_>) -> Option<T> {
        match self {
            Self::Float(conversion) if is_float::<T>() => narrowed(to_double(conversion, written, numeral)?),
            Self::Integer(conversion) if !is_float::<T>() => try_cast(conversion.apply(numeral)?),
            _ => None,
        }
    }

    /// Converts a text that is nothing but a number as Rust writes one, without scanning it first where that is quicker.
    #[inline(always)]
    pub fn apply_to_bare<T: Scalar>(&self, text: &str) -> Option<T> {
        let Self::Float(conversion) = self else { return None };
        if !is_float::<T>() || !conversion.keeps_point() {
            return None;
        }
        narrowed(conversion.of_double(ordinary_double(text)?)?)
    }
}

#[inline(always)]
fn to_double(conversion: &FloatConversion, written: &str, numeral: Numeral<'_>) -> Option<f64> {
    /// For a longer number, or a larger power of ten, the standard library's way of rounding is the quicker one.
    const MOST_DIGITS: usize = 15;
    const LARGEST_POWER: i32 = 22;

    let is_long = numeral.digits.len() > MOST_DIGITS || numeral.tens.abs() > LARGEST_POWER;
    if is_long && conversion.keeps_point() {
        return conversion.of_double(ordinary_double(written)?);
    }
    // A number must be in range as it was written too. Near the ends of that range, the full reader checks.
    let reach = numeral.digits.len() + numeral.tens.unsigned_abs() as usize;
    if reach < f64::MAX_10_EXP.unsigned_abs() as usize { conversion.of_numeral(numeral) } else { None }
}

/// Zero and infinity are left to the full reader, since they may stand for a number that is out of range.
#[inline(always)]
fn ordinary_double(text: &str) -> Option<f64> {
    text.parse().ok().filter(|double: &f64| double.is_normal())
}

/// A converted number as the float `T`, unless that takes its digits or is out of range.
#[inline(always)]
pub fn narrowed<T: Scalar>(double: f64) -> Option<T> {
    if matches!(T::PRIMITIVE_NUMBER_CLASS, NumberClass::Single) {
        plain_single(double).map(cast)
    } else {
        Some(cast(double))
    }
}

impl IntegerConversion {
    fn new(exact: &ExactConversion) -> Option<Self> {
        let ((above, below), offset) = (exact.factor.as_fraction()?, exact.offset?);
        let product = |left: u128, right: u128| i64::try_from(left.checked_mul(right)?).ok();
        let offset_size = product(offset.numerator(), below)?;
        Some(Self {
            factor: product(above, offset.denominator())?,
            offset: if offset.is_negative() { -offset_size } else { offset_size },
            divisor: product(below, offset.denominator())?,
        })
    }

    /// `None` if the result is not whole, or a step overflows.
    #[inline]
    fn apply(&self, numeral: Numeral<'_>) -> Option<i64> {
        let size = i64::try_from(numeral.significand()?).ok()?;
        let scaled = if numeral.is_negative { -size } else { size }.checked_mul(self.factor)?;
        let power = 10_i64.checked_pow(numeral.tens.unsigned_abs())?;
        let (dividend, divisor) = if numeral.tens >= 0 {
            (scaled.checked_mul(power)?.checked_add(self.offset)?, self.divisor)
        } else {
            (scaled.checked_add(self.offset.checked_mul(power)?)?, self.divisor.checked_mul(power)?)
        };
        (dividend % divisor == 0).then_some(dividend / divisor)
    }
}
