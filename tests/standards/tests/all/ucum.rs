use std::f64::consts::{E, LN_10, PI};

use units::dynamic::ErrorKind::{Dimension, Limit, Range, Syntax, UnknownUnit};
use units::dynamic::{DynQuantity, DynUnit, ucum};
use units::prelude::*;

use crate::{assert_close, assert_fault};

fn check(cases: &[(f64, &str, &str, f64)]) {
    for &(value, from, to, expected) in cases {
        assert_close(ucum::convert(value, from, to).unwrap(), expected, from);
        assert_close(ucum::converter(from, to).unwrap().apply(value), expected, from);
        assert_close(ucum::convert(expected, to, from).unwrap(), value, to);
    }
}

#[test]
fn operators_go_from_left_to_right() {
    check(&[
        (1.0, "mg/kg.d", "mg.d/kg", 1.0),
        (1.0, "mg/(kg.d)", "mg/kg/d", 1.0),
        (1.0, "/min.m", "m/s", 1.0 / 60.0),
        (1.0, "m/(s/(g/K))", "m.g/s/K", 1.0),
        (1.0, "cm+3", "m3", 1e-6),
        (1.0, "10*-3.10^2", "1", 0.1),
        (48.0, "mL/(24.h)", "mL/h", 2.0),
        (1.0, "g/(8.h){shift}", "g/d", 3.0),
        (5.0, "/100{cells}", "%", 5.0),
        (1.0, "{a.b/(c)}.m2{x}", "m2", 1.0),
    ]);
}

#[test]
fn conversions_follow_the_standard_where_the_catalogue_differs() {
    check(&[
        (1.0, "mol", "1", 6.022_140_76e23),
        (1.0, "meq/L", "mmol/L", 1.0),
        (1.0, "eq2", "mol", 6.022_140_76e23),
        (1.0, "sph", "rad2", 4.0 * PI),
        (1.0, "KiBy", "1", 8192.0),
        (1.0, "Hz", "Bq", 1.0),
        (1.0, "Gy.mol", "Sv", 6.022_140_76e23),
        (1.0, "mm[Hg]", "Pa", 133.322),
        (1.0, "ft", "ng", 1.0),
        (1.0, "a", "d", 365.25),
        (60.0, "rpm", "deg/s", 360.0),
    ]);
    assert_eq!(ucum::convert(1.0, "rad", "1").unwrap_err().kind(), Dimension);
    let error = ucum::convert(1.0, "[hd_i]", "kg").unwrap_err();
    assert_eq!(error.to_string(), "cannot convert `[hd_i]` (length) to `kg` (mass)");
}

#[test]
fn special_units_follow_their_functions() {
    check(&[
        (37.0, "Cel", "[degF]", 98.6),
        (80.0, "[degRe]", "K", 373.15),
        (500.0, "mCel", "K", 273.65),
        (5.0, "2.Cel", "Cel", 10.0),
        (7.0, "[pH]", "nmol/L", 100.0),
        (3.0, "[pH]", "/L", 6.022_140_76e20),
        (20.0, "dB", "1", 100.0),
        (2.0, "Np", "1", E * E),
        (1.0, "B", "Np", LN_10),
        (20.0, "dB[V]", "V", 10.0),
        (20.0, "dB[V]", "dB[mV]", 80.0),
        (2.0, "B[10.nV]", "nV", 100.0),
        (100.0, "dB[SPL]", "Pa", 2.0),
        (1.0, "B[kW]", "dB[W]", 40.0),
        (10.0, "bit_s", "1", 1024.0),
        (100.0, "%[slope]", "deg", 45.0),
        (-100.0, "[p'diop]", "rad", -PI / 4.0),
        (3.0, "[hp'_C]", "[hp'_X]", 6.0),
        (2.0, "[hp'_Q]", "1", 4e-10),
        (3.0, "[m/s2/Hz^(1/2)]", "m2/s3", 9.0),
    ]);
    assert_eq!(ucum::convert(0.0, "%[slope]", "deg"), Ok(0.0));
    for (from, to) in [("mol/L", "[pH]"), ("W", "B[W]"), ("[m/s2/Hz^(1/2)]", "m2/s3")] {
        assert_eq!(ucum::convert(-1.0, from, to).unwrap_err().kind(), Range, "{from}");
    }
}

#[test]
fn an_arbitrary_unit_converts_only_to_multiples_of_itself() {
    check(&[
        (1.0, "[IU]/mL", "k[iU]/L", 1.0),
        (1.0, "[CFU]/mL", "[CFU]/L", 1e3),
        (1.0, "[AU]/[IU]", "[AU]/m[IU]", 1e-3),
    ]);
    for (from, to) in [("[IU]", "[arb'U]"), ("[IU]", "1"), ("[CFU]", "[PFU]"), ("[CFU]2", "[CFU]"), ("mg", "[USP'U]")] {
        let error = ucum::convert(1.0, from, to).unwrap_err();
        assert!(error.kind() == Dimension && error.to_string().contains("only to multiples of itself"), "{error}");
        assert!(DynQuantity::new(1.0, ucum::unit(from).unwrap()).to(&ucum::unit(to).unwrap()).is_err());
    }
}

