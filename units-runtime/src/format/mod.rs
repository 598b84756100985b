//! Printing, for typed and run-time quantities alike. It never allocates, and all that it prints parses back.

mod layout;
mod parts;
mod prefixed;
mod typed;
mod unit;
#[cfg(any(feature = "defmt", feature = "serde"))]
mod unit_name;

pub(crate) use self::layout::{NumberWriter, write_padded, write_quantity};
pub use self::parts::InParts;
pub(crate) use self::prefixed::{Named, write_rescaled};
pub use self::prefixed::{PrefixRange, Prefixed, PrefixedSymbol};
pub(crate) use self::typed::{pieces, write_typed, write_typed_unit};
pub(crate) use self::unit::{Notation, Piece, PrintedTerm, Reading, Spelling, UnitText};
#[cfg(any(feature = "defmt", feature = "serde"))]
pub(crate) use self::unit_name::UnitName;
