//! Gains and levels in text and in run-time values.

use std::fmt::Debug;

use units::Level;
use units::dynamic::{DynQuantity, Error, ErrorKind, Registry};
use units::prelude::*;

use crate::level_table;
use crate::support::assert_close;

units! {
    system RADIO;
    level dBf = 10 log fW;
    level dBK = 10 log K;
    level dBFS = 20 log 1;
    level halved = 10 log V;
}

fn registry() -> Registry {
    let mut registry = Registry::standard().clone();
    registry.add(&RADIO).unwrap();
    registry
}

fn read(text: &str) -> DynQuantity {
    registry().parse(text).unwrap()
}

#[track_caller]
fn assert_fails<T: Debug>(result: Result<T, Error>, kind: ErrorKind, words: &str) {
    let error = result.unwrap_err();
    assert!(error.kind() == kind && error.to_string().contains(words), "{error:?}");
}

#[test]
fn levels_agree_with_an_independent_table() {
    for (level, symbol, linear, coherent) in level_table() {
        assert_close(Registry::standard().convert(level, symbol, coherent).unwrap(), linear);
        assert_close(Registry::standard().convert(linear, coherent, symbol).unwrap(), level);
    }
}

#[test]
fn a_converter_applies_the_curve_to_a_column() {
    let mut column = [1.0, 0.1, 0.0, -1.0];
    registry().converter("W", "dBm").unwrap().apply_slice(&mut column);
    assert_eq!(format!("{column:?}"), "[30.0, 20.0, -inf, NaN]");
}

#[test]
fn the_ends_of_the_scale() {
    let convert = |value, from, to| registry().convert(value, from, to);
    assert_eq!([convert(0.0, "W", "dBm"), convert(1.0, "mW", "dBm")], [Ok(f64::NEG_INFINITY), Ok(0.0)]);
    assert_eq!(convert(f64::NEG_INFINITY, "dBm", "W"), Ok(0.0));
    assert_eq!(convert(5000.0, "dBm", "dBW"), Ok(4970.0));
    assert_fails(convert(-1.0, "W", "dBm"), ErrorKind::Range, "-1 W is negative");
    assert_fails(convert(5000.0, "dBm", "W"), ErrorKind::Range, "out of the range");
    assert_fails(convert(-5000.0, "dBm", "W"), ErrorKind::Range, "out of the range");
}

#[test]
fn a_number_before_a_level_scales_the_level_and_a_point_keeps_its_zero() {
    assert_eq!(registry().convert(-7100.0, "1/100 dBm", "dBW"), Ok(-101.0));
    assert_eq!(registry().convert(200.0, "1/10 dBm", "mW"), Ok(100.0));
    assert_close(registry().convert(30.0, "dBK", "°C").unwrap(), 726.85);
    assert_close(registry().convert(726.85, "°C", "dBK").unwrap(), 30.0);
}

#[test]
fn what_does_not_convert_says_why() {
    let convert = |from, to| registry().convert(1.0, from, to);
    assert_fails(convert("dB", "%"), ErrorKind::Dimension, "one ratio of power and another of amplitude");
    assert_fails(convert("dB", "dBm"), ErrorKind::Dimension, "a level has a reference");
    assert_fails(convert("dBV", "dBm"), ErrorKind::Dimension, "cannot convert dBV");
    assert_fails(convert("dBm", "VA"), ErrorKind::Kind, "apparent power");
    assert_fails(convert("ΔdBm", "dBW"), ErrorKind::PointOrDifference, "is a gain");
    for compound in ["dBm/m", "dBm2", "1/dBm", "dBm h", "dBm dBW"] {
        assert_fails(convert(compound, "W"), ErrorKind::Syntax, "compound");
    }
}

