//! A number with a unit in its type: [`Quantity`], [`Point`] and [`Level`], with all their methods and operators.
//!
//! An operator is a few thin layers around one operation on numbers. A debug build would make a call of each layer, and a
//! store of each argument, so the layers are `#[inline(always)]`, and the commonest build their result without `wrap`.

#![expect(clippy::inline_always, reason = "a debug build inlines nothing else")]

// Rustdoc lists methods in the order of their modules, so the most used come first.

mod basics;
pub(crate) mod level;
pub(crate) mod point;

pub(crate) mod shared;

mod scaled_product;

mod prefixed;

pub(crate) mod parts;
pub(crate) mod simplified;

mod sign;

#[cfg(any(feature = "std", feature = "libm"))]
mod functions;
pub(crate) mod powers;
#[cfg(any(feature = "std", feature = "libm"))]
mod trigonometry;

pub(crate) mod checked;
mod vector;

#[cfg(any(feature = "std", feature = "libm"))]
mod decibels;
mod deprecated;

// These add no methods to `Quantity`.
pub(crate) mod between;
mod bounds;
pub mod calc;
pub mod constants;
#[expect(missing_docs, reason = "reachable only for compiler errors")]
pub(crate) mod estimate;
#[expect(missing_docs, reason = "reachable only for compiler errors")]
pub(crate) mod in_place;
#[expect(missing_docs, reason = "reachable only for macros")]
pub(crate) mod make;
#[expect(missing_docs, reason = "reachable only for compiler errors")]
pub(crate) mod mismatch;
mod operator_macros;
#[expect(missing_docs, reason = "reachable only for compiler errors")]
pub(crate) mod product;
pub(crate) mod pure;
pub mod quantities;
#[expect(missing_docs, reason = "reachable only for compiler errors")]
pub(crate) mod relation;
mod sum;
mod symbol;

pub use self::basics::{IntoQuantity, Quantity};
pub use self::bounds::{AddsTo, Compatible, ConvertsTo, PointConvertsTo};
pub use self::level::{Level, LevelConvertsTo};
pub use self::point::Point;
pub use self::shared::IntoValue;
pub use self::simplified::Simplified;
