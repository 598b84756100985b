//! A unit in plain symbols. Where nothing hints at a second reading, it means what the exact reader says.
//!
//! This only looks for hints. The reader of words weighs them, and has the error if there is one.

use units_syntax::Ratio;
use units_syntax::grammar::{Decimal, Span, check_after_value, is_blank, split_difference};

use super::doubts::{decibels, exponents, neighbours, second_numbers};
use super::place::{Position, UnitInText};
use super::vocabulary::second_meanings;
use crate::dynamic::lookup::{Found, Scope};
use crate::dynamic::notation::builder::Sink;
use crate::dynamic::notation::exact::{Watch, read_factors};

/// Multiplies the unit into `sink`. False leaves the text to the reader of words.
#[inline]
pub fn read(scope: Scope<'_>, placed: &UnitInText<'_>, sink: &mut impl Sink) -> bool {
    let UnitInText { unit, position, .. } = *placed;
    if may_start_doubtfully(unit, position) && scope.whole_text(unit).is_none() {
        return false;
    }
    read_factors(scope, unit, sink, Hints { placed, last: None }).is_ok()
}

/// Watches a reading for hints of a second one.
struct Hints<'a> {
    placed: &'a UnitInText<'a>,
    last: Option<Seen>,
}

impl Watch for Hints<'_> {
    #[inline(always)]
    fn accepts_symbol(&mut self, found: &Found, span: Span) -> bool {
        let UnitInText { unit, position, .. } = *self.placed;
        let this = Seen { span, is_word: found.is_word };
        let is_doubtful = may_join(unit, self.last.as_ref(), this)
            || may_mean_another(unit, span)
            || exponents::about_exponent(unit, span, position).is_some();
        self.last = Some(this);
        !is_doubtful
    }

    #[cold]
    fn accepts_number(&mut self, number: Option<Decimal>, exponent: Ratio, span: Span) -> bool {
        let is_factor = |number: Decimal| {
            exponents::about_power_of_ten(self.placed.unit).is_none()
                && second_numbers::use_of(*self.placed, number, exponent, span) == second_numbers::Use::Factor
        };
        !may_start_remark(self.placed.unit, span.start) && number.is_none_or(is_factor)
    }
}

/// Whether a unit starts with a decibel that more follows, or with a number that may belong to the value.
#[inline(always)]
fn may_start_doubtfully(unit: &str, position: Position) -> bool {
    if position == Position::Alone || unit.as_bytes().first().is_some_and(u8::is_ascii_alphabetic) {
        return decibels::may_have_reference(unit);
    }
    check_after_value(unit, 0).is_err() || second_numbers::about_start(unit, position).is_some()
}

/// A symbol that was read, and whether it is a long name.
#[derive(Clone, Copy)]
struct Seen {
    span: Span,
    is_word: bool,
}

#[inline(always)]
fn may_mean_another(unit: &str, span: Span) -> bool {
    // Most symbols start with a small letter. Of the doubtful ones, only `dBµ` and those with `delta_` do.
    if unit.as_bytes().get(span.start).is_some_and(|&first| first.is_ascii_lowercase() && first != b'd') {
        return false;
    }
    is_degree_step(&unit[span.start..span.end]) || second_meanings::misleading(unit, span).is_some()
}

/// `ΔC` and `ΔF` are degrees, which the reader of words knows.
#[inline]
fn is_degree_step(spelling: &str) -> bool {
    matches!(spelling.as_bytes(), [_, .., b'C' | b'F']) && matches!(split_difference(spelling), (true, "C" | "F"))
}

/// Whether a symbol may make a phrase with the one before it, or be a remark on that.
#[inline(always)]
fn may_join(unit: &str, before: Option<&Seen>, this: Seen) -> bool {
    // Most symbols stand at the start or straight after an operator.
    if matches!(unit.as_bytes()[..this.span.start], [] | [.., b'/' | b'*']) {
        return false;
    }
    let follows_stop = unit.as_bytes()[..this.span.start].ends_with(b".");
    before.is_some_and(|&before| may_be_phrase(unit, before, this))
        || !follows_stop && may_start_remark(unit, this.span.start)
}

fn may_be_phrase(unit: &str, first: Seen, second: Seen) -> bool {
    let gap = &unit[first.span.end..second.span.start];
    let is_loose = matches!(gap, " " | ".") || gap.chars().all(|character| is_blank(character) || character == '.');
    neighbours::may_be_request(unit, second.span)
        || is_loose && (first.is_word || second.is_word || neighbours::may_be_phrase(unit, first.span, second.span))
}

/// Whether the factor at `start` is the first in brackets that no operator joins to what stands before them.
fn may_start_remark(unit: &str, start: usize) -> bool {
    let Some(before) = unit[..start].trim_end_matches(is_blank).strip_suffix('(') else { return false };
    let before = before.trim_end_matches(|character| character == '(' || is_blank(character));
    !before.is_empty() && !before.ends_with(['/', '*', '·', '.'])
}
