//! From a written number to a float in another unit.

use units_syntax::exact::{Magnitude, fraction_to_f64};
use units_syntax::grammar::Decimal;

use super::ParseInError;
use crate::storage::cast::cast;
use crate::storage::{Conversion, Scalar, Storage};

/// The work is done in `f64`, so that only the result has to be in the range of an `f32`.
pub(super) fn convert<C: Conversion, T: Scalar>(is_negative: bool, size: &Decimal) -> Result<T, ParseInError> {
    let has_offset = const { !C::EXACT_OFFSET.is_zero() };
    let result = match const { power_of_ten(&C::EXACT_FACTOR) } {
        _ if has_offset => to_double(is_negative, size, 0)?.scale_point::<C>(),
        // A power of ten only moves the point, so that 1.1 V is exactly 1100 mV.
        Some(power) => to_double(is_negative, size, power)?,
        None => to_double(is_negative, size, 0)?.scale::<C>(),
    };

    let number: T = cast(result);
    let kept: f64 = cast(number);
    let has_underflowed = kept == 0.0 && size.digits != 0 && !has_offset;
    if !kept.is_finite() || has_underflowed {
        return Err(ParseInError::OutOfRange);
    }
    Ok(number)
}

/// The number times ten to a power, rounded once.
fn to_double(is_negative: bool, size: &Decimal, power: i32) -> Result<f64, ParseInError> {
    let double = fraction_to_f64(size.digits, 1, size.exponent.saturating_add(power));
    if double.is_infinite() || (double == 0.0 && size.digits != 0) {
        return Err(ParseInError::OutOfRange);
    }
    Ok(if is_negative { -double } else { double })
}

const fn power_of_ten(factor: &Magnitude) -> Option<i32> {
    match *factor.powers() {
        [] => Some(0),
        [(2, twos), (5, fives)] if twos.is_whole() && fives.is_whole() && twos.numerator() == fives.numerator() => {
            Some(twos.numerator())
        }
        _ => None,
    }
}
