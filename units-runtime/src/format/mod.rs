//! Printing, for typed and run-time quantities alike. It never allocates, and all that it prints parses back.

mod constant;
pub(crate) mod digits;
mod fragment;
mod layout;
pub(crate) mod own_text;
mod parts;
mod prefixed;
mod printer;
mod typed;
mod unit;
#[cfg(feature = "serde")]
mod unit_name;

pub(crate) use self::constant::{Constant, stands_for};
#[cfg(feature = "state")]
pub(crate) use self::layout::length;
pub(crate) use self::layout::{NumberWriter, write_padded, write_quantity, write_suffixed};
pub use self::parts::InParts;
pub(crate) use self::prefixed::{Named, Plans, write_rescaled};
pub use self::prefixed::{PrefixRange, Prefixed, PrefixedSymbol};
pub(crate) use self::typed::{pieces, write_typed};
pub(crate) use self::unit::{Notation, Piece, PrintedTerm, Spelling, StandsFor, UnitText};
#[cfg(feature = "serde")]
pub(crate) use self::unit_name::UnitName;
