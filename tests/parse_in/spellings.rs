//! Which texts name a listed unit.

use units::prelude::*;
use units::{Level, ParseInError, parse_in};

fn is_unknown_unit<T>(result: &Result<T, ParseInError>) -> bool {
    matches!(result, Err(ParseInError::ExpectedUnit { .. }))
}

#[test]
fn a_unit_is_read_as_it_prints_and_as_it_is_listed() {
    let read = |text| -> Result<Quantity<u!(um / s2), i32>, _> { parse_in!(text, [m / s2, um / s2, "μm·s⁻²"]) };
    for text in ["2 m/s²", "2 m/s^2", "2 m/s2", "2e6 µm/s²", "2e6 um/s^2", "2e6 μm·s⁻²"] {
        assert_eq!(read(text), Ok(q!(2_000_000_i32 um/s2)), "{text}");
    }
    for text in ["2", "2 m", "2 m/s", "2 m/s22", "2 M/s2", "2 m/s2 x", "2 mm/s2", "2,5 m/s2", "2 000 m/s2", "0x2 m/s2"]
    {
        assert!(is_unknown_unit(&read(text)), "{text}");
    }
}

#[test]
fn white_space_is_optional_around_both_parts() {
    for text in ["5V", "5 V", "  5\t V\r\n"] {
        let voltage: Result<Quantity<u!(mV), u16>, _> = parse_in!(text, [V]);
        assert_eq!(voltage.map(Quantity::value), Ok(5000), "{text:?}");
    }
}

#[test]
fn an_exponent_is_told_from_a_unit_that_starts_with_e() {
    let read = |text| -> Result<Quantity<u!(eV), u32>, _> { parse_in!(text, [eV]) };
    assert_eq!(read("2eV").map(Quantity::value), Ok(2));
    assert_eq!(read("2e3eV").map(Quantity::value), Ok(2000));
}

#[test]
fn a_bare_number_is_read_only_where_it_is_listed() {
    let with_one = |text| -> Result<Quantity<Percent, u8>, _> { parse_in!(text, [%, 1]) };
    assert_eq!(with_one("0.25").map(Quantity::value), Ok(25));
    assert_eq!(with_one("25%").map(Quantity::value), Ok(25));
    let without: Result<Quantity<Percent, u8>, _> = parse_in!("0.25", [%]);
    assert!(is_unknown_unit(&without));
}

#[test]
fn points_and_differences_keep_apart() {
    let point = |text| -> Result<Point<u!(mdegC), i32>, _> { parse_in!(text, [degC, degF, K]) };
    assert_eq!(point("-40 °F").map(Point::value), Ok(-40_000));
    assert_eq!(point("300 K").map(Point::value), Ok(26_850));
    assert!(is_unknown_unit(&point("5 Δ°C")));

    let step = |text| -> Result<Quantity<u!(mK), i32>, _> { parse_in!(text, [delta_degF, K]) };
    assert_eq!(step("9 Δ°F").map(Quantity::value), Ok(5000));
    assert_eq!(step("9 delta_degF").map(Quantity::value), Ok(5000));
    assert!(is_unknown_unit(&step("9 °F")) && is_unknown_unit(&step("9 degF")));
}

#[test]
fn levels_shift() {
    let output: Result<Level<u!(dBm), i8>, _> = parse_in!("-13 dBW", [dBm, dBW]);
    assert_eq!(output.map(Level::value), Ok(17));
}

#[test]
fn own_units_kinds_and_generic_numbers_can_be_listed() {
    units! {
        lsb(step) = 4 V / 1024;
        kind Altitude = m;
    }
    fn voltage<T: Scalar>(text: &str) -> Result<Quantity<Volt, T>, ParseInError> {
        parse_in!(text, [lsb, V,],)
    }
    assert_eq!(voltage::<u8>("512 lsb").map(Quantity::value), Ok(2));
    assert_eq!(voltage::<f32>("64 lsb").map(Quantity::value), Ok(0.25));

    let owned = String::from("2 km");
    let cruise: Result<Quantity<u!(m: Altitude), i32>, _> = parse_in!(&owned, [km: Altitude, m]);
    assert_eq!(cruise.map(Quantity::value), Ok(2000));
}

#[test]
fn each_error_says_what_is_wrong() {
    let message = |text: &str| {
        let result: Result<Quantity<u!(mm / s), i16>, _> = parse_in!(text, [m / s, km / h]);
        result.unwrap_err().to_string()
    };
    assert_eq!(message("fast"), "expected a number at the start");
    assert_eq!(message("3 mph"), "expected one of these units after the number: m/s, km/h");
    assert_eq!(message("1 km/h"), "the value is not a whole number of the unit that it is kept in");
    assert_eq!(message("40 m/s"), "the value is out of range");
    assert_eq!(message(&format!("0.{} m/s", "1".repeat(39))), "the number is past the limit of 38 significant digits");
}
