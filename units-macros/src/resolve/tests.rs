use super::meaning::Outside;
use super::{Home, Resolved};
use crate::parse::{self, Errors};
use crate::tests::{messages, tokens};

fn with_resolved(source: &str, check: impl FnOnce(&Resolved<'_>, &[String])) {
    let mut errors = Errors::default();
    let block = parse::block(&tokens(source), &mut errors);
    check(&super::block(&block, Home::of_block("lib.rs", &[]), &mut errors), &messages(&errors));
}

#[test]
fn a_definition_comes_down_to_primes_dimensions_and_outside_units() {
    with_resolved("v = 3 km/h; base m: Length, prefixes si;", |resolved, errors| {
        let meaning = &resolved.meanings.units[0].as_ref().unwrap().meaning;
        let primes: Vec<_> =
            meaning.magnitude.number.iter().map(|(&prime, power)| (prime, power.numerator())).collect();
        assert_eq!((primes, errors.len()), (vec![(2, 3), (3, 1), (5, 3)], 0));
        assert_eq!(meaning.dimension.describe(resolved.block), "Length");
        assert!(matches!(&*resolved.meanings.outside, [Outside::Unit(alias)] if alias == "unit_h"));
    });
}

#[test]
fn a_declared_symbol_shadows_a_prefixed_one() {
    with_resolved("base in: Length, prefixes si; min = 60 in;", |Resolved { names, .. }, _| {
        let milli = names.prefixes.iter().position(|prefix| prefix.symbol == "m").unwrap();
        assert_eq!((names.readings["unit_min"].unit, names.units[0].shadowed), (1, 1 << milli));
    });
}

#[test]
fn what_depends_on_a_mistake_has_no_meaning_and_adds_no_error() {
    with_resolved("a = 2 b; b = 2 a; c = 2 a; d = 2 m;", |resolved, errors| {
        assert_eq!(errors, ["`a` is defined by itself, in the cycle `a` → `b` → `a`"]);
        assert!(resolved.meanings.units.iter().map(Option::is_some).eq([false, false, false, true]));
    });
}
