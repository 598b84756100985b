//! The traits of what a matrix maps from and to.

use core::ops::{Add, AddAssign, Div, Mul, Neg, Sub, SubAssign};

use num_traits::Zero;

use super::Dual;
use super::field::Fields;
use super::grid::{Count, Grid, GridOf, Precision, Size};
use super::product::{ByState, MatrixOperand};
use crate::algebra::atom::UnitExpr;

/// What the rows or the columns of a [`Matrix`](super::Matrix) stand for: a [`State`](trait@State), or the [`Dual`] of one.
///
/// Code that is generic over any matrix needs this bound, and all other generic code needs only `State`. This trait is
/// sealed: only the derive may implement it.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a state", label = "give the struct `#[derive(State)]`")]
pub trait Space: MatrixOperand<Kind = ByState> + Copy + Send + Sync + 'static {
    /// `f32` or `f64`.
    type Number: Precision;

    /// The space with the reciprocal units: `Dual<S>` for a state `S`, and `S` for `Dual<S>`.
    type Dual: Space<Dual = Self, Number = Self::Number, Size = Self::Size>;

    /// How many numbers it holds.
    #[doc(hidden)]
    type Size: Size;

    /// The user's struct, whose fields name the numbers.
    #[doc(hidden)]
    type Struct: Fields;

    /// The unit here of a field that has the unit `U` in the struct.
    #[doc(hidden)]
    type UnitOfField<U: UnitExpr>: UnitExpr;

    /// The struct that has the same bare numbers.
    #[doc(hidden)]
    fn into_struct(this: Self) -> Self::Struct;

    #[doc(hidden)]
    fn from_struct(fields: Self::Struct) -> Self;
}

/// A struct of quantities that serves as a vector. [`#[derive(State)]`](derive@super::State) is the only way to
/// implement it, and the [`Rate`](super::Rate) of a state is a state too.
///
/// States add, subtract, and scale by a bare float. This is the one bound that generic code needs:
///
/// ```
/// # use units_runtime as units;
/// use units::state::{Covariance, Matrix, State};
///
/// fn kalman_gain<X: State, Z: State>(p: Covariance<X>, h: Matrix<Z, X>, r: Covariance<Z>) -> Option<Matrix<X, Z>> {
///     Some(p * h.transpose() * (h * p * h.transpose() + r).try_inverse()?)
/// }
/// ```
#[diagnostic::on_unimplemented(message = "`{Self}` is not a state", label = "give the struct `#[derive(State)]`")]
pub trait State:
    Space<Dual = Dual<Self>>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Neg<Output = Self>
    + AddAssign
    + SubAssign
    + Mul<f64, Output = Self>
    + Div<f64, Output = Self>
{
    /// The state whose fields are all zero.
    #[inline]
    #[must_use]
    fn zeros() -> Self {
        from_column(&Zero::zero())
    }

    /// The bare numbers, as an `SVector` of nalgebra. They are in the order of the fields, and each is in the unit of its
    /// field. A vector gives its components in their order.
    #[inline]
    #[must_use]
    fn to_nalgebra(&self) -> Column<Self> {
        to_column(*self)
    }

    /// The state with these bare numbers, which are taken to be as [`to_nalgebra`](Self::to_nalgebra) gives them.
    #[inline]
    #[must_use]
    fn from_nalgebra(numbers: Column<Self>) -> Self {
        from_column(&numbers)
    }
}

/// The `SVector` that holds the numbers of `S`.
pub type Column<S> = GridOf<<S as Space>::Number, <S as Space>::Size, Count<1>>;

/// The bare numbers, in the order of the fields.
#[inline]
pub fn to_column<S: Space>(value: S) -> Column<S> {
    let mut column = Column::<S>::zero();
    S::Struct::write_numbers(S::into_struct(value), column.numbers_mut());
    column
}

/// The inverse of [`to_column`].
#[inline]
pub fn from_column<S: Space>(column: &Column<S>) -> S {
    S::from_struct(S::Struct::read_numbers(column.numbers()))
}

/// All that the derive writes for a struct and that is the same for every struct.
#[doc(hidden)]
#[macro_export]
macro_rules! __declared_state {
    ($state:ty, bits: $bits:expr, count: $count:expr) => {
        #[diagnostic::do_not_recommend]
        impl $crate::__private::state::Space for $state {
            type Number = <$crate::__private::state::Bits<{ $bits }> as $crate::__private::state::HasBits>::Number;
            type Dual = $crate::__private::state::Dual<Self>;
            type Size = $crate::__private::state::Count<{ $count }>;
            type Struct = Self;
            type UnitOfField<__Unit: $crate::__private::UnitExpr> = __Unit;

            #[inline]
            fn into_struct(this: Self) -> Self {
                this
            }

            #[inline]
            fn from_struct(fields: Self) -> Self {
                fields
            }
        }

        #[diagnostic::do_not_recommend]
        impl $crate::__private::state::State for $state {}

        $crate::__private::state::operators!([] $state);
    };
}
