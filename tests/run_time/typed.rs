//! Text read straight into types.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::ToPrimitive;
use units::dynamic::{Error, ErrorKind};
use units::prelude::*;

use crate::{assert_fails, quantity};

fn integer<U: Unit, T: Scalar>(text: &str) -> Result<T, Error> {
    text.parse::<Quantity<U, T>>().map(Quantity::value)
}

#[test]
fn integers_match_big_rationals() {
    // Each unit in millimetres, from its definition.
    let units = [("nm", 1, 1_000_000), ("mm", 1, 1), ("km", 1_000_000, 1), ("in", 254, 10), ("mi", 1_609_344, 1)];
    let mut random = fastrand::Rng::with_seed(21);
    let mut whole = 0;
    for _ in 0..3000 {
        let (symbol, above, below) = units[random.usize(..units.len())];
        let (digits, tens) = (random.i128(..) >> random.u32(50..127), random.i32(-4..8));
        let text = format!("{digits}e{tens} {symbol}");
        let exact = BigRational::new(BigInt::from(digits) * above, below.into())
            * BigRational::from(BigInt::from(10)).pow(tens);
        let expected = match exact.to_integer().to_i64() {
            None => Err(ErrorKind::Range),
            Some(value) if exact.is_integer() => Ok(value),
            Some(_) => Err(ErrorKind::Inexact),
        };
        whole += usize::from(expected.is_ok());
        assert_eq!(integer::<u!(mm), i64>(&text).map_err(|error| error.kind()), expected, "{text}");
    }
    assert!(whole > 500);
}

#[test]
fn integers_at_their_edges() {
    assert_eq!(integer::<Metre, i8>("-0.128 km"), Ok(-128));
    assert_eq!(integer::<Metre, u8>("-0 km"), Ok(0));
    assert_eq!(integer::<Metre, u128>("340282366920938463463374607431768211455000 mm"), Ok(u128::MAX));
    assert_eq!(integer::<u!(qm), u8>("1e-60 Qm"), Ok(1));
    assert_eq!(integer::<u!(in), i32>("-1/3 ft"), Ok(-4));
    assert_eq!(integer::<u!(um), i32>("-5 ft 3 1/2 in"), Ok(-1_612_900));
    assert_eq!(integer::<u!(deg), i32>("0 rad"), Ok(0));
    assert_eq!("-40 °F".parse::<Point<Celsius, i8>>().map(Point::value), Ok(-40));
    assert_eq!("-0.15 °C".parse::<Point<Kelvin, u16>>().map(Point::value), Ok(273));
    for text in ["128 m", "-129 m", "1e300 m", "inf m", "NaN m"] {
        assert_fails(integer::<Metre, i8>(text), ErrorKind::Range, "`i8`");
    }
    assert_fails(integer::<Metre, u8>("-1 m"), ErrorKind::Range, "`u8`");
    for text in ["1.5 deg", "1 rad", "1e-300 deg", "1.00000000000000000000000000000000000000000001 deg"] {
        assert_fails(integer::<u!(deg), i64>(text), ErrorKind::Inexact, text);
    }
}

#[test]
fn single_floats_need_only_the_result_in_range() {
    assert_eq!("1e60 qm".parse::<Quantity<u!(Qm), f32>>().map(Quantity::value), Ok(1.0));
    assert_fails("1e60 m".parse::<Quantity<Metre, f32>>(), ErrorKind::Range, "`f32`");
    assert_fails("1e-60 m".parse::<Quantity<Metre, f32>>(), ErrorKind::Range, "`f32`");
}

