//! Integers as storage. Nothing overflows on the way to a result that fits.

mod fitted;
mod overflow;
mod plans;
mod whole;
mod wide;

use core::any::type_name;

pub use self::fitted::{Fitted, difference, extreme, sum};
pub use self::overflow::narrowed;
use self::overflow::{overflowed, overflows_easily};
pub use self::plans::{plan, product_plan};
use self::whole::whole_factor;
pub use self::whole::{IntegerOps, scaled};
pub use self::wide::WideInteger;
use super::comparison::in_order;
use super::conversion::{FactorOf, Unchanged};
use super::factors::{HighestBit, LimitedFactor};
use super::{ByClass, Conversion, Storage, assignments_from_sums};

/// Each row is a type, the highest bit of its largest value, and the constructor that widens it.
macro_rules! integer_storage {
    ($($integer:ty: $highest_bit:expr, $widen:ident;)*) => {$(
        #[allow(clippy::cast_possible_truncation, clippy::cast_possible_wrap, clippy::cast_lossless, trivial_numeric_casts)]
        impl IntegerOps for $integer {
            #[inline]
            fn to_wide(self) -> WideInteger {
                WideInteger::$widen(self as _)
            }

            #[inline]
            fn wrapping_from_wide(value: WideInteger) -> Self {
                value.low() as Self
            }
        }

        impl Storage for $integer {
            type Factors = LimitedFactor<HighestBit<{ $highest_bit }>>;

            #[inline]
            #[allow(clippy::cast_possible_truncation, clippy::cast_possible_wrap, reason = "the factor fits")]
            fn scale<C: Conversion>(self) -> Self {
                let factor = const { whole_factor::<C, Self>() as Self };
                if const { overflows_easily::<FactorOf<C>, Self>() } {
                    self.checked_mul(factor).unwrap_or_else(|| overflowed(C::UNIT_NAMES, None, type_name::<Self>()))
                } else {
                    self * factor
                }
            }

            #[inline]
            fn scale_point<C: Conversion>(self) -> Self {
                narrowed::<C, Unchanged, Self>(scaled::<C, Self>(self))
            }

            #[inline]
            fn by_class<Task: ByClass<Self>>(task: Task) -> Task::Output {
                task.primitive()
            }

            #[inline]
            fn compare_scaled<C: Conversion, R>(left: &Self, right: &Self, test: impl FnOnce(&Self, &Self) -> R) -> R {
                let (left, right) = in_order(const { &plan::<C>() }.compare(*left, *right), 0, 1);
                test(&left, &right)
            }

            #[inline]
            fn add_scaled<L: Conversion, R: Conversion>(left: Self, right: Self) -> Self {
                narrowed::<L, R, Self>(scaled::<L, Self>(left).plus(scaled::<R, Self>(right)))
            }

            #[inline]
            fn subtract_scaled<L: Conversion, R: Conversion>(left: Self, right: Self) -> Self {
                narrowed::<L, R, Self>(scaled::<L, Self>(left).minus(scaled::<R, Self>(right)))
            }

            #[inline]
            fn remainder_scaled<L: Conversion, R: Conversion>(left: Self, right: Self) -> Self {
                let (left, right) = (scaled::<L, Self>(left), scaled::<R, Self>(right));
                match (Self::checked_from_wide(left), Self::checked_from_wide(right)) {
                    // `MIN % -1` is 0, which fits.
                    (Some(left), Some(right)) => left.wrapping_rem(right),
                    _ => narrowed::<L, R, Self>(left.remainder(right)),
                }
            }

            assignments_from_sums!();
        }
    )*};
}

integer_storage! {
    i8: 6, from_i128;
    i16: 14, from_i128;
    i32: 30, from_i128;
    i64: 62, from_i128;
    i128: 126, from_i128;
    isize: isize::MAX.ilog2().cast_signed(), from_i128;
    u8: 7, from_u128;
    u16: 15, from_u128;
    u32: 31, from_u128;
    u64: 63, from_u128;
    u128: 127, from_u128;
    usize: usize::MAX.ilog2().cast_signed(), from_u128;
}
