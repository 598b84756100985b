//! Exact sums of floats times magnitudes.

use core::cmp::Ordering;

use num_traits::float::FloatCore;
use units_syntax::Ratio;
use units_syntax::exact::{Magnitude, Offset};

/// Adds a finite `number` times `unit`. `None` if that is past the limits.
pub(super) fn add_multiple(sum: &mut Offset, number: f64, unit: &Magnitude) -> Option<()> {
    if number == 0.0 {
        return Some(());
    }
    let (digits, twos, sign) = number.integer_decode();
    let mut size = *unit;
    let fits = size.multiply(digits >> digits.trailing_zeros(), Ratio::ONE)
        && size.multiply(2, Ratio::whole(i32::from(twos) + digits.trailing_zeros().cast_signed()))
        && sum.add(sign < 0, &size);
    if fits { Some(()) } else { None }
}

pub(super) fn sign_of(sum: &Offset) -> Ordering {
    if sum.is_zero() {
        return Ordering::Equal;
    }
    // A sum too small for a float keeps its sign.
    if sum.to_f64().is_sign_negative() { Ordering::Less } else { Ordering::Greater }
}
