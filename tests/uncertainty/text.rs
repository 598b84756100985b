//! Printing and reading.

use units::dynamic::{Error, ErrorKind};
use units::prelude::*;
use units::uncertainty::Uncertain;

use crate::{assert_near, figures, measured};

fn read<U: Unit>(text: &str) -> Result<(f64, f64), Error> {
    text.parse::<Quantity<U, Uncertain>>().map(|quantity| figures(quantity.as_value()))
}

fn read_point<U: Unit>(text: &str) -> Result<(f64, f64), Error> {
    text.parse::<Point<U, Uncertain>>().map(|point| figures(point.as_value()))
}

#[test]
fn the_uncertainty_has_two_digits_and_the_value_ends_in_the_same_place() {
    for (nominal, uncertainty, plain, concise) in [
        (1.23, 0.04, "(1.230 ± 0.040)", "1.230(40)"),
        (-123.0, 4.0, "(-123.0 ± 4.0)", "-123.0(40)"),
        (12345.6, 678.0, "(12350 ± 680)", "12350(680)"),
        (9.9996, 0.0996, "(10.00 ± 0.10)", "10.00(10)"),
        (0.0, 0.5, "(0.00 ± 0.50)", "0.00(50)"),
        (0.007, 0.5, "(0.01 ± 0.50)", "0.01(50)"),
        (4.0, 500.0, "(0 ± 500)", "0(500)"),
        (6.6743e-11, 1.5e-15, "(6.67430 ± 0.00015)e-11", "6.67430(15)e-11"),
        (1e-9, 2.5e-7, "(0.0 ± 2.5)e-7", "0.0(25)e-7"),
        (6.02e23, 1e21, "(6.020 ± 0.010)e23", "6.020(10)e23"),
        (1.25, 0.0, "(1.25 ± 0.00)", "1.25(0)"),
        (1200.0, 0.0, "(1200 ± 0)", "1200(0)"),
        (0.0, 0.0, "(0 ± 0)", "0(0)"),
        (1.5, f64::INFINITY, "(1.5 ± inf)", "(1.5 +- inf)"),
    ] {
        let length = measured::<Metre>(nominal, uncertainty);
        assert_eq!([format!("{length}"), format!("{length:#}")], [format!("{plain} m"), format!("{concise} m")]);
    }
}

#[test]
fn format_options_apply() {
    let x = measured::<Metre>(1234.5678, 0.25);
    assert_eq!(format!("{x:.1}|{x:+.3}|{x:e}"), "(1234.6 ± 0.2) m|(+1234.568 ± 0.250) m|(1.23457 ± 0.00025)e3 m");
    assert_eq!(format!("{x:#.4E}|{x:?}"), "1.2346(2)E3 m|(1234.5678 ± 0.25) m");
    assert_eq!(format!("[{x:<20}][{:#13}]", x.as_value()), "[(1234.57 ± 0.25) m  ][  1234.57(25)]");
}

#[test]
fn every_usual_form_is_read() {
    for text in [
        "1.23(4) m",
        "1.230(40)m",
        "1.23 (4) m",
        "1.23(0.04) m",
        "123(4) cm",
        "12.3(4)e-1 m",
        "0.001 23(4) km",
        "1.23 ± 0.04 m",
        " 1.23±0.04 metres ",
        "1.23 +- 0.04 m",
        "1.23+/-0.04 m",
        "1,23 ± 0,04 m",
        "1.23 ± 4e-2 m",
        "1.23e3 ± 0.04e3 mm",
        "(1.23 ± 0.04) m",
        "(1.23+/-0.04)e+03 mm",
        "(1.23 ± 0.04) × 10⁻³ km",
        "1.23 m ± 4 cm",
        "1 m 23 cm ± 40 mm",
    ] {
        assert_eq!(read::<Metre>(text), Ok((1.23, 0.04)), "{text}");
    }
    assert_eq!(read::<u!(m3 / kg / s2)>("6.674 30(15)e-11 m³/(kg s²)"), Ok((6.6743e-11, 1.5e-15)));
    assert_eq!(read::<u!(eV)>("5(1)eV"), Ok((5.0, 1.0)));
    assert_eq!(read::<Hertz>("1.234 ± 0.005 1/s"), Ok((1.234, 0.005)));
    assert_eq!(read::<Metre>("2 km"), Ok((2000.0, 0.0)));
    assert_eq!(read::<Ohm>("-100 ohm ± 5 %"), Ok((-100.0, 5.0)));
    assert_eq!(read::<Ohm>("(0.1 ± 5%) kΩ"), Ok((100.0, 5.0)));
    assert_near(read::<Hertz>("10 MHz ± 20 ppm").unwrap().1, 200.0, 1e-15);
    assert_eq!(read::<Percent>("50 ± 2 %"), Ok((50.0, 2.0)));
    assert_eq!(read::<Percent>("(50 ± 2 %) %"), Ok((50.0, 1.0)));
    assert_eq!(read::<One>("(50 ± 2) %"), Ok((0.5, 0.02)));
    for text in ["20.0(5) °C", "20 ± 0.5 degC", "20 °C ± 0.5 °C", "20 °C ± 0.5 K", "(68 ± 0.9) °F"] {
        assert_eq!(read_point::<Fahrenheit>(text), Ok((68.0, 0.9)), "{text}");
    }
}

