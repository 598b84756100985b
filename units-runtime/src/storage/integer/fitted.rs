//! Sums and differences that report an overflow, for the checked and the saturating methods.

use super::whole::{IntegerOps, scaled, whole_factor, whole_offset};
use super::wide::WideInteger;
use crate::storage::Integer;
use crate::storage::cast::cast;
use crate::storage::conversion::{Exact, is_unchanged};

/// The exact result, or else the end of the type's range that it lies beyond.
pub type Fitted<T> = Result<T, T>;

/// The least value of `T` if `negative`, and otherwise the greatest.
#[inline]
pub fn extreme<T: Integer>(negative: bool) -> T {
    if negative { T::min_value() } else { T::max_value() }
}

#[inline]
fn fitted<T: Integer>(value: WideInteger) -> Fitted<T> {
    T::checked_from_wide(value).ok_or(extreme(value.is_negative()))
}

/// Whether an `i128`, which is much cheaper than a [`WideInteger`], holds the sum of any two numbers converted like this.
/// A value and a factor of 63 bits each make at most 126 bits, and the offset is too small to carry a sum past 127.
const fn sums_in_i128<C: Exact, T: IntegerOps>() -> bool {
    const LARGEST_OPERAND: u128 = i64::MAX as u128;
    T::GREATEST <= LARGEST_OPERAND && whole_offset::<C>().unsigned_abs() <= LARGEST_OPERAND / 2
}

#[inline]
fn scaled_in_i128<C: Exact, T: Integer>(value: T) -> i128 {
    cast::<T, i128>(value) * const { whole_factor::<C, T>().cast_signed() } + const { whole_offset::<C>() }
}

#[inline]
fn fitted_from_i128<T: Integer>(value: i128) -> Fitted<T> {
    let wrapped: T = cast(value);
    if cast::<T, i128>(wrapped) == value { Ok(wrapped) } else { Err(extreme(value < 0)) }
}

/// `left` converted by `L`, plus `right` converted by `R`.
#[inline]
pub fn sum<L: Exact, R: Exact, T: Integer>(left: T, right: T) -> Fitted<T> {
    if const { is_unchanged::<L>() && is_unchanged::<R>() } {
        left.checked_add(&right).ok_or(extreme(right < T::zero()))
    } else if const { sums_in_i128::<L, T>() && sums_in_i128::<R, T>() } {
        fitted_from_i128(scaled_in_i128::<L, T>(left) + scaled_in_i128::<R, T>(right))
    } else {
        fitted(scaled::<L, T>(left).plus(scaled::<R, T>(right)))
    }
}

/// `left` converted by `L`, minus `right` converted by `R`.
#[inline]
pub fn difference<L: Exact, R: Exact, T: Integer>(left: T, right: T) -> Fitted<T> {
    if const { is_unchanged::<L>() && is_unchanged::<R>() } {
        left.checked_sub(&right).ok_or(extreme(right > T::zero()))
    } else if const { sums_in_i128::<L, T>() && sums_in_i128::<R, T>() } {
        fitted_from_i128(scaled_in_i128::<L, T>(left) - scaled_in_i128::<R, T>(right))
    } else {
        fitted(scaled::<L, T>(left).minus(scaled::<R, T>(right)))
    }
}
