//! The vectors and matrices of `nalgebra` as storage, of fixed and of run-time size.

use core::ops::Mul;

use nalgebra::allocator::Allocator;
use nalgebra::{
    ArrayStorage, ComplexField, DefaultAllocator, Dim, Matrix, OMatrix, RawStorage, RawStorageMut, Rotation, SMatrix,
    SVector, U1, UnitComplex, UnitQuaternion,
};

use crate::algebra::atom::UnitExpr;
use crate::algebra::verdict::Fine;
use crate::algebra::{One, Quotient};
use crate::quantity::Quantity;
use crate::quantity::product::Multiplier;
use crate::storage::comparison::align;
use crate::storage::vector::{Components, HasLength, Vector, axes};
use crate::storage::zero::HasZero;
use crate::storage::{Conversion, Scalar, Storage};

impl<T: Storage, Rows: Dim, Columns: Dim, S> Storage for Matrix<T, Rows, Columns, S>
where
    S: RawStorageMut<T, Rows, Columns> + Clone,
{
    type Factors = T::Factors;

    #[inline]
    fn scale<C: Conversion>(mut self) -> Self {
        self.iter_mut().for_each(|element| *element = element.clone().scale::<C>());
        self
    }

    #[inline]
    fn scale_point<C: Conversion>(mut self) -> Self {
        self.iter_mut().for_each(|element| *element = element.clone().scale_point::<C>());
        self
    }

    #[inline]
    fn compare_scaled<C: Conversion, R>(left: &Self, right: &Self, test: impl FnOnce(&Self, &Self) -> R) -> R {
        let (mut left, mut right) = (left.clone(), right.clone());
        align::<C, T>(left.iter_mut(), right.iter_mut());
        test(&left, &right)
    }
}

impl<T: Scalar, Rows: Dim, S: RawStorage<T, Rows>> Vector for Matrix<T, Rows, U1, S> {
    type Component = T;
}

impl<T: Scalar, Rows: Dim, S: RawStorage<T, Rows>> Components<T> for Matrix<T, Rows, U1, S> {
    #[inline]
    fn at(&self, index: usize) -> T {
        self[index]
    }

    #[inline]
    fn inner_product(&self, other: &Self) -> T {
        self.dot(other)
    }
}

impl<T: Scalar, const N: usize> HasLength<N> for SVector<T, N> {
    #[inline]
    fn assemble(components: [T; N]) -> Self {
        components.into()
    }
}

impl<T: HasZero, const ROWS: usize, const COLUMNS: usize> HasZero for SMatrix<T, ROWS, COLUMNS> {
    const STORAGE_ZERO: Self = Self::from_array_storage(ArrayStorage(HasZero::STORAGE_ZERO));
}

/// The methods of a matrix of `nalgebra` whose entries all have one unit.
impl<U, T: nalgebra::Scalar, Rows: Dim, Columns: Dim, S> Quantity<U, Matrix<T, Rows, Columns, S>> {
    /// The transpose, in the same unit.
    #[inline]
    pub fn transpose(&self) -> Quantity<U, OMatrix<T, Columns, Rows>>
    where
        S: RawStorage<T, Rows, Columns>,
        DefaultAllocator: Allocator<Columns, Rows>,
    {
        Quantity::wrap(self.value.transpose())
    }
}

type Square<T, N> = OMatrix<T, N, N>;

/// The methods of a square matrix of `nalgebra` whose entries all have one unit.
impl<U: UnitExpr, T, N: Dim, S> Quantity<U, Matrix<T, N, N, S>> {
    /// The inverse, in the reciprocal unit, or `None` if nalgebra finds the matrix singular.
    ///
    /// # Panics
    ///
    /// If the size is chosen at run time, and the matrix is not square.
    #[inline]
    #[must_use]
    pub fn try_inverse(self) -> Option<Quantity<Quotient<One, U>, Square<T, N>>>
    where
        T: ComplexField,
        S: nalgebra::Storage<T, N, N>,
        DefaultAllocator: Allocator<N, N>,
    {
        self.value.try_inverse().map(Quantity::wrap)
    }
}

/// Lets a rotation stand on the right of a quantity that holds a matrix, as in `turn * tensor * turn.transpose()`.
macro_rules! rotation_on_the_right {
    ($([$($lifetime:lifetime)?] $rotation:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($lifetime,)? M: Mul<Self>, T, const N: usize> Multiplier<M> for $rotation {
            type Unit<U: UnitExpr> = U;
            type Value = M::Output;
            type Verdict = Fine;

            #[inline]
            fn multiply(self, left: M) -> M::Output {
                left * self
            }
        }
    )*};
}

rotation_on_the_right! {
    [] Rotation<T, N>;
    ['a] &'a Rotation<T, N>;
}

axes! {
    [T: Scalar] SVector<T, 2>: 0 1;
    [T: Scalar] SVector<T, 3>: 0 1 2;
    [T: Scalar] SVector<T, 4>: 0 1 2;
}

left_factor!([T: Scalar, const ROWS: usize, const COLUMNS: usize] SMatrix<T, ROWS, COLUMNS>, T);

linear_map!([T, R1, C1, S1, R2, C2, S2,] Matrix<T, R1, C1, S1>, Matrix<T, R2, C2, S2>);
linear_map!(['a, T, R1, C1, S1, R2, C2, S2,] &'a Matrix<T, R1, C1, S1>, Matrix<T, R2, C2, S2>);
linear_map!([T, R, C, S, const N: usize,] Rotation<T, N>, Matrix<T, R, C, S>);
linear_map!(['a, T, R, C, S, const N: usize,] &'a Rotation<T, N>, Matrix<T, R, C, S>);
linear_map!([T, R, C, S,] UnitQuaternion<T>, Matrix<T, R, C, S>);
linear_map!([T, R, C, S,] UnitComplex<T>, Matrix<T, R, C, S>);