#[test]
fn an_invalid_code_is_an_error_with_its_place() {
    for (code, fault) in [
        ("", (Syntax, "", "`1`")),
        ("m s", (Syntax, " ", "no spaces")),
        (" m", (Syntax, " ", "no spaces")),
        ("m/", (Syntax, "/", "expected a unit")),
        ("m..s", (Syntax, ".", "unexpected")),
        ("(/m)", (Syntax, "/", "unexpected")),
        ("g/(m.(s)", (Syntax, "(", "never closed")),
        ("m)", (Syntax, ")", "no `(`")),
        ("(m/s)2", (Syntax, "2", "takes no exponent")),
        ("10+3/uL", (Syntax, "+", "`10*3`")),
        ("m-", (Syntax, "-", "unexpected")),
        ("-1", (Syntax, "-", "unexpected")),
        ("0.m", (Syntax, "0", "zero")),
        ("{a{b}}", (Syntax, "{", "unexpected")),
        ("{a b}", (Syntax, " ", "no spaces")),
        ("{a}m", (Syntax, "m", "unexpected")),
        ("m{a", (Syntax, "{", "never closed")),
        ("[in_i", (Syntax, "[", "never closed")),
        ("µg", (Syntax, "µ", "`u`")),
        ("mL/8h", (UnknownUnit, "8h", "`(8.h)`")),
        ("k[lb_av]", (UnknownUnit, "k[lb_av]", "takes no prefix")),
        ("g/[lb_avv]", (UnknownUnit, "[lb_avv]", "`[lb_av]`")),
        ("Torr", (UnknownUnit, "Torr", "UCUM has no unit")),
        ("Qm", (UnknownUnit, "Qm", "UCUM has no unit")),
        ("PiBy", (UnknownUnit, "PiBy", "UCUM has no unit")),
        ("rpm/s", (UnknownUnit, "rpm", "UCUM has no unit")),
        ("Cel/h", (Syntax, "Cel", "`K`")),
        ("/[degF]", (Syntax, "[degF]", "special")),
        ("dB/m", (Syntax, "dB", "special")),
        ("[pH]2", (Syntax, "[pH]", "special")),
        ("m32768", (Limit, "32768", "limit")),
    ] {
        assert_fault(&ucum::unit(code).unwrap_err(), code, fault);
        assert_eq!(ucum::convert(1.0, code, code), Err(ucum::unit(code).unwrap_err()));
    }
    let nested = |depth| format!("{}m{}", "(".repeat(depth), ")".repeat(depth));
    assert!(ucum::unit(&nested(32)).is_ok());
    for code in [nested(33), "m.".repeat(512) + "m"] {
        assert_eq!(ucum::unit(&code).unwrap_err().kind(), Limit);
    }
}

#[test]
fn values_go_into_the_types() {
    let quantity = |value, code| DynQuantity::new(value, ucum::unit(code).unwrap());
    assert_eq!(quantity(2.0, "[ft_i]").typed::<u!(in)>(), Ok(q!(24 in)));
    assert_eq!(quantity(212.0, "[degF]").typed_point::<Celsius>(), Ok(q!(100 degC)));
    assert_eq!(quantity(3.0, "B").typed::<u!(dB)>(), Ok(q!(30 dB)));
    assert_eq!(quantity(10.0, "dB[W]").typed_level::<u!(dBm)>(), Ok(q!(40 dBm)));
    assert_close(quantity(3.0, "[pH]").typed::<u!(mmol / L)>().unwrap().value(), 1.0, "pH");
    assert!(quantity(1.0, "Hz").typed::<u!(Bq)>().is_err());
    assert!(quantity(1.0, "mol").typed::<u!(1)>().is_err());
}

#[test]
fn units_are_written_with_their_own_symbols_or_a_factor() {
    for (unit, code) in [
        ("1", "1"),
        ("1/min", "/min"),
        ("1/(m2 s)", "1/m2/s"),
        ("µg/dL", "ug/dL"),
        ("kJ/(kg K)", "kJ/K/kg"),
        ("mi/h", "[mi_i]/h"),
        ("mAh", "mA.h"),
        ("mM", "mmol/L"),
        ("KiB", "KiBy"),
        ("PiB", "1125899906842624.By"),
        ("mg/(5 mL)", "mg/5/mL"),
        ("klb", "10*3.[lb_av]"),
        ("mmHg", "133322387415.10*-9.Pa"),
        ("°F", "[degF]"),
        ("Δ°F", "[degR]"),
        ("m°C", "mCel"),
        ("J/°C", "J/K"),
        ("dB", "dB"),
        ("dBµV", "dB[uV]"),
        ("dBSPL", "dB[SPL]"),
    ] {
        assert_eq!(ucum::code(&unit.parse().unwrap()).unwrap(), code, "{unit}");
    }
    for code in
        ["mm[Hg]", "mm[Hg]/s", "cm[H2O]", "[hd_i]", "[degRe]", "meq/L", "m[IU]/mL", "[CFU]/g", "[pH]", "[p'diop]"]
    {
        assert_eq!(ucum::code(&ucum::unit(code).unwrap()).unwrap(), code);
    }
}

#[test]
fn what_cannot_be_written_is_named() {
    units! { base EUR: Money; }
    let parsed = |text: &str| text.parse::<DynUnit>().unwrap();
    for (unit, name) in [
        (DynUnit::of::<u!(EUR / kWh)>(), "`EUR`"),
        (parsed("V/Hz^(1/2)"), "`Hz`"),
        (parsed("psig"), "`psig`"),
        (parsed("dBm"), "`dBm`"),
        (parsed("dB/km"), "`dB`"),
    ] {
        let error = ucum::code(&unit).unwrap_err().to_string();
        assert!(error.contains(name), "{error}");
    }
}

#[test]
fn common_codes_convert_without_allocating() {
    let pairs =
        [("mg/dL", "g/L"), ("10*3/uL", "10*9/L"), ("Cel", "[degF]"), ("[CFU]/mL", "[CFU]/L"), ("meq/L", "mmol/L")];
    let counted = allocation_counter::measure(|| {
        assert!(pairs.iter().all(|(from, to)| ucum::convert(1.0, from, to).is_ok()));
    });
    assert_eq!(counted.count_total, 0);
}
