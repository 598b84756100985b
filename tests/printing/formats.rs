//! Quantities as text.

use units::prelude::*;

macro_rules! assert_both_notations {
    ($($quantity:expr => $unicode:literal, $ascii:literal;)+) => {$(
        assert_eq!([format!("{}", $quantity), format!("{:#}", $quantity)], [$unicode, $ascii]);
    )+};
}

#[test]
fn unicode_and_ascii() {
    assert_both_notations! {
        q!(42 kg*m2/s3) => "42 kg m²/s³", "42 kg m^2/s^3";
        q!(70 J/mol K) => "70 J/(K mol)", "70 J/(K mol)";
        q!(5 s-1) => "5 1/s", "5 1/s";
        q!(1 nV/Hz^(1/2)) => "1 nV/Hz^(1/2)", "1 nV/Hz^(1/2)";
        q!(5 L/100 km) => "5 L/(100 km)", "5 L/(100 km)";
        q!(100 uF) => "100 \u{b5}F", "100 uF";
        q!(60 kohm) => "60 k\u{3a9}", "60 kohm";
        q!(15 %) => "15 %", "15 %";
        q!(90 deg) => "90°", "90 deg";
        q!(20 degC) => "20 °C", "20 degC";
        q!(5 delta_degC) => "5 Δ°C", "5 delta_degC";
        q!(5 degC/s) => "5 °C/s", "5 degC/s";
        q!(3 1) => "3", "3";
    }
}

#[test]
fn factors_stand_in_the_byte_order_of_their_unprefixed_symbols() {
    assert_eq!(q!(3 h*kW).to_string(), "3 kW h");
    assert_eq!(q!(1 ms*km*mA).to_string(), "1 mA km ms");

    units! { base requests_b: Reads; base requests_c: Writes; base requests_a: Probes; }
    let long = q!(1 requests_c requests_a requests_b);
    assert_eq!(long.to_string(), "1 requests_a requests_b requests_c");
}

#[test]
fn precision_sign_and_exponent_go_to_the_number() {
    let area = q!(1500 m2);
    assert_eq!(
        format!("{area:.2}|{area:+}|{area:e}|{area:+.2E}|{area:#e}"),
        "1500.00 m²|+1500 m²|1.5e3 m²|+1.50E3 m²|1.5e3 m^2"
    );
}

#[test]
fn width_goes_to_the_whole_and_counts_characters() {
    let area = q!(-1 um2);
    assert_eq!(format!("{area:8}|{area:<8}|{area:*^8}|{area:2}"), "  -1 µm²|-1 µm²  |*-1 µm²*|-1 µm²");
    assert_eq!(format!("{:08.2}", q!(-1.5 m)), "-01.50 m");
}

#[test]
fn debug_shows_the_unit_and_is_never_ascii() {
    assert_eq!(format!("{0:?}|{0:#?}", q!(1 m2)), "1.0 m²|1.0 m²");
}

#[test]
fn a_unit_prints_whole_however_long_its_text() {
    macro_rules! with_symbol {
        ($symbol:tt) => {{
            units! { long $symbol = 3 m, prefixes si; }
            let text = $symbol;
            assert_eq!(q!(2_u8 long2/s).to_string(), format!("2 {text}²/s"));
            assert_eq!(format!("{:#}", q!(2_u8 long2/s)), "2 long^2/s");
            assert_eq!(q!(2000_u16 long).prefixed().to_string(), format!("2 k{text}"));
        }};
    }
    with_symbol!("aé");
    with_symbol!("aéxxxxxxxxxxxx");
    with_symbol!(
        "a長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長長"
    );
}
