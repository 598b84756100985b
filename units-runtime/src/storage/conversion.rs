//! One conversion as a type, so that its factor is a constant wherever it is applied.

use core::fmt::Display;
use core::marker::PhantomData;

use units_syntax::exact::{Fraction, Magnitude, Offset};

/// A conversion between two units: a number `x` in the first is `x * FACTOR + OFFSET` in the second.
///
/// [`Storage`](super::Storage) receives one as a type parameter. This trait is sealed.
pub trait Conversion: Exact {
    /// The factor, correctly rounded.
    const FACTOR: f64 = Self::EXACT_FACTOR.to_f64();
    /// The factor as a numerator and a denominator in lowest terms, if it is rational and they fit.
    const FACTOR_FRACTION: Option<(u128, u128)> = Self::EXACT_FACTOR.as_fraction();
    /// The offset, which is zero except between points on scales with different zeros.
    const OFFSET: f64 = Self::EXACT_OFFSET.to_f64();
    /// The offset as a numerator and a denominator, if it is rational and they fit.
    const OFFSET_FRACTION: Option<(i128, u128)> = match Self::EXACT_OFFSET.to_fraction() {
        Some(offset) => signed_parts(offset),
        None => None,
    };

    /// The factor as primes and their exponents, if it is rational, however large it is.
    #[must_use]
    fn prime_powers() -> Option<impl Iterator<Item = (u64, i32)>> {
        let factor: &'static Magnitude = const { &Self::EXACT_FACTOR };
        factor.is_rational().then(|| factor.powers().iter().map(|&(prime, exponent)| (prime, exponent.numerator())))
    }
}

impl<C: Exact> Conversion for C {}

/// The exact factor and offset of a conversion. It seals [`Conversion`].
pub trait Exact {
    const EXACT_FACTOR: Magnitude;
    const EXACT_OFFSET: Offset;
    /// The unit that is converted from and the one that is converted to, for a panic to name.
    const UNIT_NAMES: Option<[&'static dyn Display; 2]> = None;
}

/// The conversion from a unit to itself.
pub enum Unchanged {}

impl Exact for Unchanged {
    const EXACT_FACTOR: Magnitude = Magnitude::ONE;
    const EXACT_OFFSET: Offset = Offset::ZERO;
}

/// Whether `C` leaves every number as it is.
pub const fn is_unchanged<C: Exact>() -> bool {
    C::EXACT_FACTOR.is_one() && C::EXACT_OFFSET.is_zero()
}

/// From the unit that `C` converts from, to the common unit of the two. From inches to centimetres the factor is 127/50,
/// so this multiplies by 127.
pub struct SourceToCommon<C>(PhantomData<C>);

impl<C: Exact> Exact for SourceToCommon<C> {
    const EXACT_FACTOR: Magnitude = numerator(&C::EXACT_FACTOR);
    const EXACT_OFFSET: Offset = Offset::ZERO;
    const UNIT_NAMES: Option<[&'static dyn Display; 2]> = match C::UNIT_NAMES {
        Some([source, _]) => Some([source, &"the common unit"]),
        None => None,
    };
}

/// From the unit that `C` converts to, to the common unit of the two.
pub type TargetToCommon<C> = SourceToCommon<Reversed<C>>;

/// The factor of `C` without its offset.
pub struct FactorOf<C>(PhantomData<C>);

impl<C: Exact> Exact for FactorOf<C> {
    const EXACT_FACTOR: Magnitude = C::EXACT_FACTOR;
    const EXACT_OFFSET: Offset = Offset::ZERO;
    const UNIT_NAMES: Option<[&'static dyn Display; 2]> = C::UNIT_NAMES;
}

/// The factor of `C` undone.
pub struct Reversed<C>(PhantomData<C>);

impl<C: Exact> Exact for Reversed<C> {
    const EXACT_FACTOR: Magnitude = C::EXACT_FACTOR.reciprocal();
    const EXACT_OFFSET: Offset = Offset::ZERO;
    const UNIT_NAMES: Option<[&'static dyn Display; 2]> = match C::UNIT_NAMES {
        Some([source, target]) => Some([target, source]),
        None => None,
    };
}

/// The message with which the build stops if a [`Magnitude`] cannot hold a factor.
pub const TOO_COMPLEX: &str = "the factor between these units is past the limit on its primes or their exponents";

/// The numerator with the sign, if an `i128` holds it, and the denominator.
const fn signed_parts(fraction: Fraction) -> Option<(i128, u128)> {
    match Fraction::whole(fraction.is_negative(), fraction.numerator()).to_i128() {
        Some(numerator) => Some((numerator, fraction.denominator())),
        None => None,
    }
}

/// The powers of `factor` that have a positive exponent.
const fn numerator(factor: &Magnitude) -> Magnitude {
    let mut result = Magnitude::ONE;
    let mut powers = factor.powers();
    while let [(base, exponent), rest @ ..] = powers {
        if !exponent.is_negative() {
            let fits = result.multiply(*base, *exponent);
            assert!(fits, "{}", TOO_COMPLEX);
        }
        powers = rest;
    }
    result
}
