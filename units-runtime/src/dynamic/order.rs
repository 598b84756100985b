//! A total order of run-time quantities.

use alloc::vec::Vec;
use core::cmp::Ordering;

use num_traits::float::FloatCore;
use units_syntax::Ratio;
use units_syntax::exact::{Magnitude, Offset};

use super::quantity::DynQuantity;
use super::rules::levels::Scale;
use super::rules::{Axis, Dimension, Pair};
use super::unit::{Curve, DynUnit, Terms};

impl DynQuantity {
    /// An order to sort by. Quantities are grouped by dimension, and then compared by their exact sizes, with points
    /// counted from absolute zero. Kinds play no part, and NaN goes to either end as in [`f64::total_cmp`]. A level
    /// sorts by its linear value, or without `std` and `libm` only among those in its own unit.
    ///
    /// Do not sort by `partial_cmp`. It rounds as the typed comparison does, so that among three units it can find
    /// `a == b` and `b == c` but `a < c`, and the standard library's sort may then panic.
    ///
    /// ```
    /// use units::dynamic::DynQuantity;
    ///
    /// let mut readings: Vec<DynQuantity> = vec!["1 yd".parse()?, "90 cm".parse()?, "1 m".parse()?];
    /// readings.sort_by(DynQuantity::total_cmp);
    /// assert_eq!(format!("{readings:?}"), "[90.0 cm, 1.0 yd, 1.0 m]");
    /// # Ok::<(), units::dynamic::Error>(())
    /// ```
    #[must_use]
    pub fn total_cmp(&self, other: &Self) -> Ordering {
        let (left, right) = (linear_value(self), linear_value(other));
        if self.unit() == other.unit() {
            // Zero equals minus zero here, as it must across units.
            return left.partial_cmp(&right).unwrap_or_else(|| left.total_cmp(&right));
        }
        group(self.unit()).cmp(&group(other.unit())).then_with(|| match (left.is_finite(), right.is_finite()) {
            (true, true) => sign_of_difference(self, other).unwrap_or_else(|| left.total_cmp(&right)),
            (true, false) => 0_f64.total_cmp(&right),
            (false, true) => left.total_cmp(&0.0),
            (false, false) => left.total_cmp(&right),
        })
    }
}

/// The number of a quantity, in multiples of its unit's [`size`].
fn linear_value(quantity: &DynQuantity) -> f64 {
    match Scale::of(quantity.unit()) {
        Ok(Some(Scale { curve, step, .. })) => {
            let number = quantity.value() * step.to_f64();
            if Curve::CAN_APPLY { curve.undo(number) } else { number }
        }
        _ => quantity.value(),
    }
}

/// The size of a unit, or of the reference of a level.
fn size(unit: &DynUnit) -> Option<Magnitude> {
    Scale::of(unit).ok()?.map_or_else(|| unit.terms.magnitude().ok(), |scale| Some(scale.reference))
}

/// What sorts a unit among those of other dimensions. One that is past the limits converts to nothing, and goes first.
fn group(unit: &DynUnit) -> Option<Vec<(&str, u64, i32, i32)>> {
    size(unit)?;
    let mut powers = Vec::new();
    if !Curve::CAN_APPLY && unit.is_level() {
        powers.push(("", unit.terms.lone()?.id, 0, 0));
    }
    for &(axis, power) in Dimension::of(&unit.terms).ok()?.powers() {
        let (name, id) = match axis {
            Axis::Base(dimension) => (dimension.name, dimension.id),
            Axis::Currency(name) => (name, 0),
        };
        powers.push((name, id, power.numerator(), power.denominator()));
    }
    powers.sort_unstable();
    Some(powers)
}

/// `None` if the exact difference of two finite quantities is past the limits.
fn sign_of_difference(left: &DynQuantity, right: &DynQuantity) -> Option<Ordering> {
    let zeros = Pair { from: left.unit(), to: right.unit() }.offset(&Terms::default()).ok()?;
    // The sign of the sum of some of the three parts: the distance between the zeros, and the two values.
    let sign = |[has_zeros, has_left, has_right]: [bool; 3]| {
        let mut sum = if has_zeros { zeros } else { Offset::ZERO };
        (!has_left || add(&mut sum, left, false)).then_some(())?;
        (!has_right || add(&mut sum, right, true)).then_some(())?;
        // A sum too small for a float keeps its sign.
        let sign = if sum.to_f64().is_sign_negative() { Ordering::Less } else { Ordering::Greater };
        Some(if sum.is_zero() { Ordering::Equal } else { sign })
    };
    let whole = sign([true; 3])?;
    // A sum is worked out to some hundreds of bits, so a part can be lost beside two far larger ones that cancel.
    for part in [[true, false, false], [false, true, false], [false, false, true]] {
        if whole.is_eq() && sign(part.map(|is_in| !is_in))?.is_eq() {
            return sign(part);
        }
    }
    Some(whole)
}

/// Adds or subtracts the exact size of a finite quantity. False if that is past the limits.
fn add(sum: &mut Offset, quantity: &DynQuantity, is_subtracted: bool) -> bool {
    let value = linear_value(quantity);
    let (digits, twos, sign) = value.integer_decode();
    value == 0.0
        || size(quantity.unit()).is_some_and(|mut size| {
            size.multiply(digits >> digits.trailing_zeros(), Ratio::ONE)
                && size.multiply(2, Ratio::whole(i32::from(twos) + digits.trailing_zeros().cast_signed()))
                && sum.add((sign < 0) != is_subtracted, &size)
        })
}
