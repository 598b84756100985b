//! Builders, and reference values worked out with big integers.

use std::sync::LazyLock;

use fastrand::Rng;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};
use units_syntax::Ratio;
use units_syntax::exact::{Magnitude, Offset, PI, factorize};

/// The fraction bits of a reference value for π or a root.
const PLACES: u32 = 900;

/// π by Machin's formula.
static SCALED_PI: LazyLock<BigInt> = LazyLock::new(|| {
    let arccot = |n: u32| {
        let (mut sum, mut power, mut index) = (BigInt::zero(), (BigInt::one() << PLACES) / n, 1_i32);
        while !power.is_zero() {
            sum += &power / index;
            power = -power / (n * n);
            index += 2;
        }
        sum
    };
    arccot(5) * 16 - arccot(239) * 4
});

pub fn roots(powers: &[(u64, i64, i64)]) -> Magnitude {
    let mut result = Magnitude::ONE;
    for &(base, top, bottom) in powers {
        assert!(result.multiply(base, Ratio::new(top, bottom).unwrap()));
    }
    result
}

pub fn powers(powers: &[(u64, i64)]) -> Magnitude {
    roots(&powers.iter().map(|&(base, exponent)| (base, exponent, 1)).collect::<Vec<_>>())
}

pub fn fraction(top: u128, bottom: u128) -> Magnitude {
    let primes = |number, sign| factorize(number).unwrap().map(move |(prime, count)| (prime, sign * i64::from(count)));
    powers(&primes(top, 1).chain(primes(bottom, -1)).collect::<Vec<_>>())
}

pub fn ten_to(exponent: i64) -> Magnitude {
    powers(&[(2, exponent), (5, exponent)])
}

pub fn product(mut left: Magnitude, right: &Magnitude) -> Magnitude {
    assert!(left.multiply_by(right, Ratio::ONE));
    left
}

pub fn offset(terms: &[(bool, Magnitude)]) -> Offset {
    let mut result = Offset::ZERO;
    for (negative, amount) in terms {
        assert!(result.add(*negative, amount));
    }
    result
}

/// The value, not in lowest terms: exact if it is rational, and to nearly [`PLACES`] bits otherwise.
pub fn value(magnitude: &Magnitude) -> BigRational {
    let (mut top, mut bottom) = (BigInt::one(), BigInt::one());
    for &(base, exponent) in magnitude.powers() {
        let degree = exponent.denominator().unsigned_abs();
        let (mut scaled, mut places) = if base == PI { (SCALED_PI.clone(), PLACES) } else { (base.into(), 0) };
        if degree > 1 {
            (scaled, places) = ((scaled << (PLACES * degree - places)).nth_root(degree), PLACES);
        }
        let count = exponent.numerator().unsigned_abs();
        let (up, down) = if exponent.is_negative() { (&mut bottom, &mut top) } else { (&mut top, &mut bottom) };
        *up *= scaled.pow(count);
        *down <<= places * count;
    }
    BigRational::new_raw(top, bottom)
}

pub fn sum(terms: &[(bool, Magnitude)]) -> BigRational {
    terms.iter().map(|(negative, amount)| if *negative { -value(amount) } else { value(amount) }).sum()
}

/// A rational magnitude of up to `count` primes, with exponents up to `reach`.
pub fn random_rational(rng: &mut Rng, count: usize, reach: i64) -> Magnitude {
    const PRIMES: [u64; 12] =
        [2, 2, 3, 5, 5, 7, 11, 127, 45_359_237 / 7 / 11 / 97, 65_537, 4_294_967_291, (1 << 61) - 1];
    let count = rng.usize(..=count);
    powers(&(0..count).map(|_| (rng.choice(PRIMES).unwrap(), rng.i64(-reach..=reach))).collect::<Vec<_>>())
}

/// A rational magnitude times a power of π, a root or both.
pub fn random_irrational(rng: &mut Rng) -> Magnitude {
    let base = rng.choice([2, 3, 5, 127, (1 << 61) - 1]).unwrap();
    let pi = (PI, rng.choice([-2, -1, 1, 3]).unwrap(), rng.i64(1..=2));
    let root = (base, rng.choice([-1, 1]).unwrap(), rng.i64(2..=5));
    let parts: [&[_]; 3] = [&[pi], &[root], &[pi, root]];
    product(random_rational(rng, 3, 3), &roots(parts[rng.usize(..3)]))
}

/// Whether `bits` encodes the float nearest to the size of `exact`, a tie going to the even one.
pub fn is_nearest(exact: &BigRational, bits: u64, digits: u32, lowest: i64) -> bool {
    // In halves of the smallest subnormal. Infinity decodes as the next power of two, which is how IEEE 754 rounds.
    let decode = |bits: u64| {
        let (field, rest) = (bits >> (digits - 1), bits % (1 << (digits - 1)));
        if field == 0 { BigInt::from(rest) } else { BigInt::from(rest + (1 << (digits - 1))) << (field - 1) }
    };
    let infinite = bits == if digits == 53 { f64::INFINITY.to_bits() } else { f32::INFINITY.to_bits().into() };
    let scaled = exact.numer().abs() << (1 - lowest);
    let against = |other| scaled.cmp(&((decode(bits) + decode(other)) * exact.denom().abs()));
    let even = bits.is_multiple_of(2);
    (bits == 0 || against(bits - 1).is_gt() || (even && against(bits - 1).is_eq()))
        && (infinite || against(bits + 1).is_lt() || (even && against(bits + 1).is_eq()))
}

pub fn is_nearest_f64(exact: &BigRational, float: f64) -> bool {
    (float == 0.0 || exact.is_negative() == (float < 0.0)) && is_nearest(exact, float.abs().to_bits(), 53, -1074)
}

pub fn is_nearest_f32(exact: &BigRational, float: f32) -> bool {
    (float == 0.0 || exact.is_negative() == (float < 0.0)) && is_nearest(exact, float.abs().to_bits().into(), 24, -149)
}