#[test]
fn arithmetic_follows_the_types() {
    let printed = |result: Result<DynQuantity, Error>| result.unwrap().to_string();
    assert_eq!(printed(read("10 dBm").try_add(&read("3 dB"))), "13 dBm");
    assert_eq!(printed(read("3 dB").try_add(&q!(10 dBm).into())), "13 dBm");
    assert_eq!(printed(read("0 dBm").try_sub(&read("0.25 dB/km").try_mul(&read("40000 m")).unwrap())), "-10 dBm");
    assert_eq!(printed(read("0 dBW").try_sub(&read("4 dBm"))), "26 dB");
    assert_eq!(printed(read("50 (1/10 dBm)").try_add(&read("1 dB"))), "60 (1/10 dBm)");
    assert_eq!(printed(read("1 dBm").try_sub(&read("50 (1/10 dBm)"))), "-4 dB");

    let (level, misuse) = (read("10 dBm"), ErrorKind::PointOrDifference);
    assert_fails(level.try_add(&level), misuse, "cannot add a level");
    assert_fails(level.try_add(&read("1 mW")), ErrorKind::Dimension, "use a gain");
    assert_fails(level.try_sub(&read("1 dBV")), ErrorKind::Dimension, "difference");
    assert_fails(read("1 halved").try_sub(&read("1 dBV")), ErrorKind::Kind, "different ratios");
    assert_fails(read("1 mW").try_sub(&level), misuse, "cannot subtract a level");
    assert_fails(level.try_mul(&read("2")), misuse, "linear");
    assert_fails(read("2").try_div(&level), misuse, "linear");
    assert_fails(level.try_powi(1), misuse, "linear");
    assert_fails(level.unit().try_div(level.unit()), misuse, "linear");
    assert_fails(level.as_point(), misuse, "linear");
    assert_fails(level.as_difference(), misuse, "linear");
}

#[test]
fn levels_compare_and_sort_by_their_linear_values() {
    assert!(read("30 dBm") == read("0 dBW") && read("100 mW") == read("20 dBm") && read("20 dBm") < read("1 W"));
    let mut powers = ["1 W", "20 dBm", "-20 dBW", "50 mW", "31 dBm", "0 W", "-3 dBm"].map(read);
    powers.sort_by(DynQuantity::total_cmp);
    assert_eq!(powers.map(|it| it.to_string()), ["0 W", "-3 dBm", "-20 dBW", "50 mW", "20 dBm", "1 W", "31 dBm"]);
}

#[test]
fn text_reads_into_a_level() {
    assert_eq!("−71 dBm".parse(), Ok(Level::<u!(dBW)>::new(-101.0)));
    assert_eq!("-71dBm".parse(), Ok(q!(49_u8 dBf)));
    assert_eq!("49 dBf".parse(), Ok(q!(49_f32 dBf)));
    assert_eq!("60 dBμV".parse(), Ok(q!(-60 dBV)));
    assert_eq!("100 mW".parse(), Ok(q!(20_i8 dBm)));
    assert_eq!(read("100 mW").typed_level(), Ok(q!(20 dBm)));
    assert_fails("-70.5 dBm".parse::<Level<u!(dBm), i8>>(), ErrorKind::Inexact, "not a whole number of dBm");
    assert_fails("-100 dBm".parse::<Level<u!(dBW), i8>>(), ErrorKind::Range, "`i8`");
    assert_fails("0 W".parse::<Level<u!(dBW), i8>>(), ErrorKind::Range, "`i8`");
    assert_eq!("9007199254740993 dBW".parse(), Ok(q!(9_007_199_254_740_993_i64 dBW)));
    assert_fails("1e39 dBW".parse::<Level<u!(dBW), f32>>(), ErrorKind::Range, "`f32`");
    assert_fails("15".parse::<Level<u!(dBFS)>>(), ErrorKind::Dimension, "`15 dBFS`");
    assert_fails("3 dB".parse::<Level<u!(dBm)>>(), ErrorKind::Dimension, "a gain has none");
}

#[test]
fn a_level_is_never_taken_for_a_multiple_of_its_reference() {
    assert_eq!("20 dBm".parse(), Ok(q!(100 mW)));
    assert_eq!("20 dBm".parse(), Ok(q!(100_f32 mW)));
    assert_fails("20 dBm".parse::<Quantity<u!(mW), i32>>(), ErrorKind::Inexact, "`Level`");
    assert_fails("1 W 3 dBm".parse::<Quantity<u!(mW), i32>>(), ErrorKind::Inexact, "`Level`");
    assert!(registry().parse("1 W 3 dBm").is_err());

    let (registry, level) = (registry(), read("1 dBm"));
    assert!(level.unit().is_level() && level.unit().scale().is_nan() && level.unit().definition().is_none());
    assert!(registry.quantity("power").unwrap().all(|unit| !unit.is_level()));
    let product = registry.quotient(read("1 fJ").unit(), read("1 s").unit()).unwrap();
    assert_eq!(product.to_string(), "fW");
}
