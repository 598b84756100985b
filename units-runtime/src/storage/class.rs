//! Lets code that is generic over any number type take another path for the primitives, as specialisation would.

use super::Scalar;

/// A task with one way for primitive numbers and one for all other types. `Storage::by_class` chooses.
pub trait ByClass<T> {
    type Output;

    fn primitive(self) -> Self::Output
    where
        T: Scalar;
    fn other(self) -> Self::Output;
}
