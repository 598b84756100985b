//! Integers as storage. A result overflows as Rust's own operators do, and only when it does not fit itself.

use core::cmp::Ordering;

use units_syntax::exact::{IntegerScale, Primitive};

use super::cast::cast;
use super::conversion::{Exact, Unchanged};
use super::factors::{HighestBit, LimitedFactor};
use super::wide::Wide;
use super::{ByClass, Conversion, Integer, Storage};

/// The steps that apply `C` to an integer exactly, whatever its factor.
pub const fn plan<C: Exact>() -> IntegerScale {
    let plan = IntegerScale::new(&C::EXACT_FACTOR, &C::EXACT_OFFSET);
    assert!(plan.is_supported(), "integers cannot be converted exactly between these units; `cast` to a float");
    plan
}

/// Widening and narrowing. These methods are in scope wherever a user writes `T: Integer`, hence the unusual names.
pub trait IntegerOps: Primitive {
    fn to_wide(self) -> Wide;
    /// The lowest bits of `value`.
    fn wrapping_from_wide(value: Wide) -> Self;

    #[inline]
    fn checked_from_wide(value: Wide) -> Option<Self> {
        let wrapped = Self::wrapping_from_wide(value);
        (wrapped.to_wide() == value).then_some(wrapped)
    }
}

const fn whole_factor<C: Exact, T: IntegerOps>() -> u128 {
    match C::EXACT_FACTOR.as_fraction() {
        Some((factor, 1)) if factor <= T::GREATEST => factor,
        _ => panic!("the factor of this conversion would overflow the integer type; `cast` to a wider one first"),
    }
}

const fn whole_offset<C: Exact>() -> i128 {
    match C::EXACT_OFFSET.as_fraction() {
        Some((offset, 1)) => offset,
        _ => panic!("the gap between the zeros of these units is not a whole number; use `to_rounded`"),
    }
}

/// `value` converted by `C`, in a type that cannot overflow. The factor must be whole and fit `T`.
#[inline]
pub fn scaled<C: Exact, T: IntegerOps>(value: T) -> Wide {
    value.to_wide().times(const { whole_factor::<C, T>() }).plus(Wide::from_i128(const { whole_offset::<C>() }))
}

/// Narrows `value` as Rust's operators overflow: with a panic if overflow checks are on, and otherwise by wrapping.
///
/// Stable Rust cannot ask whether they are on, so the sum below overflows in its place. With checks off it is dead
/// code.
#[inline]
pub fn overflowing<T: IntegerOps>(value: Wide) -> T {
    let _ = u8::MAX + u8::from(T::checked_from_wide(value).is_none());
    T::wrapping_from_wide(value)
}

/// The exact result, or else the end of the type's range that it lies beyond.
pub type Fitted<T> = Result<T, T>;

/// The least value of `T` if `negative`, and otherwise the greatest.
#[inline]
pub fn extreme<T: Integer>(negative: bool) -> T {
    if negative { T::min_value() } else { T::max_value() }
}

#[inline]
fn fitted<T: Integer>(value: Wide) -> Fitted<T> {
    T::checked_from_wide(value).ok_or(extreme(value.is_negative()))
}

pub const fn is_unchanged<C: Exact>() -> bool {
    C::EXACT_FACTOR.is_one() && C::EXACT_OFFSET.is_zero()
}

/// Whether an `i128` holds the sum of any two results of [`scaled`] like this one. It is much cheaper than [`Wide`].
const fn is_short<C: Exact, T: IntegerOps>() -> bool {
    T::GREATEST >> 63 == 0 && whole_offset::<C>().unsigned_abs() >> 62 == 0
}

#[inline]
fn scaled_short<C: Exact, T: Integer>(value: T) -> i128 {
    cast::<T, i128>(value) * const { whole_factor::<C, T>().cast_signed() } + const { whole_offset::<C>() }
}

#[inline]
fn fitted_short<T: Integer>(value: i128) -> Fitted<T> {
    let wrapped: T = cast(value);
    if cast::<T, i128>(wrapped) == value { Ok(wrapped) } else { Err(extreme(value < 0)) }
}

