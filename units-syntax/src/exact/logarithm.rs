//! The binary logarithm in integers, for where a `const` or a program without `std` cannot call `log2`.

use super::arithmetic::widening;

/// `log2(number)` in fixed point, with `places` bits after the point. It is never rounded up, and it is less than
/// `2^-places + 2^-62` too small. There are at most 120 places.
///
/// The bits come one at a time, by repeated squaring. Squaring a number between 1 and 2 doubles its logarithm, so the
/// next bit is 1 exactly when the square reaches 2. Such a square is halved before the next step.
///
/// # Panics
///
/// If the number is zero.
#[inline]
pub const fn binary_logarithm(number: u64, places: u32) -> u128 {
    let mut logarithm = number.ilog2() as u128;
    // This lies between 1 and 2, with 63 bits after its point.
    let mut mantissa = number << number.leading_zeros();
    let mut place = 0;
    while place < places {
        let square = widening(mantissa, mantissa);
        let bit = square >> 127;
        mantissa = (square >> (63 + bit)) as u64;
        logarithm = logarithm << 1 | bit;
        place += 1;
    }
    logarithm
}
