//! Printing, for typed and run-time quantities alike. It never allocates, and all that it prints parses back.

mod constant;
mod fragment;
mod layout;
mod parts;
mod prefixed;
mod printer;
mod typed;
mod unit;
#[cfg(feature = "serde")]
mod unit_name;

pub(crate) use self::constant::{Constant, reading};
pub(crate) use self::layout::{NumberWriter, write_padded, write_quantity, write_suffixed};
pub use self::parts::InParts;
pub(crate) use self::prefixed::{Named, Plans, write_rescaled};
pub use self::prefixed::{PrefixRange, Prefixed, PrefixedSymbol};
pub(crate) use self::typed::{pieces, write_typed};
pub(crate) use self::unit::{Notation, Piece, PrintedTerm, Reading, Spelling, UnitText};
#[cfg(feature = "serde")]
pub(crate) use self::unit_name::UnitName;