/// `left` converted by `L`, plus `right` converted by `R`.
#[inline]
pub fn sum<L: Exact, R: Exact, T: Integer>(left: T, right: T) -> Fitted<T> {
    if const { is_unchanged::<L>() && is_unchanged::<R>() } {
        left.checked_add(&right).ok_or(extreme(right < T::zero()))
    } else if const { is_short::<L, T>() && is_short::<R, T>() } {
        fitted_short(scaled_short::<L, T>(left) + scaled_short::<R, T>(right))
    } else {
        fitted(scaled::<L, T>(left).plus(scaled::<R, T>(right)))
    }
}

/// `left` converted by `L`, minus `right` converted by `R`.
#[inline]
pub fn difference<L: Exact, R: Exact, T: Integer>(left: T, right: T) -> Fitted<T> {
    if const { is_unchanged::<L>() && is_unchanged::<R>() } {
        left.checked_sub(&right).ok_or(extreme(right > T::zero()))
    } else if const { is_short::<L, T>() && is_short::<R, T>() } {
        fitted_short(scaled_short::<L, T>(left) - scaled_short::<R, T>(right))
    } else {
        fitted(scaled::<L, T>(left).minus(scaled::<R, T>(right)))
    }
}

macro_rules! integer_storage {
    ($($integer:ty: $highest_bit:expr, $widen:ident;)*) => {$(
        #[allow(clippy::cast_possible_truncation, clippy::cast_possible_wrap, clippy::cast_lossless, trivial_numeric_casts)]
        impl IntegerOps for $integer {
            #[inline]
            fn to_wide(self) -> Wide {
                Wide::$widen(self as _)
            }

            #[inline]
            fn wrapping_from_wide(value: Wide) -> Self {
                value.low() as Self
            }
        }

        impl Storage for $integer {
            type Factors = LimitedFactor<HighestBit<{ $highest_bit }>>;

            #[inline]
            #[allow(clippy::cast_possible_truncation, clippy::cast_possible_wrap, reason = "the factor fits")]
            fn scale<C: Conversion>(self) -> Self {
                self * const { whole_factor::<C, Self>() as Self }
            }

            #[inline]
            fn scale_point<C: Conversion>(self) -> Self {
                overflowing(scaled::<C, Self>(self))
            }

            #[inline]
            fn by_class<Task: ByClass<Self>>(task: Task) -> Task::Output {
                task.primitive()
            }

            #[inline]
            fn compare_scaled<C: Conversion, R>(left: &Self, right: &Self, test: impl FnOnce(&Self, &Self) -> R) -> R {
                match const { &plan::<C>() }.compare(*left, *right) {
                    Ordering::Less => test(&0, &1),
                    Ordering::Equal => test(&0, &0),
                    Ordering::Greater => test(&1, &0),
                }
            }

            #[inline]
            fn add_scaled<L: Conversion, R: Conversion>(left: Self, right: Self) -> Self {
                overflowing(scaled::<L, Self>(left).plus(scaled::<R, Self>(right)))
            }

            #[inline]
            fn subtract_scaled<L: Conversion, R: Conversion>(left: Self, right: Self) -> Self {
                overflowing(scaled::<L, Self>(left).minus(scaled::<R, Self>(right)))
            }

            #[inline]
            fn remainder_scaled<L: Conversion, R: Conversion>(left: Self, right: Self) -> Self {
                let (left, right) = (scaled::<L, Self>(left), scaled::<R, Self>(right));
                match (Self::checked_from_wide(left), Self::checked_from_wide(right)) {
                    // `MIN % -1` is 0, which fits.
                    (Some(left), Some(right)) => left.wrapping_rem(right),
                    _ => overflowing(left.remainder(right)),
                }
            }

            #[inline]
            fn add_assign_scaled<R: Conversion>(left: &mut Self, right: Self) {
                *left = Self::add_scaled::<Unchanged, R>(*left, right);
            }

            #[inline]
            fn subtract_assign_scaled<R: Conversion>(left: &mut Self, right: Self) {
                *left = Self::subtract_scaled::<Unchanged, R>(*left, right);
            }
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
