//! Logarithmic quantities. A level is to a gain as a point is to a difference.

mod basics;
mod limits;
#[cfg(any(feature = "std", feature = "libm"))]
mod logarithms;
mod ops;
#[expect(missing_docs, reason = "reachable only for compiler errors")]
pub(crate) mod refusals;
#[expect(missing_docs, reason = "reachable only for compiler errors")]
pub(crate) mod relation;
pub(crate) mod shift;

pub use self::basics::Level;
pub use self::relation::LevelConvertsTo;
