//! The linear size of a quantity, in a form that can be compared exactly.

use core::cmp::Ordering;

use units_syntax::exact::{Magnitude, Offset};

use super::decades::{Decades, is_decimal};
use super::sums::add_multiple;
use crate::dynamic::quantity::DynQuantity;
use crate::dynamic::rules::levels::Scale;
use crate::dynamic::unit::{Curve, DynUnit};

/// `number` times `unit`. For a level that is rounded, and many levels can round to one size.
pub(super) struct Size {
    pub(super) number: f64,
    /// `None` if it is past the limits of exact numbers.
    unit: Option<Magnitude>,
    /// For a decimal level that was rounded: which way it sorts from this size, and its exact logarithm.
    rounded_level: Option<(Ordering, Decades)>,
}

impl Size {
    pub(super) fn of(quantity: &DynQuantity) -> Self {
        let (value, unit) = (quantity.value(), reference_size(quantity.unit()));
        let scale = match Scale::of(quantity.unit()) {
            Ok(Some(scale)) if !value.is_nan() => scale,
            _ => return Self { number: value, unit, rounded_level: None },
        };
        if is_decimal(&scale)
            && let Some(decades) = Decades::new(value, &scale)
            && let Some(linear) = decades.to_linear()
        {
            let rounded_level = if linear.side.is_eq() { None } else { Some((linear.side, decades)) };
            return Self { number: linear.mantissa, unit: Some(linear.unit), rounded_level };
        }
        let number = value * scale.step.to_f64();
        Self { number: if Curve::CAN_APPLY { scale.curve.undo(number) } else { number }, unit, rounded_level: None }
    }

    /// Adds or subtracts this size, which is finite. `None` if that is past the limits.
    pub(super) fn add_to(&self, sum: &mut Offset, is_subtracted: bool) -> Option<()> {
        add_multiple(sum, if is_subtracted { -self.number } else { self.number }, self.unit.as_ref()?)
    }

    /// Orders two quantities that have the same size once they are rounded.
    pub(super) fn break_tie(&self, other: &Self) -> Ordering {
        match (&self.rounded_level, &other.rounded_level) {
            (Some((side, decades)), Some((other_side, other_decades))) => {
                side.cmp(other_side).then_with(|| decades.compare(other_decades))
            }
            (Some((side, _)), None) => *side,
            (None, Some((side, _))) => side.reverse(),
            (None, None) => Ordering::Equal,
        }
    }
}

/// The size of a unit, or of the reference of a level.
pub(super) fn reference_size(unit: &DynUnit) -> Option<Magnitude> {
    match Scale::of(unit).ok()? {
        Some(scale) => Some(scale.reference),
        None => unit.terms.magnitude().ok(),
    }
}
