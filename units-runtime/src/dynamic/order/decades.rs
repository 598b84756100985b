//! A level on a decimal scale as an exact count of factors of ten.
//!
//! Its linear value is irrational, and a float of it would make 1e-17 dBm equal to 2e-17 dBm, and 31 dBm unequal to 1 dBW.
//! Its logarithm is a fraction. So the power of ten in the reference is moved into that fraction, which gives 31 dBm and
//! 1 dBW one form, and only the part below one decade is ever rounded.

use core::cmp::Ordering;

use num_traits::float::FloatCore;
use units_syntax::Ratio;
use units_syntax::exact::{Magnitude, Offset};

use super::sums::{add_multiple, sign_of};
use crate::dynamic::rules::levels::Scale;
use crate::dynamic::unit::Curve;
use crate::quantity::level::shift::size_of;
use crate::storage::cast::cast;

/// A level that is further from 1 than this sorts beside infinity or zero. It is far past the range of any float.
const MOST_DECADES: f64 = 1e5;

pub(super) fn is_decimal(scale: &Scale) -> bool {
    matches!(scale.curve, Curve::Logarithm { base: 10.0, .. })
}

/// The quantity `10^(number * step + tens) * reference`.
pub(super) struct Decades {
    number: f64,
    step: Magnitude,
    tens: i32,
    /// No power of ten is left in this.
    reference: Magnitude,
}

/// The quantity as `mantissa * unit`, with the mantissa rounded.
pub(super) struct LinearValue {
    pub(super) mantissa: f64,
    pub(super) unit: Magnitude,
    /// How the level sorts against a linear quantity of just that size. It is `Equal` only if nothing was rounded.
    pub(super) side: Ordering,
}

impl Decades {
    /// `None` if the value is not finite, or the scale is past the limits.
    pub(super) fn new(value: f64, scale: &Scale) -> Option<Self> {
        let Curve::Logarithm { multiplier, .. } = scale.curve else { return None };
        let mut step = scale.step;
        if !value.is_finite() || !step.multiply_by(&size_of(multiplier), Ratio::MINUS_ONE) {
            return None;
        }
        let fives = scale.reference.powers().iter().find(|&&(prime, _)| prime == 5);
        let tens = fives.map_or(0, |(_, exponent)| exponent.numerator().div_euclid(exponent.denominator()));
        let number = if multiplier.is_negative() { -value } else { value };
        Some(Self { number, step, tens, reference: times_ten_to(scale.reference, -tens)? })
    }

    /// The exact count, less a whole number.
    fn minus(&self, whole: i32) -> Option<Offset> {
        let mut count = Offset::ZERO;
        add_multiple(&mut count, self.number, &self.step)?;
        add_multiple(&mut count, f64::from(self.tens) - f64::from(whole), &Magnitude::ONE)?;
        Some(count)
    }

    pub(super) fn to_linear(&self) -> Option<LinearValue> {
        let count = self.minus(0)?.to_f64();
        if count > MOST_DECADES {
            return Some(LinearValue { mantissa: f64::INFINITY, unit: self.reference, side: Ordering::Less });
        }
        if count < -MOST_DECADES {
            return Some(LinearValue { mantissa: 0.0, unit: self.reference, side: Ordering::Greater });
        }
        let mut whole: i32 = cast(FloatCore::floor(count));
        if sign_of(&self.minus(whole)?).is_lt() {
            // The count was just below a whole number, and rounded up to it.
            whole -= 1;
        }
        let fraction = self.minus(whole)?;
        let mantissa = Curve::in_decibels(1).undo(fraction.to_f64());
        let side = if mantissa == 10.0 { Ordering::Less } else { sign_of(&fraction) };
        Some(LinearValue { mantissa, unit: times_ten_to(self.reference, whole)?, side })
    }

    /// Compares the two counts.
    pub(super) fn compare(&self, other: &Self) -> Ordering {
        let difference = self.minus(other.tens).and_then(|mut difference| {
            add_multiple(&mut difference, -other.number, &other.step)?;
            Some(difference)
        });
        difference.map_or(Ordering::Equal, |difference| sign_of(&difference))
    }
}

fn times_ten_to(mut size: Magnitude, exponent: i32) -> Option<Magnitude> {
    let fits = size.multiply(2, Ratio::whole(exponent)) && size.multiply(5, Ratio::whole(exponent));
    if fits { Some(size) } else { None }
}
