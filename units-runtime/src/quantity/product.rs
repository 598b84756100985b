//! Products and quotients.
//!
//! Each operator has one implementation, over a trait for its right side. With one for numbers and another for
//! quantities, rustc would report a refusal as a bare "cannot divide".

use core::marker::PhantomData;
use core::ops::{Div, Mul};

use super::{Level, Point, Quantity};
use crate::algebra::aliases::{ProductOf, QuotientOf};
use crate::algebra::atom::UnitExpr;
use crate::algebra::logic::No;
use crate::algebra::relation::RelationOf;
use crate::algebra::verdict::{Accept, Fine, LazyVerdict, TheseUnits, Verdict, refusals};
use crate::algebra::{One, Quotient, Symbol};
use crate::storage::factors::FactorRules;
use crate::storage::{Scalar, Storage};

#[diagnostic::on_unimplemented(
    message = "cannot multiply a quantity that holds `{T}` by `{Self}`",
    label = "expected `{T}` or a quantity that holds it; beside a float, write `2.0` for `2`",
    note = "`cast` changes the number type, and `Quantity::<Second>::from` takes a `Duration`"
)]
pub trait Multiplier<T> {
    type Unit<U: UnitExpr>;
    type Value;
    /// A refusal for an operand that has a better message than this trait's.
    type Verdict: Verdict;

    fn multiply(self, left: T) -> Self::Value;
}

#[diagnostic::on_unimplemented(
    message = "cannot divide a quantity that holds `{T}` by `{Self}`",
    label = "expected `{T}` or a quantity that holds it; beside a float, write `2.0` for `2`",
    note = "`cast` changes the number type, and `Quantity::<Second>::from` takes a `Duration`"
)]
pub trait Divisor<T> {
    type Unit<U: UnitExpr>;
    type Value;
    type Verdict<U: UnitExpr>: Verdict;

    fn divide(self, left: T) -> Self::Value;
}

/// The bare number of a factor or a divisor.
#[inline]
pub(super) fn bare_number<T: Scalar>(operand: impl Multiplier<T, Value = T>) -> T {
    operand.multiply(T::one())
}

/// Whether a quantity in `U` may be divided by one in `V` that holds `S`.
pub type QuotientVerdict<U, V, S> = <<S as Storage>::Factors as FactorRules>::Quotient<RelationOf<U, V>>;

#[diagnostic::do_not_recommend]
impl<T: Mul<S>, S: Storage> Multiplier<T> for S {
    type Unit<U: UnitExpr> = U;
    type Value = T::Output;
    type Verdict = Fine;

    #[inline(always)]
    fn multiply(self, left: T) -> T::Output {
        left * self
    }
}

#[diagnostic::do_not_recommend]
impl<T: Div<S>, S: Storage> Divisor<T> for S {
    type Unit<U: UnitExpr> = U;
    type Value = T::Output;
    type Verdict<U: UnitExpr> = Fine;

    #[inline(always)]
    fn divide(self, left: T) -> T::Output {
        left / self
    }
}

macro_rules! quantity_operand {
    ($operand:ty, [$($bound:ident)?], |$this:ident| $value:expr) => {
        #[diagnostic::do_not_recommend]
        #[doc(hidden)]
        impl<T: Mul<S>, V: UnitExpr, S $(: $bound)?> Multiplier<T> for $operand {
            type Unit<U: UnitExpr> = ProductOf<U, V>;
            type Value = T::Output;
            type Verdict = Fine;

            #[inline(always)]
            fn multiply($this, left: T) -> T::Output {
                left * $value
            }
        }

        #[diagnostic::do_not_recommend]
        #[doc(hidden)]
        impl<T: Div<S>, V: UnitExpr, S: Storage> Divisor<T> for $operand {
            type Unit<U: UnitExpr> = QuotientOf<U, V>;
            type Value = T::Output;
            type Verdict<U: UnitExpr> = QuotientVerdict<U, V, S>;

            #[inline(always)]
            fn divide($this, left: T) -> T::Output {
                left / $value
            }
        }
    };
}

quantity_operand!(Quantity<V, S>, [], |self| self.value);
quantity_operand!(&Quantity<V, S>, [Clone], |self| self.value.clone());

refusals! {
    #[diagnostic::on_unimplemented(
        message = "cannot multiply or divide by a point in `{U}`",
        label = "use its distance from absolute zero, as in `absolute::<Kelvin>()`, or a difference such as `q!(5 delta_degC)`"
    )]
    PointAsFactor<U> lacks ScalesByPoint;

    #[diagnostic::on_unimplemented(
        message = "cannot multiply or divide by a level in `{U}`",
        label = "use its `linear()` value"
    )]
    LevelAsFactor<U> lacks ScalesByLevel;
}

