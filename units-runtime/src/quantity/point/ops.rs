//! The operators that points have, and `abs_diff`, which is `-` without a sign.

use core::ops::{Add, AddAssign, Sub, SubAssign};

use super::checked::Gap;
use super::relation::{Moves, Separates};
use crate::algebra::atom::UnitExpr;
use crate::algebra::origin::OriginOf;
use crate::algebra::relation::Relates;
use crate::quantity::between::{Between, BetweenPoints};
use crate::quantity::operator_macros::{accumulation, by_reference};
use crate::quantity::relation::Accumulates;
use crate::quantity::{Point, Quantity};
use crate::storage::Scalar;
use crate::storage::arithmetic::Arithmetic;

/// Keeps the point's unit, except that an integer takes a finer scale if the quantity needs one.
impl<U: Relates<V, Relation: Moves<T>>, V, T: Add<Output = T>> Add<Quantity<V, T>> for Point<U, T> {
    type Output = Point<<U::Relation as Moves<T>>::Unit<U>, T>;

    #[inline(always)]
    fn add(self, step: Quantity<V, T>) -> Self::Output {
        Point::wrap(<U::Relation as Moves<T>>::add(self.value, step.value))
    }
}

impl<U: Relates<V, Relation: Moves<T>>, V, T: Add<Output = T>> Add<Point<U, T>> for Quantity<V, T> {
    type Output = Point<<U::Relation as Moves<T>>::Unit<U>, T>;

    #[inline(always)]
    fn add(self, point: Point<U, T>) -> Self::Output {
        Point::wrap(<U::Relation as Moves<T>>::add(point.value, self.value))
    }
}

impl<U: Relates<V, Relation: Moves<T>>, V, T: Sub<Output = T>> Sub<Quantity<V, T>> for Point<U, T> {
    type Output = Point<<U::Relation as Moves<T>>::Unit<U>, T>;

    #[inline(always)]
    fn sub(self, step: Quantity<V, T>) -> Self::Output {
        Point::wrap(U::Relation::subtract(self.value, step.value))
    }
}

/// The difference, in the [`Common`](crate::Common) unit. For integers that unit also divides both zeros.
impl<U: Relates<V, Relation: Separates<T>>, V, T: Sub<Output = T>> Sub<Point<V, T>> for Point<U, T> {
    type Output = Quantity<<U::Relation as Separates<T>>::Unit<U>, T>;

    #[inline(always)]
    fn sub(self, other: Point<V, T>) -> Self::Output {
        Quantity::wrap(U::Relation::subtract(self.value, other.value))
    }
}

by_reference!(Add add: Point, Quantity);
by_reference!(Add add: Quantity, Point);
by_reference!(Sub sub: Point, Quantity);
by_reference!(Sub sub: Point, Point);

accumulation!(Point: AddAssign add_assign add_assign, SubAssign sub_assign subtract_assign);

impl<U, T: Scalar> Point<U, T> {
    /// The higher point minus the lower, on any two scales. It has the unit of `self - other`, and overflows as `-`
    /// does.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(20_u8 degC).abs_diff(q!(25_u8 degC)), q!(5_u8 K));
    /// assert_eq!(q!(10 degC).abs_diff(q!(68 degF)), q!(10 K));
    /// ```
    #[inline]
    pub fn abs_diff<V: UnitExpr>(self, other: Point<V, T>) -> Quantity<Gap<U, V, T>, T>
    where
        U: Relates<V, Relation: Separates<T>>,
    {
        let (left, right) = (self.value, other.value);
        let difference = if T::compare_scaled::<BetweenPoints<U, V>, _>(&left, &right, T::lt) {
            T::subtract_scaled::<Between<V, Gap<U, V, T>, OriginOf<V>, OriginOf<U>>, Between<U, Gap<U, V, T>>>(
                right, left,
            )
        } else {
            <U::Relation as Separates<T>>::subtract(left, right)
        };
        // Rounding can still leave the difference of two floats just below zero.
        Quantity::wrap(T::Arithmetic::abs(difference))
    }
}
