//! The bare numbers of a matrix, and the calls to nalgebra that work on them.
//!
//! nalgebra wants its sizes as const generics, and stable Rust cannot pass it an associated constant such as the length
//! of a generic state. So a size is a type, [`Count<N>`], and an operation learns one size at a time: it is a method of
//! the first size, which knows its own `N` and passes that on to a method of the next. The last one has them all, and
//! calls nalgebra just as code on bare matrices would.

use core::any::Any;
use core::ops::{Div, Index, IndexMut, Mul, Neg, Sub};

use nalgebra::{Cholesky, Const, RealField, SMatrix};
use num_traits::Zero;

use crate::storage::Float;

/// `f32` or `f64`, as both this library and nalgebra know them.
pub trait Precision: Float + RealField {}

impl Precision for f32 {}
impl Precision for f64 {}

/// The float of `N` bits. The derive names the number type of a state through a constant, because rustc says no more
/// about a constant that is in error, where it would report a type that is in error at each use of the state.
pub enum Bits<const N: usize> {}

/// Gives the float of a width.
pub trait HasBits {
    /// `f32` or `f64`.
    type Number: Precision;
}

impl HasBits for Bits<32> {
    type Number = f32;
}

impl HasBits for Bits<64> {
    type Number = f64;
}

/// A matrix of nalgebra, with the operations that need to know none of its sizes.
pub trait Grid<T>:
    Copy
    + PartialEq
    + Zero
    + Sub<Output = Self>
    + Neg<Output = Self>
    + Mul<T, Output = Self>
    + Div<T, Output = Self>
    + Index<(usize, usize), Output = T>
    + IndexMut<(usize, usize)>
    + Send
    + Sync
    + 'static
{
    fn identity_grid() -> Self;
    /// Every number, column by column.
    fn numbers(&self) -> &[T];
    fn numbers_mut(&mut self) -> &mut [T];
}

impl<T: Precision, const ROWS: usize, const COLUMNS: usize> Grid<T> for SMatrix<T, ROWS, COLUMNS> {
    #[inline]
    fn identity_grid() -> Self {
        Self::identity()
    }

    #[inline]
    fn numbers(&self) -> &[T] {
        self.as_slice()
    }

    #[inline]
    fn numbers_mut(&mut self) -> &mut [T] {
        self.as_mut_slice()
    }
}

/// `SMatrix<T, ROWS, COLUMNS>`, for sizes that are types.
pub type GridOf<T, Rows, Columns> = <Rows as Size>::WithColumns<T, Columns>;

/// The size `N`.
pub enum Count<const N: usize> {}

/// A number of rows or of columns.
pub trait Size: Sized + 'static {
    const COUNT: usize;

    /// The matrix that has this many rows.
    type WithColumns<T: Precision, Columns: Size>: Grid<T>;
    /// The matrix that has this many columns.
    type WithRows<T: Precision, const ROWS: usize>: Grid<T>;
    /// The Cholesky factor of a square matrix of this size.
    type Factorised<T: Precision>: Copy + Send + Sync + 'static;
    /// `Q` itself, for [`Checked`](super::field::Checked).
    type Same<Q>;

    fn product<T: Precision, Inner: Size, Columns: Size>(
        left: &GridOf<T, Self, Inner>,
        right: &GridOf<T, Inner, Columns>,
    ) -> GridOf<T, Self, Columns>;

    fn product_knowing_rows<T: Precision, const ROWS: usize, Columns: Size>(
        left: &Self::WithRows<T, ROWS>,
        right: &GridOf<T, Self, Columns>,
    ) -> Columns::WithRows<T, ROWS>;

    fn product_knowing_left<T: Precision, const ROWS: usize, const INNER: usize>(
        left: &SMatrix<T, ROWS, INNER>,
        right: &Self::WithRows<T, INNER>,
    ) -> Self::WithRows<T, ROWS>;

    fn transpose<T: Precision, Columns: Size>(grid: &GridOf<T, Self, Columns>) -> GridOf<T, Columns, Self>;

    fn transpose_knowing_rows<T: Precision, const ROWS: usize>(
        grid: &Self::WithRows<T, ROWS>,
    ) -> GridOf<T, Self, Count<ROWS>>;

    fn inverse<T: Precision>(grid: &GridOf<T, Self, Self>) -> Option<GridOf<T, Self, Self>>;

    fn factorise<T: Precision>(grid: &GridOf<T, Self, Self>) -> Option<Self::Factorised<T>>;

    fn solve<T: Precision, Columns: Size>(
        factor: &Self::Factorised<T>,
        right: &GridOf<T, Self, Columns>,
    ) -> GridOf<T, Self, Columns>;

    fn solve_knowing_rows<T: Precision, const ROWS: usize>(
        factor: &Cholesky<T, Const<ROWS>>,
        right: &Self::WithRows<T, ROWS>,
    ) -> Self::WithRows<T, ROWS>;
}

