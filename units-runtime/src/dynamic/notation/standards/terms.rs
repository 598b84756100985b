//! Builds and compares the terms of a standard's units.

use units_syntax::Ratio;
use units_syntax::exact::{Effort, Magnitude};
use units_syntax::grammar::Decimal;

use crate::dynamic::error::Error;
use crate::dynamic::rules::{Dimension, factor};
use crate::dynamic::unit::{Atom, Terms, standard};
use crate::model::{Base, Definition, Link, Powers, Prefix};

/// The factors of a unit that is written as for `u!`.
macro_rules! powers {
    ($($unit:tt)*) => { <crate::u!($($unit)*) as crate::algebra::atom::UnitExpr>::POWERS };
}
pub(in crate::dynamic::notation) use powers;

/// The one unit of a definition that has no number, prefix or exponent.
pub const fn lone(powers: Powers) -> Option<&'static Definition> {
    match powers.0 {
        Some(&Link { base: Base::Unit(None, unit), exponent: Ratio::ONE, rest: Powers(None) }) => Some(unit),
        _ => None,
    }
}

/// Multiplies by a power of a standard's unit. The prefix stays one where the catalogue has it on that unit.
pub fn multiply(terms: &mut Terms, prefix: Option<&'static Prefix>, powers: Powers, exponent: Ratio) {
    if let Some(unit) = lone(powers) {
        return terms.multiply_unit(prefix, standard::entry(unit), exponent);
    }
    terms.multiply_powers(prefix.map_or(Powers(None), |prefix| prefix.magnitude), exponent);
    terms.multiply_powers(powers, exponent);
}

pub fn multiply_number(terms: &mut Terms, number: Decimal, exponent: Ratio) -> Result<(), Error> {
    terms.multiply_decimal(number, exponent, Effort::Bounded)
}

/// The numbers and the prefixes among some terms.
pub fn numbers_and_prefixes(terms: &Terms) -> Terms {
    let mut multiples = Terms::default();
    for term in terms.iter() {
        match term.atom {
            Atom::Number(_) => multiples.multiply(term.atom.clone(), term.exponent),
            Atom::Unit(Some(prefix), _) => multiples.multiply_powers(prefix.magnitude, term.exponent),
            Atom::Unit(None, _) => {}
        }
    }
    multiples
}

/// Multiplies by the size of a fraction.
pub fn multiply_ratio(terms: &mut Terms, ratio: Ratio) -> Result<(), Error> {
    let whole = |number: i32| Decimal { digits: number.unsigned_abs().into(), exponent: 0 };
    multiply_number(terms, whole(ratio.numerator()), Ratio::ONE)?;
    multiply_number(terms, whole(ratio.denominator()), Ratio::MINUS_ONE)
}

/// The standard prefix of this size.
pub fn prefix_of(size: &Magnitude) -> Option<&'static Prefix> {
    standard::PREFIXES.into_iter().find(|prefix| {
        let mut quotient = *size;
        prefix.magnitude.multiply_into(&mut quotient, Ratio::MINUS_ONE) && quotient.is_one()
    })
}

/// Whether two units have one size and one dimension.
pub fn is_equal(left: &Terms, right: &Terms) -> bool {
    Dimension::is_shared(left, right) == Ok(true) && factor(left, right).is_ok_and(|factor| factor.is_one())
}
