//! The standard registry as static data, and the short cut that ordinary units take through it.
//!
//! The short cut gives what the general path gives, or gives up. It never makes an error.

mod packed;
mod quantities;
mod quick;
mod summary;
mod table;

pub(super) use self::packed::Packed;
pub(super) use self::quantities::QUANTITIES;
pub(super) use self::quick::{read_packed, read_summary};
pub(super) use self::summary::{POWERS_OF_TEN, Summary};
pub(super) use self::table::{PREFIXES, dimensions, entries, find, is_standard};