impl<const N: usize> Size for Count<N> {
    const COUNT: usize = N;

    type WithColumns<T: Precision, Columns: Size> = Columns::WithRows<T, N>;
    type WithRows<T: Precision, const ROWS: usize> = SMatrix<T, ROWS, N>;
    type Factorised<T: Precision> = Cholesky<T, Const<N>>;
    type Same<Q> = Q;

    #[inline]
    fn product<T: Precision, Inner: Size, Columns: Size>(
        left: &GridOf<T, Self, Inner>,
        right: &GridOf<T, Inner, Columns>,
    ) -> GridOf<T, Self, Columns> {
        Inner::product_knowing_rows::<T, N, Columns>(left, right)
    }

    #[inline]
    fn product_knowing_rows<T: Precision, const ROWS: usize, Columns: Size>(
        left: &SMatrix<T, ROWS, N>,
        right: &GridOf<T, Self, Columns>,
    ) -> Columns::WithRows<T, ROWS> {
        Columns::product_knowing_left(left, right)
    }

    #[inline]
    fn product_knowing_left<T: Precision, const ROWS: usize, const INNER: usize>(
        left: &SMatrix<T, ROWS, INNER>,
        right: &SMatrix<T, INNER, N>,
    ) -> SMatrix<T, ROWS, N> {
        left * right
    }

    #[inline]
    fn transpose<T: Precision, Columns: Size>(grid: &GridOf<T, Self, Columns>) -> GridOf<T, Columns, Self> {
        Columns::transpose_knowing_rows::<T, N>(grid)
    }

    #[inline]
    fn transpose_knowing_rows<T: Precision, const ROWS: usize>(grid: &SMatrix<T, ROWS, N>) -> SMatrix<T, N, ROWS> {
        grid.transpose()
    }

    #[inline]
    fn inverse<T: Precision>(grid: &SMatrix<T, N, N>) -> Option<SMatrix<T, N, N>> {
        grid.try_inverse()
    }

    #[inline]
    fn factorise<T: Precision>(grid: &SMatrix<T, N, N>) -> Option<Cholesky<T, Const<N>>> {
        grid.cholesky()
    }

    #[inline]
    fn solve<T: Precision, Columns: Size>(
        factor: &Cholesky<T, Const<N>>,
        right: &GridOf<T, Self, Columns>,
    ) -> GridOf<T, Self, Columns> {
        Columns::solve_knowing_rows(factor, right)
    }

    #[inline]
    fn solve_knowing_rows<T: Precision, const ROWS: usize>(
        factor: &Cholesky<T, Const<ROWS>>,
        right: &SMatrix<T, ROWS, N>,
    ) -> SMatrix<T, ROWS, N> {
        factor.solve(right)
    }
}

/// Holds for two equal sizes. `Out` and `In` are there for the message.
#[diagnostic::on_unimplemented(
    message = "only a square matrix has an inverse",
    label = "`{Out}` and `{In}` do not hold equally many numbers"
)]
pub trait SameCount<Other, Out, In> {}

#[diagnostic::do_not_recommend]
impl<N, Out, In> SameCount<N, Out, In> for N {}

/// `value` as the type `B`, which is its own type under another name. The optimiser removes the check.
///
/// Generic code promises only `X: State, Z: State`, so rustc cannot see that the two hold the same number type. They do,
/// because no matrix can be made between two that differ. Nor can rustc see that a square matrix has one size for both.
#[inline]
pub(super) fn same_type<A: Any, B: Any>(value: &A) -> &B {
    (value as &dyn Any)
        .downcast_ref()
        .expect("the states of a matrix agree in their number type, and if it is square in their size")
}
