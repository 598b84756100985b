//! What a word or a phrase stands for.

use crate::dynamic::lookup::{Contents, Found, Scope};
use crate::dynamic::notation::human::vocabulary::aliases;
use crate::dynamic::unit::Role;

pub enum Meaning {
    /// The unit one, which stands before `per` where no other unit does.
    One,
    Unit(Found),
    /// A unit that is said to be absolute, or a difference.
    Marked(Found, Role),
    /// The text of a unit of the standard registry.
    Alias(&'static str),
}

impl Meaning {
    /// The one unit that this is, if it is no product.
    pub fn found(&self) -> Option<Found> {
        match self {
            Self::One => None,
            Self::Unit(found) | Self::Marked(found, _) => Some(found.clone()),
            Self::Alias(text) => Scope::of(Contents::STANDARD).symbol(text),
        }
    }

    /// Whether this is two symbols with nothing between them, so that an exponent might belong to the second alone.
    pub fn is_run_together(&self) -> bool {
        matches!(self, Self::Alias(text) if aliases::is_run_together(text))
    }
}
