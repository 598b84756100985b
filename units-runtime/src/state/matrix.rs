//! The type [`Matrix`], with its constructors, its entries and its sums.

use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Neg, Sub, SubAssign};

use nalgebra::ComplexField;
use num_traits::Zero;

use super::block::{Joins, read_block, write_block};
use super::entry::IntoEntry;
use super::grid::{Grid, GridOf, SameCount, Size, same_type};
use super::space::{Column, from_column, to_column};
use super::{Dual, Field, Space, State};
use crate::algebra::Quotient;
use crate::algebra::atom::UnitExpr;
use crate::quantity::Quantity;

/// A linear map from the state `In` to the state `Out`. It has the size and the cost of its bare numbers.
///
/// The rows are the fields of `Out`, and the columns those of `In`. An entry is in the unit of its row over the unit of its
/// column.
///
/// | Expression | Type |
/// |---|---|
/// | `Matrix<Out, In> * In` | `Out` |
/// | `Matrix<A, B> * Matrix<B, C>` | `Matrix<A, C>` |
/// | `Matrix<Rate<S>, In>` times a time | `Matrix<S, In>` |
/// | [`transpose`](Self::transpose) | `Matrix<Dual<In>, Dual<Out>>` |
/// | [`try_inverse`](Self::try_inverse) | `Matrix<In, Out>` |
/// | A sum, a difference, or a product or quotient with a bare float | The same matrix type |
///
/// # Printing
///
/// A matrix prints as a table, in which the unit of an entry is the product of the units of its row and its column. A
/// precision and `{:e}` go to the numbers, and `{:#}` prints the units in ASCII.
///
/// ```
/// # use units_runtime as units;
/// use units::prelude::*;
/// use units::quantities::{Length, Velocity};
/// use units::state::{Matrix, State};
///
/// #[derive(Clone, Copy, State)]
/// struct Track {
///     position: Length,
///     velocity: Velocity,
/// }
///
/// let step = Matrix::<Track, Track>::identity().with(Track::POSITION, Track::VELOCITY, q!(500 ms));
/// let table = "               position  velocity
///                     1/m       s/m
/// position  m        1.00      0.50
/// velocity  m/s      0.00      1.00";
/// assert_eq!(format!("{step:.2}"), table);
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Matrix<Out: Space, In: Space> {
    pub(super) numbers: Numbers<Out, In>,
    spaces: PhantomData<fn(In) -> Out>,
}

/// The covariance of the state `S`. The entry for two fields is in the product of their units.
pub type Covariance<S> = Matrix<S, Dual<S>>;

/// The `SMatrix` that holds the numbers of a `Matrix<Out, In>`.
pub type Numbers<Out, In> = GridOf<<Out as Space>::Number, <Out as Space>::Size, <In as Space>::Size>;

/// The unit of an entry whose row is a field in `U`, and whose column is a field in `V`.
pub type EntryUnit<Out, In, U, V> = Quotient<<Out as Space>::UnitOfField<U>, <In as Space>::UnitOfField<V>>;

impl<Out: Space, In: Space> Matrix<Out, In> {
    /// The matrix whose entries are all zero.
    #[inline]
    pub fn zeros() -> Self {
        Self::from_nalgebra(Zero::zero())
    }

    /// This matrix with one entry replaced.
    ///
    /// `entry` is a quantity in any unit that converts to that of the entry. Where the entry is a pure number it may also be
    /// bare, and is then converted too: from a field in metres to one in feet, `1.0` is stored as 3.28 ft/m.
    ///
    /// If a field is a vector, the entry is a block: a matrix of nalgebra, with a row for each component of the field
    /// `row` and a column for each of `column`.
    #[inline]
    pub fn with<U: UnitExpr, V: UnitExpr, R: Joins<C>, C>(
        mut self,
        row: Field<Out::Struct, Quantity<U, R>>,
        column: Field<In::Struct, Quantity<V, C>>,
        entry: impl IntoEntry<EntryUnit<Out, In, U, V>, R::Block>,
    ) -> Self {
        self.set(row, column, entry);
        self
    }

    /// Replaces one entry in place, as [`with`](Self::with) does.
    #[inline]
    pub fn set<U: UnitExpr, V: UnitExpr, R: Joins<C>, C>(
        &mut self,
        row: Field<Out::Struct, Quantity<U, R>>,
        column: Field<In::Struct, Quantity<V, C>>,
        entry: impl IntoEntry<EntryUnit<Out, In, U, V>, R::Block>,
    ) {
        write_block(&entry.into_entry(), |down, across, number| {
            self.numbers[(row.start + down, column.start + across)] = number;
        });
    }