#[test]
fn what_is_wrong_or_has_two_readings_is_refused_at_its_place() {
    for (text, place, words) in [
        ("1.23 ± -0.04 m", "-0.04", "cannot be negative"),
        ("0 m ± -5 %", "-5", "cannot be negative"),
        ("1.23(-4) m", "-4", "cannot be negative"),
        ("1.23 ± NaN m", "NaN", "cannot be NaN"),
        ("1.23 ± m", "m", "expected a number"),
        ("1.23 ± 0.04", "", "expected a unit"),
        ("1.23 m ± 0.04", "", "expected a unit"),
        ("1.23 ± 0.04 metr", "metr", "unknown unit"),
        ("1.23 metr ± 4 cm", "metr", "unknown unit"),
        ("(1.23 ± 0.04 m", "", "expected `)`"),
        ("(1.23 ± 0.04 m) m", "m", "after the brackets"),
        ("1 ± 2 ± 3 m", "±", "a second"),
        ("1.23e-4(5) m", "1.23e-4", "plain digits"),
        ("6.674 ± 0.001e-11 m", "0.001e-11", "both figures"),
        ("5 ± 1 × 10³ m", "1 × 10³", "both figures"),
        ("100 ± 5 % m", "%", "a share"),
        ("(5 ± 1) ft 3 in", "ft 3 in", "one unit"),
        ("(5 ± 1) 000 m", "000 m", "one unit"),
        ("(1 ± 1)e308 km", "1", "out of the range"),
    ] {
        let error = read::<Metre>(text).expect_err(text);
        assert_eq!(error.span().map(|span| &text[span]), Some(place), "{text}: {error}");
        assert!(error.to_string().contains(words), "{text}: {error}");
    }
    let kind = |result: Result<(f64, f64), Error>| result.unwrap_err().kind();
    assert_eq!(kind(read::<Metre>("1 m ± 2 s")), ErrorKind::Dimension);
    assert_eq!(kind(read::<Metre>("1 ± 2 %")), ErrorKind::Dimension);
    assert_eq!(kind(read::<Watt>("10 ± 1 dBm")), ErrorKind::Dimension);
    assert_eq!(kind(read::<Percent>("50 % ± 2 %")), ErrorKind::Syntax);
    assert_eq!(kind(read::<One>("0.5 ± 2 %")), ErrorKind::Syntax);
    assert_eq!(kind(read::<Kelvin>("20 ± 1 °C")), ErrorKind::PointOrDifference);
    assert_eq!(kind(read_point::<Kelvin>("20 °C ± 1 %")), ErrorKind::PointOrDifference);
}

#[test]
fn what_is_printed_reads_back() {
    fn check<U: Unit>(nominal: f64, uncertainty: f64) {
        let quantity = measured::<U>(nominal, uncertainty);
        assert_eq!(read::<U>(&format!("{quantity:?}")), Ok((nominal, uncertainty)));
        for text in [format!("{quantity}"), format!("{quantity:#}"), format!("{quantity:e}"), format!("{quantity:#E}")]
        {
            let found = read::<U>(&text).unwrap_or_else(|error| panic!("{text}: {error}"));
            // Half a unit in the second digit is at most a twentieth.
            let most = uncertainty * 0.0503;
            assert!((found.0 - nominal).abs() <= most && (found.1 - uncertainty).abs() <= most, "{quantity:?}: {text}");
        }
    }
    let mut random = fastrand::Rng::with_seed(14);
    for round in 0..500 {
        let power = if round % 2 == 0 { random.i32(-8..8) } else { random.i32(-280..280) };
        let nominal = (random.f64() - 0.5) * 10_f64.powi(power);
        let uncertainty = if round % 25 == 0 { 0.0 } else { random.f64() * 10_f64.powi(power + random.i32(-12..4)) };
        check::<One>(nominal, uncertainty);
        check::<Percent>(nominal, uncertainty);
        check::<Degree>(nominal, uncertainty);
        check::<Celsius>(nominal, uncertainty);
        check::<u!(1 / s)>(nominal, uncertainty);
        check::<u!(1 / 5000 m)>(nominal, uncertainty);
    }
    assert_eq!(read::<Metre>("(1.5 +- inf) m"), Ok((1.5, f64::INFINITY)));
}

#[test]
fn no_text_panics() {
    let pieces =
        ["1", "0", ".", "5", " ", "(", ")", "±", "+-", "-", "e", "×", "10", "³", "m", "%", "°C", "inf", "/", "é"];
    let mut random = fastrand::Rng::with_seed(14);
    for _ in 0..20_000 {
        let text: String = (0..random.usize(1..10)).map(|_| pieces[random.usize(..pieces.len())]).collect();
        match read::<Metre>(&text) {
            Ok((nominal, uncertainty)) => assert!(uncertainty >= 0.0 || nominal.is_nan(), "{text}"),
            Err(error) => assert!(error.span().is_none_or(|span| text.get(span).is_some()), "{text}: {error}"),
        }
    }
}
