//! Number types whose values are exact fractions with a limited number of places: decimals and fixed point.
//!
//! Whatever involves two units is worked out exactly and then rounded once, so nothing overflows on the way to a result that
//! fits. A result that does not fit panics in every build.

use core::cmp::Ordering;
use core::fmt::Display;
use core::str::FromStr;

use units_syntax::exact::{LongFraction, LongScale};

use super::Conversion;

/// A type that prints every digit that it needs to be read back.
pub trait Rounded: Copy + Display + FromStr {
    /// What a panic says if a result does not fit.
    const OVERFLOW: &str;

    /// What users call the type.
    fn name() -> impl Display;
    /// `None` only if the fraction has too many bits, which no value of the type has.
    fn to_exact(self) -> Option<LongFraction>;
    /// The nearest value, with a half going away from zero. `None` if that is out of range.
    fn nearest(exact: &LongFraction) -> Option<Self>;
}

/// `value` converted by `C`, with its offset.
fn exactly<C: Conversion, T: Rounded>(value: T) -> Option<LongFraction> {
    let plan = const {
        &LongScale::new(&C::EXACT_FACTOR, &C::EXACT_OFFSET)
            .expect("the factor between these units has too many digits to be applied exactly")
    };
    plan.apply(&value.to_exact()?)
}

#[track_caller]
fn rounded<T: Rounded>(exact: Option<&LongFraction>) -> T {
    exact.and_then(T::nearest).expect(T::OVERFLOW)
}

/// Converts `left` by `L` and `right` by `R`, and makes one number of them with `combine`.
fn combined<L: Conversion, R: Conversion, T: Rounded>(
    left: T,
    right: T,
    combine: fn(&LongFraction, &LongFraction) -> Option<LongFraction>,
) -> Option<LongFraction> {
    combine(&exactly::<L, T>(left)?, &exactly::<R, T>(right)?)
}

fn subtract(left: &LongFraction, right: &LongFraction) -> Option<LongFraction> {
    left.checked_add(&right.negated())
}

/// `value` converted by `C`.
#[cfg(feature = "rust_decimal")]
pub fn converted<C: Conversion, T: Rounded>(value: T) -> T {
    rounded(exactly::<C, T>(value).as_ref())
}

/// How `left` converted by `L` compares with `right` converted by `R`.
#[cfg(feature = "rust_decimal")]
pub fn order<L: Conversion, R: Conversion, T: Rounded>(left: T, right: T) -> Ordering {
    combined::<L, R, T>(left, right, subtract).expect(T::OVERFLOW).sign()
}

/// `left` converted by `L`, plus `right` converted by `R`.
pub fn sum<L: Conversion, R: Conversion, T: Rounded>(left: T, right: T) -> T {
    rounded(combined::<L, R, T>(left, right, LongFraction::checked_add).as_ref())
}

/// `left` converted by `L`, minus `right` converted by `R`.
pub fn difference<L: Conversion, R: Conversion, T: Rounded>(left: T, right: T) -> T {
    rounded(combined::<L, R, T>(left, right, subtract).as_ref())
}

/// The remainder of `left` converted by `L`, over `right` converted by `R`.
pub fn remainder<L: Conversion, R: Conversion, T: Rounded>(left: T, right: T) -> T {
    let is_zero = right.to_exact().is_some_and(|right| right.sign() == Ordering::Equal);
    assert!(!is_zero, "attempt to calculate the remainder with a divisor of zero");
    rounded(combined::<L, R, T>(left, right, LongFraction::checked_rem).as_ref())
}
