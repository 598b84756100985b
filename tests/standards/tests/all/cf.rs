use std::f64::consts::{E, PI};

use units::dynamic::ErrorKind::{Dimension, Limit, PointOrDifference, Syntax, UnknownUnit};
use units::dynamic::{DynQuantity, DynUnit, cf};
use units::prelude::*;

use crate::{assert_close, assert_fault};

fn check(cases: &[(f64, &str, &str, f64)]) {
    for &(value, from, to, expected) in cases {
        assert_close(cf::convert(value, from, to).unwrap(), expected, from);
        assert_close(cf::converter(to, from).unwrap().apply(expected), value, to);
    }
}

#[test]
fn each_spelling_of_a_product_means_the_same() {
    let expected = DynUnit::of::<u!(kg * s / m2)>();
    for text in [
        "kg m-2 s",
        "kg/m2 s",
        "kg.m^-2.s",
        "kg*m**-2*s",
        "kg-s per m+2",
        "kg·s / m²",
        "kg m⁻²s",
        "(kg)(s)(m)-2",
        " Kilograms SECONDS/metres2 ",
    ] {
        assert_eq!(cf::unit(text), Ok(expected.clone()), "{text}");
    }
    assert_eq!(cf::unit(""), Ok(DynUnit::of::<u!(1)>()));
}

#[test]
fn names_prefixes_and_numbers_read_as_udunits_has_them() {
    check(&[
        (1.0, "henries", "mH", 1000.0),
        (1.0, "feet", "inches", 12.0),
        (1.0, "kilokm", "m", 1e6),
        (1.0, "dekameter", "dam", 1.0),
        (1.0, "mb", "m2", 1e-31),
        (1.0, "m.2", "m", 2.0),
        (1.0, "10-3 m", "mm", 1.0),
        (1.0, "m -2", "m", -2.0),
        (1.0, "m percent", "cm", 1.0),
        (1.0, "yr", "s", 31_556_925.974_7),
        (1.0, "gallon", "L", 3.785_412),
        (180.0, "degree", "1", PI),
        (1.0, "rps", "Hz", 2.0 * PI),
        (1.0, "byte", "1", 8.0),
        (1.0, "Sv", "Gy", 1.0),
    ]);
}

#[test]
fn origins_signs_and_logarithms_convert() {
    check(&[
        (1.0, "K @ 273.15", "K", 274.15),
        (1.0, "degC @ 10", "degF", 51.8),
        (1.0, "(K @ 2) from -3.5", "K", -0.5),
        (1.0, "2 K @ 10", "K", 22.0),
        (1.0, "byte @ 3", "1", 32.0),
        (1.0, "s @ 2.5", "s", 3.5),
        (500.0, "mdegC", "K", 273.65),
        (10.0, "degrees_west", "degrees_east", -10.0),
        (10.0, "degree_W/h", "degree/d", -240.0),
        (10.0, "degree_W2", "degree2", 10.0),
        (30.0, "dBZ", "mm6 m-3", 1000.0),
        (20.0, "dBV", "V", 100.0),
        (40.0, "0.1 lg(re 1 mW)", "BW", 1.0),
        (2.0, "ln(re: Pa)", "Pa", E * E),
        (6.0, "lb(re 1)/2", "1", 8.0),
        (3.0, "-1 log(re mol/L)", "mol m-3", 1.0),
    ]);
    assert_eq!(cf::convert(0.0, "degrees_west", "degrees_east"), Ok(0.0));
}

#[test]
fn a_product_has_no_origin() {
    check(&[(1.0, "2 degC", "K", 2.0), (1.0, "kg degree_C m-2", "kg K m-2", 1.0)]);
    assert_eq!(cf::convert(1.0, "2 degC", "degC").unwrap_err().kind(), PointOrDifference);
}

#[test]
fn a_reciprocal_is_another_dimension() {
    let error = cf::convert(2.0, "m s", "m-1 s-1").unwrap_err();
    assert_eq!(error.kind(), Dimension);
    assert!(error.to_string().starts_with("cannot convert `m s` (length time) to `m-1 s-1`"), "{error}");
}

