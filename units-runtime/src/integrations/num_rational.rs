//! Fractions as storage. A conversion is exact, or it panics: `Ratio`'s own operators would wrap in a release build.

use num_integer::Integer;
use num_rational::Ratio;
use num_traits::{CheckedAdd, CheckedMul, CheckedSub, FromPrimitive};

use crate::storage::{Conversion, RationalFactor, Storage};

#[track_caller]
fn or_overflow<T>(result: Option<T>) -> T {
    result.expect("converting a fraction between units overflowed its integer type; use a wider one or `BigRational`")
}

/// `value` times these powers of primes, which may be too large for `T` even if the result is not.
fn times_primes<T>(value: &Ratio<T>, powers: impl Iterator<Item = (u64, i32)>) -> Option<Ratio<T>>
where
    T: Clone + Integer + FromPrimitive + CheckedMul,
{
    let (mut numerator, mut denominator) = value.reduced().into();
    if numerator.is_zero() {
        return Some(Ratio::new_raw(numerator, denominator));
    }
    // What cancels is divided out and the rest gathered apart, so that nothing grows past the result.
    let (mut multiplier, mut divisor) = (T::one(), T::one());
    for (prime, exponent) in powers {
        let prime = T::from_u64(prime)?;
        let (cancelling, gathered) =
            if exponent > 0 { (&mut denominator, &mut multiplier) } else { (&mut numerator, &mut divisor) };
        for _ in 0..exponent.unsigned_abs() {
            let (quotient, remainder) = cancelling.div_rem(&prime);
            if remainder.is_zero() {
                *cancelling = quotient;
            } else {
                *gathered = gathered.checked_mul(&prime)?;
            }
        }
    }
    Some(Ratio::new_raw(numerator.checked_mul(&multiplier)?, denominator.checked_mul(&divisor)?))
}

/// Conversions are exact, and those by π or a root do not compile.
///
/// # Panics
///
/// A conversion, or a sum or comparison of different units, panics in every build if a step overflows `T`.
impl<T: Clone + Integer + FromPrimitive + CheckedAdd + CheckedSub + CheckedMul> Storage for Ratio<T> {
    type Factors = RationalFactor;

    fn scale<C: Conversion>(self) -> Self {
        const { assert!(C::EXACT_FACTOR.is_rational(), "no fraction can hold a multiple of π or of a root") };
        or_overflow(C::prime_powers().and_then(|powers| times_primes(&self, powers)))
    }

    fn scale_point<C: Conversion>(self) -> Self {
        let (numerator, denominator) = const {
            match C::OFFSET_FRACTION {
                Some(offset) => offset,
                None if C::EXACT_OFFSET.is_zero() => (0, 1),
                None => panic!("the gap between the zeros of these units is not a fraction of 128-bit integers"),
            }
        };
        let scaled = self.scale::<C>();
        let size =
            Self::new_raw(or_overflow(T::from_u128(numerator.unsigned_abs())), or_overflow(T::from_u128(denominator)));
        or_overflow(if numerator < 0 { scaled.checked_sub(&size) } else { scaled.checked_add(&size) })
    }

    fn add_scaled<L: Conversion, R: Conversion>(left: Self, right: Self) -> Self {
        or_overflow(left.scale::<L>().checked_add(&right.scale::<R>()))
    }

    fn subtract_scaled<L: Conversion, R: Conversion>(left: Self, right: Self) -> Self {
        or_overflow(left.scale_point::<L>().checked_sub(&right.scale::<R>()))
    }

    fn add_assign_scaled<R: Conversion>(left: &mut Self, right: Self) {
        *left = or_overflow(left.checked_add(&right.scale::<R>()));
    }

    fn subtract_assign_scaled<R: Conversion>(left: &mut Self, right: Self) {
        *left = or_overflow(left.checked_sub(&right.scale::<R>()));
    }
}

left_factor!([T: Clone + Integer] Ratio<T>, Ratio<T>);
