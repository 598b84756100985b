//! Solving with a covariance, without inverting it.

use core::fmt::{self, Debug, Formatter};

use super::grid::{Count, Size, same_type};
use super::space::{from_column, to_column};
use super::{Matrix, Space};

/// The Cholesky factorisation of a [`Covariance<S>`](super::Covariance), which solves equations more accurately than its
/// inverse does.
///
/// ```
/// # use units_runtime as units;
/// use units::state::{Covariance, Matrix, State};
///
/// fn kalman_gain<X: State, Z: State>(p: Covariance<X>, h: Matrix<Z, X>, r: Covariance<Z>) -> Option<Matrix<X, Z>> {
///     let residual = (h * p * h.transpose() + r).cholesky()?;
///     Some(residual.solve(h * p).transpose())
/// }
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Cholesky<S: Space>(<S::Size as Size>::Factorised<S::Number>);

impl<Out: Space, In: Space> Matrix<Out, In> {
    /// The Cholesky factorisation of a [`Covariance`](super::Covariance) or of its inverse, or `None` if that is not
    /// positive definite. The matrix is taken to be symmetric, and only its lower triangle is read.
    #[inline]
    #[must_use]
    pub fn cholesky(&self) -> Option<Cholesky<Out>>
    where
        Out::Dual: SameSpace<In, Out>,
    {
        Out::Size::factorise(same_type(&self.numbers)).map(Cholesky)
    }
}

/// Holds if `In` is `Self`, which is the dual of `Out`. A `Matrix<Out, In>` then has the type of its own transpose.
#[diagnostic::on_unimplemented(
    message = "`Matrix<{Out}, {In}>` has no Cholesky factorisation, since it is not the type of its own transpose",
    label = "expected a `Covariance` or the inverse of one; any other square matrix has `try_inverse`"
)]
pub trait SameSpace<In, Out> {}

#[diagnostic::do_not_recommend]
impl<In, Out> SameSpace<In, Out> for In {}

impl<S: Space> Cholesky<S> {
    /// What the inverse of the factorised matrix times `right` would give. A state `S` gives a `Dual<S>`, and a
    /// `Matrix<S, In>` gives a `Matrix<Dual<S>, In>`.
    #[inline]
    #[must_use]
    #[expect(clippy::needless_pass_by_value, reason = "states and matrices are `Copy`, and operators take them so")]
    pub fn solve<R: RightSide<S>>(&self, right: R) -> R::Solution {
        right.solved_by(self)
    }
}

impl<S: Space> Debug for Cholesky<S> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Cholesky").finish_non_exhaustive()
    }
}

/// What an equation with the covariance of `S` can have on its right side.
#[diagnostic::on_unimplemented(
    message = "cannot solve for `{Self}` with the covariance of `{S}`",
    label = "expected `{S}` or `Matrix<{S}, _>`",
    note = "a `transpose()` may be missing"
)]
pub trait RightSide<S: Space> {
    /// The same, with the rows of the dual.
    type Solution;

    /// Solves the equation.
    fn solved_by(&self, factor: &Cholesky<S>) -> Self::Solution;
}

#[diagnostic::do_not_recommend]
impl<S: Space> RightSide<S> for S {
    type Solution = S::Dual;

    #[inline]
    fn solved_by(&self, factor: &Cholesky<S>) -> S::Dual {
        from_column(&S::Size::solve::<S::Number, Count<1>>(&factor.0, &to_column(*self)))
    }
}

#[diagnostic::do_not_recommend]
impl<S: Space, In: Space> RightSide<S> for Matrix<S, In> {
    type Solution = Matrix<S::Dual, In>;

    #[inline]
    fn solved_by(&self, factor: &Cholesky<S>) -> Self::Solution {
        Matrix::wrap(S::Size::solve::<S::Number, In::Size>(&factor.0, &self.numbers))
    }
}
