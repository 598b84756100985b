//! The integer types, as operands and as the words that arithmetic is done in.

use core::ops::{Add, Mul, Sub};

use super::arithmetic::signed;

/// One of the 12 primitive integer types. This trait is sealed.
pub trait Primitive: Copy + Sealed {}

/// What the plans need of an integer type. The names avoid those of other numeric traits.
pub trait Sealed: Copy {
    const LEAST: i128;
    const GREATEST: u128;
    const WIDTH: u32;

    /// `self as i128`.
    fn to_wrapped(self) -> i128;
    /// `value as Self`.
    fn from_wrapped(value: i128) -> Self;
}

/// `value as To`.
#[inline(always)]
pub(super) fn wrap<From: Sealed, To: Sealed>(value: From) -> To {
    To::from_wrapped(value.to_wrapped())
}

/// The same number in another type, if it fits.
#[inline(always)]
pub(super) fn fit<From: Sealed, To: Sealed>(value: From) -> Option<To> {
    let (wrapped, result) = (value.to_wrapped(), wrap::<From, To>(value));
    let same_sign = (From::LEAST < 0) == (To::LEAST < 0) || wrapped >= 0;
    if result.to_wrapped() == wrapped && same_sign { Some(result) } else { None }
}

/// Whether a number is negative, and its size.
#[inline(always)]
pub(super) fn to_parts<T: Sealed>(value: T) -> (bool, u128) {
    let wrapped = value.to_wrapped();
    if T::LEAST < 0 { (wrapped < 0, wrapped.unsigned_abs()) } else { (false, wrapped as u128) }
}

/// The number with this sign and size, if it fits.
#[inline(always)]
pub(super) fn from_parts<T: Sealed>(negative: bool, size: u128) -> Option<T> {
    if negative { fit(signed(true, size)?) } else { fit(size) }
}

macro_rules! primitives {
    ($($integer:ident)*) => {$(
        impl Primitive for $integer {}

        #[allow(clippy::cast_lossless, reason = "only some of the types convert without loss")]
        impl Sealed for $integer {
            const LEAST: i128 = Self::MIN as i128;
            const GREATEST: u128 = Self::MAX as u128;
            const WIDTH: u32 = Self::BITS;

            #[inline(always)]
            fn to_wrapped(self) -> i128 {
                self as i128
            }

            #[inline(always)]
            fn from_wrapped(value: i128) -> Self {
                value as Self
            }
        }
    )*};
}

primitives!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// A type that intermediate results are held in.
pub(super) trait Word: Sealed + Ord + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> {
    const ZERO: Self;
    const ONE: Self;

    fn try_add(self, other: Self) -> Option<Self>;
    fn try_mul(self, other: Self) -> Option<Self>;
    /// `self / other` and `self % other`. The operator traits would stay calls, with a divisor that is not constant:
    /// the optimiser weighs inlining them while their branch of the plan still looks unlikely.
    fn div_rem(self, other: Self) -> (Self, Self);
}

macro_rules! words {
    ($($integer:ident)*) => {$(
        impl Word for $integer {
            const ZERO: Self = 0;
            const ONE: Self = 1;

            #[inline(always)]
            fn try_add(self, other: Self) -> Option<Self> {
                self.checked_add(other)
            }

            #[inline(always)]
            fn try_mul(self, other: Self) -> Option<Self> {
                self.checked_mul(other)
            }

            #[inline(always)]
            fn div_rem(self, other: Self) -> (Self, Self) {
                (self / other, self % other)
            }
        }
    )*};
}

words!(i32 i64 i128 u32 u64 u128);
