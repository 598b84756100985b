//! Lets code that is generic over any number type take another path for the primitives, as specialisation would.

use super::Scalar;
#[cfg(any(feature = "fixed", feature = "rust_decimal"))]
use super::rounded::Rounded;

/// A task with one way for primitive numbers and one for all other types. `Storage::by_class` chooses.
pub trait ByClass<T>: Sized {
    type Output;

    fn primitive(self) -> Self::Output
    where
        T: Scalar;
    fn other(self) -> Self::Output;

    /// The way for decimals and fixed point, where the task has one.
    #[cfg(any(feature = "fixed", feature = "rust_decimal"))]
    fn rounded(self) -> Self::Output
    where
        T: Rounded,
    {
        self.other()
    }

    /// The way for `Uncertain`, where the task has one.
    #[cfg(feature = "uncertainty")]
    fn measured(self) -> Self::Output
    where
        T: Measured,
    {
        self.other()
    }
}

/// A number that is stored as a nominal value and an uncertainty.
#[cfg(feature = "uncertainty")]
pub trait Measured {
    /// The nominal value and the uncertainty.
    fn figures(&self) -> (f64, f64);
    /// The caller has checked that the uncertainty is neither negative nor NaN.
    fn from_figures(figures: (f64, f64)) -> Self;
}
