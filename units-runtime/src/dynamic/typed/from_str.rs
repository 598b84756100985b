//! `FromStr` for quantities, points and levels in a primitive number.

use core::str::FromStr;

use super::number;
use super::reader::Writer;
use super::target::Target;
use crate::algebra::atom::UnitExpr;
use crate::algebra::level::LevelExpr;
use crate::dynamic::error::Error;
use crate::quantity::{Level, Point, Quantity};
use crate::storage::Scalar;

/// Reads a number and a unit, and converts to `U`. The unit may be any of the
/// [standard registry](crate::dynamic::Registry::standard), or one of `U`'s own, in any form that
/// [`Registry::parse`](crate::dynamic::Registry::parse) reads. Where a symbol has several meanings and only one fits `U`,
/// that one is read, so `25 kt` into a speed is in knots.
///
/// An integer is worked out exactly, and it is an error if it does not come out whole.
///
/// ```
/// use units::prelude::*;
///
/// assert_eq!("1.5 V".parse::<Quantity<u!(mV), i32>>()?, q!(1500_i32 mV));
/// assert!("1.5 mV".parse::<Quantity<u!(mV), i32>>().is_err());
/// assert!("20 °C".parse::<Quantity<Kelvin>>().is_err()); // That is a `Point`.
/// # Ok::<(), units::dynamic::Error>(())
/// ```
impl<U: UnitExpr, T: Scalar> FromStr for Quantity<U, T> {
    type Err = Error;

    #[inline]
    fn from_str(text: &str) -> Result<Self, Error> {
        number::read(text, Target::quantity::<U>(), Writer::Person).map(Self::wrap)
    }
}

/// Reads a point as a [`Quantity`] is read. A number in a unit with no zero counts from absolute zero.
///
/// ```
/// use units::prelude::*;
///
/// assert_eq!("212 °F".parse::<Point<Celsius>>()?, q!(100 degC));
/// assert_eq!("300 K".parse::<Point<u!(mdegC), i32>>()?.value(), 26_850);
/// # Ok::<(), units::dynamic::Error>(())
/// ```
impl<U: UnitExpr, T: Scalar> FromStr for Point<U, T> {
    type Err = Error;

    #[inline]
    fn from_str(text: &str) -> Result<Self, Error> {
        number::read(text, Target::point::<U>(), Writer::Person).map(Self::wrap)
    }
}

/// Reads a number and a unit, and converts to `U`. The unit may be a level or a linear one.
///
/// It is an error if an integer does not come out whole.
///
/// ```
/// use units::{Level, prelude::*};
///
/// assert_eq!("-71 dBm".parse::<Level<u!(dBW), i8>>()?, q!(-101_i8 dBW));
/// assert_eq!("1 W".parse::<Level<u!(dBm)>>()?, q!(30 dBm));
/// assert!("3 dB".parse::<Level<u!(dBm)>>().is_err()); // That is a gain.
/// # Ok::<(), units::dynamic::Error>(())
/// ```
impl<U: LevelExpr, T: Scalar> FromStr for Level<U, T> {
    type Err = Error;

    #[inline]
    fn from_str(text: &str) -> Result<Self, Error> {
        number::read(text, Target::level::<U>(), Writer::Person).map(Self::wrap)
    }
}
