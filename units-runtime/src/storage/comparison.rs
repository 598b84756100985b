//! Helpers for `Storage::compare_scaled`, which hands its test two numbers that compare as the operands do.

use core::cmp::Ordering;

use super::{Conversion, Storage};

/// Two numbers that stand in this `order`, for a type that compares exactly and never forms the converted operands.
#[inline]
pub fn in_order<T: Copy>(order: Ordering, smaller: T, larger: T) -> (T, T) {
    match order {
        Ordering::Less => (smaller, larger),
        Ordering::Equal => (smaller, smaller),
        Ordering::Greater => (larger, smaller),
    }
}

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
