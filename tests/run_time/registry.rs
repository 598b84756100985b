//! Adding to a registry, and what it tells of its units.

use std::collections::HashSet;

use units::dynamic::{DynQuantity, DynUnit, Error, ErrorKind, Registry};
use units::prelude::*;

use crate::{assert_fails, standard, unit};

units! {
    system FARM;
    prefixes bulk { dz(dozen) = 12 }
    base egg(egg): Eggs, prefixes bulk;
    kind Laying = egg/s;
    kind Hatching = egg/s;
    lay: Laying = egg/d;
    hatch: Hatching = egg/d;
    warmth = K, zero 300 K;
}

mod mechanics {
    units::units! {
        system MECHANICS;
        base m(metre): Length, prefixes si;
        base s(second): Time;
        zz = 2 m;
    }
}

#[test]
fn a_system_brings_its_dimensions_prefixes_kinds_and_zeros() {
    let mut registry = standard().clone();
    registry.add(&FARM).unwrap();
    registry.add(&FARM).unwrap();
    assert_eq!(registry.list().count(), standard().list().count() + 4);
    assert_eq!(registry.convert(7.0, "dzegg/wk", "eggs per day"), Ok(12.0));
    assert_eq!(registry.convert(1.0, "dozen eggs", "egg"), Ok(12.0));
    assert_eq!(registry.convert(10.0, "warmth", "K"), Ok(310.0));
    assert_eq!(registry.parse("2 dzegg").unwrap().typed::<Egg>(), Ok(q!(24 egg)));
    assert_fails(registry.convert(1.0, "lay", "hatch"), ErrorKind::Kind, "laying");
    assert_fails(registry.unit("kegg"), ErrorKind::UnknownUnit, "prefix");
    assert_eq!(registry.quantity("eggs").unwrap().collect::<Vec<_>>(), [DynUnit::of::<Egg>()]);
    assert_eq!(registry.define("tray; egg1; 30").unwrap().exponent("egg"), 1.0);
    assert_fails(standard().unit("egg"), ErrorKind::UnknownUnit, "egg");
}

#[test]
fn a_definition_builds_on_the_base_units_of_its_registry() {
    let mut registry = Registry::new();
    assert_fails(registry.unit("m"), ErrorKind::UnknownUnit, "`m`");
    registry.add(&mechanics::MECHANICS).unwrap();
    registry.define("furlong, fur; m1; 201.168").unwrap();
    assert_eq!(registry.convert(1.0, "furlongs/s", "mm/s"), Ok(201_168.0));
    assert_fails(registry.parse("1 fur").unwrap().typed::<Metre>(), ErrorKind::Dimension, "declared separately");
}

#[test]
fn a_failed_change_leaves_nothing_behind() {
    let mut registry = standard().clone();
    assert_fails(registry.add(&mechanics::MECHANICS), ErrorKind::Duplicate, "already");
    for (line, kind, words) in [
        ("zz, ft; m1", ErrorKind::Duplicate, "`ft` is already an id of the unit `foot`"),
        ("zz, \u{2126}", ErrorKind::Duplicate, "`ohm`"),
        ("zz, z z", ErrorKind::Syntax, "cannot hold ` `"),
        ("zz, z2", ErrorKind::Syntax, "cannot hold `2`"),
        ("zz,; m1", ErrorKind::Syntax, "expected an id"),
        ("zz; m", ErrorKind::Syntax, "exponent"),
        ("zz; m1/0", ErrorKind::Syntax, "exponent"),
        ("zz; ft1", ErrorKind::Syntax, "unknown base `ft`"),
        ("zz; m1*m1", ErrorKind::Syntax, "twice"),
        ("zz; m40000", ErrorKind::Limit, "limit"),
        ("zz; m1; -1", ErrorKind::Syntax, "scale"),
        ("zz; m1; 0,5", ErrorKind::Syntax, "comma"),
        ("zz; m1; NaN", ErrorKind::Range, "scale"),
        ("zz; m1; 1; 1e-999", ErrorKind::Range, "offset"),
        ("zz; m1; 1; 0; 0", ErrorKind::Syntax, "fifth"),
    ] {
        assert_fails(registry.define(line), kind, words);
    }
    assert_eq!(registry.list().count(), standard().list().count());
    assert!(registry.unit("zz").is_err());
}

#[test]
fn registered_names_come_before_prefixes() {
    let mut registry = standard().clone();
    registry.define("dram_of_mine, dam; kg1; 5").unwrap();
    registry.define("odd_speed, m/h; m1*sec-1; 7").unwrap();
    registry.define("stride, strd; m1; 1.7018").unwrap();
    assert_eq!(registry.convert(1.0, "dam/s", "kg/s"), Ok(5.0));
    assert_eq!(registry.convert(1.0, " m/h", "m/s"), Ok(7.0));
    assert_eq!(registry.unit("decametre").unwrap().to_string(), "(10 m)");
    assert_eq!(registry.convert(1.0, "kstrd", "in"), Ok(67_000.0));
    assert_eq!(registry.convert(1.0, "Kilostrides", "strd"), Ok(1000.0));
}

#[test]
fn a_defined_unit_takes_no_prefix_that_makes_a_well_known_symbol() {
    let mut registry = Registry::new();
    registry.define("inch, in; m1; 0.0254").unwrap();
    registry.define("short_ton, t; kg1; 907.18474").unwrap();
    assert_eq!(registry.convert(1.0, "in", "µin"), Ok(1e6));
    for text in ["min", "mt", "ct"] {
        assert_fails(registry.unit(text), ErrorKind::UnknownUnit, text);
    }
}

#[test]
fn standard_units_have_all_of_fantoms_model() {
    let fahrenheit = unit("°F");
    assert_eq!(
        fahrenheit.definition().unwrap(),
        "fahrenheit, degree_fahrenheit, degF, °F; K1; 0.5555555555555556; 255.37222222222223"
    );
    assert_eq!((unit("Δ°F").offset(), unit("Δ°F").name()), (0.0, None));
    let noise = unit("mV/Hz^(1/2)");
    assert_eq!((&*noise.dim(), noise.exponent("s"), noise.exponent("cd")), ("kg1*m2*sec-5/2*A-1", -2.5, 0.0));
    assert_eq!((noise.scale(), noise.definition(), noise.ids().count()), (0.001, None, 0));
    assert_fails(standard().quantity("lenght").map(Iterator::count), ErrorKind::UnknownUnit, "`length`");

    let product = |left, right| standard().product(&unit(left), &unit(right)).unwrap().to_string();
    let quotient = |left, right| standard().quotient(&unit(left), &unit(right)).unwrap().to_string();
    assert_eq!(
        [product("kW", "h"), product("A", "s"), product("W", "s"), product("m", "m"), product("m/s", "s")],
        ["kWh", "C", "J", "m²", "m"]
    );
    assert_eq!(
        [quotient("V", "A"), quotient("kJ", "s"), quotient("mi", "h"), quotient("m", "s")],
        ["Ω", "kW", "mph", "m/s"]
    );
}

#[test]
fn units_are_keys_and_all_is_shareable() {
    fn shareable<T: Send + Sync + Clone + 'static>() {}
    shareable::<(Registry, DynUnit, DynQuantity, Error)>();
    let spellings = ["m/s", "s-1 m", "meters per second", "m2/(m s)", "10 m/(10 s)"];
    assert_eq!(spellings.map(unit).into_iter().collect::<HashSet<_>>().len(), 1);
    assert!(unit("W") != unit("J/s") && unit("°C") != unit("Δ°C"));
}
