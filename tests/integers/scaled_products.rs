//! `mul_to`, `div_to` and `recip_to`, against big rationals.

use std::panic::catch_unwind;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Signed;
use units::prelude::*;
use units::{Compatible, Product, Quotient};

use crate::support::exact::{Operand, around, every_width, fraction, narrow, operands, pi, root, whole};

/// Seeded pairs. `partner` gives the second operand that takes the first to a chosen result, where rounding decides.
fn pairs<T: Operand>(partner: impl Fn(BigRational, BigRational) -> BigRational) -> Vec<(T, T)> {
    let mut random = fastrand::Rng::with_seed(9);
    let results = [whole(T::max_value()), whole(T::min_value()) - fraction(1, 2), fraction(1, 2), fraction(-5, 2)];
    let mut pairs = Vec::new();
    for x in operands::<T>(&mut random, 12) {
        let partners =
            results.iter().filter(|_| !x.is_zero()).map(|result| partner(whole(x), result.clone()).to_integer());
        pairs.extend(around::<T>(partners).into_iter().chain(operands(&mut random, 9)).map(|y| (x, y)));
    }
    pairs
}

/// The nearest integer to `above / below * factor`, with a half going away from zero.
fn nearest<T: Operand>(above: BigInt, below: BigInt, factor: &BigRational) -> Option<T> {
    let (top, bottom) = (above * factor.numer(), below * factor.denom());
    let size = (top.abs() * 2_u8 + bottom.abs()).checked_div(&(bottom.abs() * 2_u8))?;
    narrow(&(size * top.signum() * bottom.signum()))
}

fn hold_product<U: Unit, V: Unit, W: Unit, T: Operand>(factor: &BigRational)
where
    Product<U, V>: Compatible<W, T>,
{
    for (x, y) in pairs::<T>(|x, result| result / x / factor) {
        let product = Quantity::<U, T>::new(x).checked_mul_to::<W>(Quantity::<V, T>::new(y));
        assert_eq!(
            product.map(Quantity::value),
            nearest(x.into() * y.into(), 1.into(), factor),
            "{x} * {y} * {factor}"
        );
    }
}

fn hold_quotient<U: Unit, V: Unit, W: Unit, T: Operand>(factor: &BigRational)
where
    Quotient<U, V>: Compatible<W, T>,
{
    for (x, y) in pairs::<T>(|x, result| x * factor / result) {
        let quotient = Quantity::<U, T>::new(x).checked_div_to::<W>(Quantity::<V, T>::new(y));
        let expected = nearest(x.into(), y.into(), factor);
        assert_eq!(quotient.map(Quantity::value), expected, "{x} / {y} * {factor}");
    }
}

fn ten_to(power: u32) -> BigRational {
    whole(BigInt::from(10).pow(power))
}

#[test]
fn products_are_rounded_once() {
    macro_rules! check {
        ($integer:ty,) => {{
            hold_product::<Volt, Ampere, Watt, $integer>(&whole(1));
            hold_product::<u!(mV), u!(mA), u!(mW), $integer>(&fraction(1, 1000));
            hold_product::<u!(km / h), Second, Foot, $integer>(&fraction(10_000_000, 3600 * 3048));
            hold_product::<u!(kW), Hour, u!(mJ), $integer>(&whole(3_600_000_000_u64));
        }};
    }
    macro_rules! check_long_factors {
        ($integer:ty,) => {{
            hold_product::<u!(qm), u!(qm), u!(km2), $integer>(&ten_to(66).recip());
            hold_product::<u!(rpm), Second, Radian, $integer>(&(pi() / whole(30)));
        }};
    }
    every_width!(check!());
    every_width!(check_long_factors!() for i16 u64 i128);
}