#[test]
fn points_and_differences_keep_apart() {
    assert_fails("20 °C".parse::<Quantity<Kelvin>>(), ErrorKind::PointOrDifference, "found a point");
    assert_fails("20 °C".parse::<Quantity<Celsius, i32>>(), ErrorKind::PointOrDifference, "found a point");
    assert_fails("5 Δ°C".parse::<Point<Kelvin>>(), ErrorKind::PointOrDifference, "found a difference");
    assert_fails("20 °C".parse::<Quantity<Metre>>(), ErrorKind::Dimension, "length");
    assert_fails(quantity("20 °C").typed::<Celsius>(), ErrorKind::PointOrDifference, "found a point");
    assert_eq!("5 K".parse::<Quantity<Celsius>>(), Ok(q!(5 delta_degC)));
    assert_eq!("273.15 K".parse::<Point<Celsius>>(), Ok(q!(0 degC)));
}

#[test]
fn a_bare_number_is_only_a_pure_number() {
    assert_eq!("15".parse::<Quantity<One>>().map(Quantity::value), Ok(15.0));
    assert_fails("15".parse::<Quantity<Percent>>(), ErrorKind::Dimension, "`15 %`");
}

mod own {
    units::units! {
        base m(month): Calendar;
        base USD(dollar): Money, prefixes si(k, M);
    }
}

#[test]
fn the_units_of_the_type_come_first() {
    type Rent = Quantity<units::Quotient<own::Dollar, own::Month>>;
    assert_eq!("1.5 kUSD/m".parse::<Rent>().map(Quantity::value), Ok(1500.0));
    assert_eq!("2 Dollars per month".parse::<Rent>().map(Quantity::value), Ok(2.0));
    assert_fails("2 USD/km".parse::<Rent>(), ErrorKind::Dimension, "calendar");
    assert_fails("2 dolar/m".parse::<Rent>(), ErrorKind::UnknownUnit, "`dollar`");
    // A prefix that was not declared is read only where the type has it, and never over another unit.
    assert_fails("1 mt".parse::<Quantity<u!(kg)>>(), ErrorKind::UnknownUnit, "metric ton");
    assert_fails("1 min".parse::<Quantity<Milli<Inch>>>(), ErrorKind::Dimension, "time");
}

#[test]
fn an_integer_under_a_binary_prefix_reads_back() {
    let mut random = fastrand::Rng::with_seed(7);
    for bytes in (0..128).map(|shift| random.u128(..) >> shift).chain([u128::MAX, u64::MAX.into()]) {
        let text = q!(bytes B).prefixed_with(PrefixRange::Binary).to_string();
        assert_eq!(text.parse::<Quantity<u!(B), u128>>().map(Quantity::value), Ok(bytes), "{text}");
    }
    let two_to_the_130 = "1361129467683753853853498429727072845824 B";
    assert_eq!(two_to_the_130.parse::<Quantity<u!(YiB), u64>>().map(Quantity::value), Ok(1 << 50));
    let between = "1.000000000000000000000000000000000000000000005 EiB";
    assert_fails(between.parse::<Quantity<u!(B), u64>>(), ErrorKind::Inexact, "whole number");
}

#[test]
fn the_unit_of_a_type_is_a_difference_unless_a_point_is_asked_for() {
    use units::dynamic::{Converter, DynUnit};

    let (kelvin, fahrenheit) = ("K".parse().unwrap(), "°F".parse().unwrap());
    let convert = |from: &DynUnit, to: DynUnit, value| Converter::new(from, &to).map(|it| it.apply(value));
    assert_eq!(convert(&kelvin, DynUnit::of::<Celsius>(), 5.0), Ok(5.0));
    assert_eq!(convert(&fahrenheit, DynUnit::of_point::<Celsius>(), 212.0), Ok(100.0));
    assert_eq!(convert(&"°C".parse().unwrap(), DynUnit::of_point::<Kelvin>(), 0.0), Ok(273.15));
    for (from, to) in
        [(fahrenheit, DynUnit::of::<Celsius>()), (DynUnit::of::<Celsius>(), DynUnit::of_point::<Kelvin>())]
    {
        assert_eq!(convert(&from, to, 32.0).unwrap_err().kind(), ErrorKind::PointOrDifference);
    }
}