#[test]
fn a_malformed_text_is_an_error_with_its_place() {
    for (text, fault) in [
        ("kg metrs", (UnknownUnit, "metrs", "did you mean")),
        ("kkm", (UnknownUnit, "kkm", "UDUNITS has no unit")),
        ("psu", (UnknownUnit, "psu", "UDUNITS has no unit")),
        ("/s", (Syntax, "/", "unexpected")),
        ("m/", (Syntax, "", "expected a unit")),
        ("m * s", (Syntax, "*", "unexpected")),
        ("m%", (Syntax, "%", "unexpected")),
        ("(m", (Syntax, "(", "never closed")),
        ("m)", (Syntax, ")", "no `(`")),
        ("m^x", (Syntax, "^", "whole number")),
        ("m^2.5", (Syntax, "^2.5", "whole number")),
        ("m^2-2.5", (Syntax, "-", "unexpected")),
        ("0 m", (Syntax, "0", "zero")),
        ("K @ x", (Syntax, "x", "expected a number")),
        ("m since 1970-01-01", (Syntax, "1970-01-01", "only a unit of time")),
        ("dBZ m", (Syntax, "dBZ m", "logarithmic")),
        ("lg(re degC)", (Syntax, "lg(re degC)", "reference")),
        ("BW @ 3", (Syntax, "3", "takes no origin")),
        ("m99999", (Limit, "99999", "limit")),
    ] {
        assert_fault(&cf::unit(text).unwrap_err(), text, fault);
    }
    let nested = |depth| format!("{}m{}", "(".repeat(depth), ")".repeat(depth));
    assert!(cf::unit(&nested(32)).is_ok());
    for text in [nested(33), "m ".repeat(513)] {
        assert_eq!(cf::unit(&text).unwrap_err().kind(), Limit);
    }
}

#[test]
fn values_go_into_the_types() {
    let quantity = |value, text| DynQuantity::new(value, cf::unit(text).unwrap());
    assert_eq!(quantity(75.0, "degrees_west").typed::<Degree>(), Ok(q!(-75 deg)));
    assert_eq!(quantity(5.0, "K @ 283.15").typed_point::<Celsius>(), Ok(q!(15 degC)));
    assert_eq!(quantity(3.0, "Bm").typed_level::<u!(dBm)>(), Ok(q!(30 dBm)));
    assert_eq!(quantity(35.0, "dBZ").typed_level::<units::radio::DecibelReflectivity>().unwrap().value(), 35.0);
    assert!(quantity(1.0, "rad").typed::<u!(1)>().is_err());
}

#[test]
fn units_are_written_with_their_own_symbols_or_a_factor() {
    for (unit, text) in [
        ("1", "1"),
        ("W/m2", "W m-2"),
        ("µmol/mol", "umol mol-1"),
        ("1/s", "s-1"),
        ("°", "degree"),
        ("hPa", "hPa"),
        ("kt", "1000 t"),
        ("KiB", "1024 byte"),
        ("Torr", "(20265/152) Pa"),
        ("°C", "degC"),
        ("m°F", "mdegF"),
        ("(2 °C)", "2 K @ 136.575"),
        ("°C/h", "K h-1"),
        ("barg", "bar @ 1.01325"),
        ("dBm", "dBm"),
    ] {
        assert_eq!(cf::code(&unit.parse().unwrap()).unwrap(), text, "{unit}");
    }
    for text in ["m yr-1", "Myr", "gallon", "degree_west", "-1 2 m", "dBZ", "K @ 10", "s @ 2.0", "ln(re m)"] {
        assert_eq!(cf::code(&cf::unit(text).unwrap()).unwrap(), text);
    }
    for (unit, name) in [("psig", "`psig`"), ("m^(1/2)", "`m`"), ("Np", "`Np`"), ("dBu", "`dBu`"), ("m^256", "255")] {
        let error = cf::code(&unit.parse().unwrap()).unwrap_err().to_string();
        assert!(error.contains(name), "{error}");
    }
}
