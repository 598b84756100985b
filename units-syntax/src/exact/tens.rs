//! Rounds a fraction times a power of ten, which is what a number in a text is.
//!
//! A power of ten is a power of two, which only moves the exponent, times a power of five. There are three ways, and
//! each is tried only if the one before has no room: a float division, a division in 128 bits, and long arithmetic.

use super::arithmetic::{multiply, power, widening};
use super::real::{FULL, QUICK, Real};
use super::round::Format;

/// The powers of five that fit `u64`.
pub(super) const FIVES: [u64; 28] = {
    let (mut powers, mut index) = ([1; 28], 1);
    while index < powers.len() {
        powers[index] = powers[index - 1] * 5;
        index += 1;
    }
    powers
};

/// `numerator / denominator * 10^power_of_ten`, correctly rounded: 0 or infinity out of range.
///
/// A zero denominator gives what float division does.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub const fn fraction_to_f64(numerator: u128, denominator: u128, power_of_ten: i32) -> f64 {
    let count = power_of_ten.unsigned_abs() as usize;
    if count < FIVES.len() && Format::F64.holds_up_to(numerator | denominator) {
        let (up, down) = if power_of_ten < 0 { (1, FIVES[count]) } else { (FIVES[count], 1) };
        let (top, bottom) = (widening(numerator as u64, up), widening(denominator as u64, down));
        if Format::F64.holds_up_to(top | bottom) {
            // Both operands are exact, and so is the scaling by a power of two: only the division rounds.
            return top as i64 as f64 / bottom as i64 as f64 * power_of_two(power_of_ten);
        }
    }
    long_fraction_to_f64(numerator, denominator, power_of_ten)
}

/// `2^exponent`, for an exponent that a normal number has.
#[inline]
const fn power_of_two(exponent: i32) -> f64 {
    const BIAS: i32 = f64::MAX_EXP - 1;
    f64::from_bits(((BIAS + exponent) as u64) << (f64::MANTISSA_DIGITS - 1))
}

#[cold]
#[inline]
const fn long_fraction_to_f64(numerator: u128, denominator: u128, power_of_ten: i32) -> f64 {
    if numerator == 0 || denominator == 0 {
        return numerator as f64 / denominator as f64;
    }
    let (format, count, down) = (Format::F64, power_of_ten.unsigned_abs(), power_of_ten < 0);
    if let Some(fives) = power(5, count)
        && let Some(scaled) = multiply(fives, if down { denominator } else { numerator })
    {
        let (top, bottom) = if down { (numerator, scaled) } else { (scaled, denominator) };
        return f64::from_bits(format.encode(format.round_fraction(top, bottom, power_of_ten as i64)));
    }
    let mut precision = QUICK;
    loop {
        let fives = Real::new(5).whole_power(count, precision);
        let (top, bottom) = (Real::new(numerator), Real::new(denominator));
        let mut value = if down {
            top.over(&bottom.times(&fives, precision), precision)
        } else {
            top.times(&fives, precision).over(&bottom, precision)
        };
        value.exponent += power_of_ten as i64;
        if let Some(rounded) = format.round_real(&value, precision) {
            return f64::from_bits(format.encode(rounded));
        }
        precision = FULL;
    }
}
