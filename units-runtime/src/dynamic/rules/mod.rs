//! The rules about units, for values. `algebra` has the same for types, and a generated test holds the two together.

mod advice;
mod common;
mod conversion;
mod converter;
mod dimension;
mod kinds;
pub mod levels;
mod outlined;
pub mod roles;

pub use self::common::common_unit;
pub use self::conversion::{Attempt, Pair, factor};
pub use self::converter::Converter;
pub use self::dimension::{Axis, Dimension, words};
pub use self::kinds::{carries_all, clash};
pub use self::outlined::OutlinedUnit;
