//! Numbers and errors, for the parsers of the standards.

use units_syntax::Ratio;
use units_syntax::grammar::{Decimal, Numeral, Scanner, within_limit};

use crate::dynamic::error::{Error, Quoted, error};
use crate::dynamic::notation::nearest;

/// The size of a number that multiplies a unit, and is `written` as a slice of `text`.
#[inline]
pub fn read_factor(text: &str, written: &str, number: Numeral<'_>) -> Result<Decimal, Error> {
    number.factor().map_err(|cause| Error::grammar(cause).at(text, written))
}

/// The value of `exponent`, a slice of `text` that holds a whole number in plain digits or in superscripts.
#[inline]
pub fn read_exponent(text: &str, exponent: &str) -> Result<Ratio, Error> {
    let mut scanner = Scanner::new(exponent);
    let power = scanner.signed_power().or_else(|| scanner.superscript_power()).map(Ratio::whole);
    power.filter(|&power| within_limit(power)).ok_or_else(|| Error::exponent_limit().at(text, exponent))
}

/// The error for a word that a standard lacks, with the nearest that it has.
pub fn unknown_unit(standard: &str, word: &str, known: &mut dyn Iterator<Item = &str>) -> Error {
    let error = error!(UnknownUnit, "{standard} has no unit {}", Quoted(word));
    match nearest(word, known) {
        Some(known) => error.advise(format_args!("did you mean {}?", Quoted(known))),
        None => error,
    }
}
