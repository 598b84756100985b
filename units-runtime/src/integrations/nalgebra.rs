//! The vectors and matrices of `nalgebra` as storage, of fixed and of run-time size.

use nalgebra::{Dim, Matrix, RawStorage, RawStorageMut, Rotation, SMatrix, SVector, U1, UnitComplex, UnitQuaternion};

use crate::storage::comparison::align;
use crate::storage::vector::{Components, HasLength, Vector, axes};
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

axes! {
    [T: Scalar] SVector<T, 2>: 0 1;
    [T: Scalar] SVector<T, 3>: 0 1 2;
    [T: Scalar] SVector<T, 4>: 0 1 2;
}

left_factor!([T: Scalar, const ROWS: usize, const COLUMNS: usize] SMatrix<T, ROWS, COLUMNS>, T);

linear_map!([T, R1, C1, S1, R2, C2, S2,] Matrix<T, R1, C1, S1>, Matrix<T, R2, C2, S2>);
linear_map!(['a, T, R1, C1, S1, R2, C2, S2,] &'a Matrix<T, R1, C1, S1>, Matrix<T, R2, C2, S2>);
linear_map!([T, R, C, S, const N: usize,] Rotation<T, N>, Matrix<T, R, C, S>);
linear_map!([T, R, C, S,] UnitQuaternion<T>, Matrix<T, R, C, S>);
linear_map!([T, R, C, S,] UnitComplex<T>, Matrix<T, R, C, S>);
