//! Limits of levels, and integer arithmetic that cannot overflow.

use core::cmp::Ordering;

use super::Level;
use super::relation::{LevelSubtrahend, SeparatesLevels};
use crate::algebra::level::RelatesLevel;
use crate::catalogue::all::Decibel;
use crate::quantity::between::Between;
use crate::quantity::{ConvertsTo, Quantity};
use crate::storage::conversion::Unchanged;
use crate::storage::integer::{Fitted, difference, sum};
use crate::storage::{Float, Integer, Scalar};

/// Limits, and tests of floats.
impl<U, T: Scalar> Level<U, T> {
    /// The number as a quantity, for the methods that do not depend on the scale.
    #[inline]
    fn above_reference(self) -> Quantity<Decibel, T> {
        Quantity::wrap(self.value)
    }

    /// The lower of the two. If one is NaN, it is the other.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(23 dBm).min(q!(20 dBm)), q!(20 dBm));
    /// ```
    #[inline]
    pub fn min(self, other: Self) -> Self {
        Self::wrap(self.above_reference().min(other.above_reference()).value)
    }

    /// The higher of the two. If one is NaN, it is the other.
    #[inline]
    pub fn max(self, other: Self) -> Self {
        Self::wrap(self.above_reference().max(other.above_reference()).value)
    }

    /// The nearest level from `min` to `max`. NaN stays NaN.
    ///
    /// # Panics
    ///
    /// If `min` is above `max`, or either is NaN.
    #[inline]
    #[track_caller]
    pub fn clamp(self, min: Self, max: Self) -> Self {
        Self::wrap(self.above_reference().clamp(min.above_reference(), max.above_reference()).value)
    }

    /// Whether the number is NaN, as the level of a negative quantity is.
    #[inline]
    #[must_use]
    pub fn is_nan(self) -> bool
    where
        T: Float,
    {
        self.above_reference().is_nan()
    }

    /// Whether the number is neither infinite, as the level of zero is, nor NaN.
    #[inline]
    #[must_use]
    pub fn is_finite(self) -> bool
    where
        T: Float,
    {
        self.above_reference().is_finite()
    }

    /// The order of [`f64::total_cmp`], for sorting.
    #[inline]
    #[must_use]
    pub fn total_cmp(&self, other: &Self) -> Ordering
    where
        T: Float,
    {
        f64::total_cmp(&self.value.into(), &other.value.into())
    }
}

#[diagnostic::do_not_recommend]
impl<U, V: ConvertsTo<Decibel, T>, T> LevelSubtrahend<U, T> for Quantity<V, T> {
    type Output = Level<U, T>;

    #[inline]
    fn subtract_from(self, level: T) -> Fitted<Self::Output>
    where
        T: Integer,
    {
        difference::<Unchanged, Between<V, Decibel>, T>(level, self.value).map(Level::wrap).map_err(Level::wrap)
    }
}

#[diagnostic::do_not_recommend]
impl<U: RelatesLevel<V, Relation: SeparatesLevels<T>>, V, T> LevelSubtrahend<U, T> for Level<V, T> {
    type Output = Quantity<Decibel, T>;

    #[inline]
    fn subtract_from(self, level: T) -> Fitted<Self::Output>
    where
        T: Integer,
    {
        difference::<<U::Relation as SeparatesLevels<T>>::Shift, Unchanged, T>(level, self.value)
            .map(Quantity::wrap)
            .map_err(Quantity::wrap)
    }
}

/// Checked and saturating arithmetic. Each takes the operands of its operator.
impl<U, T: Scalar> Level<U, T> {
    /// The level raised by `gain`, or `None` if it does not fit.
    #[inline]
    #[must_use]
    pub fn checked_add<V: ConvertsTo<Decibel, T>>(self, gain: Quantity<V, T>) -> Option<Self>
    where
        T: Integer,
    {
        sum::<Unchanged, Between<V, Decibel>, T>(self.value, gain.value).ok().map(Self::wrap)
    }

    /// The level raised by `gain`, or the nearest one that fits.
    #[inline]
    pub fn saturating_add<V: ConvertsTo<Decibel, T>>(self, gain: Quantity<V, T>) -> Self
    where
        T: Integer,
    {
        let (Ok(value) | Err(value)) = sum::<Unchanged, Between<V, Decibel>, T>(self.value, gain.value);
        Self::wrap(value)
    }

    /// This minus a gain or a level, or `None` if the result does not fit.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(-71_i8 dBm).checked_sub(q!(-95_i8 dBm)), Some(q!(24_i8 dB)));
    /// assert_eq!(q!(-110_i8 dBm).checked_sub(q!(30_i8 dB)), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn checked_sub<R: LevelSubtrahend<U, T>>(self, other: R) -> Option<R::Output>
    where
        T: Integer,
    {
        other.subtract_from(self.value).ok()
    }

    /// This minus a gain or a level, or the nearest value that fits.
    #[inline]
    pub fn saturating_sub<R: LevelSubtrahend<U, T>>(self, other: R) -> R::Output
    where
        T: Integer,
    {
        let (Ok(result) | Err(result)) = other.subtract_from(self.value);
        result
    }
}
