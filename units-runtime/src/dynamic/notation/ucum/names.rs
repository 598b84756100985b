//! What a symbol means to UCUM: an atom, perhaps after a prefix.

use core::ops::RangeInclusive;

use units_syntax::prefix::{KIBI, TEBI, YOCTO, YOTTA};

use super::atom::Atom;
use super::table::{ATOMS, CODES};
use crate::dynamic::error::{Error, Quoted};
use crate::dynamic::notation::standards::unknown_unit;
use crate::dynamic::unit::standard::prefixes_starting;
use crate::model::Prefix;

/// The standard prefixes that UCUM has.
const PREFIXES: [RangeInclusive<u8>; 2] = [YOCTO..=YOTTA, KIBI..=TEBI];

/// The prefix and the atom of a symbol. The standard sees to it that no symbol has two readings.
#[inline]
pub fn find(symbol: &str) -> Option<(Option<&'static Prefix>, &'static Atom)> {
    match CODES.get(symbol) {
        Some(atom) => Some((None, atom)),
        None => split(symbol, |atom| atom.is_metric).map(|(prefix, atom)| (Some(prefix), atom)),
    }
}

/// The symbol as a prefix and a wanted atom.
#[inline]
fn split(symbol: &str, is_wanted: impl Fn(&Atom) -> bool) -> Option<(&'static Prefix, &'static Atom)> {
    prefixes_starting(symbol).find_map(|prefix| {
        let (head, rest) = symbol.split_at_checked(prefix.identifier.len())?;
        let place = prefix.standard?;
        // Comparing so few bytes one by one is quicker than the call that `==` makes.
        if !head.bytes().eq(prefix.identifier.bytes()) || !PREFIXES.iter().any(|range| range.contains(&place)) {
            return None;
        }
        CODES.get(rest).filter(|atom| is_wanted(atom)).map(|atom| (prefix, atom))
    })
}

/// The error for a symbol that [`find`] does not know.
#[cold]
pub fn unknown(symbol: &str) -> Error {
    let error = unknown_unit("UCUM", symbol, &mut ATOMS.iter().map(|atom| atom.code));
    let unit = symbol.trim_start_matches(|first: char| first.is_ascii_digit());
    if unit.len() < symbol.len() && find(unit).is_some() {
        let number = &symbol[..symbol.len() - unit.len()];
        error.advise(format_args!("write a multiple as `({number}.{unit})`"))
    } else if let Some((_, atom)) = split(symbol, |_| true) {
        error.advise(format_args!("{} takes no prefix", Quoted(atom.code)))
    } else {
        error
    }
}
