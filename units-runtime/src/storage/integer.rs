//! Integers as storage. A result overflows only when it does not fit itself. It then does so as Rust's own operators
//! do, except that a factor which overflows ordinary values always panics.

use core::any::type_name;
use core::cmp::Ordering;
use core::fmt::Display;

use units_syntax::exact::{IntegerScale, Primitive, ProductScale};

use super::cast::cast;
use super::conversion::{Exact, FactorOf, Unchanged};
use super::factors::{HighestBit, LimitedFactor};
use super::wide::Wide;
use super::{ByClass, Conversion, Integer, Storage};

/// The steps that apply `C` to an integer exactly, whatever its factor.
pub const fn plan<C: Exact>() -> IntegerScale {
    let plan = IntegerScale::new(&C::EXACT_FACTOR, &C::EXACT_OFFSET);
    assert!(plan.is_supported(), "integers cannot be converted exactly between these units; `cast` to a float");
    plan
}

/// The steps that apply `C` to a product or a quotient of integers.
pub const fn product_plan<C: Exact>() -> ProductScale {
    ProductScale::new(&C::EXACT_FACTOR).expect("the factor between these units is past the limit of 832 bits")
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

/// Whether `C` makes `T` overflow for an ordinary value. Its overflow is then checked in every build.
const fn overflows_easily<C: Exact, T: IntegerOps>() -> bool {
    /// The threshold of the C++ library Au: the largest value that an `i32` can multiply by a million.
    const ORDINARY: u128 = 2147;
    let Some(room) = T::GREATEST.checked_sub(whole_offset::<C>().unsigned_abs()) else { return true };
    !is_unchanged::<C>() && whole_factor::<C, T>() > room / ORDINARY
}

/// Narrows a result that was made from operands converted by `L` and `R`.
#[inline]
pub fn narrowed<L: Exact, R: Exact, T: IntegerOps>(value: Wide) -> T {
    if const { overflows_easily::<L, T>() || overflows_easily::<R, T>() } {
        T::checked_from_wide(value).unwrap_or_else(|| overflowed(L::UNIT_NAMES, R::UNIT_NAMES, type_name::<T>()))
    } else {
        // Stable Rust cannot ask whether overflow checks are on. This sum panics if they are, and is dead code if not.
        let _ = u8::MAX + u8::from(T::checked_from_wide(value).is_none());
        T::wrapping_from_wide(value)
    }
}

#[cold]
fn overflowed(left: Option<[&dyn Display; 2]>, right: Option<[&dyn Display; 2]>, integer: &str) -> ! {
    const ADVICE: &str = "`cast` to a wider type first";
    match (left, right) {
        (Some([left, unit]), Some([right, _])) => {
            panic!("combining {left} with {right} overflowed `{integer}`, since the result is in {unit}; {ADVICE}")
        }
        (Some([from, to]), None) | (None, Some([from, to])) => {
            panic!("converting {from} to {to} overflowed `{integer}`; {ADVICE}")
        }
        (None, None) => panic!("a conversion overflowed `{integer}`; {ADVICE}"),
    }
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
                match const { &plan::<C>() }.compare(*left, *right) {
                    Ordering::Less => test(&0, &1),
                    Ordering::Equal => test(&0, &0),
                    Ordering::Greater => test(&1, &0),
                }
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

            #[inline]
            fn add_assign_scaled<R: Conversion>(left: &mut Self, right: Self) {
                *left = Self::add_scaled::<Unchanged, R>(*left, right);
            }

            #[inline]
            fn subtract_assign_scaled<R: Conversion>(left: &mut Self, right: Self) {
                *left = Self::subtract_scaled::<Unchanged, R>(*left, right);
            }

            #[inline]
            fn remainder_assign_scaled<R: Conversion>(left: &mut Self, right: Self) {
                *left = Self::remainder_scaled::<Unchanged, R>(*left, right);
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
