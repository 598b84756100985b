//! Whole powers, which need nothing beyond `core`.

use core::marker::PhantomData;

use super::Quantity;
use crate::algebra::Raised;
use crate::algebra::atom::UnitExpr;
use crate::algebra::integer::IsNegative;
use crate::algebra::spell::{Const, Tabled, TabledInt};
use crate::algebra::verdict::{Accept, Decide, Fine, LazyVerdict, NegativePower};
use crate::storage::factors::IsInteger;
use crate::storage::real::{Number, recip};
use crate::storage::{Real, Storage};

/// Whether `T` can hold one over a number.
pub struct Reciprocal<T>(PhantomData<T>);

impl<T: Storage> LazyVerdict for Reciprocal<T> {
    type Verdict = Decide<IsInteger<T>, NegativePower<T>, Fine>;
}

/// A number type that can be raised to the power `N`.
pub trait TakesPower<const N: i32> {}

// The sign is looked at first, so that generic code can take a positive power of any scalar.
impl<T: Storage, const N: i32> TakesPower<N> for T
where
    Const<N>: Tabled,
    Decide<IsNegative<TabledInt<N>>, Reciprocal<T>, Fine>: Accept,
{
}

/// Whole powers.
impl<U, T: Number> Quantity<U, T> {
    /// This to the power `N`, which is at most 127 either way. An integer takes no negative power, and overflows as `*`
    /// does.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(2_i32 m).powi::<3>().to_string(), "8 m³");
    /// assert_eq!(q!(2 s).powi::<-2>().to_string(), "0.25 1/s²");
    /// ```
    #[inline]
    pub fn powi<const N: i32>(self) -> Quantity<Raised<U, N>, T>
    where
        U: UnitExpr,
        Const<N>: Tabled,
        T: TakesPower<N>,
    {
        Quantity::wrap(T::number_to_whole_power(self.value, N))
    }

    /// One over this.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(20 ms).recip().value_in::<Hertz>(), 50.0);
    /// ```
    #[inline]
    pub fn recip(self) -> Quantity<Raised<U, -1>, T>
    where
        U: UnitExpr,
        T: Real,
    {
        Quantity::wrap(recip(self.value))
    }
}
