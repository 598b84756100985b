//! Integer arithmetic on levels that cannot overflow.

use super::Level;
use super::relation::SeparatesLevels;
use crate::algebra::level::RelatesLevel;
use crate::catalogue::all::Decibel;
use crate::quantity::between::Between;
use crate::quantity::{ConvertsTo, Quantity};
use crate::storage::conversion::Unchanged;
use crate::storage::integer::{Fitted, difference, sum};
use crate::storage::{Integer, Scalar};

#[diagnostic::on_unimplemented(
    message = "cannot subtract `{Self}` from a level that holds `{T}`",
    label = "expected a gain or a level that holds `{T}`"
)]
pub trait LevelSubtrahend<U, T> {
    type Output;

    /// # Errors
    ///
    /// The nearest value that fits, if the difference does not.
    fn subtract_from(self, level: T) -> Fitted<Self::Output>
    where
        T: Integer;
}

#[diagnostic::do_not_recommend]
#[doc(hidden)]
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
#[doc(hidden)]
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
