//! The operators that points have, and the errors for those they lack.

use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Sub, SubAssign};

use super::relation::{Moves, Separates};
use crate::algebra::relation::Relates;
use crate::quantity::shared::by_reference;
use crate::quantity::{Point, Quantity};

/// Keeps the point's unit, except that an integer takes a finer scale if the quantity needs one.
impl<U: Relates<V, Relation: Moves<T>>, V, T: Add<Output = T>> Add<Quantity<V, T>> for Point<U, T> {
    type Output = Point<<U::Relation as Moves<T>>::Unit<U>, T>;

    #[inline]
    fn add(self, step: Quantity<V, T>) -> Self::Output {
        Point::wrap(<U::Relation as Moves<T>>::add(self.value, step.value))
    }
}

impl<U: Relates<V, Relation: Moves<T>>, V, T: Add<Output = T>> Add<Point<U, T>> for Quantity<V, T> {
    type Output = Point<<U::Relation as Moves<T>>::Unit<U>, T>;

    #[inline]
    fn add(self, point: Point<U, T>) -> Self::Output {
        Point::wrap(<U::Relation as Moves<T>>::add(point.value, self.value))
    }
}

impl<U: Relates<V, Relation: Moves<T>>, V, T: Sub<Output = T>> Sub<Quantity<V, T>> for Point<U, T> {
    type Output = Point<<U::Relation as Moves<T>>::Unit<U>, T>;

    #[inline]
    fn sub(self, step: Quantity<V, T>) -> Self::Output {
        Point::wrap(U::Relation::subtract(self.value, step.value))
    }
}

/// The difference, in the [`Common`](crate::Common) unit. For integers that unit also divides both zeros.
impl<U: Relates<V, Relation: Separates<T>>, V, T: Sub<Output = T>> Sub<Point<V, T>> for Point<U, T> {
    type Output = Quantity<<U::Relation as Separates<T>>::Unit<U>, T>;

    #[inline]
    fn sub(self, other: Point<V, T>) -> Self::Output {
        Quantity::wrap(U::Relation::subtract(self.value, other.value))
    }
}

by_reference!(Add add: Point, Quantity);
by_reference!(Add add: Quantity, Point);
by_reference!(Sub sub: Point, Quantity);
by_reference!(Sub sub: Point, Point);

// Nothing implements the traits below. They are there so that the refused operators fail with these messages.

#[diagnostic::on_unimplemented(
    message = "cannot add a point to a point",
    label = "add a difference, such as `q!(5 delta_degC)`, or use `midpoint` or `Point::mean`"
)]
pub trait PointSum {
    fn refuse() -> !;
}

#[diagnostic::on_unimplemented(
    message = "cannot multiply or divide a point",
    label = "use its distance from absolute zero, `absolute::<Kelvin>()`, or a difference such as `q!(5 delta_degC)`"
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

macro_rules! refuse {
    ([$($parameters:tt)*] $left:ty, $operator:ident $method:ident, $right:ty => $output:ty, $blamed:ident) => {
        #[doc(hidden)]
        impl<$($parameters)*> $operator<$right> for $left {
            type Output = $output;

            fn $method(self, _: $right) -> $output {
                $blamed::refuse()
            }
        }
    };
    ([$($parameters:tt)*] $left:ty, $operator:ident $method:ident, $right:ty, $blamed:ident) => {
        #[doc(hidden)]
        impl<$($parameters)*> $operator<$right> for $left {
            fn $method(&mut self, _: $right) {
                $blamed::refuse()
            }
        }
    };
}
pub(crate) use refuse;

// The unmet bound is on the right side, which rustc does not know yet when it looks for the operator.
refuse!([U, V: PointSum, T] Point<U, T>, Add add, Point<V, T> => Self, V);
refuse!([U, V: PointSum, T] Point<U, T>, AddAssign add_assign, Point<V, T>, V);
refuse!([U, V: PointAsDifference, T] Point<U, T>, SubAssign sub_assign, Point<V, T>, V);
refuse!([U, V: PointAsDifference, T] Quantity<U, T>, Sub sub, Point<V, T> => Self, V);
refuse!([U, T, R: PointProduct] Point<U, T>, Mul mul, R => Self, R);
refuse!([U, T, R: PointProduct] Point<U, T>, Div div, R => Self, R);
refuse!([U, T, R: PointProduct] Point<U, T>, MulAssign mul_assign, R, R);
refuse!([U, T, R: PointProduct] Point<U, T>, DivAssign div_assign, R, R);

#[doc(hidden)]
impl<U, V: PointSum, T> Sum<Point<V, T>> for Point<U, T> {
    fn sum<I: Iterator<Item = Point<V, T>>>(_: I) -> Self {
        V::refuse()
    }
}

macro_rules! refuse_numbers {
    ($($number:ty)*) => {$(
        refuse!([U: PointProduct] $number, Mul mul, Point<U, $number> => Point<U, $number>, U);
        refuse!([U: PointProduct] $number, Div div, Point<U, $number> => Point<U, $number>, U);
    )*};
}

refuse_numbers!(f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
