//! Typed conversions against exact fractions, whose sizes come from the legal definitions.

use fastrand::Rng;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::float::FloatCore;
use num_traits::{One as _, Signed, Zero};
use units::prelude::*;

/// A product of decimals, such as `0.3048^2 / 3600`.
fn exact(text: &str) -> BigRational {
    let factor = |text: &str| {
        let (number, power) = text.split_once('^').unwrap_or((text, "1"));
        let (digits, tens) = number.split_once('e').unwrap_or((number, "0"));
        let places = digits.split_once('.').map_or(0, |(_, places)| i32::try_from(places.len()).unwrap());
        let whole = BigRational::from(digits.replace('.', "").parse::<BigInt>().unwrap());
        (whole * BigRational::from(BigInt::from(10)).pow(tens.parse::<i32>().unwrap() - places))
            .pow(power.parse().unwrap())
    };
    let product = |text: &str| text.split_whitespace().map(factor).product::<BigRational>();
    let (above, below) = text.split_once('/').unwrap_or((text, "1"));
    product(above) / product(below)
}

trait Sample: FloatCore + core::fmt::Debug {
    /// Any finite value, with each exponent as likely as another.
    fn random(rng: &mut Rng) -> Self;
    fn neighbours(self) -> [Self; 2];
    fn exact(self) -> BigRational;
}

macro_rules! samples {
    ($($float:ident $bits:ident),*) => {$(
        impl Sample for $float {
            fn random(rng: &mut Rng) -> Self {
                std::iter::repeat_with(|| Self::from_bits(rng.$bits(..))).find(|value| value.is_finite()).unwrap()
            }

            fn neighbours(self) -> [Self; 2] {
                [self.next_down(), self.next_up()]
            }

            fn exact(self) -> BigRational {
                BigRational::from_float(self).unwrap_or_else(|| panic!("{self} where the result is in range"))
            }
        }
    )*};
}

samples!(f32 u32, f64 u64);

fn is_normal<T: Sample>(value: &BigRational) -> bool {
    (T::min_positive_value().exact()..T::max_value().exact() / BigInt::from(2)).contains(&value.abs())
}

fn is_nearest<T: Sample>(found: T, wanted: &BigRational) -> bool {
    let distance = |value: T| (value.exact() - wanted).abs();
    found.neighbours().into_iter().all(|other| distance(found) <= distance(other))
}

fn check<T: Sample>(name: &str, factor: &BigRational, convert: fn(T) -> T, rng: &mut Rng) {
    assert!(convert(T::zero()).is_zero() && convert(T::nan()).is_nan(), "{name}");
    assert_eq!(convert(T::neg_infinity()), T::neg_infinity(), "{name}");

    // A whole factor that the type holds, or the reciprocal of one, leaves only the rounding of the result.
    let is_held = |whole: &BigInt| whole.bits() <= u64::from(T::one().integer_decode().0.ilog2()) + 1;
    let (above, below) = (factor.numer(), factor.denom());
    let rounds_once = (below.is_one() && is_held(above)) || (above.is_one() && is_held(below));
    if is_normal::<T>(factor) && !above.is_one() {
        assert!(is_nearest(convert(T::one()), factor), "{name}: the factor is {:?}", convert(T::one()));
    }

    let cases = std::iter::repeat_with(|| T::random(rng)).map(|value| (value, value.exact() * factor));
    let mut checked = 0;
    for (value, wanted) in cases.take(400).filter(|(_, wanted)| is_normal::<T>(wanted)).take(12) {
        let found = convert(value);
        // Two roundings, each by at most half of epsilon.
        let is_close = (found.exact() - &wanted).abs() <= wanted.abs() * T::epsilon().exact();
        assert!(if rounds_once { is_nearest(found, &wanted) } else { is_close }, "{name}: {value:?} gave {found:?}");
        checked += 1;
    }
    assert!(checked > 0, "{name}: no result is in range");
}

/// Checks each ordered pair of the units, in both float types.
macro_rules! all_pairs {
    ($seed:literal: $($unit:tt = $size:literal),+ $(,)?) => {
        let rng = &mut Rng::with_seed($seed);
        all_pairs!(@rows rng [$($unit $size)+] $($unit $size)+);
    };
    (@rows $rng:ident $all:tt $($unit:tt $size:literal)+) => { $(all_pairs!(@row $rng $unit $size $all);)+ };
    (@row $rng:ident $from:tt $from_size:literal [$($to:tt $to_size:literal)+]) => {$(
        let (name, factor) = (stringify!($from to $to), exact($from_size) / exact($to_size));
        check::<f32>(name, &factor, |value| Quantity::<u!($from), _>::new(value).value_in::<u!($to)>(), $rng);
        check::<f64>(name, &factor, |value| Quantity::<u!($from), _>::new(value).value_in::<u!($to)>(), $rng);
    )+};
}

#[test]
fn lengths() {
    all_pairs!(1: m = "1", nm = "1e-9", km = "1e3", in = "0.0254", ft = "0.3048", mi = "1609.344", au = "149597870700");
}

#[test]
fn factors_outside_the_range_of_f32() {
    all_pairs!(2: Qm = "1e30", qm = "1e-30", Rm = "1e27", yd = "0.9144");
}

#[test]
fn factors_outside_the_range_of_f64() {
    let rng = &mut Rng::with_seed(3);
    check::<f64>("up", &exact("1e60^6"), |value| q!(value Qm^6).value_in::<u!(qm ^ 6)>(), rng);
    check::<f64>("down", &exact("0.0254e-30^11 / 1"), |value| q!(value in^11).value_in::<u!(Qm ^ 11)>(), rng);
}

#[test]
fn volumes() {
    all_pairs!(4: m3 = "1", mL = "1e-6", in3 = "0.0254^3", gal = "231 0.0254^3", (acre ft) = "43560 0.3048^3");
}

#[test]
fn speeds() {
    all_pairs!(5: (m/s) = "1", (km/h) = "1000 / 3600", mph = "1609.344 / 3600", kn = "1852 / 3600", (mm/d) = "1e-3 / 86400");
}

#[test]
fn energies() {
    all_pairs!(6:
        J = "1",
        eV = "1.602176634e-19",
        (kW h) = "3.6e6",
        (ft lbf) = "0.3048 0.45359237 9.80665",
        (lb mi2/h2) = "0.45359237 1609.344^2 / 3600^2",
    );
}

#[test]
fn units_of_ones_own() {
    units! {
        prefixes odd { x = 7/11 }
        base thing: Stuff, prefixes odd binary;
        large = 1000003 Yithing;
        awkward = 0.123456789012345678901 xthing;
    }
    all_pairs!(7: thing = "1", xthing = "7 / 11", large = "1000003 2^80", awkward = "0.123456789012345678901 7 / 11");
}

#[test]
fn mixed_sums_are_exact_in_integers() {
    let mut rng = Rng::with_seed(8);
    for _ in 0..200 {
        let [a, b, c] = [(); 3].map(|()| i64::from(rng.i32(..)));
        let found = (q!(a km) + q!(b mi) - q!(c in)).value_in::<u!(100 um)>();
        let term = |count: i64, size| exact(size) * BigInt::from(count);
        let wanted = term(a, "1000") + term(b, "1609.344") - term(c, "0.0254");
        assert!((term(found, "1e-4") - wanted).is_zero(), "{a} km + {b} mi - {c} in");
    }
}
