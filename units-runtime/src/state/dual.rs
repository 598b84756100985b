//! The state with the reciprocal units.

use super::block::Block;
use super::entry::IntoEntry;
use super::grid::Grid;
use super::space::{Column, from_column, to_column};
use super::wrapper::{numbers_of_field, with_field};
use super::{Field, Space, State};
use crate::algebra::atom::UnitExpr;
use crate::algebra::{One, Quotient};
use crate::quantity::Quantity;

/// The fields of the state `S`, each in the reciprocal of its unit.
///
/// It appears in the types of transposes and covariances, where it is what makes a missing transpose an error. As a value
/// it is a gradient, or the inverse of a covariance times a state:
///
/// ```
/// # use units_runtime as units;
/// use units::state::{Covariance, State};
///
/// /// The square of the Mahalanobis distance, by which a filter rejects an outlier.
/// fn surprise<Z: State>(residual: Z, covariance: Covariance<Z>) -> Option<Z::Number> {
///     Some(covariance.cholesky()?.solve(residual).dot(residual))
/// }
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Dual<S>(pub(super) S);

/// The unit in a `Dual<S>` of a field that is declared in `U`.
pub type DualUnit<S, U> = Quotient<One, <S as Space>::UnitOfField<U>>;

impl<S: State> Dual<S> {
    /// The dual that is zero in every field.
    #[inline]
    pub fn zeros() -> Self {
        Self(S::zeros())
    }

    /// This dual with one field replaced. `value` is in any unit that converts to the reciprocal of the field's unit.
    #[inline]
    pub fn with<U: UnitExpr, V: Block>(
        self,
        field: Field<S::Struct, Quantity<U, V>>,
        value: impl IntoEntry<DualUnit<S, U>, V>,
    ) -> Self {
        with_field(self, field, &value.into_entry())
    }

    /// The value of one field, in the reciprocal of the field's unit.
    #[inline]
    pub fn get<U: UnitExpr, V: Block>(&self, field: Field<S::Struct, Quantity<U, V>>) -> Quantity<DualUnit<S, U>, V> {
        Quantity::wrap(numbers_of_field(*self, field))
    }

    /// The sum of the products of the fields. Every unit cancels, so it is a bare number.
    #[inline]
    #[must_use]
    pub fn dot(&self, state: S) -> S::Number {
        let (left, right) = (to_column(*self), to_column(state));
        left.numbers().iter().zip(right.numbers()).map(|(&left, &right)| left * right).sum()
    }

    /// The bare numbers, as an `SVector` of nalgebra. Each is in the unit that [`get`](Self::get) gives it.
    #[inline]
    #[must_use]
    pub fn to_nalgebra(&self) -> Column<S> {
        to_column(*self)
    }

    /// The dual with these bare numbers, which are taken to be as [`to_nalgebra`](Self::to_nalgebra) gives them.
    #[inline]
    pub fn from_nalgebra(numbers: Column<S>) -> Self {
        from_column(&numbers)
    }
}
