//! A matrix times a matrix, a state, a number or a time step.
//!
//! `*` has one implementation, over a trait for its right side, so that a refusal gives that trait's message. Rust cannot
//! tell that no type is both a float and a state, and would find their blanket implementations overlapping. So each
//! operand first says which kind it is, and the kind is a parameter of the trait.

use core::ops::{Div, DivAssign, Mul, MulAssign};

use super::grid::{Count, Size, same_type};
use super::scaling::{BareFloat, Scales};
use super::space::{from_column, to_column};
use super::{Matrix, Space};
use crate::quantity::Quantity;

/// What may stand on the right of some matrix.
#[diagnostic::on_unimplemented(
    message = "cannot multiply a matrix by `{Self}`",
    label = "expected a matrix, a state, or a bare float such as `2.0`"
)]
pub trait MatrixOperand {
    /// [`ByMatrix`], [`ByState`] or [`ByScaling`].
    type Kind;
}

/// The kind of a matrix.
pub enum ByMatrix {}
/// The kind of a state, a rate or a dual.
pub enum ByState {}
/// The kind of a float or a quantity.
pub enum ByScaling {}

#[diagnostic::do_not_recommend]
impl<Out: Space, In: Space> MatrixOperand for Matrix<Out, In> {
    type Kind = ByMatrix;
}

#[diagnostic::do_not_recommend]
impl<T: BareFloat> MatrixOperand for T {
    type Kind = ByScaling;
}

#[diagnostic::do_not_recommend]
impl<U, T> MatrixOperand for Quantity<U, T> {
    type Kind = ByScaling;
}

/// What may stand on the right of a `Matrix<Out, In>`.
#[diagnostic::on_unimplemented(
    message = "cannot multiply `Matrix<{Out}, {In}>` by `{Self}`",
    label = "expected `Matrix<{In}, _>` or `{In}` on the right",
    note = "a `transpose()` may be missing, or the factors may be in the wrong order"
)]
pub trait MultipliesMatrix<Out: Space, In: Space, Kind> {
    /// A matrix or a state.
    type Product;

    /// `left * self`.
    fn multiply(&self, left: &Matrix<Out, In>) -> Self::Product;
}

#[diagnostic::do_not_recommend]
impl<Out: Space, Inner: Space, In: Space> MultipliesMatrix<Out, Inner, ByMatrix> for Matrix<Inner, In> {
    type Product = Matrix<Out, In>;

    #[inline]
    fn multiply(&self, left: &Matrix<Out, Inner>) -> Matrix<Out, In> {
        Matrix::wrap(Out::Size::product::<Out::Number, Inner::Size, In::Size>(&left.numbers, same_type(&self.numbers)))
    }
}

#[diagnostic::do_not_recommend]
impl<Out: Space, In: Space> MultipliesMatrix<Out, In, ByState> for In {
    type Product = Out;

    #[inline]
    fn multiply(&self, left: &Matrix<Out, In>) -> Out {
        let column = to_column(*self);
        from_column(&Out::Size::product::<Out::Number, In::Size, Count<1>>(&left.numbers, same_type(&column)))
    }
}

impl<Out: Space, In: Space, F: Scales<Out> + Copy> MultipliesMatrix<Out, In, ByScaling> for F {
    type Product = Matrix<F::Output, In>;

    #[inline]
    fn multiply(&self, left: &Matrix<Out, In>) -> Self::Product {
        Matrix::wrap(left.numbers * self.into_factor())
    }
}

/// Multiplies by a matrix, a state or a bare float. A matrix of rates is also multiplied by a time.
impl<Out: Space, In: Space, R> Mul<R> for Matrix<Out, In>
where
    R: MatrixOperand + MultipliesMatrix<Out, In, R::Kind>,
{
    type Output = R::Product;

    #[inline]
    fn mul(self, right: R) -> R::Product {
        right.multiply(&self)
    }
}

impl<Out: Space, In: Space, T: BareFloat> MulAssign<T> for Matrix<Out, In> {
    #[inline]
    fn mul_assign(&mut self, factor: T) {
        self.numbers = self.numbers * factor.in_precision::<Out::Number>();
    }
}

impl<Out: Space, In: Space, T: BareFloat> Div<T> for Matrix<Out, In> {
    type Output = Self;

    #[inline]
    fn div(self, divisor: T) -> Self {
        Self::wrap(self.numbers / divisor.in_precision::<Out::Number>())
    }
}

impl<Out: Space, In: Space, T: BareFloat> DivAssign<T> for Matrix<Out, In> {
    #[inline]
    fn div_assign(&mut self, divisor: T) {
        *self = *self / divisor;
    }
}

macro_rules! number_on_the_left {
    ($($number:ty)*) => {$(
        impl<Out: Space, In: Space> Mul<Matrix<Out, In>> for $number {
            type Output = Matrix<Out, In>;

            #[inline]
            fn mul(self, matrix: Matrix<Out, In>) -> Self::Output {
                matrix * self
            }
        }
    )*};
}

number_on_the_left!(f32 f64);
