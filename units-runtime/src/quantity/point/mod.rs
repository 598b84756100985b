//! A place on a scale, such as a temperature.

mod basics;
#[expect(missing_docs, reason = "reachable only for compiler errors")]
pub(crate) mod checked;
mod ops;
#[expect(missing_docs, reason = "reachable only for compiler errors")]
pub(crate) mod refusals;
#[expect(missing_docs, reason = "reachable only for compiler errors")]
pub(crate) mod relation;

pub use self::basics::Point;
