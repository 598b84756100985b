//! Quantities in `serde`'s formats.
//!
//! With the feature `serde`, quantities and points are stored with their unit: as `"3 km"` in readable formats, and as
//! the pair `(3.0, "km")` in binary ones. With the feature `dynamic` as well, any unit that converts is taken on the
//! way in. [`bare`] stores the number alone in one field, and [`Bare`] in a whole file.
//!
//! ```
//! use units::prelude::*;
//!
//! assert_eq!(serde_json::to_string(&q!(3 km))?, r#""3 km""#);
//! assert_eq!(serde_json::from_str::<Quantity<Metre>>(r#""3 km""#)?, q!(3000 m));
//! # Ok::<(), serde_json::Error>(())
//! ```
//!
//! `docs/serde.md` specifies the formats.

pub mod bare;
mod digits;
#[cfg(feature = "dynamic")]
mod dynamic;
mod number;
mod read;
#[cfg(any(feature = "fixed", feature = "rust_decimal"))]
mod rounded;
mod source;
mod table;
mod text;
mod type_name;
#[cfg(feature = "uncertainty")]
mod uncertain;
mod units;
mod write;

pub use self::bare::wrapper::Bare;
#[cfg(feature = "schemars")]
pub(super) use self::read::takes_bare_numbers;