/// A point or a level counts as an operand, and its verdict refuses it. Without these implementations, the error would
/// be the general one, which gives advice about numbers.
macro_rules! refused_operand {
    ($Place:ident, $Refusal:ident) => {
        #[diagnostic::do_not_recommend]
        #[doc(hidden)]
        impl<T, V, S> Multiplier<T> for $Place<V, S> {
            type Unit<U: UnitExpr> = U;
            type Value = ();
            type Verdict = $Refusal<V>;

            fn multiply(self, _: T) {}
        }

        #[diagnostic::do_not_recommend]
        #[doc(hidden)]
        impl<T, V, S> Divisor<T> for $Place<V, S> {
            type Unit<U: UnitExpr> = U;
            type Value = ();
            type Verdict<U: UnitExpr> = $Refusal<V>;

            fn divide(self, _: T) {}
        }
    };
}

refused_operand!(Point, PointAsFactor);
refused_operand!(Level, LevelAsFactor);

#[diagnostic::do_not_recommend]
#[doc(hidden)]
impl<T, V: UnitExpr> Multiplier<T> for Symbol<V> {
    type Unit<U: UnitExpr> = ProductOf<U, V>;
    type Value = T;
    type Verdict = Fine;

    #[inline(always)]
    fn multiply(self, left: T) -> T {
        left
    }
}

#[diagnostic::do_not_recommend]
#[doc(hidden)]
impl<T, V: UnitExpr> Divisor<T> for Symbol<V> {
    type Unit<U: UnitExpr> = QuotientOf<U, V>;
    type Value = T;
    type Verdict<U: UnitExpr> = Fine;

    #[inline(always)]
    fn divide(self, left: T) -> T {
        left
    }
}

macro_rules! operators {
    ($this:ty, [$($bound:ident)?], |$receiver:ident| $value:expr) => {
        /// Multiplies by a number, a quantity or a [`Symbol`].
        impl<U: UnitExpr, T $(: $bound)?, R: Multiplier<T>> Mul<R> for $this
        where
            R::Verdict: Accept,
        {
            type Output = Quantity<R::Unit<U>, R::Value>;

            #[inline(always)]
            fn mul($receiver, right: R) -> Self::Output {
                Quantity { value: right.multiply($value), unit: PhantomData }
            }
        }

        /// Divides by a number, a quantity or a [`Symbol`].
        impl<U: UnitExpr, T $(: $bound)?, R: Divisor<T>> Div<R> for $this
        where
            R::Verdict<U>: Accept,
        {
            type Output = Quantity<R::Unit<U>, R::Value>;

            #[inline(always)]
            fn div($receiver, right: R) -> Self::Output {
                Quantity { value: right.divide($value), unit: PhantomData }
            }
        }
    };
}

operators!(Quantity<U, T>, [], |self| self.value);
operators!(&Quantity<U, T>, [Clone], |self| self.value.clone());

macro_rules! bare_numbers {
    (@divide $left:ty, $number:ty, $right:ty) => {
        impl<U: UnitExpr> Div<$right> for $left
        where
            QuotientVerdict<One, U, $number>: Accept,
        {
            type Output = Quantity<Quotient<One, U>, $number>;

            #[inline(always)]
            fn div(self, right: $right) -> Self::Output {
                Quantity { value: self / right.value, unit: PhantomData }
            }
        }
    };
    ($($number:ty)*) => {$(
        // The bound is on `T * number`: on `number * T`, inference would try ever deeper quantities for `T`.
        impl<U, T: Mul<$number>> Mul<Quantity<U, T>> for $number {
            type Output = Quantity<U, T::Output>;

            #[inline(always)]
            fn mul(self, right: Quantity<U, T>) -> Self::Output {
                Quantity { value: right.value * self, unit: PhantomData }
            }
        }

        impl<U, T: Mul<$number> + Clone> Mul<&Quantity<U, T>> for $number {
            type Output = Quantity<U, T::Output>;

            #[inline(always)]
            fn mul(self, right: &Quantity<U, T>) -> Self::Output {
                Quantity { value: right.value.clone() * self, unit: PhantomData }
            }
        }

        bare_numbers!(@divide $number, $number, Quantity<U, $number>);
        bare_numbers!(@divide $number, $number, &Quantity<U, $number>);
    )*};
}

bare_numbers!(f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// References to numbers, which iterating over a slice gives. A blanket implementation would overlap that for
/// `Storage`.
macro_rules! borrowed_numbers {
    (@left $number:ty, $right:ty) => {
        impl<U> Mul<$right> for &$number {
            type Output = Quantity<U, $number>;

            #[inline(always)]
            fn mul(self, right: $right) -> Self::Output {
                Quantity { value: *self * right.value, unit: PhantomData }
            }
        }

        bare_numbers!(@divide &$number, $number, $right);
    };
    ($($number:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: Mul<$number>> Multiplier<T> for &$number {
            type Unit<U: UnitExpr> = U;
            type Value = T::Output;
            type Verdict = Fine;

            #[inline(always)]
            fn multiply(self, left: T) -> T::Output {
                left * *self
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: Div<$number>> Divisor<T> for &$number {
            type Unit<U: UnitExpr> = U;
            type Value = T::Output;
            type Verdict<U: UnitExpr> = Fine;

            #[inline(always)]
            fn divide(self, left: T) -> T::Output {
                left / *self
            }
        }

        borrowed_numbers!(@left $number, Quantity<U, $number>);
        borrowed_numbers!(@left $number, &Quantity<U, $number>);
    )*};
}

borrowed_numbers!(f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
