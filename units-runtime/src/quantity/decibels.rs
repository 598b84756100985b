//! The methods of a quantity that lead to decibels or away from them.

use super::level::logarithms::{AMPLITUDE_MULTIPLIER, POWER_MULTIPLIER, decibels, ratio};
use super::{ConvertsTo, Level, Quantity};
use crate::algebra::exponent::Exponent;
use crate::algebra::level::LevelExpr;
use crate::catalogue::all::Decibel;
use crate::storage::{Float, Scalar};

/// Levels and gains. They need the feature `std` or `libm`.
impl<U, T: Scalar> Quantity<U, T> {
    /// The level of this quantity in the unit `V`. That of zero is −∞, and that of a negative quantity is NaN.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(10 W).level::<u!(dBm)>(), q!(40 dBm));
    /// ```
    #[inline]
    pub fn level<V: LevelExpr>(self) -> Level<V, T>
    where
        U: ConvertsTo<V::Reference, T>,
        T: Float,
    {
        Level::wrap(decibels(self.value_in::<V::Reference>(), V::Multiplier::RATIO.numerator()))
    }

    /// The factor by which this gain multiplies a power.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(20 dB).power_ratio(), 100.0);
    /// ```
    #[inline]
    #[must_use]
    pub fn power_ratio(self) -> T
    where
        U: ConvertsTo<Decibel, T>,
        T: Float,
    {
        ratio(self.value_in::<Decibel>(), POWER_MULTIPLIER)
    }

    /// The factor by which this gain multiplies an amplitude, such as a voltage or a sound pressure.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(20 dB).amplitude_ratio(), 10.0);
    /// ```
    #[inline]
    #[must_use]
    pub fn amplitude_ratio(self) -> T
    where
        U: ConvertsTo<Decibel, T>,
        T: Float,
    {
        ratio(self.value_in::<Decibel>(), AMPLITUDE_MULTIPLIER)
    }
}

impl<T: Scalar> Quantity<Decibel, T> {
    /// The gain that multiplies a power by `ratio`.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(Quantity::from_power_ratio(100.0), q!(20 dB));
    /// ```
    #[inline]
    pub fn from_power_ratio(ratio: T) -> Self
    where
        T: Float,
    {
        Self::wrap(decibels(ratio, POWER_MULTIPLIER))
    }

    /// The gain that multiplies an amplitude by `ratio`.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(Quantity::from_amplitude_ratio(100.0), q!(40 dB));
    /// ```
    #[inline]
    pub fn from_amplitude_ratio(ratio: T) -> Self
    where
        T: Float,
    {
        Self::wrap(decibels(ratio, AMPLITUDE_MULTIPLIER))
    }
}
