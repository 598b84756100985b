//! The number types that can be averaged, sorted and simplified: the primitives, and `Uncertain`.
//!
//! `Uncertain` cannot have methods of the same names in an `impl` of its own. A path such as `Quantity::mean` would then
//! be ambiguous, in every crate of a build that has the feature `uncertainty`.

use core::cmp::Ordering;

use crate::format::digits::Figures;
use crate::storage::arithmetic::Arithmetic;
use crate::storage::{Conversion, Scalar};

/// A number that stands for one value, exactly or with an uncertainty.
pub trait Estimate: Clone {
    fn mean_of_estimates(values: impl Iterator<Item = Self>) -> Option<Self>;
    /// Half way from `left` to `right` converted by `R`.
    fn midpoint_of_estimates<R: Conversion>(left: Self, right: Self) -> Self;
    fn order_of_estimates(left: &Self, right: &Self) -> Ordering;
    fn figures_of_estimate(this: &Self) -> Figures;
}

impl<T: Scalar> Estimate for T {
    #[inline]
    fn mean_of_estimates(values: impl Iterator<Item = T>) -> Option<T> {
        T::Arithmetic::mean(values)
    }

    #[inline]
    fn midpoint_of_estimates<R: Conversion>(left: T, right: T) -> T {
        T::Arithmetic::midpoint::<R>(left, right)
    }

    #[inline]
    fn order_of_estimates(left: &T, right: &T) -> Ordering {
        match (T::to_any_number(*left).float(), T::to_any_number(*right).float()) {
            (Some(left), Some(right)) => left.total_cmp(&right),
            // Any two integers have an order.
            _ => left.partial_cmp(right).unwrap_or(Ordering::Equal),
        }
    }

    #[inline]
    fn figures_of_estimate(this: &T) -> Figures {
        Figures::exact(T::to_any_number(*this))
    }
}
