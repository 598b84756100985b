//! Sums, differences and remainders of quantities.

use core::iter::Sum;
use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Neg, Rem, RemAssign, Sub, SubAssign};

use super::operator_macros::{accumulation, by_reference};
use super::relation::{Accumulates, Sums};
use super::{AddsTo, Quantity};
use crate::algebra::Common;
use crate::algebra::relation::Relates;

macro_rules! in_common_unit {
    ($($operator:ident $method:ident $operation:ident),*) => {$(
        impl<U: AddsTo<V, T>, V, T: $operator<Output = T>> $operator<Quantity<V, T>> for Quantity<U, T> {
            type Output = Quantity<Common<U, V>, T>;

            #[inline(always)]
            fn $method(self, other: Quantity<V, T>) -> Self::Output {
                Quantity { value: U::Adder::$operation(self.value, other.value), unit: PhantomData }
            }
        }

        by_reference!($operator $method: Quantity, Quantity);
    )*};
}

in_common_unit!(Add add add, Sub sub subtract, Rem rem remainder);

accumulation!(
    Quantity:
    AddAssign add_assign add_assign, SubAssign sub_assign subtract_assign, RemAssign rem_assign remainder_assign
);

impl<U, T: Neg> Neg for Quantity<U, T> {
    type Output = Quantity<U, T::Output>;

    #[inline(always)]
    fn neg(self) -> Self::Output {
        Quantity { value: -self.value, unit: PhantomData }
    }
}

impl<U, T: Neg + Clone> Neg for &Quantity<U, T> {
    type Output = Quantity<U, T::Output>;

    #[inline(always)]
    fn neg(self) -> Self::Output {
        -self.clone()
    }
}

impl<U, T: Sum> Sum for Quantity<U, T> {
    #[inline]
    fn sum<I: Iterator<Item = Self>>(parts: I) -> Self {
        Self::wrap(parts.map(|part| part.value).sum())
    }
}

impl<'a, U, T: Sum + Clone> Sum<&'a Self> for Quantity<U, T> {
    #[inline]
    fn sum<I: Iterator<Item = &'a Self>>(parts: I) -> Self {
        parts.cloned().sum()
    }
}
