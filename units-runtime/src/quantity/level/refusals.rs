//! The errors for the operators that levels lack. Nothing implements these traits: they are there for their messages.

use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Sub, SubAssign};

use super::Level;
use crate::algebra::atom::UnitExpr;
use crate::algebra::verdict::Fine;
use crate::quantity::Quantity;
use crate::quantity::point::ops::refuse;
use crate::quantity::product::{Divisor, Multiplier};

#[diagnostic::on_unimplemented(
    message = "cannot add a level to a level",
    label = "add a gain, such as `q!(3 dB)`, or add the two `linear()` values and take the `level()` of the sum"
)]
pub trait LevelSum {
    fn refuse() -> !;
}

#[diagnostic::on_unimplemented(
    message = "cannot multiply or divide a level",
    label = "use its `linear()` value, or add a gain: twice the power is `+ Quantity::from_power_ratio(2.0)`"
)]
pub trait LevelProduct {
    fn refuse() -> !;
}

#[diagnostic::on_unimplemented(
    message = "expected a gain or a linear quantity, found a level",
    label = "write a gain as `q!(3 dB)`, or use the level's `linear()` value"
)]
pub trait LevelAsGain {
    fn refuse() -> !;
}

refuse!([U, V: LevelSum, T] Level<U, T>, Add add, Level<V, T> => Self, V);
refuse!([U, V: LevelSum, T] Level<U, T>, AddAssign add_assign, Level<V, T>, V);
refuse!([U, V: LevelAsGain, T] Level<U, T>, SubAssign sub_assign, Level<V, T>, V);
refuse!([U, V: LevelAsGain, T] Quantity<U, T>, Sub sub, Level<V, T> => Self, V);
refuse!([U, T, R: LevelProduct] Level<U, T>, Mul mul, R => Self, R);
refuse!([U, T, R: LevelProduct] Level<U, T>, Div div, R => Self, R);
refuse!([U, T, R: LevelProduct] Level<U, T>, MulAssign mul_assign, R, R);
refuse!([U, T, R: LevelProduct] Level<U, T>, DivAssign div_assign, R, R);

#[doc(hidden)]
impl<U, V: LevelSum, T> Sum<Level<V, T>> for Level<U, T> {
    fn sum<I: Iterator<Item = Level<V, T>>>(_: I) -> Self {
        V::refuse()
    }
}

#[doc(hidden)]
impl<'a, U, V: LevelSum, T> Sum<&'a Level<V, T>> for Level<U, T> {
    fn sum<I: Iterator<Item = &'a Level<V, T>>>(_: I) -> Self {
        V::refuse()
    }
}

#[diagnostic::do_not_recommend]
impl<T, V: LevelProduct, S> Multiplier<T> for Level<V, S> {
    type Unit<U: UnitExpr> = U;
    type Value = T;

    fn multiply(self, _: T) -> T {
        V::refuse()
    }
}

#[diagnostic::do_not_recommend]
impl<T, V: LevelProduct, S> Divisor<T> for Level<V, S> {
    type Unit<U: UnitExpr> = U;
    type Value = T;
    type Verdict<U: UnitExpr> = Fine;

    fn divide(self, _: T) -> T {
        V::refuse()
    }
}

macro_rules! refuse_numbers {
    ($($number:ty)*) => {$(
        refuse!([U: LevelProduct] $number, Mul mul, Level<U, $number> => Level<U, $number>, U);
        refuse!([U: LevelProduct] $number, Div div, Level<U, $number> => Level<U, $number>, U);
    )*};
}

refuse_numbers!(f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
