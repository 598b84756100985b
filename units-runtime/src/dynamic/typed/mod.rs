//! From text and run-time quantities into types. Each module uses only those above it.

mod target;

mod reader;

mod float;

mod integer;

mod prepared;

mod memo;

mod number;

#[cfg(any(feature = "fixed", feature = "rust_decimal"))]
pub(crate) mod rounded;

#[cfg(feature = "serde")]
pub(crate) mod stored;

#[cfg(feature = "uncertainty")]
mod uncertain;

mod from_str;

mod from_value;

mod column;

pub use self::column::{CellValue, Column};
