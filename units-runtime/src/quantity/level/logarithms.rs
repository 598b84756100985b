//! Between decibels and linear values: the methods of a level that take a logarithm or a power of ten.

use core::borrow::Borrow;

use super::Level;
use crate::algebra::exponent::Exponent;
use crate::algebra::level::LevelExpr;
use crate::quantity::Quantity;
use crate::quantity::between::Between;
use crate::storage::cast::cast;
use crate::storage::maths::Maths;
use crate::storage::{Float, Scalar};

/// The decibels in a factor of ten in power.
pub(in crate::quantity) const POWER_MULTIPLIER: i32 = 10;
/// The decibels in a factor of ten in amplitude.
pub(in crate::quantity) const AMPLITUDE_MULTIPLIER: i32 = 20;

#[inline]
pub(in crate::quantity) fn ratio<T: Float>(decibels: T, multiplier: i32) -> T {
    T::Maths::powf(cast(10), decibels / cast(multiplier))
}

#[inline]
pub(in crate::quantity) fn decibels<T: Float>(ratio: T, multiplier: i32) -> T {
    T::Maths::log10(ratio) * cast(multiplier)
}

/// A sum of powers. Each counts as its share of the highest, which lies from 0 to 1, so no finite level overflows.
///
/// Levels of amplitude need no other rule: twenty times the logarithm of an amplitude is ten times that of its power.
struct PowerSum {
    highest_level: f64,
    shares: f64,
    count: u64,
}

impl PowerSum {
    fn of<U, T: Float>(levels: impl IntoIterator<Item: Borrow<Level<U, T>>>) -> Self {
        let mut sum = Self { highest_level: f64::NEG_INFINITY, shares: 0.0, count: 0 };
        for level in levels {
            sum.add(level.borrow().value.into());
        }
        sum
    }

    fn add(&mut self, level: f64) {
        self.count += 1;
        if level == self.highest_level {
            // Two equal infinities would have a difference of NaN.
            self.shares += 1.0;
        } else if level < self.highest_level {
            self.shares += ratio(level - self.highest_level, POWER_MULTIPLIER);
        } else {
            self.shares = self.shares * ratio(self.highest_level - level, POWER_MULTIPLIER) + 1.0;
            self.highest_level = level;
        }
    }

    /// The level of the whole power, divided by `divisor`.
    fn level_over<U, T: Float>(&self, divisor: u64) -> Level<U, T> {
        let shares = self.shares / cast::<u64, f64>(divisor);
        Level::wrap(cast(self.highest_level + decibels(shares, POWER_MULTIPLIER)))
    }
}

/// Linear values and sums of powers. They need the feature `std` or `libm`.
impl<U, T: Scalar> Level<U, T> {
    /// The quantity that this is the level of, in the unit of the reference without any number: mW for dBm, and µPa
    /// for dBSPL.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(20 dBm).linear().to_string(), "100 mW");
    /// assert_eq!(q!(20 dBV).linear().to_string(), "10 V");
    /// ```
    #[inline]
    pub fn linear(self) -> Quantity<U::Linear, T>
    where
        U: LevelExpr,
        T: Float,
    {
        Quantity::wrap(ratio(self.value, U::Multiplier::RATIO.numerator()).scale::<Between<U::Reference, U::Linear>>())
    }

    /// The level of independent sources together. Their powers add, whether the unit is a level of power, such as dBm,
    /// or of amplitude, such as dBSPL.
    ///
    /// ```
    /// # use units::{Level, prelude::*};
    /// let both = Level::power_sum([q!(70 dBSPL), q!(70 dBSPL)]);
    /// assert_eq!(format!("{both:.0}"), "73 dBSPL");
    /// ```
    ///
    /// No finite level overflows on the way. The sum of no levels is −∞, the level of zero.
    pub fn power_sum(levels: impl IntoIterator<Item = impl Borrow<Self>>) -> Self
    where
        T: Float,
    {
        PowerSum::of(levels).level_over(1)
    }

    /// The level of the mean power, or `None` if there are no levels. For readings at equal intervals, acousticians
    /// call this the equivalent continuous level.
    ///
    /// ```
    /// # use units::{Level, prelude::*};
    /// let mean = Level::power_mean([q!(60 dBSPL), q!(80 dBSPL)]).unwrap();
    /// assert_eq!(format!("{mean:.0}"), "77 dBSPL");
    /// ```
    #[must_use]
    pub fn power_mean(levels: impl IntoIterator<Item = impl Borrow<Self>>) -> Option<Self>
    where
        T: Float,
    {
        let sum = PowerSum::of(levels);
        if sum.count == 0 { None } else { Some(sum.level_over(sum.count)) }
    }
}
