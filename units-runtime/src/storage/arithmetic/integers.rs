//! The arithmetic of integers, which is exact and overflows only if the result does.

use core::cmp::Ordering;

use units_syntax::exact::Rounding;

use super::{Arithmetic, Outcome};
use crate::storage::cast::cast;
use crate::storage::conversion::{Unchanged, is_unchanged};
use crate::storage::integer::{WideInteger, narrowed, plan, product_plan, scaled};
use crate::storage::{Conversion, Integer};

/// The [`Arithmetic`] of the primitive integers.
pub enum Integers {}

impl<T: Integer> Arithmetic<T> for Integers {
    #[inline]
    fn convert<C: Conversion>(value: T, rounding: Rounding) -> Option<T> {
        const { &plan::<C>() }.convert(value, rounding)
    }

    #[inline]
    fn abs(value: T) -> T {
        if value < T::zero() { T::zero() - value } else { value }
    }

    #[inline]
    fn signum(value: T) -> T {
        // The three orderings are -1, 0 and 1.
        cast(value.cmp(&T::zero()) as i8)
    }

    #[inline]
    fn powi(value: T, exponent: i32) -> T {
        num_traits::pow(value, cast(exponent))
    }

    #[inline]
    fn midpoint<R: Conversion>(left: T, right: T) -> T {
        if const { !is_unchanged::<R>() } {
            narrowed::<Unchanged, R, T>(left.to_wide().plus(scaled::<R, T>(right)).halved())
        } else if T::min_value().is_zero() {
            cast(u128::midpoint(cast(left), cast(right)))
        } else {
            cast(i128::midpoint(cast(left), cast(right)))
        }
    }

    fn mean(values: impl Iterator<Item = T>) -> Option<T> {
        let (mut sum, mut count) = (WideInteger::ZERO, 0);
        for value in values {
            sum = sum.plus(value.to_wide());
            count += 1;
        }
        if count == 0 { None } else { Some(T::wrapping_from_wide(sum.quotient(count))) }
    }

    #[inline]
    fn rem_euclid<R: Conversion>(left: T, right: T) -> T {
        let rest = T::remainder_scaled::<Unchanged, R>(left, right);
        match (rest < T::zero(), right < T::zero()) {
            (true, true) => T::subtract_scaled::<Unchanged, R>(rest, right),
            (true, false) => T::add_scaled::<Unchanged, R>(rest, right),
            (false, _) => rest,
        }
    }

    #[inline]
    fn limit<C: Conversion>(value: T, _: Ordering) -> T {
        value.scale_point::<C>()
    }

    #[inline]
    fn is_in_order<C: Conversion>(low: T, high: T) -> bool {
        T::compare_scaled::<C, _>(&low, &high, T::le)
    }

    #[inline]
    fn product<C: Conversion>(left: T, right: T) -> Outcome<T> {
        const { &product_plan::<C>() }.product(left, right).map_or(Outcome::Overflow, Outcome::Number)
    }

    #[inline]
    fn quotient<C: Conversion>(left: T, right: T) -> Outcome<T> {
        if right.is_zero() {
            return Outcome::ZeroDivisor;
        }
        const { &product_plan::<C>() }.quotient(left, right).map_or(Outcome::Overflow, Outcome::Number)
    }
}