#[test]
fn quotients_are_rounded_once() {
    macro_rules! check {
        ($integer:ty,) => {{
            hold_quotient::<Metre, Metre, One, $integer>(&whole(1));
            hold_quotient::<Volt, u!(kohm), u!(uA), $integer>(&whole(1000));
            hold_quotient::<u!(mi), Minute, u!(m / s), $integer>(&fraction(1_609_344, 60_000));
        }};
    }
    macro_rules! check_long_factors {
        ($integer:ty,) => {{
            hold_quotient::<u!(Qm), u!(ns), u!(m / s), $integer>(&ten_to(39));
            hold_quotient::<Degree, Second, u!(rad / s), $integer>(&(pi() / whole(180)));
            hold_quotient::<Volt, u!(kHz ^ (1 / 2)), u!(mV / Hz ^ (1 / 2)), $integer>(&root(1000));
        }};
    }
    every_width!(check!());
    every_width!(check_long_factors!() for i16 u64 i128);
}

#[test]
fn reciprocals_are_rounded_once() {
    macro_rules! check {
        ($integer:ty,) => {
            for x in operands::<$integer>(&mut fastrand::Rng::with_seed(2), 60).into_iter().chain([16, 80]) {
                let expected = |factor: BigRational| nearest(1.into(), x.into(), &factor);
                assert_eq!(q!(x ms).checked_recip_to::<Hertz>().map(Quantity::value), expected(whole(1000)));
                assert_eq!(q!(x Hz).checked_recip_to::<u!(qs)>().map(Quantity::value), expected(ten_to(30)));
            }
        };
    }
    every_width!(check!());
}

#[test]
fn the_plain_forms_panic_where_the_checked_ones_give_none() {
    let message = |work: fn() -> Quantity<u!(mA), i16>| *catch_unwind(work).unwrap_err().downcast::<&str>().unwrap();
    assert_eq!(q!(5_i16 V).div_to::<u!(mA)>(q!(-2000_i16 ohm)), q!(-3_i16 mA));
    assert!(message(|| q!(5_i16 V).div_to(q!(0_i16 ohm))).contains("divide by zero"));
    assert!(message(|| q!(50_i16 V).div_to(q!(1_i16 ohm))).contains("overflow"));
    assert!(message(|| q!(50_i16 V).mul_to(q!(1_i16 S))).contains("overflow"));
    assert!(message(|| q!(0_i16 1/A).recip_to()).contains("divide by zero"));
}

#[test]
fn a_bare_number_or_a_reference_may_be_the_operand() {
    assert_eq!(q!(2_u8 m).div_to::<u!(cm)>(3), q!(67_u8 cm));
    assert_eq!(q!(200_u8 cm).mul_to::<Metre>(100), q!(200_u8 m));
    let times = [q!(3_u8 s)];
    assert_eq!(times.iter().map(|time| q!(2_u8 m).div_to::<u!(cm / s)>(time)).next(), Some(q!(67_u8 cm/s)));
}

#[test]
fn floats_are_not_rounded_to_whole_numbers() {
    assert_eq!(q!(5 V).div_to::<u!(mA)>(q!(2 kohm)).value(), 2.5);
    assert_eq!(q!(1.5_f32 kW).mul_to::<u!(Wh)>(q!(0.25_f32 min)).value(), 6.25);
    assert_eq!(q!(16 ms).checked_recip_to::<Hertz>(), Some(q!(62.5 Hz)));
    assert!(q!(5 V).div_to::<Ampere>(q!(0 ohm)).is_infinite());
    assert_eq!(q!(5 V).checked_div_to::<Ampere>(q!(0 ohm)), None);
    assert_eq!(q!(1e30_f32 V).checked_mul_to::<Watt>(q!(1e30_f32 A)), None);
}

#[test]
fn generic_code_needs_only_a_scalar() {
    fn current<T: Scalar>(voltage: Quantity<Volt, T>, resistance: Quantity<u!(kohm), T>) -> Quantity<u!(uA), T> {
        voltage.div_to(resistance)
    }
    assert_eq!(current(q!(5_u16 V), q!(10_u16 kohm)).value(), 500);
    assert_eq!(current(q!(5 V), q!(16 kohm)).value(), 312.5);
}
