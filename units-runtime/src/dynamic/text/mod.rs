//! Text as people write it.
//!
//! A unit is first read strictly, just as the macros read it. Only if that fails, or two of its words may be one
//! phrase, is it rewritten into the strict grammar and read again.

mod aliases;
mod names;
mod parts;
mod rewrite;
mod suggest;
mod tokens;
mod unit;
mod value;

pub(super) use self::aliases::is_well_known;
pub(super) use self::parts::{Parts, read_parts, read_quantity};
pub(super) use self::suggest::nearest;
pub(super) use self::unit::read_unit;
pub(super) use self::value::{Value, split_plain};

/// Takes any kind of blank off both ends.
#[deferred]
pub(super) fn trim(text: &str) -> &str {
    text.trim_matches(units_syntax::grammar::is_blank)
}
