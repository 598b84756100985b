//! What scales a state or a matrix: a bare float, or a time step if it holds rates.
//!
//! Either float scales either precision, so that generic code can write `0.5`. A constant is narrowed as the program is
//! compiled, and the arithmetic is always in the precision of the state.

use super::{Rate, Space, State};
use crate::catalogue::si::Second;
use crate::quantity::{ConvertsTo, Quantity};
use crate::storage::Float;
use crate::storage::cast::{Cast, cast};

/// `f32` or `f64`.
#[diagnostic::on_unimplemented(
    message = "cannot scale a state or a matrix by `{Self}` here",
    label = "expected a bare float, such as `2.0`"
)]
pub trait BareFloat: Copy {
    /// The same number as the float `T`.
    fn in_precision<T: Cast>(self) -> T;
}

#[diagnostic::do_not_recommend]
impl BareFloat for f32 {
    #[inline]
    fn in_precision<T: Cast>(self) -> T {
        cast(self)
    }
}

#[diagnostic::do_not_recommend]
impl BareFloat for f64 {
    #[inline]
    fn in_precision<T: Cast>(self) -> T {
        cast(self)
    }
}

/// What `S`, or a matrix with the rows of `S`, can be multiplied by.
#[diagnostic::on_unimplemented(
    message = "cannot scale `{S}` by `{Self}`",
    label = "expected a bare float such as `2.0`, or for a `Rate` a time"
)]
pub trait Scales<S: Space> {
    /// `S` itself, or for a time step the state that `S` is the rate of.
    type Output: Space<Number = S::Number, Size = S::Size>;

    /// What the bare numbers are multiplied by.
    fn into_factor(self) -> S::Number;
}

#[diagnostic::do_not_recommend]
impl<S: Space, T: BareFloat> Scales<S> for T {
    type Output = S;

    #[inline]
    fn into_factor(self) -> S::Number {
        self.in_precision()
    }
}

impl<S: State, U: ConvertsTo<Second, T>, T: Float> Scales<Rate<S>> for Quantity<U, T> {
    type Output = S;

    #[inline]
    fn into_factor(self) -> S::Number {
        cast(self.value_in::<Second>())
    }
}
