//! The exact reader is the inverse of printing, and the human reader never takes printed text for something else.

use units::dynamic::{DynQuantity, DynUnit, ErrorKind};
use units::prelude::*;

use crate::{assert_fails, standard};

const PREFIXES: &str = "q r y z a f p n u m c d da h k M G T P E Z Y R Q Ki Mi Gi Ti Pi Ei Zi Yi";

fn with_prefixes(prefixes: &str) -> Vec<DynUnit> {
    let plain: Vec<_> = standard().list().collect();
    let texts = plain.iter().flat_map(|unit| prefixes.split(' ').map(move |prefix| format!("{prefix}{unit:#}")));
    let scaled: Vec<_> = texts.filter_map(|text| standard().unit_exact(&text).ok()).collect();
    [plain, scaled].concat()
}

/// Checks both notations of a quantity in `unit`, and tells whether the human reader took them.
#[track_caller]
fn reads_back(unit: &DynUnit) -> bool {
    let quantity = DynQuantity::new(2.5, unit.clone());
    let mut texts = vec![quantity.to_string(), format!("{quantity:#}")];
    texts.dedup();
    let is_same = |read: &DynQuantity| (read.value(), read.unit()) == (2.5, unit);
    let mut is_taken = true;
    for text in texts {
        assert!(standard().parse_exact(&text).is_ok_and(|read| is_same(&read)), "{text} is not read exactly");
        match standard().parse(&text) {
            Ok(read) => assert!(is_same(&read), "{text} is taken for {read}"),
            Err(_) => is_taken = false,
        }
    }
    is_taken
}

fn check_pairs(lefts: &[DynUnit], rights: &[DynUnit]) {
    let mut refused = 0;
    for (left, right) in lefts.iter().flat_map(|left| rights.iter().map(move |right| (left, right))) {
        for unit in [left.try_mul(right), left.try_div(right)] {
            refused += usize::from(!reads_back(&unit.unwrap()));
        }
    }
    assert!(refused * 20 < lefts.len() * rights.len(), "the human reader refuses {refused} pairs");
}

#[test]
fn every_unit_reads_back_under_every_prefix_and_power() {
    for unit in with_prefixes(PREFIXES) {
        reads_back(&unit);
        for exponent in [-3, -2, -1, 1, 2, 3] {
            reads_back(&unit.try_powi(exponent).unwrap());
        }
    }
}

#[test]
fn every_pair_of_units_reads_back() {
    check_pairs(&with_prefixes("m k"), &standard().list().collect::<Vec<_>>());
}

#[test]
#[ignore = "it takes minutes without optimisation"]
fn every_pair_reads_back_under_every_prefix() {
    let all = with_prefixes(PREFIXES);
    check_pairs(&all, &all);
}

#[test]
fn a_unit_that_was_written_as_a_difference_reads_back() {
    for symbol in ["Δ°", "Δarcmin", "Δm", "Δ%", "ΔK", "Δ°C", "Δpsig"] {
        reads_back(&standard().unit_exact(symbol).unwrap());
    }
    assert_eq!(standard().parse_exact("-7Δ°").unwrap().to_string(), "-7Δ°");
}

#[test]
fn a_difference_never_prints_as_degrees_that_it_is_not() {
    for unit in with_prefixes("m") {
        let Ok(difference) = DynQuantity::new(2.5, unit.clone()).as_difference() else { continue };
        for text in [difference.to_string(), format!("{difference:#}")] {
            assert!(standard().parse(&text).is_err() || standard().parse(&text).unwrap() == difference, "{text}");
        }
    }
}

#[test]
fn it_takes_each_symbol_as_it_stands() {
    for (text, unit) in [
        ("bar g", DynUnit::of::<u!(bar * g)>()),
        ("Nm³", DynUnit::of::<u!(Nm ^ 3)>()),
        ("PS", DynUnit::of::<Peta<Siemens>>()),
        ("deg C", DynUnit::of::<u!(deg * C)>()),
        ("ms-1", DynUnit::of::<u!(1 / ms)>()),
        ("dB mW", DynUnit::of::<u!(dB * mW)>()),
        (" Δ°C ", DynUnit::of::<Celsius>()),
    ] {
        assert_eq!(standard().unit_exact(text), Ok(unit), "{text}");
    }
    for (text, value) in [("-1.5e-3 m", -0.0015), ("+0002 m", 2.0), ("-inf m", f64::NEG_INFINITY), ("  7 m ", 7.0)] {
        assert_eq!(standard().parse_exact(text).map(|read| read.value()), Ok(value), "{text}");
    }
    assert!(standard().parse_exact("NaN°").unwrap().value().is_nan());
}

#[test]
fn it_has_none_of_peoples_habits() {
    for text in ["3 miles per hour", "3 lbs", "3 Km", "3 metres", "3 sq ft"] {
        assert_fails(standard().parse_exact(text), ErrorKind::UnknownUnit, "unknown unit");
    }
    for text in ["1,5 m", "1 500 m", "1/2 in", "5 ft 3 in", "1h30", "3km", "−3 m", "", "m", "2 gal(US)"] {
        assert_eq!(standard().parse_exact(text).unwrap_err().kind(), ErrorKind::Syntax, "{text}");
    }
    let error = standard().parse_exact("3 kg/pascl").unwrap_err();
    assert_eq!(error.span(), Some(5..10));
    assert_fails(standard().parse_exact("1e999 m"), ErrorKind::Range, "range");
    assert_fails(standard().unit_exact(""), ErrorKind::Syntax, "expected a unit");
    assert_fails(standard().unit_exact("°C (abs)"), ErrorKind::PointOrDifference, "already");
}
