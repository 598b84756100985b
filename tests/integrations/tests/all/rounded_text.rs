//! Decimals and fixed-point numbers from text.

use fixed::types::{I8F8, I16F16, I64F64, U0F128, U16F16};
use rust_decimal::Decimal;
use units::Level;
use units::dynamic::ErrorKind;
use units::prelude::*;

fn decimal_in<U: Unit>(text: &str) -> String {
    text.parse::<Quantity<U, Decimal>>().unwrap().value().to_string()
}

#[test]
fn a_decimal_keeps_the_digits_that_a_float_would_lose() {
    assert_eq!(decimal_in::<u!(Wh)>("0.1 kWh"), "100");
    assert_eq!(decimal_in::<Metre>("1234567890.123456789012345678 km"), "1234567890123.456789012345678");
    assert_eq!(decimal_in::<u!(kg)>("-1.000000000000000001 lb"), "-0.45359237000000000045359237");
    assert_eq!(decimal_in::<Metre>("1e-60 Qm"), "0");
    assert_eq!(decimal_in::<Metre>("2.5e-55 Qm"), "0.00000000000000000000000025");
}

#[test]
fn what_has_no_end_is_rounded_once() {
    assert_eq!(decimal_in::<Hour>("40 min"), "0.6666666666666666666666666667");
    assert_eq!(decimal_in::<Radian>("180 deg"), "3.1415926535897932384626433833");
    // π × 2¹⁶ is 205887.4, and 0.1 × 2¹⁶ is 6553.6.
    assert_eq!("180°".parse::<Quantity<Radian, I16F16>>().unwrap().value().to_bits(), 205_887);
    assert_eq!("-100 mV".parse::<Quantity<Volt, I16F16>>().unwrap().value().to_bits(), -6554);
    // As an `f64` this is just half a step, which would go up.
    assert_eq!("0.00195312499999999999999 V".parse::<Quantity<Volt, I8F8>>().unwrap().value().to_bits(), 0);
}

#[test]
fn parts_fractions_points_and_levels_are_read() {
    assert_eq!(decimal_in::<u!(cm)>("-5 ft 3 in"), "-160.02");
    assert_eq!(decimal_in::<u!(mm)>("1/8 in"), "3.175");
    assert_eq!("98.6 °F".parse::<Point<Celsius, Decimal>>().unwrap().value(), Decimal::from(37));
    assert_eq!("-40 °F".parse::<Point<Celsius, I8F8>>().unwrap().value(), -40);
    assert_eq!("-71.5 dBm".parse::<Level<u!(dBW), I8F8>>().unwrap().value(), -101.5);
}

#[test]
fn what_is_printed_reads_back() {
    macro_rules! reads_back {
        ($($number:expr),*) => {$(
            let length = q!(($number) ft);
            let [written, read] = [length, length.to_string().parse().unwrap()];
            assert_eq!(read, written);
        )*};
    }
    let mut random = fastrand::Rng::with_seed(26);
    for _ in 0..200 {
        reads_back!(
            Decimal::from_i128_with_scale(random.i128(..) >> random.u32(32..128), random.u32(..=28)),
            I16F16::from_bits(random.i32(..)),
            I64F64::from_bits(random.i128(..)),
            U0F128::from_bits(random.u128(..))
        );
    }
}

#[test]
fn a_refusal_names_the_cause_and_the_type() {
    let error = "40 m".parse::<Quantity<u!(mm), I16F16>>().unwrap_err();
    assert_eq!(error.to_string(), "`40 m` in mm is out of the range of `I16F16`");
    for error in [
        error,
        "-1 m".parse::<Quantity<Metre, U16F16>>().unwrap_err(),
        "8e25 km".parse::<Quantity<Metre, Decimal>>().unwrap_err(),
        "inf m".parse::<Quantity<Metre, Decimal>>().unwrap_err(),
        "NaN m".parse::<Quantity<Metre, Decimal>>().unwrap_err(),
    ] {
        assert_eq!(error.kind(), ErrorKind::Range, "{error}");
    }
    assert_eq!("3 s".parse::<Quantity<Metre, Decimal>>().unwrap_err().kind(), ErrorKind::Dimension);
    let error = "2 W".parse::<Level<u!(dBm), Decimal>>().unwrap_err();
    assert!(error.kind() == ErrorKind::Inexact && error.to_string().contains("no exact value in dBm"), "{error}");
}