    /// The entry for two fields, in the unit of `row` over that of `column`. If a field is a vector, it holds a block.
    #[inline]
    pub fn get<U: UnitExpr, V: UnitExpr, R: Joins<C>, C>(
        &self,
        row: Field<Out::Struct, Quantity<U, R>>,
        column: Field<In::Struct, Quantity<V, C>>,
    ) -> Quantity<EntryUnit<Out, In, U, V>, R::Block> {
        Quantity::wrap(read_block(|down, across| self.numbers[(row.start + down, column.start + across)]))
    }

    /// The transpose, which maps between the duals.
    #[inline]
    pub fn transpose(&self) -> Matrix<In::Dual, Out::Dual> {
        Matrix::wrap(Out::Size::transpose::<In::Number, In::Size>(same_type(&self.numbers)))
    }

    /// The inverse, or `None` if nalgebra finds the matrix singular. For a covariance, [`cholesky`](Self::cholesky) is
    /// more accurate.
    #[inline]
    #[must_use]
    pub fn try_inverse(&self) -> Option<Matrix<In, Out>>
    where
        Out::Size: SameCount<In::Size, Out, In>,
    {
        let inverse = Out::Size::inverse::<Out::Number>(same_type(&self.numbers))?;
        Some(Matrix::wrap(*same_type(&inverse)))
    }

    /// The bare numbers, as an `SMatrix` of nalgebra. Rows and columns are in the order of the fields, and each number is
    /// in the unit that [`get`](Self::get) gives it.
    #[inline]
    #[must_use]
    pub fn to_nalgebra(&self) -> Numbers<Out, In> {
        self.numbers
    }

    /// The matrix with these bare numbers, which are taken to be as [`to_nalgebra`](Self::to_nalgebra) gives them.
    #[inline]
    pub fn from_nalgebra(numbers: Numbers<Out, In>) -> Self {
        // As a bound, this would have to be repeated by all generic code.
        const {
            assert!(
                size_of::<Out::Number>() == size_of::<In::Number>(),
                "the two states of a matrix must both hold `f64`, or both `f32`"
            );
        }
        Self::wrap(numbers)
    }

    /// For numbers that come from other matrices, whose states are known to hold one number type.
    #[inline]
    pub(super) const fn wrap(numbers: Numbers<Out, In>) -> Self {
        Self { numbers, spaces: PhantomData }
    }
}

impl<S: Space> Matrix<S, S> {
    /// The matrix that leaves a state as it is.
    #[inline]
    pub fn identity() -> Self {
        Self::wrap(Grid::identity_grid())
    }
}

/// The methods of a [`Covariance`].
impl<S: State> Matrix<S, Dual<S>> {
    /// The covariance of independent errors that have these standard deviations.
    #[inline]
    pub fn from_deviations(deviations: S) -> Self {
        let mut numbers = Numbers::<S, S>::zero();
        for (index, &deviation) in to_column(deviations).numbers().iter().enumerate() {
            numbers[(index, index)] = deviation * deviation;
        }
        Self::wrap(numbers)
    }

    /// The standard deviation of each field: the root of the diagonal. A negative variance gives NaN.
    #[inline]
    #[must_use]
    pub fn deviations(&self) -> S {
        let mut deviations = Column::<S>::zero();
        for (index, deviation) in deviations.numbers_mut().iter_mut().enumerate() {
            *deviation = self.numbers[(index, index)].sqrt();
        }
        from_column(&deviations)
    }
}

/// The matrix whose entries are all zero.
impl<Out: Space, In: Space> Default for Matrix<Out, In> {
    #[inline]
    fn default() -> Self {
        Self::zeros()
    }
}

impl<Out: Space, In: Space> PartialEq for Matrix<Out, In> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.numbers == other.numbers
    }
}

impl<Out: Space, In: Space> Neg for Matrix<Out, In> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self::wrap(-self.numbers)
    }
}

macro_rules! sums {
    ($($operator:ident $method:ident $sign:tt, $assign:ident $assign_method:ident;)*) => {$(
        impl<Out: Space, In: Space> $operator for Matrix<Out, In> {
            type Output = Self;

            #[inline]
            fn $method(self, other: Self) -> Self {
                Self::wrap(self.numbers $sign other.numbers)
            }
        }

        impl<Out: Space, In: Space> $assign for Matrix<Out, In> {
            #[inline]
            fn $assign_method(&mut self, other: Self) {
                *self = *self $sign other;
            }
        }
    )*};
}

sums! {
    Add add +, AddAssign add_assign;
    Sub sub -, SubAssign sub_assign;
}
