//! A unit as the macros read it.

use units_syntax::Ratio;
use units_syntax::grammar::{Factor, Operand, Span, check_after_value, is_blank, parse_unit, split_difference};

use super::builder::{Builder, Sink};
use super::doubts::{Position, about_exponent, about_power_of_ten, about_start, may_be_phrase};
use crate::dynamic::lookup::{Found, Scope};
use crate::dynamic::unit::{DynUnit, Role};

/// The unit with the whole text for an id, or else the one that the macros would read.
#[deferred]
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
    if position != Position::Alone {
        check_after_value(text, 0).ok().filter(|()| about_start(text, position).is_none())?;
    }
    let (mut outcome, mut last) = (Some(()), None::<(Span, bool)>);
    parse_unit(text, |Factor { operand, exponent, span }| {
        outcome = outcome.filter(|()| !may_start_remark(text, span.start)).and_then(|()| match operand {
            Operand::Symbol(symbol) => {
                let found = scope.symbol(symbol).or_else(|| difference(scope, symbol, sink))?;
                if says_absolute(symbol, &found) {
                    sink.mark(Role::Absolute)?;
                }
                let is_phrase = last.replace((span, found.is_word)).is_some_and(|(before, was_word)| {
                    is_gap(&text[before.end..span.start])
                        && (was_word
                            || found.is_word
                            || may_be_phrase(&text[before.start..before.end], symbol, span.end == text.len()))
                });
                (!is_phrase && about_exponent(text, span, position).is_none()).then_some(())?;
                sink.unit(scope, found, exponent)
            }
            Operand::Number(_) if about_power_of_ten(text).is_some() => None,
            Operand::Number(decimal) => sink.number(Some(decimal), exponent),
            Operand::Pi => sink.number(None, exponent),
        });
    })
    .ok()?;
    outcome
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
fn difference(scope: Scope<'_>, symbol: &str, sink: &mut impl Sink) -> Option<Found> {
    // `ΔC` and `ΔF` are degrees, which the lenient reader knows.
    let (true, rest) = split_difference(symbol) else { return None };
    (!matches!(rest, "C" | "F")).then_some(())?;
    sink.mark(Role::Difference)?;
    scope.symbol(rest)
}

#[inline]
fn is_gap(text: &str) -> bool {
    text != "/" && text.chars().all(|character| is_blank(character) || character == '.')
}

/// `psia` and `bara` are ids of `psi` and `bar` that say more than those.
#[inline]
pub fn says_absolute(spelling: &str, found: &Found) -> bool {
    (spelling.ends_with("psia") || spelling.ends_with("bara")) && matches!(found.entry.ids.symbol(), "psi" | "bar")
}
