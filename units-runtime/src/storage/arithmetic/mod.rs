//! The operations that floats and integers both have, each in their own way.

mod floats;
mod integers;

use core::cmp::Ordering;

use units_syntax::exact::Rounding;

pub use self::floats::Floats;
pub use self::integers::Integers;
use super::Conversion;

/// Implemented by [`Floats`] and [`Integers`] for each of their types. `T::Arithmetic` names the one that serves `T`.
pub trait Arithmetic<T> {
    /// `value` converted by `C` and rounded to a whole number. `None` if that does not fit an integer type.
    fn convert<C: Conversion>(value: T, rounding: Rounding) -> Option<T>;
    fn abs(value: T) -> T;
    fn signum(value: T) -> T;
    /// The exponent of an integer is never negative.
    fn powi(value: T, exponent: i32) -> T;
    /// Half way from `left` to `right` converted by `R`.
    fn midpoint<R: Conversion>(left: T, right: T) -> T;
    fn mean(values: impl Iterator<Item = T>) -> Option<T>;
    /// The remainder that is never negative, in the unit of `left`, to which `R` converts `right`.
    fn rem_euclid<R: Conversion>(left: T, right: T) -> T;
    /// Converts a limit, with any rounding going to the other side of it than `excluded`.
    fn limit<C: Conversion>(value: T, excluded: Ordering) -> T;
    /// Whether `low` converted by `C` is at most `high`, or could have been before the two were rounded.
    fn is_in_order<C: Conversion>(low: T, high: T) -> bool;
    /// `left * right`, converted by `C`.
    fn product<C: Conversion>(left: T, right: T) -> Outcome<T>;
    /// `left / right`, converted by `C`.
    fn quotient<C: Conversion>(left: T, right: T) -> Outcome<T>;
}

/// A product or a quotient, or why there is none.
pub enum Outcome<T> {
    Number(T),
    /// A float that is infinite or NaN.
    NotFinite(T),
    Overflow,
    ZeroDivisor,
}

impl<T> Outcome<T> {
    #[inline]
    #[track_caller]
    pub fn or_panic(self) -> T {
        match self {
            Self::Number(number) | Self::NotFinite(number) => number,
            Self::Overflow => panic!("attempt to calculate with overflow: the result does not fit the integer type"),
            Self::ZeroDivisor => panic!("attempt to divide by zero"),
        }
    }

    #[inline]
    pub fn checked(self) -> Option<T> {
        if let Self::Number(number) = self { Some(number) } else { None }
    }
}
