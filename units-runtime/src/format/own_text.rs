//! Recognises the text that a unit type prints, or that a release printed for it. It needs no registry and no allocator.

#![cfg(any(feature = "dynamic", feature = "serde"))]

use core::fmt::{self, Write};

use units_syntax::Ratio;
use units_syntax::grammar::{Operand, parse_unit, split_difference};

use super::{Notation, Piece, PrintedTerm, Spelling, StandsFor, UnitText, pieces};
use crate::model::{Base, Definition, Powers, Prefix};

/// A run-time value is stored with one of these after its unit, if it knows more of itself than that unit shows.
pub(crate) const ABSOLUTE_MARK: &str = " (abs)";
pub(crate) const POINT_MARK: &str = " (point)";
pub(crate) const DIFFERENCE_MARK: &str = " (diff)";

/// The compiler's recursion limit ends a unit type well before it has so many factors.
const MOST_FACTORS: usize = 64;

/// Whether `text` is the text of a `unit`, in Unicode or in ASCII. An empty text is that of a pure number.
pub(crate) fn is_text_of(unit: Powers, stands_for: StandsFor, text: &str) -> bool {
    let mark = if stands_for == StandsFor::Point { POINT_MARK } else { DIFFERENCE_MARK };
    let text = text.strip_suffix(mark).or_else(|| text.strip_suffix(ABSOLUTE_MARK)).unwrap_or(text);
    let text = if text.is_empty() { "1" } else { text };
    prints_as(&pieces(unit), stands_for, text)
        || [Release::First, Release::Second].into_iter().any(|release| release.printed(unit, stands_for, text))
}

/// Whether the printer makes `text` of these pieces, in Unicode or in ASCII.
pub(crate) fn prints_as<'a>(
    pieces: &(impl Iterator<Item = Piece<'a>> + Clone),
    stands_for: StandsFor,
    text: &str,
) -> bool {
    [Notation::Unicode, Notation::Ascii].into_iter().any(|notation| {
        let mut expected = Expected(text);
        let printed = UnitText { pieces: pieces.clone(), stands_for, notation };
        write!(expected, "{printed}").is_ok() && expected.0.is_empty()
    })
}

/// The text that is still to be printed. Writing anything else to it fails.
struct Expected<'a>(&'a str);

impl Write for Expected<'_> {
    fn write_str(&mut self, printed: &str) -> fmt::Result {
        // The releases joined `bar·g` with a blank, as they did every product.
        let as_released = || self.0.strip_prefix(' ').filter(|_| matches!(printed, "·" | "*"));
        self.0 = self.0.strip_prefix(printed).or_else(as_released).ok_or(fmt::Error)?;
        Ok(())
    }
}

/// The releases whose text differs from today's. Both let a hash order some of a user's units, and neither told two
/// units of one symbol apart.
#[derive(Clone, Copy, PartialEq)]
enum Release {
    /// It had no decibel, so it printed a decibyte as `dB`.
    First,
    Second,
}

impl Release {
    /// Whether this release printed `unit` as `text`, with its factors in some order.
    fn printed(self, unit: Powers, stands_for: StandsFor, text: &str) -> bool {
        let terms = unit.filter_map(move |(base, exponent)| match base {
            Base::Unit(prefix, definition) => {
                let shown = prefix.filter(|prefix| self.shows(prefix, definition));
                Some(unmarked_term(shown, definition, exponent))
            }
            _ => None,
        });
        let Some((order, count)) = order_in(text, &terms) else { return false };
        let in_that_order = order[..count].iter().filter_map(|&place| terms.clone().nth(place.into()));
        prints_as(&self.numbers(unit).chain(in_that_order.map(Piece::Unit)), stands_for, text)
    }

    /// Whether a prefix printed as its symbol. One that would spell another unit printed as a number.
    fn shows(self, prefix: &Prefix, unit: &Definition) -> bool {
        let is_shadowed = prefix.standard.is_some_and(|bit| unit.prefixes.shadowed >> bit & 1 == 1);
        !is_shadowed || self == Self::First && (prefix.symbol, unit.symbol) == ("d", "B")
    }

    /// The numbers of a unit, and those of the prefixes that printed as numbers.
    fn numbers(self, unit: Powers) -> impl Iterator<Item = Piece<'static>> + Clone {
        unit.flat_map(move |(base, exponent)| {
            let hidden_prefix = match base {
                Base::Unit(Some(prefix), definition) if !self.shows(prefix, definition) => prefix.magnitude,
                _ => Powers(None),
            };
            hidden_prefix.chain([(base, Ratio::ONE)]).filter_map(move |(base, power)| match base {
                Base::Number(number) => Some(Piece::Number(number, power.checked_mul(exponent)?)),
                _ => None,
            })
        })
    }
}

/// All get one id, so that the printer marks none as a second unit of its symbol.
fn unmarked_term(prefix: Option<&Prefix>, unit: &Definition, exponent: Ratio) -> PrintedTerm<'static> {
    let prefix = prefix.map_or(Spelling::NONE, |prefix| Spelling::new(prefix.symbol, prefix.identifier));
    PrintedTerm::new(0, prefix, Spelling::new(unit.symbol, unit.identifier), exponent, unit.zero.is_some())
}

/// For each symbol of `text` in turn, the place of its term, and how many there are. `None` unless the text names
/// each of the `terms` once, with its exponent.
fn order_in(
    text: &str,
    terms: &(impl Iterator<Item = PrintedTerm<'static>> + Clone),
) -> Option<([u8; MOST_FACTORS], usize)> {
    let (mut order, mut count, mut is_foreign) = ([0; MOST_FACTORS], 0, false);
    let parsed = parse_unit(text, |factor| {
        let Operand::Symbol(written) = factor.operand else { return };
        let is_it =
            |term: &PrintedTerm<'_>| term.exponent == factor.exponent && is_spelled(term, split_difference(written).1);
        let found = (0..)
            .zip(terms.clone().take(MOST_FACTORS))
            .find(|(place, term)| is_it(term) && !order[..count].contains(place));
        match found {
            Some((place, _)) => (order[count], count) = (place, count + 1),
            None => is_foreign = true,
        }
    });
    (parsed.is_ok() && !is_foreign && count == terms.clone().count()).then_some((order, count))
}

fn is_spelled(term: &PrintedTerm<'_>, written: &str) -> bool {
    [Notation::Unicode, Notation::Ascii]
        .into_iter()
        .any(|notation| written.strip_prefix(term.prefix.text(notation)) == Some(term.symbol.text(notation)))
}
