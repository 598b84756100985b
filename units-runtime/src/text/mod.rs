//! Printing, for typed and run-time quantities alike. It never allocates, and all that it prints parses back.

mod layout;
mod typed;
mod unit;

pub(crate) use self::layout::{Number, write_padded, write_quantity};
pub(crate) use self::typed::{pieces, write_typed, write_typed_unit};
pub(crate) use self::unit::{Notation, Piece, Reading, Spelling, Term, UnitText};
