//! Chooses how two floats in different units are made comparable.

use super::scale::Scale;
use super::shift::Shift;
use crate::Ratio;
use crate::exact::magnitude::Magnitude;
use crate::exact::offset::Offset;
use crate::exact::real::{FULL, QUICK};
use crate::exact::round::Format;

/// What brings the left and the right operand of a comparison to one unit and origin.
///
/// Every choice depends on the pair of units and not on their order, so swapping the operands swaps the results.
#[inline]
pub const fn align(factor: &Magnitude, offset: &Offset, format: Format) -> [(Scale, Shift); 2] {
    let (mut left, mut right, mut unit) = match factor.as_fraction() {
        Some((top, bottom)) if format.holds(top) && format.holds(bottom) => cross_multiply(top, bottom, format),
        // Otherwise the larger unit converts to the smaller.
        _ => convert_one(factor, exceeds_one(factor), format),
    };
    let mut addend = offset.encoded(&unit, format);
    if addend.1 == format.infinity() {
        // The origins are too far apart to count in a small unit.
        (left, right, unit) = convert_one(factor, !exceeds_one(factor), format);
        addend = offset.encoded(&unit, format);
    }
    // The offset is always added, to one side or the other, so that swapping the operands rounds alike.
    match addend {
        (_, 0) => [(left, Shift::None), (right, Shift::None)],
        (false, size) => [(left, Shift::After(false, size)), (right, Shift::None)],
        (true, size) => [(left, Shift::None), (right, Shift::After(false, size))],
    }
}

/// Compares `left * top` with `right * bottom`, in which neither multiplier is rounded. It gives the scaling of each
/// operand, and what the right one is multiplied by.
#[inline]
const fn cross_multiply(top: u128, bottom: u128, format: Format) -> (Scale, Scale, Magnitude) {
    // A power of two on both sides brings the smaller multiplier into (1/2, 1]. Its side can then neither overflow nor
    // vanish.
    let smaller = if top < bottom { top } else { bottom };
    let twos = (smaller - 1).leading_zeros() as i32 - u128::BITS as i32;
    let left = Scale::multiply(format.round_fraction(top, 1, twos as i64), format);
    let right = Scale::multiply(format.round_fraction(bottom, 1, twos as i64), format);

    let (odd, own_twos) = ((bottom >> bottom.trailing_zeros()) as u64, bottom.trailing_zeros() as i32);
    let mut unit = Magnitude::ONE;
    let _always_room = unit.multiply(odd, Ratio::ONE) && unit.multiply(2, Ratio::whole(twos + own_twos));
    (left, right, unit)
}

/// The scaling of each operand when only one converts, and what the right one is multiplied by.
#[inline]
const fn convert_one(factor: &Magnitude, left: bool, format: Format) -> (Scale, Scale, Magnitude) {
    if left {
        (Scale::new(factor, format), Scale::Identity, Magnitude::ONE)
    } else {
        (Scale::Identity, Scale::new(&factor.reciprocal(), format), factor.reciprocal())
    }
}

#[inline]
const fn exceeds_one(factor: &Magnitude) -> bool {
    if let Some((top, bottom)) = factor.as_fraction() {
        return top > bottom;
    }
    match factor.approximate(QUICK).order() {
        // Between 1/2 and 2, a rough value may be on the wrong side of 1.
        0 | 1 => factor.approximate(FULL).order() > 0,
        order => order > 0,
    }
}
