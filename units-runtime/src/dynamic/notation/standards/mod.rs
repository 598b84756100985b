//! What the notations of the standards share.
//!
//! A unit of a standard is declared as a product of numbers and units of the catalogue, so UCUM's `[hd_i]` is `4 in`
//! and prints as that. What such a product cannot express gets an entry of its own, whose symbol no registry reads.

mod factor;
mod reduction;
mod scale;
mod writing;

use units_syntax::Ratio;
use units_syntax::exact::Effort;
use units_syntax::grammar::{Decimal, scientific};

pub use self::factor::Factor;
pub use self::reduction::{Conversion, Identities, in_base_units, reduced};
#[cfg(feature = "ucum")]
pub use self::scale::id_of_symbol;
pub use self::scale::{curved, is_own};
#[cfg(feature = "cf")]
pub use self::scale::{own_entry, size};
pub use self::writing::{Vocabulary, Written, is_equal, prefix_of, unwritable};
use crate::dynamic::error::{Error, Quoted, error};
use crate::dynamic::notation::nearest;
use crate::dynamic::unit::{Atom, Terms, standard};
use crate::model::{Base, Definition, Link, Powers, Prefix};

/// The factors of a unit that is written as for `u!`.
macro_rules! powers {
    ($($unit:tt)*) => { <crate::u!($($unit)*) as crate::algebra::atom::UnitExpr>::POWERS };
}
pub(super) use powers;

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
pub fn multiples(terms: &Terms) -> Terms {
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

/// The value of `number`, a slice of `text` that has digits, and perhaps a point and a power of ten.
#[inline]
pub fn read_decimal(text: &str, number: &str) -> Result<Decimal, Error> {
    let middle = number.bytes().position(|byte| matches!(byte, b'e' | b'E')).unwrap_or(number.len());
    scientific(number.as_bytes(), 0, middle, number.len()).map_err(|fault| Error::grammar(fault.cause).at(text, number))
}

/// The value of `exponent`, a slice of `text` that has digits and perhaps a sign.
#[inline]
pub fn read_exponent(text: &str, exponent: &str) -> Result<Ratio, Error> {
    let power = exponent.parse::<i16>().ok().filter(|&power| power != i16::MIN);
    power.map(|power| Ratio::whole(power.into())).ok_or_else(|| Error::exponent_limit().at(text, exponent))
}

/// The error for a word that a standard lacks, with the nearest that it has.
pub fn unknown_unit(standard: &str, word: &str, known: &mut dyn Iterator<Item = &str>) -> Error {
    let error = error!(UnknownUnit, "{standard} has no unit {}", Quoted(word));
    match nearest(word, known) {
        Some(known) => error.advise(format_args!("did you mean {}?", Quoted(known))),
        None => error,
    }
}
