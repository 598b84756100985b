//! The ways to write a unit. Each finds units and exponents for the one model, and knows no rule about them.
//!
//! The library's own notation has two readers. [`exact`] is the inverse of printing and never guesses. [`human`] reads
//! what people write, and refuses what has two likely readings. [`stored`] chooses between them for serde.

mod blanks;
mod builder;
#[cfg(feature = "cf")]
pub mod cf;
pub mod compact_si;
pub mod exact;
pub mod fantom;
pub mod human;
#[cfg(any(feature = "cf", feature = "ucum"))]
mod standards;
#[cfg(feature = "serde")]
pub mod stored;
#[cfg(feature = "ucum")]
pub mod ucum;
mod value;

pub use self::blanks::trim;
#[cfg(any(feature = "cf", feature = "ucum"))]
use self::human::nearest;
pub use self::value::{Part, Parts, Value, numeral_to_f32, numeral_to_f64, sum};
