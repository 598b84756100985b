//! The conversion between two scales of levels, for types and for values alike.
//!
//! It is `x * factor + offset`, and the offset is a logarithm. That is worked out here in integers, because a `const`
//! cannot call `log10`, and neither can a program that has no `std` or `libm`.

use units_syntax::Ratio;
use units_syntax::exact::{Magnitude, Offset, PI, binary_logarithm};

use crate::algebra::atom::UnitExpr;
use crate::algebra::exponent::Exponent;
use crate::algebra::level::LevelExpr;
use crate::model::Powers;
use crate::quantity::between::quotient;
use crate::storage::conversion::TOO_COMPLEX;

/// The unit of a level as constant data.
#[derive(Clone, Copy)]
pub struct LevelScale {
    reference: Powers,
    /// The decibels in a factor of ten.
    multiplier: Ratio,
}

impl LevelScale {
    pub const fn of<U: LevelExpr>() -> Self {
        Self { reference: U::Reference::POWERS, multiplier: U::Multiplier::RATIO }
    }

    pub const fn factor_to(self, other: Self) -> Magnitude {
        let factor = Ratio::new(other.multiplier.numerator() as i64, self.multiplier.numerator() as i64);
        size_of(factor.expect("a multiplier is 10 or 20"))
    }

    pub const fn offset_to(self, other: Self) -> Offset {
        shift(&quotient(self.reference, other.reference), &size_of(other.multiplier), false).expect(TOO_COMPLEX)
    }
}

/// `multiplier * log10(ratio)`, negated if `is_negative`. It is exact for a power of ten, and otherwise good to about
/// 10⁻¹⁷ of the multiplier. `None` if it is past the limits of a magnitude.
pub const fn shift(ratio: &Magnitude, multiplier: &Magnitude, is_negative: bool) -> Option<Offset> {
    let mut offset = Offset::ZERO;
    let Some((is_below_one, logarithm)) = decimal_logarithm(ratio) else { return Some(offset) };
    let mut size = *multiplier;
    let fits = size.multiply_by(&logarithm, Ratio::ONE) && offset.add(is_below_one != is_negative, &size);
    if fits { Some(offset) } else { None }
}

/// Whether `log10(ratio)` is negative, and its size. `None` if it is zero, which a magnitude cannot be.
const fn decimal_logarithm(ratio: &Magnitude) -> Option<(bool, Magnitude)> {
    /// log₁₀ 2 in fixed point.
    const LOG10_2: u128 = 0x9a20_9a84_fbcf_f799;
    const LOG10_2_PLACES: u32 = 65;
    /// The product of two 64-bit numbers is cut by this many bits, to the 62 that can be trusted.
    const CUT_BITS: u32 = 66;

    if let [(2, twos), (5, fives)] = *ratio.powers()
        && twos.numerator() == fives.numerator()
        && twos.denominator() == fives.denominator()
    {
        return Some((twos.is_negative(), size_of(twos)));
    }
    let binary = fixed_binary_logarithm(ratio);
    if binary == 0 {
        return None;
    }
    let leading_zeros = binary.unsigned_abs().leading_zeros();
    let leading_word = binary.unsigned_abs() << leading_zeros >> u64::BITS;
    let digits = ((leading_word * LOG10_2) >> CUT_BITS) as u64;
    // This power of two undoes each shift above, and both fixed points.
    let twos = (u64::BITS + CUT_BITS).cast_signed() - (leading_zeros + PLACES + LOG10_2_PLACES).cast_signed();
    let mut size = Magnitude::ONE;
    let fits = size.multiply(digits, Ratio::ONE) && size.multiply(2, Ratio::whole(twos));
    assert!(fits, "a magnitude holds any 64-bit number times a power of two");
    Some((binary < 0, size))
}

/// The bits after the point of [`fixed_binary_logarithm`].
const PLACES: u32 = 64;

/// `log2(magnitude)` in fixed point: the sum of the logarithms of its primes, each times its exponent.
const fn fixed_binary_logarithm(magnitude: &Magnitude) -> i128 {
    /// π in fixed point.
    const PI_BITS: u64 = 0xc90f_daa2_2168_c235;
    const PI_PLACES: u128 = 62;

    let (mut sum, mut powers) = (0, magnitude.powers());
    while let [(base, exponent), rest @ ..] = powers {
        let logarithm = match *base {
            PI => binary_logarithm(PI_BITS, PLACES) - (PI_PLACES << PLACES),
            prime => binary_logarithm(prime, PLACES),
        };
        sum += logarithm.cast_signed() * exponent.numerator() as i128 / exponent.denominator() as i128;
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
