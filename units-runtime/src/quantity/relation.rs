//! The arithmetic of quantities, for each relation of two units.

use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Rem, RemAssign, Sub, SubAssign};

use super::between::{Between, BetweenPoints};
use super::mismatch::{IfComparable, IfCompatible};
use crate::algebra::atom::UnitExpr;
use crate::algebra::common::{CommonUnit, LazyUnit};
use crate::algebra::relation::{Distinct, Identical};
use crate::algebra::verdict::Accept;
use crate::storage::Storage;
use crate::storage::factors::{Scaling, Summing};

// The messages of these traits show only in generic code. Where the units are known, a verdict gives its own.

#[diagnostic::on_unimplemented(
    message = "cannot tell whether this generic unit converts",
    label = "add a bound such as `where U: ConvertsTo<Metre, {T}>` or `where Quotient<U, V>: ConvertsTo<One, {T}>`"
)]
pub trait Converts<T> {
    fn convert(value: T) -> T;
}

impl<T> Converts<T> for Identical {
    #[inline(always)]
    fn convert(value: T) -> T {
        value
    }
}

impl<U: UnitExpr, V: UnitExpr, T: Storage> Converts<T> for Distinct<U, V>
where
    IfCompatible<U, V, Scaling<U, V, T>>: Accept,
{
    #[inline(always)]
    fn convert(value: T) -> T {
        value.scale::<Between<U, V>>()
    }
}

/// `test` receives two numbers that compare as the operands do.
#[diagnostic::on_unimplemented(
    message = "cannot tell whether these generic units can be compared",
    label = "for one unit, add a bound such as `where Quotient<U, V>: Unit`; for two, `where U: Compatible<V, {T}>`"
)]
pub trait Compares<T> {
    fn compare<R>(left: &T, right: &T, test: impl FnOnce(&T, &T) -> R) -> R;
    fn compare_points<R>(left: &T, right: &T, test: impl FnOnce(&T, &T) -> R) -> R;
}

impl<T> Compares<T> for Identical {
    #[inline(always)]
    fn compare<R>(left: &T, right: &T, test: impl FnOnce(&T, &T) -> R) -> R {
        test(left, right)
    }

    #[inline(always)]
    fn compare_points<R>(left: &T, right: &T, test: impl FnOnce(&T, &T) -> R) -> R {
        test(left, right)
    }
}

impl<U: UnitExpr, V: UnitExpr, T: Storage> Compares<T> for Distinct<U, V>
where
    IfComparable<U, V>: Accept,
{
    #[inline(always)]
    fn compare<R>(left: &T, right: &T, test: impl FnOnce(&T, &T) -> R) -> R {
        T::compare_scaled::<Between<U, V>, R>(left, right, test)
    }

    #[inline(always)]
    fn compare_points<R>(left: &T, right: &T, test: impl FnOnce(&T, &T) -> R) -> R {
        T::compare_scaled::<BetweenPoints<U, V>, R>(left, right, test)
    }
}

/// Declares `Sums` from the name of each method, its operator, and the method of `Storage` for different units.
macro_rules! sums {
    ($($method:ident: $operator:ident $sign:tt, $scaled:ident;)*) => {
        /// Arithmetic with the result in the common unit.
        #[diagnostic::on_unimplemented(
            message = "cannot tell whether these generic units can be added",
            label = "for one unit, add a bound such as `where Product<U, V>: Unit`; for two, `where U: AddsTo<V, {T}>`"
        )]
        pub trait Sums<T> {
            $(fn $method(left: T, right: T) -> T where T: $operator<Output = T>;)*
        }

        impl<T> Sums<T> for Identical {$(
            #[inline(always)]
            fn $method(left: T, right: T) -> T where T: $operator<Output = T> {
                left $sign right
            }
        )*}

        impl<U: UnitExpr, V: UnitExpr, T: Storage> Sums<T> for Distinct<U, V>
        where
            IfCompatible<U, V, Summing<U, V, ToCommon<U, V>, T>>: Accept,
        {$(
            #[inline(always)]
            fn $method(left: T, right: T) -> T where T: $operator<Output = T> {
                T::$scaled::<Between<U, CommonUnit<U, V>>, Between<V, CommonUnit<U, V>>>(left, right)
            }
        )*}
    };
}

sums! {
    add: Add +, add_scaled;
    subtract: Sub -, subtract_scaled;
    remainder: Rem %, remainder_scaled;
}

/// The common unit, which is worked out only if the number type asks for it.
pub struct ToCommon<U, V>(PhantomData<(U, V)>);

impl<U: UnitExpr, V: UnitExpr> LazyUnit for ToCommon<U, V> {
    type Unit = CommonUnit<U, V>;
}

/// Declares `Accumulates` as `sums!` declares `Sums`.
macro_rules! accumulations {
    ($($method:ident: $operator:ident $sign:tt, $scaled:ident;)*) => {
        /// `+=`, `-=` and `%=`, which keep the first unit.
        #[diagnostic::on_unimplemented(
            message = "cannot tell whether these generic units agree",
            label = "for one unit, add a bound such as `where Product<U, V>: Unit`; for two, convert with `to` first"
        )]
        pub trait Accumulates<T> {
            $(fn $method(left: &mut T, right: T) where T: $operator;)*
        }

        impl<T> Accumulates<T> for Identical {$(
            #[inline(always)]
            fn $method(left: &mut T, right: T) where T: $operator {
                *left $sign right;
            }
        )*}

        impl<U: UnitExpr, V: UnitExpr, T: Storage> Accumulates<T> for Distinct<U, V>
        where
            IfCompatible<U, V, Scaling<V, U, T>>: Accept,
        {$(
            #[inline(always)]
            fn $method(left: &mut T, right: T) where T: $operator {
                T::$scaled::<Between<V, U>>(left, right);
            }
        )*}
    };
}

accumulations! {
    add_assign: AddAssign +=, add_assign_scaled;
    subtract_assign: SubAssign -=, subtract_assign_scaled;
    remainder_assign: RemAssign %=, remainder_assign_scaled;
}
