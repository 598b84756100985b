//! Every spelling has one meaning, and it is the one that people expect.

use std::collections::{BTreeMap, BTreeSet};
use std::iter::once;

use units::prelude::*;
use units_syntax::grammar::{fold, is_symbol};

use crate::declared::{catalogue, prefixes};

/// A prefix's identifier, empty for none, and a unit's.
type PrefixAndUnit = (&'static str, &'static str);

/// Every way to read each spelling. A prefix's symbol goes with a unit's symbols, and its names with the unit's names.
fn readings() -> BTreeMap<String, BTreeSet<PrefixAndUnit>> {
    let mut readings = BTreeMap::<_, BTreeSet<_>>::new();
    for unit in catalogue() {
        let mut add = |prefix, prefix_spelling: &str, spelling: &str| {
            let whole = fold(prefix_spelling).chain(fold(spelling)).collect::<String>();
            readings.entry(whole).or_default().insert((prefix, unit.identifier));
        };
        for symbol in once(&unit.identifier).chain(once(&unit.symbol)).chain(unit.also) {
            add("", "", symbol);
            prefixes(unit).for_each(|prefix| add(prefix.identifier, prefix.symbol, symbol));
        }
        for name in unit.names {
            add("", "", name);
            for prefix in prefixes(unit) {
                prefix.names.iter().for_each(|prefix_name| add(prefix.identifier, prefix_name, name));
            }
        }
    }
    readings
}

/// This is stricter than `units!`, which lets a declared symbol hide a prefixed reading.
#[test]
fn no_spelling_has_two_readings() {
    let ambiguous: Vec<_> = readings().into_iter().filter(|(_, readings)| readings.len() > 1).collect();
    assert!(ambiguous.is_empty(), "{ambiguous:?}");
}

#[test]
fn misleading_spellings_are_not_declared() {
    let readings = readings();
    for spelling in ["mB", "mbit", "KB", "Mb", "Gb", "MBtu", "ton", "cwt", "ppt", "fps", "Cal", "a"] {
        assert_eq!(readings.get(spelling), None, "`{spelling}`");
    }
}

#[test]
fn every_spelling_is_one_symbol_to_the_grammar() {
    for unit in catalogue() {
        // The symbol of a level is read whole, so it may hold an operator.
        let printed = if unit.level.is_some() { unit.identifier } else { unit.symbol };
        for spelling in [unit.identifier, printed].iter().chain(unit.also).chain(unit.names) {
            assert!(is_symbol(spelling), "`{spelling}`");
        }
    }
}

#[test]
fn every_unit_has_a_long_name_in_both_spellings() {
    for unit in catalogue() {
        assert!(!unit.names.is_empty(), "`{}` has no long name", unit.identifier);
        for name in unit.names {
            let american = name.replace("metre", "meter").replace("litre", "liter").replace("dioptre", "diopter");
            assert!(unit.names.contains(&american.as_str()), "`{american}` is missing");
        }
    }
}

#[test]
fn symbols_that_look_prefixed_mean_what_people_expect() {
    assert_eq!(q!(1 ft), q!(12 inch));
    assert_eq!(q!(2 pt), q!(1 qt));
    assert_eq!(q!(1 nmi), q!(1852 m));
    assert_eq!(q!(1 kn), q!(1852 m/h));
    assert_eq!(q!(1000 mil), q!(1 in));
    assert_eq!(q!(1 ha), q!(100 are));
    assert_eq!(q!(1 dam), q!(10 m));
    assert_eq!(q!(1 Gal), q!(1 cm/s2));
    assert_eq!(q!(1 Gyr), q!(1000 Myr));
    assert_eq!(q!(1 mM), q!(1 mol/m3));
    assert_eq!(q!(1 cP), q!(1 mPa*s));
    assert_eq!(q!(1 cSt), q!(1 mm2/s));
    assert_eq!(q!(1 kt), q!(1 Gg));
    assert_eq!(q!(1 fL), q!(1 um3));
    assert_eq!(q!(1000 mas), q!(1 arcsec));
}

#[test]
fn a_prefix_without_a_symbol_still_applies_as_a_type() {
    assert_eq!(Quantity::<Mega<Foot>>::new(1.0), q!(304_800 m));
}

#[test]
fn second_symbols_and_long_names_give_the_same_type() {
    let _: [Quantity<Milli<Litre>>; 4] = [q!(1 mL), q!(1 ml), q!(1 millilitre), q!(1 milliliter)];
    let _: [Quantity<Kilo<GramForce>>; 2] = [q!(1 kgf), q!(1 kilogram_force)];
    let _: [Quantity<Kilo<BritishThermalUnit>>; 3] = [q!(1 kBtu), q!(1 kBTU), q!(1 kilobtu)];
    let heads: [Quantity<InchOfWater>; 3] = [q!(1 inH2O), q!(1 inWC), q!("1 inH₂O")];
    assert_eq!(heads.map(|head| format!("{head} {head:#}")), ["1 inH₂O 1 inH2O"; 3]);
}

/// Each symbol in `catalogue/misspellings.rs`, with one of its misspellings.
fn misspellings() -> Vec<(&'static str, &'static str)> {
    let source = include_str!("../../units-runtime/src/catalogue/misspellings.rs");
    let lines = source.lines().filter_map(|line| line.trim().strip_suffix(';')?.split_once(": "));
    let pairs: Vec<_> = lines.flat_map(|(symbol, wrong)| wrong.split(' ').map(move |it| (symbol, it))).collect();
    assert!(pairs.contains(&("kph", "kmh")));
    pairs
}

#[test]
fn a_misspelling_is_no_unit_and_leads_to_one() {
    let readings = readings();
    for (symbol, wrong) in misspellings() {
        assert!(readings.contains_key(symbol) && !readings.contains_key(wrong), "`{wrong}` for `{symbol}`");
    }
}

#[cfg(feature = "dynamic")]
#[test]
fn a_misspelling_that_run_time_text_may_use_means_the_same_there() {
    let registry = units::dynamic::Registry::standard();
    for (symbol, wrong) in misspellings().into_iter().filter(|(_, wrong)| registry.unit(wrong).is_ok()) {
        assert_eq!(registry.convert(1.0, wrong, symbol), Ok(1.0), "`{wrong}` for `{symbol}`");
    }
}
