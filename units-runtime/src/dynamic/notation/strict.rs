//! A unit as the macros read it.

use units_syntax::Ratio;
use units_syntax::grammar::{
    Factor, Operand, Span, Symbols, SyntaxError, check_after_value, is_blank, parse, split_difference,
};

use super::builder::{Builder, Sink};
use super::doubts::{Position, about_exponent, about_power_of_ten, about_start, may_be_phrase};
use crate::dynamic::lookup::{Found, Scope};
use crate::dynamic::unit::{DynUnit, Role};

/// The unit with the whole text for an id, or else the one that the macros would read.
pub fn read_strictly(scope: Scope<'_>, text: &str, position: Position) -> Option<DynUnit> {
    let mut builder = Builder::default();
    read_factors(scope, text, position, &mut builder)?;
    builder.finish().ok()
}

/// `None` leaves the text to the lenient reader, which also explains what is wrong with it. That includes whatever
/// may have a second reading, such as `deg C`, `foot pound` or `m (ft)`.
pub fn read_factors(scope: Scope<'_>, text: &str, position: Position, sink: &mut impl Sink) -> Option<()> {
    if let Some((entry, _)) = scope.contents.added.id(text) {
        return sink.unit(scope, Found { prefix: None, entry: entry.clone(), is_word: false }, Ratio::ONE);
    }
    if position != Position::Alone && !text.as_bytes().first().is_some_and(u8::is_ascii_alphabetic) {
        check_after_value(text, 0).ok().filter(|()| about_start(text, position).is_none())?;
    }
    let mut last: Option<(Span, bool)> = None;
    let each = |Factor { operand, exponent, span }| {
        let Operand::Symbol(symbol) = operand else { return number(text, operand, exponent, span, sink).ok_or(Unread) };
        let found = match scope.short_symbol(symbol) {
            Some(found) => found,
            None => scope.symbol(symbol).or_else(|| difference(scope, symbol, sink)).ok_or(Unread)?,
        };
        if says_absolute(symbol, &found) {
            sink.mark(Role::Absolute).ok_or(Unread)?;
        }
        let before = last.replace((span, found.is_word));
        let is_doubtful = follows_gap_or_bracket(text, span.start) && may_join(text, before, span, found.is_word)
            || about_exponent(text, span, position).is_some();
        if is_doubtful { Err(Unread) } else { sink.unit(scope, found, exponent).ok_or(Unread) }
    };
    parse(Symbols::new(text, 0), each).ok()
}

/// Why the strict reader gave up is of no interest, since the lenient one finds it again.
struct Unread;

impl From<SyntaxError> for Unread {
    #[inline]
    fn from(_: SyntaxError) -> Self {
        Self
    }
}

#[cold]
fn number(text: &str, number: Operand<&str>, exponent: Ratio, span: Span, sink: &mut impl Sink) -> Option<()> {
    (!may_start_remark(text, span.start) && about_power_of_ten(text).is_none()).then_some(())?;
    sink.number(if let Operand::Number(decimal) = number { Some(decimal) } else { None }, exponent)
}

/// False at the start and after a slash, which is where most symbols stand.
#[inline]
fn follows_gap_or_bracket(text: &str, start: usize) -> bool {
    !matches!(text.as_bytes()[..start], [] | [.., b'/' | b'*'])
}

/// Whether the symbol at `span` may make a phrase with the one before it, or be a remark on that. Each symbol comes with
/// whether it is a long name.
fn may_join(text: &str, before: Option<(Span, bool)>, span: Span, is_word: bool) -> bool {
    let is_phrase = before.is_some_and(|(before, was_word)| {
        let (first, second) = (&text[before.start..before.end], &text[span.start..span.end]);
        (was_word || is_word || may_be_phrase(first, second, span.end == text.len()))
            && text[before.end..span.start].chars().all(|character| is_blank(character) || character == '.')
    });
    is_phrase || may_start_remark(text, span.start)
}

/// Whether a factor is the first in brackets that no operator joins to what stands before them.
#[inline]
fn may_start_remark(text: &str, start: usize) -> bool {
    matches!(text.as_bytes()[..start], [.., b'(' | b' ' | 0x80..])
        && text[..start].trim_end_matches(is_blank).strip_suffix('(').is_some_and(|before| {
            !before
                .trim_end_matches(|it| it == '(' || is_blank(it))
                .chars()
                .next_back()
                .is_none_or(|it| "/*·.".contains(it))
        })
}

/// The unit of a symbol that starts with `Δ` or `delta_`.
#[cold]
fn difference(scope: Scope<'_>, symbol: &str, sink: &mut impl Sink) -> Option<Found> {
    // `ΔC` and `ΔF` are degrees, which the lenient reader knows.
    let (true, rest) = split_difference(symbol) else { return None };
    (!matches!(rest, "C" | "F")).then_some(())?;
    sink.mark(Role::Difference)?;
    scope.symbol(rest)
}

/// `psia` and `bara` are ids of `psi` and `bar` that say more than those.
#[inline]
pub fn says_absolute(spelling: &str, found: &Found) -> bool {
    matches!(spelling.as_bytes(), [.., b'p', b's', b'i', b'a'] | [.., b'b', b'a', b'r', b'a'])
        && matches!(found.entry.ids.symbol(), "psi" | "bar")
}
