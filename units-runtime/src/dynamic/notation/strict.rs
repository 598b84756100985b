//! A unit as the macros read it.

use units_syntax::Ratio;
use units_syntax::grammar::{Factor, Operand, Span, check_after_value, is_blank, parse_unit, split_difference};

use super::builder::{Builder, Sink};
use crate::dynamic::lookup::{Found, Scope};
use crate::dynamic::unit::{DynUnit, Role};

/// Where the text of a unit stands. After a value, it may not start with a number.
#[derive(Clone, Copy, PartialEq)]
pub enum Position {
    Alone,
    AfterValue,
}

/// The unit with the whole text for an id, or else the one that the macros would read.
#[deferred]
pub fn read_strictly(scope: Scope<'_>, text: &str, position: Position) -> Option<DynUnit> {
    let mut builder = Builder::default();
    read_factors(scope, text, position, &mut builder)?;
    builder.finish().ok()
}

/// `None` leaves the text to the lenient reader, which also explains what is wrong with it. That includes two symbols in
/// a row that may be one phrase, as `deg C` and `foot pound` are.
pub fn read_factors(scope: Scope<'_>, text: &str, position: Position, sink: &mut impl Sink) -> Option<()> {
    if let Some((entry, _)) = scope.contents.added.id(text) {
        return sink.unit(scope, Found { prefix: None, entry: entry.clone(), is_word: false }, Ratio::ONE);
    }
    if position == Position::AfterValue {
        check_after_value(text, 0).ok()?;
    }
    // Where the last symbol ended, and whether it may be part of a phrase.
    let (mut outcome, mut last) = (Some(()), None);
    parse_unit(text, |Factor { operand, exponent, span }| {
        outcome = outcome.and_then(|()| match operand {
            Operand::Symbol(symbol) => {
                let found = scope.symbol(symbol).or_else(|| difference(scope, symbol, sink))?;
                if says_absolute(symbol, &found) {
                    sink.mark(Role::Absolute)?;
                }
                let is_word = found.is_word || is_phrase_word(symbol);
                match last.replace((span.end, is_word)) {
                    Some((end, was_word)) if (is_word || was_word) && is_gap(&text[end..span.start]) => None,
                    _ => sink.unit(scope, found, exponent),
                }
            }
            Operand::Number(_) if starred_power(text).is_some() => None,
            Operand::Number(decimal) => sink.number(Some(decimal), exponent),
            Operand::Pi => sink.number(None, exponent),
        });
    })
    .ok()?;
    outcome
}

/// The unit of a symbol that starts with `Δ` or `delta_`.
fn difference(scope: Scope<'_>, symbol: &str, sink: &mut impl Sink) -> Option<Found> {
    let (true, rest) = split_difference(symbol) else { return None };
    sink.mark(Role::Difference)?;
    scope.symbol(rest)
}

#[deferred]
fn is_gap(text: &str) -> bool {
    text.chars().all(|character| is_blank(character) || character == '.')
}

/// `psia` and `bara` are ids of `psi` and `bar` that say more than those.
#[inline]
pub fn says_absolute(spelling: &str, found: &Found) -> bool {
    (spelling.ends_with("psia") || spelling.ends_with("bara")) && matches!(found.entry.ids.symbol(), "psi" | "bar")
}

/// `deg C` is not a degree times a coulomb, nor `fl oz` a femtolitre times an ounce.
#[inline]
fn is_phrase_word(symbol: &str) -> bool {
    matches!(symbol, "deg" | "°" | "º" | "˚" | "fl")
}

/// The `10*` of `10*3/uL` or the `10E` of `10E3/uL`, which are a thousand in laboratory data but not to the grammar.
/// `10*3^(1/2)` is a product.
#[deferred]
pub fn starred_power(text: &str) -> Option<Span> {
    let bytes = text.as_bytes();
    let is_at = |&at: &usize| {
        matches!(bytes[at..], [b'1', b'0', b'*' | b'E' | b'e', b'0'..=b'9', ..])
            && !matches!(bytes[..at], [.., b'0'..=b'9' | b'.' | b'^' | b'-'])
            && match bytes[at + 3..].iter().find(|byte| !byte.is_ascii_digit()) {
                Some(b'/') => true,
                Some(b'^') => false,
                _ => bytes[at + 2] == b'*',
            }
    };
    (0..bytes.len()).find(is_at).map(|start| Span { start, end: start + 3 })
}
