//! Integer arithmetic on points that cannot overflow.

use super::relation::{Moves, Separates};
use crate::algebra::atom::UnitExpr;
use crate::algebra::origin::OriginOf;
use crate::algebra::relation::{Relates, RelationOf};
use crate::quantity::between::Between;
use crate::quantity::{Point, Quantity};
use crate::storage::integer::{Fitted, difference, sum};
use crate::storage::{Integer, Scalar};

/// The unit of a point in `U` plus a quantity in `V`.
pub type Moved<U, V, T> = <RelationOf<U, V> as Moves<T>>::Unit<U>;
/// The unit of a point in `U` minus a point in `V`.
pub type Gap<U, V, T> = <RelationOf<U, V> as Separates<T>>::Unit<U>;

#[diagnostic::on_unimplemented(
    message = "cannot subtract `{Self}` from a point that holds `{T}`",
    label = "expected a quantity or a point that holds `{T}`"
)]
pub trait Subtrahend<U, T> {
    type Output;

    /// # Errors
    ///
    /// The nearest value that fits, if the difference does not.
    fn subtract_from(self, point: T) -> Fitted<Self::Output>
    where
        T: Integer;
}

#[doc(hidden)]
impl<U: Relates<V, Relation: Moves<T>>, V: UnitExpr, T> Subtrahend<U, T> for Quantity<V, T> {
    type Output = Point<Moved<U, V, T>, T>;

    #[inline]
    fn subtract_from(self, point: T) -> Fitted<Self::Output>
    where
        T: Integer,
    {
        difference::<Between<U, Moved<U, V, T>>, Between<V, Moved<U, V, T>>, T>(point, self.value)
            .map(Point::wrap)
            .map_err(Point::wrap)
    }
}

#[doc(hidden)]
impl<U: Relates<V, Relation: Separates<T>>, V: UnitExpr, T> Subtrahend<U, T> for Point<V, T> {
    type Output = Quantity<Gap<U, V, T>, T>;

    #[inline]
    fn subtract_from(self, point: T) -> Fitted<Self::Output>
    where
        T: Integer,
    {
        difference::<Between<U, Gap<U, V, T>, OriginOf<U>, OriginOf<V>>, Between<V, Gap<U, V, T>>, T>(point, self.value)
            .map(Quantity::wrap)
            .map_err(Quantity::wrap)
    }
}

/// Checked and saturating arithmetic. Each takes the operands of its operator, and gives the same unit.
impl<U, T: Scalar> Point<U, T> {
    /// The point moved up by `step`, or `None` if it does not fit.
    #[inline]
    #[must_use]
    pub fn checked_add<V: UnitExpr>(self, step: Quantity<V, T>) -> Option<Point<Moved<U, V, T>, T>>
    where
        U: Relates<V, Relation: Moves<T>>,
        T: Integer,
    {
        sum::<Between<U, Moved<U, V, T>>, Between<V, Moved<U, V, T>>, T>(self.value, step.value).ok().map(Point::wrap)
    }

    /// The point moved up by `step`, or the nearest one that fits.
    #[inline]
    pub fn saturating_add<V: UnitExpr>(self, step: Quantity<V, T>) -> Point<Moved<U, V, T>, T>
    where
        U: Relates<V, Relation: Moves<T>>,
        T: Integer,
    {
        let (Ok(value) | Err(value)) =
            sum::<Between<U, Moved<U, V, T>>, Between<V, Moved<U, V, T>>, T>(self.value, step.value);
        Point::wrap(value)
    }

    /// This minus a quantity or a point, or `None` if the result does not fit.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(20_u8 degC).checked_sub(q!(5_u8 K)), Some(q!(15_u8 degC)));
    /// assert_eq!(q!(20_u8 degC).checked_sub(q!(25_u8 degC)), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn checked_sub<R: Subtrahend<U, T>>(self, other: R) -> Option<R::Output>
    where
        T: Integer,
    {
        other.subtract_from(self.value).ok()
    }

    /// This minus a quantity or a point, or the nearest value that fits.
    #[inline]
    pub fn saturating_sub<R: Subtrahend<U, T>>(self, other: R) -> R::Output
    where
        T: Integer,
    {
        let (Ok(result) | Err(result)) = other.subtract_from(self.value);
        result
    }
}
