//! Between decibels and linear values: the methods that take a logarithm or a power of ten.

use super::Level;
use crate::algebra::exponent::Exponent;
use crate::algebra::level::LevelExpr;
use crate::catalogue::all::Decibel;
use crate::quantity::between::Between;
use crate::quantity::{ConvertsTo, Quantity};
use crate::storage::cast::cast;
use crate::storage::maths::Maths;
use crate::storage::{Float, Scalar};

/// The decibels in a factor of ten.
const POWER: i32 = 10;
const AMPLITUDE: i32 = 20;

#[inline]
fn ratio<T: Float>(decibels: T, multiplier: i32) -> T {
    T::Maths::powf(cast(10), decibels / cast(multiplier))
}

#[inline]
fn decibels<T: Float>(ratio: T, multiplier: i32) -> T {
    T::Maths::log10(ratio) * cast(multiplier)
}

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
}

/// Levels and gains.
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
        ratio(self.value_in::<Decibel>(), POWER)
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
        ratio(self.value_in::<Decibel>(), AMPLITUDE)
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
        Self::wrap(decibels(ratio, POWER))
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
        Self::wrap(decibels(ratio, AMPLITUDE))
    }
}
