//! One conversion as a type, so that its factor is a constant wherever it is applied.

use core::fmt::Display;
use core::marker::PhantomData;

use units_syntax::exact::{Magnitude, Offset};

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
    const OFFSET_FRACTION: Option<(i128, u128)> = Self::EXACT_OFFSET.as_fraction();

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
    /// The two units, for a panic to name.
    const UNIT_NAMES: Option<[&'static dyn Display; 2]> = None;
}

/// The conversion from a unit to itself.
pub enum Unchanged {}

impl Exact for Unchanged {
    const EXACT_FACTOR: Magnitude = Magnitude::ONE;
    const EXACT_OFFSET: Offset = Offset::ZERO;
}

/// From the first unit of `C` to the common unit of the two, or from the second if `SECOND`.
pub struct ToCommonUnit<C, const SECOND: bool>(PhantomData<C>);

impl<C: Exact, const SECOND: bool> Exact for ToCommonUnit<C, SECOND> {
    const EXACT_FACTOR: Magnitude = part(&C::EXACT_FACTOR, SECOND);
    const EXACT_OFFSET: Offset = Offset::ZERO;
    const UNIT_NAMES: Option<[&'static dyn Display; 2]> = match C::UNIT_NAMES {
        Some(units) => Some([units[SECOND as usize], &"the common unit"]),
        None => None,
    };
}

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
}

pub const TOO_COMPLEX: &str = "the factor between these units is past the limit on its primes or their exponents";

/// The numerator or the denominator.
const fn part(factor: &Magnitude, denominator: bool) -> Magnitude {
    let mut result = Magnitude::ONE;
    let mut powers = factor.powers();
    while let [(base, exponent), rest @ ..] = powers {
        if exponent.is_negative() == denominator {
            let fits = result.multiply(*base, if denominator { exponent.negated() } else { *exponent });
            assert!(fits, "{}", TOO_COMPLEX);
        }
        powers = rest;
    }
    result
}
