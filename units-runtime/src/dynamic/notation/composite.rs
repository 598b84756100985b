//! A prefix before an id that is no one symbol, such as `m/s` or `m²`, in a registry that lacks its parts.

use units_syntax::grammar::{Lexer, Symbols, symbol_length};
use units_syntax::prefix::SI;

use crate::dynamic::lookup::{Scope, strip_symbol};
use crate::dynamic::unit::{Atom, DynUnit, Terms, Word, standard};

/// The prefix goes with the first symbol of the id, and is raised as that is: `cm²` is 10⁻⁴ `m²`, and so is `cm2`.
pub fn read_composite(scope: Scope<'_>, text: &str) -> Option<DynUnit> {
    const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    let raise = |character: char| character.to_digit(10).map_or(character, |digit| SUPERSCRIPTS[digit as usize]);
    let text: Word = text.chars().filter(|&character| character != '^').map(raise).collect();
    let prefixes =
        standard::prefixes_starting(&text).filter(|prefix| prefix.standard.is_some_and(|bit| SI >> bit & 1 == 1));
    core::iter::once(None).chain(prefixes.map(Some)).find_map(|prefix| {
        let id = prefix.map_or(Some(text.as_str()), |prefix| strip_symbol(prefix, &text))?;
        let (entry, _) =
            scope.contents.added.id(id).filter(|(entry, _)| entry.zero.is_none() && !entry.is_difference)?;
        let first = Some(symbol_length(id)).filter(|&length| length > 0 && length < id.len())?;
        let (power, _) = Symbols::new(id, first).exponent(true).ok()?;
        let mut terms = Terms::of_atom(Atom::Unit(None, entry.clone()));
        if let Some(prefix) = prefix {
            terms.multiply_powers(prefix.magnitude, power);
        }
        DynUnit::computed(terms).ok()
    })
}
