//! Databases in Fantom's format.

use units::dynamic::{ErrorKind, Registry};
use units::prelude::*;

use crate::assert_fails;

const FILE: &str = "// A small site database
-- currency (null)
crown,CRW,♔
shell,SHL

-- length (m1)
meter, m; m1
kilometer, km; m1; 1000.0
pace, pc; m1; 0.75

-- time (sec)
second, s, sec; sec1
hour, hr; sec1; 3600

-- speed (m1*sec-1)
paces_per_hour, pc/hr; m1*sec-1; 2.083E-4

-- temperature (K1)
celsius, °C; K1; 1.0; 273.15
celsius_degrees, Δ°C; K1
kelvin, K; K1

-- ratio (null)
percent, %; ; 0.01
";

fn load(bytes: &[u8]) -> Registry {
    Registry::from_units_txt(bytes).unwrap()
}

fn contents(database: &Registry) -> Vec<(String, Vec<String>)> {
    let definitions = |name| database.quantity(name).unwrap().map(|unit| unit.definition().unwrap()).collect();
    database.quantities().map(|name| (name.to_owned(), definitions(name))).collect()
}

#[test]
fn the_file_has_its_own_meanings() {
    let database = load(FILE.as_bytes());
    assert!(database.quantities().eq(["currency", "length", "time", "speed", "temperature", "ratio"]));
    assert_eq!(database.convert(4.0, "pc", "m"), Ok(3.0));
    assert_eq!(database.convert(1.0, "pc/hr", "m/s"), Ok(2.083e-4));
    assert_eq!(database.convert(1.0, "Kilometers per hour", "mm/hr"), Ok(1e6));
    assert_eq!(database.convert(20.0, "deg C", "K"), Ok(293.15));
    assert_eq!(database.parse("4 paces").unwrap().typed::<Metre>(), Ok(q!(3 m)));
    assert_fails(database.convert(20.0, "°C", "Δ°C"), ErrorKind::PointOrDifference, "point");
    for unknown in ["ft", "mkm", "k%", "hrs"] {
        assert_fails(database.unit(unknown), ErrorKind::UnknownUnit, unknown);
    }
}

#[test]
fn a_currency_converts_to_nothing_else_even_when_copied() {
    let (database, mut copy) = (load(FILE.as_bytes()), Registry::new());
    for unit in database.list() {
        copy.define(&unit.definition().unwrap()).unwrap();
    }
    for registry in [database, copy] {
        assert_eq!(registry.convert(1.0, "♔/m", "CRW/km"), Ok(1000.0));
        assert_eq!(registry.unit("CRW").unwrap().dim(), "");
        for to in ["SHL", "%", "1"] {
            assert_fails(registry.convert(1.0, "CRW", to), ErrorKind::Dimension, "currency");
        }
    }
}

#[test]
fn products_match_within_the_rounding_of_the_file() {
    let database = load(FILE.as_bytes());
    let [pace, hour, speed, percent] = ["pc", "hr", "pc/hr", "%"].map(|id| database.unit(id).unwrap());
    assert_eq!(database.quotient(&pace, &hour).as_ref(), Ok(&speed));
    assert_eq!(database.product(&speed, &hour).as_ref(), Ok(&pace));
    assert_fails(database.product(&pace, &pace), ErrorKind::UnknownUnit, "no registered unit");
    assert_fails(database.product(&pace, &percent), ErrorKind::Dimension, "dimensionless");
    // A symbol that is no single word gives way to the name inside a compound.
    assert_eq!(speed.try_powi(2).unwrap().to_string(), "paces_per_hour²");
}

#[test]
fn the_file_may_be_saved_in_any_way() {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let marked = format!("\u{feff}{}", FILE.replace('\n', "\r\n"));
    let expected = contents(&load(FILE.as_bytes()));
    for bytes in [
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(FILE, u16::to_le_bytes),
        utf16(FILE, u16::to_be_bytes),
        FILE.replace('\n', "\r").into_bytes(),
        FILE.replace('\n', " \t\n\n\u{a0} ").replace(';', "\u{a0}; ").into_bytes(),
        FILE.replace('\n', ";;\n").into_bytes(),
        FILE.replace('\n', " // remark\n").into_bytes(),
        format!("{}\u{1a}", FILE.trim_end()).into_bytes(),
    ] {
        assert_eq!(contents(&load(&bytes)), expected);
    }
}

#[test]
fn a_fault_names_its_line_and_cause() {
    for (bytes, line, words) in [
        (&b"-- length\r\nmeter, m; m1\r\nfoot, ft; m1; abc"[..], 3, "the scale `abc` is not a number at column 15"),
        (b"meter, m; m1\n\nmile, m; m1; 1609", 3, "`m` is already an id of the unit `meter`"),
        (b"meter, m; m1\rcelsius, \xb0C; K1", 2, "save it as UTF-8"),
        (b"\xff\xfea\0\n\0b", 2, "UTF-16"),
        (b"meter\n-- (m1)", 2, "name of a quantity"),
        (b"meter\tm\tm1", 1, "cannot hold `\\t`"),
    ] {
        let error = Registry::from_units_txt(bytes).unwrap_err();
        assert_eq!(error.line(), Some(line), "{error}");
        assert!(
            error.to_string().starts_with(&format!("line {line}: ")) && error.to_string().contains(words),
            "{error}"
        );
    }
}
