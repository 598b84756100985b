//! How code for any number type can do more for the primitive ones, which stable Rust cannot specialise on.

use super::Scalar;

/// A task with one way for primitive numbers and one for all other types. `Storage::by_class` chooses.
pub trait ByClass<T> {
    type Output;

    fn primitive(self) -> Self::Output
    where
        T: Scalar;
    fn other(self) -> Self::Output;
}
