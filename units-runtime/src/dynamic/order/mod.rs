//! A total order of run-time quantities.

mod decades;
mod size;
mod sums;

use alloc::vec::Vec;
use core::cmp::Ordering;

use units_syntax::exact::Offset;

use self::size::{Size, reference_size};
use self::sums::sign_of;
use super::quantity::DynQuantity;
use super::rules::levels::Scale;
use super::rules::{Axis, Dimension, Pair};
use super::unit::{Curve, DynUnit, Terms};

impl DynQuantity {
    /// An order to sort by. Quantities are grouped by dimension, and then compared by their exact sizes, with points
    /// counted from absolute zero. Kinds play no part, and NaN goes to either end as in [`f64::total_cmp`].
    ///
    /// A level sorts by what it measures, so pH 7.4 comes before pH 7. Levels on a decimal scale, such as dBm, dBW and pH,
    /// compare exactly if their references differ by a power of ten. Against anything else, the linear value of a level
    /// is rounded to a float. Without `std` and `libm`, a level sorts only among those in its own unit.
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
        if self.unit() == other.unit() {
            return compare_floats(rising_number(self), rising_number(other));
        }
        group(self.unit()).cmp(&group(other.unit())).then_with(|| compare_sizes(self, other))
    }
}

/// As [`f64::total_cmp`], but zero equals minus zero, as it must across units.
fn compare_floats(left: f64, right: f64) -> Ordering {
    left.partial_cmp(&right).unwrap_or_else(|| left.total_cmp(&right))
}

/// A number that orders the quantities in one unit as [`compare_sizes`] would.
fn rising_number(quantity: &DynQuantity) -> f64 {
    let value = quantity.value();
    match Scale::of(quantity.unit()) {
        Ok(Some(_)) if value.is_nan() => value,
        Ok(Some(scale)) if Curve::CAN_APPLY && !decades::is_decimal(&scale) => Size::of(quantity).number,
        Ok(Some(scale)) if scale.curve.is_falling() => -value,
        _ => value,
    }
}

/// What sorts a unit among those of other dimensions. One that is past the limits converts to nothing, and goes first.
fn group(unit: &DynUnit) -> Option<Vec<(&str, u64, i32, i32)>> {
    reference_size(unit)?;
    let mut powers = Vec::new();
    if !Curve::CAN_APPLY && unit.is_level() {
        // Without logarithms, each unit of a level is a group of its own.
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

/// Compares two quantities of one group.
fn compare_sizes(left: &DynQuantity, right: &DynQuantity) -> Ordering {
    let zeros = Pair { from: left.unit(), to: right.unit() }.offset(&Terms::default()).ok();
    let (left, right) = (Size::of(left), Size::of(right));
    let order = match (left.number.is_finite(), right.number.is_finite()) {
        (true, true) => {
            let exact = zeros.and_then(|zeros| sign_of_difference(&zeros, &left, &right));
            exact.unwrap_or_else(|| left.number.total_cmp(&right.number))
        }
        (true, false) => 0_f64.total_cmp(&right.number),
        (false, true) => left.number.total_cmp(&0.0),
        (false, false) => left.number.total_cmp(&right.number),
    };
    order.then_with(|| left.break_tie(&right))
}

/// The sign of `zeros + left - right`, where `zeros` is the distance between the zeros of the two units. `None` if that
/// is past the limits of exact numbers.
fn sign_of_difference(zeros: &Offset, left: &Size, right: &Size) -> Option<Ordering> {
    let sign_of_parts = |[has_zeros, has_left, has_right]: [bool; 3]| {
        let mut sum = if has_zeros { *zeros } else { Offset::ZERO };
        if has_left {
            left.add_to(&mut sum, false)?;
        }
        if has_right {
            right.add_to(&mut sum, true)?;
        }
        Some(sign_of(&sum))
    };
    let whole = sign_of_parts([true; 3])?;
    if whole.is_ne() {
        return Some(whole);
    }
    // A sum is worked out to some hundreds of bits, so a part can be lost beside two far larger ones that cancel.
    for part in [[true, false, false], [false, true, false], [false, false, true]] {
        let others = part.map(|is_in| !is_in);
        if sign_of_parts(others)?.is_eq() {
            return sign_of_parts(part);
        }
    }
    Some(Ordering::Equal)
}
