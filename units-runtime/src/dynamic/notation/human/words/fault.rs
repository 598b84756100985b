//! A fault in the text of a unit.

use units_syntax::grammar::{Span, SyntaxError};

use crate::dynamic::error::Error;
use crate::dynamic::notation::human::doubts::Doubt;

/// An error, and its place in the text of the unit.
pub struct Fault(pub Error, pub Span);

impl Fault {
    pub fn of_doubt(unit: &str, doubt: &Doubt) -> Self {
        Self(doubt.describe(unit), doubt.span)
    }
}

impl From<SyntaxError> for Fault {
    fn from(error: SyntaxError) -> Self {
        Self(Error::grammar(error.cause), error.span)
    }
}
