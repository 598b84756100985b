//! The numbers that come out, at the edges of each number type.

use units::ParseInError::{self, ExpectedNumber, NotWhole, OutOfRange};
use units::parse_in;
use units::prelude::*;

fn millivolts<T: Scalar>(text: &str) -> Result<T, ParseInError> {
    let voltage: Quantity<u!(mV), T> = parse_in!(text, [V, mV, uV])?;
    Ok(voltage.value())
}

#[test]
fn every_form_of_a_decimal_is_read() {
    for text in ["1.5 V", "+1.5 V", "001.500 V", ".15e1 V", "15E-1 V", "1_500. mV", "1.5e+6 uV"] {
        assert_eq!((millivolts(text), millivolts(text)), (Ok(1500_i16), Ok(1500.0_f32)), "{text}");
    }
    assert_eq!(millivolts(&format!("{0}1.5{0} V", "0".repeat(500))), Ok(1500));
    for text in ["", " ", "V", "- 1 V", "--1 V", ". V", "_1 V", "inf V", "NaN V"] {
        assert_eq!((millivolts::<i32>(text), millivolts::<f64>(text)), (Err(ExpectedNumber), Err(ExpectedNumber)));
    }
}

#[test]
fn an_integer_takes_its_whole_range_and_no_more() {
    assert_eq!(millivolts("32.767 V"), Ok(i16::MAX));
    assert_eq!(millivolts("-32.768 V"), Ok(i16::MIN));
    assert_eq!(millivolts::<i16>("32.768 V"), Err(OutOfRange));
    assert_eq!(millivolts::<i16>("-32.769 V"), Err(OutOfRange));
    assert_eq!(millivolts("-0 V"), Ok(0_u8));
    assert_eq!(millivolts::<u128>("-1 mV"), Err(OutOfRange));
    assert_eq!(millivolts("18446744073709551.615 V"), Ok(u64::MAX));
    assert_eq!(millivolts("3.4e35 V"), Ok(34 * 10_u128.pow(37)));
    assert_eq!(millivolts::<u128>("3.5e35 V"), Err(OutOfRange));
}

#[test]
fn an_integer_is_never_rounded() {
    for text in ["0.5 mV", "1.0001 V", "1999 uV", "1e-99999999999 V"] {
        assert_eq!(millivolts::<i64>(text), Err(NotWhole), "{text}");
    }
    assert_eq!(millivolts::<i64>("1e99999999999 V"), Err(OutOfRange));
    assert_eq!(millivolts("0e99999999999 V"), Ok(0));
}

#[test]
fn decimal_places_cancel_against_a_binary_prefix() {
    // This is 1 + 2⁻³⁰.
    let size: Result<Quantity<Byte, u32>, _> = parse_in!("1.000000000931322574615478515625 GiB", [GiB]);
    assert_eq!(size.map(Quantity::value), Ok((1 << 30) + 1));
}

#[test]
fn a_power_of_ten_rounds_a_float_once() {
    assert_eq!(millivolts("1.001 V"), Ok(1001.0_f64));
    assert_eq!(millivolts("1.1 V"), Ok(1100.0_f32));
    assert_eq!(millivolts("1e310 uV"), Ok(1e307_f64));
    assert!(millivolts::<f64>("-0 V").unwrap().is_sign_negative());
}

#[test]
fn a_float_neither_overflows_nor_vanishes() {
    for text in ["1e36 V", "-1e36 V", "1e-50 V", "1e99999999999 V", "1e-99999999999 V"] {
        assert_eq!(millivolts::<f32>(text), Err(OutOfRange), "{text}");
    }
    assert_eq!(millivolts::<f64>("1e306 V"), Err(OutOfRange));

    let freezing: Result<Point<Celsius, f32>, _> = parse_in!("32 °F", [degF]);
    assert_eq!(freezing.map(Point::value), Ok(0.0));
}
