//! The errors for the operators that levels lack. Nothing implements these traits: they are there for their messages.

use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Sub, SubAssign};

use super::Level;
use crate::quantity::Quantity;
use crate::quantity::operator_macros::{refuse, refuse_arithmetic};

#[diagnostic::on_unimplemented(
    message = "cannot add a level to a level",
    label = "combine independent sources with `Level::power_sum` or `Level::power_mean`, or add a gain such as `q!(3 dB)`"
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

refuse_arithmetic!(Level, LevelSum, LevelProduct, LevelAsGain);

// The error for `sum` quotes these, so they read better outside a macro.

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
