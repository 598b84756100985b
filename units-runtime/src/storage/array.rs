//! Plain arrays as storage.

use super::comparison::align;
use super::vector::{Components, HasLength, Vector, axes};
use super::zero::HasZero;
use super::{Conversion, Scalar, Storage};

impl<T: Storage, const N: usize> Storage for [T; N] {
    type Factors = T::Factors;

    #[inline]
    fn scale<C: Conversion>(self) -> Self {
        self.map(T::scale::<C>)
    }

    #[inline]
    fn scale_point<C: Conversion>(self) -> Self {
        self.map(T::scale_point::<C>)
    }

    #[inline]
    fn compare_scaled<C: Conversion, R>(left: &Self, right: &Self, test: impl FnOnce(&Self, &Self) -> R) -> R {
        let (mut left, mut right) = (left.clone(), right.clone());
        align::<C, T>(&mut left, &mut right);
        test(&left, &right)
    }
}

impl<T: HasZero, const N: usize> HasZero for [T; N] {
    const STORAGE_ZERO: Self = [T::STORAGE_ZERO; N];
}

impl<T: Scalar, const N: usize> Vector for [T; N] {
    type Component = T;
}

impl<T: Scalar, const N: usize> Components<T> for [T; N] {
    #[inline]
    fn at(&self, index: usize) -> T {
        self[index]
    }

    #[inline]
    fn inner_product(&self, other: &Self) -> T {
        self.iter().zip(other).map(|(&left, &right)| left * right).sum()
    }
}

impl<T: Scalar, const N: usize> HasLength<N> for [T; N] {
    #[inline]
    fn assemble(components: [T; N]) -> Self {
        components
    }
}

axes! {
    [T: Scalar] [T; 2]: 0 1;
    [T: Scalar] [T; 3]: 0 1 2;
    [T: Scalar] [T; 4]: 0 1 2;
}
