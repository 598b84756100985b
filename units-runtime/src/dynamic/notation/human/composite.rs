//! A prefix before a spelling that is no one symbol, such as `m/s` or `m²`, in a registry that lacks its parts.

use units_syntax::grammar::{Lexer, SUPERSCRIPT_DIGITS, Symbols, symbol_length};
use units_syntax::prefix::SI;

use crate::dynamic::lookup::{Scope, strip_symbol};
use crate::dynamic::unit::{Atom, DynUnit, Terms, Word, standard};
use crate::model::Prefix;

/// The prefix goes with the first symbol of the spelling, and is raised as that is: `cm²` is 10⁻⁴ `m²`, and so is `cm2`.
pub fn read(scope: Scope<'_>, text: &str) -> Option<DynUnit> {
    let raise = |character: char| character.to_digit(10).map_or(character, |digit| SUPERSCRIPT_DIGITS[digit as usize]);
    let text: Word = text.chars().filter(|&character| character != '^').map(raise).collect();
    let is_si = |prefix: &&Prefix| prefix.standard.is_some_and(|bit| SI >> bit & 1 == 1);
    let mut prefixes = standard::prefixes_starting(&text).filter(is_si);
    under_prefix(scope, None, &text)
        .or_else(|| prefixes.find_map(|prefix| under_prefix(scope, Some(prefix), strip_symbol(prefix, &text)?)))
}

fn under_prefix(scope: Scope<'_>, prefix: Option<&Prefix>, spelling: &str) -> Option<DynUnit> {
    let (entry, _) = scope.contents.added.find(spelling)?;
    let first_length = symbol_length(spelling);
    let is_composite = first_length > 0 && first_length < spelling.len();
    if !is_composite || entry.zero.is_some() || entry.is_difference {
        return None;
    }
    let (power, _) = Symbols::new(spelling, first_length).exponent(true).ok()?;
    let mut terms = Terms::of_atom(Atom::Unit(None, entry.clone()));
    if let Some(prefix) = prefix {
        terms.multiply_powers(prefix.magnitude, power);
    }
    DynUnit::computed(terms).ok()
}
