//! The type [`Level`], and the methods that make one, read it and convert it.

use core::marker::PhantomData;

use super::relation::{ConvertsLevel, LevelConvertsTo};
use crate::algebra::level::LevelExpr;

/// A quantity on a scale of decibels above a reference: a power in dBm, a voltage in dBV, a sound in dBSPL.
///
/// [`q!`](crate::q) makes a level of a unit that was declared with `level`. A level minus a level is a gain, which is a
/// [`Quantity`](crate::Quantity) in decibels, and a gain moves a level. Levels cannot be added or scaled.
/// [`power_sum`](Self::power_sum) combines independent sources, and [`linear`](Self::linear) gives the quantity itself.
///
/// ```
/// use units::{Level, prelude::*};
///
/// let received: Level<u!(dBm)> = q!(20 dBm) - q!(0.25 dB/km) * q!(40 km);
/// assert_eq!(received.to::<u!(dBW)>().to_string(), "-20 dBW");
/// assert_eq!(received - q!(-28 dBm), q!(38 dB));
/// assert_eq!(received.linear(), q!(10 mW));
/// ```
#[cfg_attr(
    feature = "bytemuck",
    derive(bytemuck::Zeroable, bytemuck::TransparentWrapper),
    zeroable(bound = ""),
    transparent(T)
)]
#[repr(transparent)]
#[must_use]
pub struct Level<U, T = f64> {
    pub(crate) value: T,
    pub(crate) unit: PhantomData<fn() -> U>,
}

impl<U, T> Level<U, T> {
    /// Gives a number the unit `U`. [`q!`](crate::q) is shorter where the unit is known.
    ///
    /// ```
    /// # use units::{Level, prelude::*};
    /// assert_eq!(Level::<u!(dBm)>::new(30.0), q!(0 dBW));
    /// ```
    #[inline]
    pub const fn new(value: T) -> Self
    where
        U: LevelExpr,
    {
        Self::wrap(value)
    }
}

impl<U, T: Copy> Level<U, T> {
    /// The bare number of decibels above the reference of `U`.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(-71_i8 dBm).value(), -71);
    /// ```
    #[inline]
    pub const fn value(self) -> T {
        self.value
    }
}

impl<U, T> Level<U, T> {
    /// The same level above the reference of `V`. That adds a constant, so it takes no logarithm at run time.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(-71_i8 dBm).to::<u!(dBW)>().value(), -101);
    /// assert_eq!(format!("{:.2}", q!(4 dBu).to::<u!(dBV)>()), "1.78 dBV");
    /// ```
    ///
    /// For an integer this compiles only if the two references differ by a power of ten. It overflows as `+` does.
    #[inline]
    pub fn to<V>(self) -> Level<V, T>
    where
        U: LevelConvertsTo<V, T>,
    {
        Level::wrap(U::LevelConverter::convert(self.value))
    }

    /// The bare number on the scale of `V`.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(0 dBV).value_in::<u!(dBuV)>(), 120.0);
    /// ```
    #[inline]
    pub fn value_in<V>(self) -> T
    where
        U: LevelConvertsTo<V, T>,
    {
        U::LevelConverter::convert(self.value)
    }
}
