//! A second reading of a text.

use units_syntax::grammar::Span;

use crate::dynamic::error::{Error, Quoted, error};
use crate::dynamic::notation::human::place::UnitInText;

pub struct Doubt {
    /// The part of the unit that is in doubt. The message starts by quoting it.
    pub span: Span,
    pub cause: &'static str,
    pub advice: &'static str,
}

impl Doubt {
    pub fn new(span: Span, cause: &'static str, advice: &'static str) -> Self {
        Self { span, cause, advice }
    }

    /// A doubt about all of `unit`.
    pub fn about_all(unit: &str, cause: &'static str, advice: &'static str) -> Self {
        Self::new(Span { start: 0, end: unit.len() }, cause, advice)
    }

    /// The error, which still lacks its place.
    pub fn describe(&self, unit: &str) -> Error {
        let Self { span, cause, advice } = self;
        error!(Syntax, "{} {cause}", Quoted(&unit[span.start..span.end])).advise(format_args!("{advice}"))
    }

    pub fn into_error(self, placed: UnitInText<'_>) -> Error {
        placed.locate(self.describe(placed.unit), self.span)
    }
}
