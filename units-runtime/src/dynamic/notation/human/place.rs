//! Where the text of a unit stands, which bears on how it is read: `ft3` alone is a volume, but `5ft3` is a height.

use units_syntax::grammar::{Span, is_blank, is_minus, symbol_length};

use crate::dynamic::error::Error;
use crate::dynamic::notation::trim;

#[derive(Clone, Copy, PartialEq)]
pub enum Position {
    Alone,
    /// After a value and a blank.
    AfterValue,
    /// Straight after a value, as in `6ft`, and whether that value is a single digit.
    Attached {
        to_digit: bool,
    },
}

/// The text of a unit, and the whole text that it is a slice of.
#[derive(Clone, Copy)]
pub struct UnitInText<'a> {
    pub text: &'a str,
    pub unit: &'a str,
    pub(super) position: Position,
}

impl<'a> UnitInText<'a> {
    /// A text that is only a unit.
    #[inline]
    pub fn alone(text: &'a str) -> Self {
        Self::within(text, text)
    }

    /// A unit that no value goes with, such as that of a heading.
    #[inline]
    pub fn within(text: &'a str, unit: &'a str) -> Self {
        Self { text, unit: trim(unit), position: Position::Alone }
    }

    /// A unit that is set apart from its value.
    #[inline]
    pub fn apart(text: &'a str, unit: &'a str) -> Self {
        let unit = trim(unit);
        Self { text, unit: if unit.is_empty() { "1" } else { unit }, position: Position::AfterValue }
    }

    /// The unit in the `rest` of a text, after the number that is written `value`.
    #[inline(always)]
    pub fn after(text: &'a str, value: &str, rest: &'a str) -> Self {
        let apart = rest.strip_prefix(' ').or_else(|| rest.strip_prefix(is_blank)).or_else(|| after_hyphen(rest));
        if let Some(unit) = apart {
            return Self::apart(text, unit);
        }
        Self { position: Position::Attached { to_digit: value.len() == 1 }, ..Self::apart(text, rest) }
    }

    /// Places an error at a span of the unit.
    pub(super) fn locate(self, error: Error, span: Span) -> Error {
        error.at(self.text, &self.unit[span.start..span.end])
    }
}

/// The `inch` of `6-inch`. In `6-foot-2` the second hyphen would become the sign of an exponent, so that is left.
fn after_hyphen(rest: &str) -> Option<&str> {
    let unit = rest.strip_prefix(is_minus).filter(|unit| symbol_length(unit) > 0)?;
    if has_negative_power(unit) { None } else { Some(unit) }
}

/// Whether a minus stands straight before a digit, as in `m s-1`.
pub(super) fn has_negative_power(unit: &str) -> bool {
    unit.split(is_minus).skip(1).any(|after| after.starts_with(|first: char| first.is_ascii_digit()))
}
