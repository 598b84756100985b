//! The errors for the operators that points lack. Nothing implements these traits: they are there for their messages.

use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Sub, SubAssign};

use crate::quantity::operator_macros::{refuse, refuse_arithmetic};
use crate::quantity::{Point, Quantity};

#[diagnostic::on_unimplemented(
    message = "cannot add a point to a point",
    label = "add a difference, such as `q!(5 delta_degC)`, or use `midpoint` or `Point::mean`"
)]
pub trait PointSum {
    fn refuse() -> !;
}

#[diagnostic::on_unimplemented(
    message = "cannot multiply or divide a point",
    label = "use its distance from absolute zero, as in `absolute::<Kelvin>()`, or a difference such as `q!(5 delta_degC)`"
)]
pub trait PointProduct {
    fn refuse() -> !;
}

#[diagnostic::on_unimplemented(
    message = "expected a difference, found a point",
    label = "write a difference as `q!(5 delta_degC)`, or make the quantity a point with `as_point()`"
)]
pub trait PointAsDifference {
    fn refuse() -> !;
}

refuse_arithmetic!(Point, PointSum, PointProduct, PointAsDifference);

// The error for `sum` quotes these, so they read better outside a macro.

#[doc(hidden)]
impl<U, V: PointSum, T> Sum<Point<V, T>> for Point<U, T> {
    fn sum<I: Iterator<Item = Point<V, T>>>(_: I) -> Self {
        V::refuse()
    }
}

#[doc(hidden)]
impl<'a, U, V: PointSum, T> Sum<&'a Point<V, T>> for Point<U, T> {
    fn sum<I: Iterator<Item = &'a Point<V, T>>>(_: I) -> Self {
        V::refuse()
    }
}
