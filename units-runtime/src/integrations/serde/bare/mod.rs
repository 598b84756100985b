//! Stores the number alone, for a format that is fixed elsewhere: `#[serde(with = "units::serde::bare")]`.
//!
//! ```
//! use units::prelude::*;
//!
//! #[derive(serde::Serialize, serde::Deserialize)]
//! struct Sample {
//!     #[serde(with = "units::serde::bare")]
//!     supply_mv: Quantity<u!(mV), u16>,
//!     #[serde(with = "units::serde::bare", default)]
//!     probe_celsius: Option<Point<Celsius>>,
//! }
//!
//! let sample: Sample = serde_json::from_str(r#"{ "supply_mv": 3300, "probe_celsius": 21.5 }"#)?;
//! assert_eq!(sample.supply_mv, q!(3300_u16 mV));
//! assert_eq!(sample.probe_celsius, Some(q!(21.5 degC)));
//! # Ok::<(), serde_json::Error>(())
//! ```
//!
//! The field may be a quantity or a point, or an `Option`, array, tuple, collection, range or pointer of the standard
//! library that holds them. [`any`] takes a field of any other type, and [`Bare`](crate::serde::Bare) a whole file. Nothing records the
//! unit, so a change to the field's unit changes the meaning of what is already stored.

mod deserializer;
mod field;
mod mark;
mod serializer;
pub(super) mod wrapper;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use self::field::{FromBare, ToBare};
use self::mark::{Marking, unmark};
pub(super) use self::mark::{is_marked, unmarked_name};

/// Writes the number without its unit.
///
/// # Errors
///
/// Those of the serializer.
pub fn serialize<B: ToBare, S: Serializer>(field: &B, serializer: S) -> Result<S::Ok, S::Error> {
    field.write(serializer)
}

/// Reads a number, and takes it to be in the field's unit.
///
/// # Errors
///
/// If the input is not a number of the field's type.
pub fn deserialize<'de, B: FromBare<'de>, D: Deserializer<'de>>(deserializer: D) -> Result<B, D::Error> {
    B::read(deserializer)
}

/// Stores the numbers alone in a field of any type: `#[serde(with = "units::serde::bare::any")]`.
///
/// It does for one field what [`Bare`](crate::serde::Bare) does for a whole file.
///
/// ```
/// use units::prelude::*;
///
/// #[derive(serde::Serialize, serde::Deserialize)]
/// struct Logged<T> {
///     at: u32,
///     value: T,
/// }
///
/// #[derive(serde::Serialize, serde::Deserialize)]
/// struct Dive {
///     #[serde(with = "units::serde::bare::any")]
///     depth_m: Logged<Quantity<Metre>>,
/// }
///
/// let dive: Dive = serde_json::from_str(r#"{ "depth_m": { "at": 7, "value": 12.5 } }"#)?;
/// assert_eq!(dive.depth_m.value, q!(12.5 m));
/// # Ok::<(), serde_json::Error>(())
/// ```
///
/// Do not put it on a field through which a type contains itself. Each level would wrap the format once more, and
/// the compiler reaches its recursion limit. Put it on the field that holds the whole tree.
pub mod any {
    use super::{Deserialize, Deserializer, Marking, Serialize, Serializer, unmark};

    /// Writes `field` with the number alone for each quantity and point in it.
    ///
    /// # Errors
    ///
    /// Those of the serializer.
    pub fn serialize<T: Serialize + ?Sized, S: Serializer>(field: &T, serializer: S) -> Result<S::Ok, S::Error> {
        field.serialize(Marking(serializer)).map_err(unmark)
    }

    /// Reads a `T`, and takes the number for each quantity and point in it to be in the unit of its type.
    ///
    /// # Errors
    ///
    /// If the input is not a `T` with bare numbers.
    pub fn deserialize<'de, T: Deserialize<'de>, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
        T::deserialize(Marking(deserializer)).map_err(unmark)
    }
}
