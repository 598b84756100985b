use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Signed;
use rust_decimal::Decimal;
use units::prelude::*;

use crate::exact_units::{every_factor, every_shift, fraction, power, unless_overflow, whole};

fn decimal(text: &str) -> Decimal {
    Decimal::from_str_exact(text).unwrap()
}

/// The extremes, then mantissas of every length with any number of places.
fn samples(seed: u64) -> Vec<Decimal> {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut samples = vec![Decimal::MIN, Decimal::MAX, Decimal::ZERO, Decimal::new(1, 28), decimal("9.6")];
    samples.extend(
        (0..150).map(|_| Decimal::from_i128_with_scale(random.i128(..) >> random.u32(32..128), random.u32(..=28))),
    );
    random.shuffle(&mut samples);
    samples
}

fn exact(number: Decimal) -> BigRational {
    whole(number.mantissa()) / power(10, number.scale())
}

/// With as many places as a mantissa of 96 bits has room for.
fn nearest(exact: &BigRational) -> Option<Decimal> {
    (0..=28).rev().find_map(|places| {
        let mantissa: BigInt = (exact * power(10, places)).round().to_integer();
        (mantissa.bits() <= 96).then(|| Decimal::from_i128_with_scale(mantissa.try_into().unwrap(), places))
    })
}

#[test]
fn quantities_agree_with_fractions() {
    macro_rules! check {
        ($from:ty, $to:ty, $factor:expr) => {
            let factor = $factor;
            for (a, b) in samples(0).into_iter().zip(samples(1)) {
                let (from, to) = (Quantity::<$from, _>::new(a), Quantity::<$to, _>::new(b));
                let converted = exact(a) * &factor;
                let expected = nearest(&converted);
                assert_eq!(unless_overflow(|| from.value_in::<$to>()), expected, "{from}");
                for other in [b, expected.unwrap_or(b)] {
                    assert_eq!(from.partial_cmp(&Quantity::<$to, _>::new(other)), converted.partial_cmp(&exact(other)));
                }
                let sum = unless_overflow(|| {
                    let mut sum = to;
                    sum += from;
                    sum.value()
                });
                assert_eq!(sum, nearest(&(exact(b) + &converted)), "{to} and {from}");
            }
        };
    }
    every_factor!(check);
}

#[test]
fn points_agree_with_fractions() {
    macro_rules! check {
        ($from:ty, $to:ty, $factor:expr, $offset:expr) => {
            for (a, b) in samples(2).into_iter().zip(samples(3)) {
                let (from, to) = (Point::<$from, _>::new(a), Point::<$to, _>::new(b));
                let converted = exact(a) * $factor + $offset;
                assert_eq!(unless_overflow(|| from.value_in::<$to>()), nearest(&converted), "{from}");
                assert_eq!(from.partial_cmp(&to), converted.partial_cmp(&exact(b)), "{from} and {to}");
            }
        };
    }
    every_shift!(check);
}

#[test]
fn sums_in_the_common_unit_agree_with_fractions() {
    for (a, b) in samples(4).into_iter().zip(samples(5)) {
        let (feet, inches) = (exact(a) * whole(12), exact(b));
        assert_eq!(unless_overflow(|| (q!(a ft) + q!(b in)).value()), nearest(&(&feet + &inches)));
        assert_eq!(unless_overflow(|| (q!(a ft) - q!(b in)).value()), nearest(&(&feet - &inches)));
        if inches.abs() > whole(0) {
            assert_eq!(unless_overflow(|| (q!(a ft) % q!(b in)).value()), nearest(&(&feet % &inches)));
        }
        let gap = exact(a) + fraction(27_315, 100) - exact(b);
        assert_eq!(unless_overflow(|| (q!(a degC) - q!(b K).as_point()).value()), nearest(&gap));
    }
}

#[test]
fn a_conversion_drops_the_zeros_at_the_end_and_nothing_else_does() {
    let energy = q!((decimal("1.50")) kWh);
    assert_eq!(energy.to::<u!(Wh)>().to_string(), "1500 Wh");
    assert_eq!(q!((decimal("90")) min).to::<Hour>().to_string(), "1.5 h");
    assert_eq!(q!((decimal("20")) min).to::<Hour>().to_string(), "0.3333333333333333333333333333 h");
    assert_eq!((energy + energy).to_string(), "3.00 kWh");
    assert_eq!(q!((decimal("1.50")) N*m).to::<Joule>().to_string(), "1.50 J");
    assert_eq!(format!("{:>10.3}", decimal("2") * energy), " 3.000 kWh");
}

#[test]
fn a_bill_is_exact() {
    units! { base EUR: Money; }
    let bill = q!((decimal("0.3105")) EUR/kWh) * q!((decimal("1.2")) MWh);
    assert_eq!(bill.value_in::<u!(EUR)>(), decimal("372.6"));
}
