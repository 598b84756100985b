//! Logarithmic quantities. A level is to a gain as a point is to a difference.

mod basics;
mod limits;
#[cfg(any(feature = "std", feature = "libm"))]
mod logarithms;
mod ops;
pub(crate) mod refusals;
pub(crate) mod relation;
pub(crate) mod shift;

pub use self::basics::Level;
