//! From the numbers of a text to floats, rounded once wherever that can be done.

use units_syntax::exact::{AffineF64, fraction_to_f64};
use units_syntax::grammar::Numeral;

use super::target::Target;
use crate::dynamic::error::{Error, Quoted, error};
use crate::dynamic::notation::{Parts, Value, numeral_to_f32, numeral_to_f64, sum};
use crate::dynamic::rules::Converter;

/// The plan of a conversion, and the power of ten that it multiplies by if that is all that it does.
///
/// Such a power only moves the point of a written number, so `8.2 GB` is 8200000000 B exactly. Converting the `f64`
/// nearest to 8.2 would miss that by one place.
#[derive(Clone, Copy)]
pub struct FloatConversion {
    plan: AffineF64,
    power_of_ten: Option<i32>,
}

impl FloatConversion {
    /// `None` for a converter that takes a logarithm.
    #[inline(always)]
    pub fn new(converter: &Converter) -> Option<Self> {
        Some(Self { plan: converter.only_plan()?, power_of_ten: power_of_ten(converter) })
    }

    /// Whether it leaves the digits and the point of a number as they are, so that only its nearest `f64` is needed.
    #[inline]
    pub fn keeps_point(&self) -> bool {
        self.power_of_ten.is_none_or(|power| power == 0)
    }

    /// Converts the `f64` that is nearest to a number, where [`keeps_point`](Self::keeps_point) allows that.
    #[inline(always)]
    pub fn of_double(&self, double: f64) -> Option<f64> {
        if self.power_of_ten.is_some() { Some(double) } else { Converter::of_plan(self.plan).checked(double) }
    }

    /// `None` if the number or the result is out of range.
    #[inline(always)]
    pub fn of_numeral(&self, numeral: Numeral<'_>) -> Option<f64> {
        self.of_double(numeral_to_f64(shifted(numeral, self.power_of_ten.unwrap_or(0)))?)
    }
}

/// Converts `value` × 10^`tens`. `None` if the result is out of range.
pub fn convert_value(value: &Value<'_>, tens: i32, converter: &Converter) -> Option<f64> {
    let Some(numeral) = value.numeral().map(|numeral| shifted(numeral, tens)) else {
        return if tens == 0 || !value.double.is_finite() { converter.checked(value.double) } else { None };
    };
    match FloatConversion::new(converter) {
        Some(conversion) => conversion.of_numeral(numeral),
        None => converter.checked(numeral_to_f64(numeral)?),
    }
}

#[inline]
fn shifted(numeral: Numeral<'_>, power: i32) -> Numeral<'_> {
    Numeral { tens: numeral.tens + power, ..numeral }
}

#[inline(always)]
fn power_of_ten(converter: &Converter) -> Option<i32> {
    /// log₁₀ 2 is this over 2¹⁸, closely enough for every exponent of an `f64`.
    const LOG_OF_TWO: i32 = 78_913;
    const LOG_BITS: u32 = 18;

    if converter.is_identity() {
        return Some(0);
    }
    let factor = converter.apply(1.0);
    // Only one power of ten can lie between 2^k and 2^(k + 1): the one whose exponent is k log₁₀ 2, rounded up.
    let twos = i32::try_from(factor.to_bits() >> (f64::MANTISSA_DIGITS - 1)).ok()? - (f64::MAX_EXP - 1);
    let power = (twos * LOG_OF_TWO + (1 << LOG_BITS) - 1) >> LOG_BITS;
    let is_that_power = fraction_to_f64(1, 1, power) == factor;
    (is_that_power && converter.apply(0.0) == 0.0 && converter.apply(-1.0) == -factor).then_some(power)
}

pub fn to_double(parts: &Parts<'_>, target: &Target) -> Result<f64, Error> {
    if !parts.smaller.is_empty() {
        let total = sum(parts)?;
        return target.convert(total.value(), total.unit());
    }
    let (value, unit) = (&parts.first.value, &parts.first.unit);
    match convert_value(value, 0, &target.converter(unit)?) {
        Some(double) => Ok(double),
        None => target.convert(value.double, unit),
    }
}

/// The conversion is done in `f64`, so that only the result has to be in the range of `f32`.
pub fn to_single(text: &str, parts: &Parts<'_>, target: &Target) -> Result<f32, Error> {
    let double = to_double(parts, target)?;
    let mut single = narrowed(double);
    if may_round_twice(double)
        && parts.smaller.is_empty()
        && let Some(numeral) = parts.first.value.numeral()
        && let Some(power) = power_of_ten(&target.converter(&parts.first.unit)?)
    {
        single = numeral_to_f32(shifted(numeral, power)).unwrap_or(single);
    }
    if !is_in_range(single, double) {
        return Err(error!(Range, "{} in {} is out of the range of `f32`", Quoted(text), target.unit()));
    }
    Ok(single)
}

/// The `f32` of a converted number, or `None` if that takes the digits or is out of range.
#[inline]
pub fn plain_single(double: f64) -> Option<f32> {
    let single = narrowed(double);
    (!may_round_twice(double) && is_in_range(single, double)).then_some(single)
}

#[inline]
#[expect(clippy::cast_possible_truncation, reason = "this is the rounding to `f32`")]
fn narrowed(double: f64) -> f32 {
    double as f32
}

/// Rounding twice goes wrong only from just half way between two `f32`s. Subnormal ones are spaced otherwise.
#[inline]
fn may_round_twice(double: f64) -> bool {
    const HALF_WAY_BIT: u32 = f64::MANTISSA_DIGITS - f32::MANTISSA_DIGITS - 1;
    double.to_bits().trailing_zeros() == HALF_WAY_BIT || narrowed(double).is_subnormal()
}

#[inline]
fn is_in_range(single: f32, double: f64) -> bool {
    single.is_finite() == double.is_finite() && (single == 0.0) == (double == 0.0)
}
