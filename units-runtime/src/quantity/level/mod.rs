//! Logarithmic quantities. A level is to a gain as a point is to a difference.

// Rustdoc lists methods in the order of their modules.

mod basics;
#[cfg(any(feature = "std", feature = "libm"))]
pub(super) mod logarithms;

#[expect(missing_docs, reason = "reachable only for compiler errors")]
pub(crate) mod checked;
#[expect(missing_docs, reason = "reachable only for compiler errors")]
pub(crate) mod ops;
#[expect(missing_docs, reason = "reachable only for compiler errors")]
pub(crate) mod refusals;
#[expect(missing_docs, reason = "reachable only for compiler errors")]
pub(crate) mod relation;
pub(crate) mod shift;

pub use self::basics::Level;
pub use self::relation::LevelConvertsTo;
