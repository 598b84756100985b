//! The macros neither take a user's names nor depend on them.

use units::prelude::*;

use crate::support::assert_prints;

#[expect(dead_code, reason = "these are only here to be in the way")]
mod crowded {
    struct Option;
    struct Some;
    struct None;
    struct Clone;
    struct U;
    struct Key;
    struct Symbol;
    mod core {}
    mod std {}

    ::units::units! {
        system CROWDED;
        symbols symbols;
        prefixes bulk { dz(dozen) = 12 }
        base egg(definition): Declared, prefixes bulk si(k);
        base s: KeyRest;
        kind Base = egg/s;
        rate(prefix): Base = egg/s;
        level = s, zero 1 s;
    }

    #[test]
    fn a_block_ignores_the_items_around_it() {
        assert_eq!(::units::q!(1 dzegg/s).value_in::<::units::u!(rate)>(), 12.0);
    }
}

#[test]
fn symbols_are_not_types_or_values() {
    fn mix<const N: usize, T>(m: [T; N], s: f64) -> (Quantity<u!(N * T)>, usize) {
        (q!(s N*T), m.into_iter().count())
    }
    assert_prints!(mix([0], 2.0).0 => "2 N T");
}
