//! `Decimal` as storage. A conversion is exact wherever a `Decimal` can hold the result, and is otherwise rounded once.

use core::fmt::Display;

use rust_decimal::Decimal;
use units_syntax::Ratio;
use units_syntax::exact::{Fraction, LongFraction};

use crate::storage::comparison::in_order;
use crate::storage::conversion::{FactorOf, Unchanged, is_unchanged};
use crate::storage::rounded::{Rounded, converted, difference, order, remainder, sum};
use crate::storage::zero::HasZero;
use crate::storage::{AnyFactor, ByClass, Conversion, Storage, assignments_from_sums};

/// A `Decimal` is a whole number, called its mantissa, over a power of ten. This is the largest such power.
const MOST_PLACES: u32 = 28;
/// How many digits the largest mantissa has. It is about 7.9 × 10²⁸, so not every number of that length fits.
const MOST_DIGITS: u32 = 29;

/// The power of ten below the mantissa. As a method, `scale` would be taken for that of `Storage`.
fn places(value: Decimal) -> u32 {
    Decimal::scale(&value)
}

impl Rounded for Decimal {
    const OVERFLOW: &str = "converting between units overflowed `Decimal`";

    fn name() -> impl Display {
        "Decimal"
    }

    fn to_exact(self) -> Option<LongFraction> {
        let mantissa = self.mantissa();
        LongFraction::new(Fraction::whole(mantissa < 0, mantissa.unsigned_abs()))
            .times_power(10, -places(self).cast_signed())
    }

    /// It keeps as many places as fit, and then drops the zeros at the end.
    fn nearest(exact: &LongFraction) -> Option<Self> {
        // Rounding may carry 9.6 to 10, so this is the number of digits before the point or one more.
        let whole_digits = exact.rounded()?.numerator().checked_ilog10().map_or(0, |logarithm| logarithm + 1);
        let most_places = (MOST_DIGITS + 1).saturating_sub(whole_digits).min(MOST_PLACES);
        for places in (0..=most_places).rev() {
            let mantissa = exact.times_power(10, places.cast_signed())?.rounded()?.to_i128()?;
            if let Ok(decimal) = Self::try_from_i128_with_scale(mantissa, places) {
                return Some(decimal.normalize());
            }
        }
        None
    }
}

/// The factor of `C` as a mantissa and its places, if it has an end and there is no offset: (254, 1) from inches to
/// millimetres.
const fn short_factor<C: Conversion>() -> Option<(i128, u32)> {
    if !C::EXACT_OFFSET.is_zero() {
        return None;
    }
    let (mut factor, mut places) = (C::EXACT_FACTOR, 0);
    while places <= MOST_PLACES {
        if let Some((mantissa, 1)) = factor.as_fraction() {
            return if mantissa.cast_signed() > 0 { Some((mantissa.cast_signed(), places)) } else { None };
        }
        if !(factor.multiply(2, Ratio::ONE) && factor.multiply(5, Ratio::ONE)) {
            return None;
        }
        places += 1;
    }
    None
}

/// The usual conversion, which is one product of mantissas. `None` if the result needs rounding or more room.
#[inline]
fn converted_shortly<C: Conversion>(value: Decimal) -> Option<Decimal> {
    let (mantissa, factor_places) = const { short_factor::<C>() }?;
    let product =
        Decimal::try_from_i128_with_scale(value.mantissa().checked_mul(mantissa)?, places(value) + factor_places);
    Some(product.ok()?.normalize())
}

/// A conversion, or a sum or a remainder of different units, is exact wherever a `Decimal` can hold the result, and is
/// otherwise rounded once. The result has no zeros at its end. A comparison is always exact.
///
/// # Panics
///
/// In every build, if such a result is out of range.
impl Storage for Decimal {
    type Factors = AnyFactor;

    #[inline]
    fn scale<C: Conversion>(self) -> Self {
        self.scale_point::<FactorOf<C>>()
    }

    #[inline]
    fn scale_point<C: Conversion>(self) -> Self {
        if const { is_unchanged::<C>() } {
            return self;
        }
        converted_shortly::<C>(self).unwrap_or_else(|| converted::<C, Self>(self))
    }

    #[inline]
    fn by_class<Task: ByClass<Self>>(task: Task) -> Task::Output {
        task.rounded()
    }

    fn compare_scaled<C: Conversion, R>(left: &Self, right: &Self, test: impl FnOnce(&Self, &Self) -> R) -> R {
        let (left, right) = in_order(order::<C, Unchanged, Self>(*left, *right), Self::ZERO, Self::ONE);
        test(&left, &right)
    }

    fn add_scaled<L: Conversion, R: Conversion>(left: Self, right: Self) -> Self {
        sum::<L, R, Self>(left, right)
    }

    fn subtract_scaled<L: Conversion, R: Conversion>(left: Self, right: Self) -> Self {
        difference::<L, R, Self>(left, right)
    }

    fn remainder_scaled<L: Conversion, R: Conversion>(left: Self, right: Self) -> Self {
        remainder::<L, R, Self>(left, right)
    }

    assignments_from_sums!();
}

impl HasZero for Decimal {
    const STORAGE_ZERO: Self = Self::ZERO;
}

left_factor!([] Decimal, Decimal);
rounded_from_str!([] Decimal);
