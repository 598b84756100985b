//! Plain arrays as storage, and what every number made of other numbers shares.

use super::vector::{Components, Fixed, Vector, axes};
use super::{Conversion, Scalar, Storage};

/// Replaces each pair by two numbers that compare as the pair does across the conversion `C`. A collection then
/// compares by the rules of its elements: integers without overflow, and floats the same either way round.
#[inline]
pub fn align<'a, C: Conversion, T: Storage + 'a>(
    left: impl IntoIterator<Item = &'a mut T>,
    right: impl IntoIterator<Item = &'a mut T>,
) {
    for (left, right) in left.into_iter().zip(right) {
        (*left, *right) = T::compare_scaled::<C, _>(left, right, |left, right| (left.clone(), right.clone()));
    }
}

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

impl<T: Scalar, const N: usize> Fixed<N> for [T; N] {
    #[inline]
    fn assemble(components: [T; N]) -> Self {
        components
    }
}

axes!([T: Scalar] [T; 2], [T; 3], [T; 4]);
