//! Units that arrive as text: in config files, flags, CSV headers and sensor metadata.
//!
//! The [`Registry`] is built from the same declarations and reads the same grammar as the macros, and the same rules
//! hold for dimensions, kinds and points. What the compiler would refuse is an [`Error`] here.
//!
//! ```
//! use units::dynamic::Registry;
//! use units::prelude::*;
//!
//! // Where the program knows what it wants, parse straight into the type.
//! let limit: Quantity<u!(m/s)> = "36 km/h".parse()?;
//! assert_eq!(limit, q!(10 m/s));
//!
//! // Where it does not, keep the unit as a value.
//! let registry = Registry::standard();
//! let height = registry.parse("5 ft 3 in")?;
//! assert_eq!(height.to(&registry.unit("centimeters")?)?.to_string(), "160.02 cm");
//!
//! // For a column of numbers, work out the conversion once.
//! let mut column = [32.0, 212.0];
//! registry.converter("°F", "°C")?.apply_slice(&mut column);
//! assert_eq!(column, [0.0, 100.0]);
//! # Ok::<(), units::dynamic::Error>(())
//! ```
//!
//! This module needs the `dynamic` feature and an allocator, but not `std`.

// The floor plan: each module uses only those above it.

#![expect(clippy::inline_always, reason = "on the path of an ordinary factor, the calls cost as much as the work")]

mod error;

mod unit;

mod rules;

mod quantity;

mod order;

mod simplified;

mod lookup;

mod notation;

mod registry;

mod typed;

pub use self::error::{Error, ErrorKind};
#[cfg(feature = "cf")]
pub use self::notation::cf;
pub use self::notation::compact_si::{SiText, SiUnit};
#[cfg(feature = "serde")]
pub(crate) use self::notation::exact::role_marks::of as role_mark;
pub use self::notation::human::DecimalMark;
#[cfg(feature = "ucum")]
pub use self::notation::ucum;
pub use self::quantity::DynQuantity;
pub use self::registry::Registry;
pub use self::rules::Converter;
#[cfg(any(feature = "fixed", feature = "rust_decimal"))]
pub(crate) use self::typed::rounded;
#[cfg(feature = "serde")]
pub(crate) use self::typed::stored;
pub use self::typed::{CellValue, Column};
pub use self::unit::DynUnit;
