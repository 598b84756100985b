//! The conversion between two scales of levels, for types and for values alike.
//!
//! It is `x * factor + offset`, and the offset is a logarithm. That is worked out here in integers, because a `const`
//! cannot call `log10`, and neither can a program that has no `std` or `libm`.

use units_syntax::Ratio;
use units_syntax::exact::{Magnitude, Offset, PI};

/// The bits after the point of the logarithms below.
const POINT: u32 = 64;
/// The first 64 bits of π, which has two before its point.
const PI_BITS: u64 = 0xc90f_daa2_2168_c235;
/// log₁₀ 2, with 65 bits after the point.
const LOG10_2: u128 = 0x9a20_9a84_fbcf_f799;

/// `multiplier * log10(ratio)`. It is exact for a power of ten, and otherwise good to about 10⁻¹⁷ of the multiplier.
/// `None` if it is past the limits of a magnitude.
pub const fn shift(ratio: &Magnitude, multiplier: &Magnitude, is_negative: bool) -> Option<Offset> {
    let (mut offset, mut size) = (Offset::ZERO, *multiplier);
    let (is_below_one, fits) = match *ratio.powers() {
        [] => return Some(offset),
        [(2, twos), (5, fives)]
            if twos.numerator() == fives.numerator() && twos.denominator() == fives.denominator() =>
        {
            let fits = size.multiply(twos.numerator().unsigned_abs() as u64, Ratio::ONE)
                && size.multiply(twos.denominator().unsigned_abs() as u64, Ratio::MINUS_ONE);
            (twos.is_negative(), fits)
        }
        _ => {
            let logarithm = binary_logarithm(ratio);
            if logarithm == 0 {
                return Some(offset);
            }
            let zeros = logarithm.unsigned_abs().leading_zeros();
            // The leading 64 bits times log₁₀ 2, cut to the leading 62 bits of their product.
            let digits = (((logarithm.unsigned_abs() << zeros >> 64) * LOG10_2) >> 66) as u64;
            let twos = 64 + 66 - 65 - (zeros + POINT).cast_signed();
            (logarithm < 0, size.multiply(digits, Ratio::ONE) && size.multiply(2, Ratio::whole(twos)))
        }
    };
    if fits && offset.add(is_below_one != is_negative, &size) { Some(offset) } else { None }
}

const fn binary_logarithm(magnitude: &Magnitude) -> i128 {
    let (mut sum, mut powers) = (0, magnitude.powers());
    while let [(base, exponent), rest @ ..] = powers {
        let (whole, digits) = if *base == PI { (1, PI_BITS) } else { (base.ilog2(), *base << base.leading_zeros()) };
        // Squaring a number between 1 and 2 gives the next bit of its logarithm.
        let (mut logarithm, mut digits, mut step) = (whole as i128, digits as u128, 0);
        while step < POINT {
            digits *= digits;
            let bit = digits >> 127;
            digits >>= 63 + bit;
            logarithm = logarithm << 1 | bit.cast_signed();
            step += 1;
        }
        sum += logarithm * exponent.numerator() as i128 / exponent.denominator() as i128;
        powers = rest;
    }
    sum
}

/// The size of a fraction, as a magnitude.
pub const fn size_of(fraction: Ratio) -> Magnitude {
    let mut size = Magnitude::ONE;
    let fits = size.multiply(fraction.numerator().unsigned_abs() as u64, Ratio::ONE)
        && size.multiply(fraction.denominator().unsigned_abs() as u64, Ratio::MINUS_ONE);
    assert!(fits && !fraction.is_zero(), "a magnitude holds any fraction but zero");
    size
}
