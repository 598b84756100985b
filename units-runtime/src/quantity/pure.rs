//! Where a pure number, such as a ratio or a percentage, meets a bare one. The bare number counts in the unit `One`.
//!
//! There is no `==` or `<` between the two, not even one that is refused with a better error. A second implementation
//! would leave the type of the right side open, so `limit < loads.iter().sum()` would no longer compile.

use core::ops::{Add, AddAssign, Sub, SubAssign};

use super::relation::{Accumulates, Sums};
use super::{ConvertsTo, Quantity};
use crate::algebra::atom::{DimensionOf, UnitExpr};
use crate::algebra::common::{IfUnit, Just, LazyUnit};
use crate::algebra::list::IsEmpty;
use crate::algebra::relation::{Relates, RelationOf};
use crate::algebra::verdict::{Accept, BareNumber, Decide, Fine};
use crate::algebra::{Common, One};
use crate::storage::Scalar;

/// A unit with no dimension.
pub trait Pure: UnitExpr {}

impl<U: UnitExpr> Pure for U where Decide<IsEmpty<DimensionOf<U>>, Fine, BareNumber<U>>: Accept {}

/// The unit of a bare number beside `U`. Where that is refused it is `U`, so that no second error follows.
pub type Bare<U> = <U as BesideNumber>::Bare;

/// Rustdoc expands an alias, and this gives it a short one to show.
pub trait BesideNumber {
    /// See [`Bare`].
    type Bare: UnitExpr;
}

impl<U: UnitExpr> BesideNumber for U {
    type Bare = <IfUnit<IsEmpty<DimensionOf<U>>, Just<One>, Just<U>> as LazyUnit>::Unit;
}

macro_rules! number_on_the_right {
    ($($operator:ident $method:ident $sum:ident, $assign:ident $assign_method:ident $accumulate:ident;)*) => {$(
        /// For a pure number. The result is in the [`Common`] unit: 85 % + 1 is 185 %.
        impl<U: Pure, T: Scalar> $operator<T> for Quantity<U, T>
        where
            RelationOf<U, Bare<U>>: Sums<T>,
        {
            type Output = Quantity<Common<U, Bare<U>>, T>;

            #[inline]
            fn $method(self, number: T) -> Self::Output {
                Quantity::wrap(<RelationOf<U, Bare<U>>>::$sum(self.value, number))
            }
        }

        /// For a pure number.
        impl<U: Pure, T: Scalar> $assign<T> for Quantity<U, T>
        where
            RelationOf<U, Bare<U>>: Accumulates<T>,
        {
            #[inline]
            fn $assign_method(&mut self, number: T) {
                <U as Relates<Bare<U>>>::Relation::$accumulate(&mut self.value, number);
            }
        }
    )*};
}

number_on_the_right! {
    Add add add, AddAssign add_assign add_assign;
    Sub sub subtract, SubAssign sub_assign subtract_assign;
}

/// Only the unit `One` is made from a bare number: as a percentage, `85.0.into()` could mean 85 % or 8500 %.
impl<T: Scalar> From<T> for Quantity<One, T> {
    #[inline]
    fn from(number: T) -> Self {
        Self::wrap(number)
    }
}

macro_rules! number_on_the_left {
    (@ $number:ty, $operator:ident $method:ident $sum:ident) => {
        impl<U: Pure> $operator<Quantity<U, $number>> for $number
        where
            RelationOf<Bare<U>, U>: Sums<$number>,
        {
            type Output = Quantity<Common<Bare<U>, U>, $number>;

            #[inline]
            fn $method(self, pure: Quantity<U, $number>) -> Self::Output {
                Quantity::wrap(<RelationOf<Bare<U>, U>>::$sum(self, pure.value))
            }
        }
    };
    ($($number:ty)*) => {$(
        number_on_the_left!(@ $number, Add add add);
        number_on_the_left!(@ $number, Sub sub subtract);

        /// Applies the scale of the unit, so 50 % is 0.5.
        impl<U: ConvertsTo<One, $number>> From<Quantity<U, $number>> for $number {
            #[inline]
            fn from(pure: Quantity<U, $number>) -> Self {
                pure.value_in::<One>()
            }
        }
    )*};
}

number_on_the_left!(f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
