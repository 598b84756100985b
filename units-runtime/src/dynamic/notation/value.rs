//! The number of a quantity, kept as it was written until the unit and the type that it goes to are known.

use alloc::vec::Vec;
use core::str::FromStr;

use smallvec::SmallVec;
use units_syntax::exact::fraction_to_f64;
use units_syntax::grammar::Numeral;

use crate::dynamic::error::{Error, error};
use crate::dynamic::quantity::DynQuantity;
use crate::dynamic::unit::DynUnit;

/// A number from a text.
#[derive(Clone, Copy)]
pub struct Value<'a> {
    /// How it was written.
    pub text: &'a str,
    /// The nearest `f64`, which has the written sign even if it is zero.
    pub double: f64,
    form: Form<'a>,
}

#[derive(Clone, Copy)]
enum Form<'a> {
    Decimal(Numeral<'a>),
    Fraction { numerator: u128, denominator: u64 },
    NotFinite,
}

/// The exact size of a number, which is `numerator / denominator × 2^twos × 5^fives`.
#[derive(Clone, Copy)]
pub struct ExactSize {
    pub numerator: u128,
    pub denominator: u64,
    pub twos: i32,
    pub fives: i32,
}

impl<'a> Value<'a> {
    pub fn decimal(text: &'a str, numeral: Numeral<'a>) -> Result<Self, Error> {
        let double = numeral_to_f64(numeral).ok_or_else(|| error!(Range, "the number is out of the range of `f64`"))?;
        Ok(Self { text, double, form: Form::Decimal(numeral) })
    }

    pub fn fraction(text: &'a str, is_negative: bool, numerator: u128, denominator: u64) -> Self {
        let size = fraction_to_f64(numerator, denominator.into(), 0);
        Self { text, double: if is_negative { -size } else { size }, form: Form::Fraction { numerator, denominator } }
    }

    /// An infinity or NaN.
    pub fn not_finite(text: &'a str, double: f64) -> Self {
        Self { text, double, form: Form::NotFinite }
    }

    /// Its digits, unless it was written as a fraction or a word.
    #[inline]
    pub fn numeral(&self) -> Option<Numeral<'a>> {
        match self.form {
            Form::Decimal(numeral) => Some(numeral),
            Form::Fraction { .. } | Form::NotFinite => None,
        }
    }

    /// `None` if the number is not finite or has too many digits.
    pub fn exact_size(&self) -> Option<ExactSize> {
        match self.form {
            Form::Decimal(numeral) => exact_size(numeral),
            Form::Fraction { numerator, denominator } => Some(ExactSize { numerator, denominator, twos: 0, fives: 0 }),
            Form::NotFinite => None,
        }
    }
}

/// One number of a quantity, with its unit.
pub struct Part<'a> {
    pub value: Value<'a>,
    pub unit: DynUnit,
}

/// The parts of a quantity such as `5 ft 3 in`, from the largest unit down. Most quantities have only the first.
pub struct Parts<'a> {
    /// Its sign is that of the whole.
    pub first: Part<'a>,
    pub smaller: SmallVec<[Part<'a>; 2]>,
}

impl<'a> Parts<'a> {
    pub fn one(value: Value<'a>, unit: DynUnit) -> Self {
        Self { first: Part { value, unit }, smaller: SmallVec::new() }
    }
}

/// The parts added up, in their common unit.
pub fn sum(Parts { first, smaller }: &Parts<'_>) -> Result<DynQuantity, Error> {
    let mut total = DynQuantity::new(first.value.double, first.unit.clone());
    for Part { value, unit } in smaller {
        total = total.try_add(&DynQuantity::new(value.double.copysign(first.value.double), unit.clone()))?;
    }
    Ok(total)
}

/// The nearest `f64`, or `None` if the number is too large or too small for one.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub fn numeral_to_f64(numeral: Numeral<'_>) -> Option<f64> {
    /// Up to this power of ten and this many digits, one division of two exact floats rounds correctly.
    const LARGEST_EXACT_POWER: i32 = 22;
    const LARGEST_EXACT_DIGITS: u64 = 1 << f64::MANTISSA_DIGITS;

    let size = match numeral.significand() {
        Some(digits) if digits < LARGEST_EXACT_DIGITS && numeral.tens.abs() <= LARGEST_EXACT_POWER => {
            fraction_to_f64(digits.into(), 1, numeral.tens)
        }
        _ => size_as_float(numeral).filter(|size: &f64| size.is_finite() && (*size != 0.0 || numeral.is_zero()))?,
    };
    Some(if numeral.is_negative { -size } else { size })
}

/// The nearest `f32`, which is zero or infinite if the number is too small or too large for one.
pub fn numeral_to_f32(numeral: Numeral<'_>) -> Option<f32> {
    size_as_float(numeral).map(|size: f32| if numeral.is_negative { -size } else { size })
}

/// Leaves the rounding to the standard library, which takes only plain digits and an exponent.
#[inline(never)]
fn size_as_float<F: FromStr>(numeral: Numeral<'_>) -> Option<F> {
    /// The scanner caps each written power at a hundred thousand, and a number has at most three of them.
    const EXPONENT_PLACES: [u32; 6] = [100_000, 10_000, 1000, 100, 10, 1];

    let mut plain: SmallVec<[u8; 64]> = SmallVec::from_slice(numeral.digits.as_bytes());
    plain.retain(|byte| byte.is_ascii_digit());
    plain.extend_from_slice(if numeral.tens < 0 { b"e-" } else { b"e+" });
    plain.extend_from_slice(&EXPONENT_PLACES.map(|place| b'0' + (numeral.tens.unsigned_abs() / place % 10) as u8));
    str::from_utf8(&plain).ok()?.parse().ok()
}

/// `None` if the digits are too many, even without their factors of two or five.
fn exact_size(numeral: Numeral<'_>) -> Option<ExactSize> {
    if let Some(decimal) = numeral.decimal() {
        let (numerator, tens) = (decimal.digits, decimal.exponent);
        return Some(ExactSize { numerator, denominator: 1, twos: tens, fives: tens });
    }
    // A whole number of bytes has so many digits when it is written in exbibytes, but most of them are twos or fives.
    let mut digits: Vec<u8> = numeral.digit_values().collect();
    let (mut twos, mut fives) = (numeral.tens, numeral.tens);
    loop {
        let whole = digits.iter().try_fold(0_u128, |number, &digit| number.checked_mul(10)?.checked_add(digit.into()));
        if let Some(numerator) = whole {
            return Some(ExactSize { numerator, denominator: 1, twos, fives });
        }
        let (divisor, count) = match digits.last()? {
            0 | 5 => (5, &mut fives),
            2 | 4 | 6 | 8 => (2, &mut twos),
            _ => return None,
        };
        divide(&mut digits, divisor);
        *count += 1;
    }
}

/// Long division of decimal digits, by a divisor that leaves no remainder.
fn divide(digits: &mut [u8], divisor: u8) {
    let mut remainder = 0;
    for digit in digits {
        let dividend = remainder * 10 + *digit;
        (*digit, remainder) = (dividend / divisor, dividend % divisor);
    }
}
