//! From text and run-time quantities into types.

mod integer;
mod level;
mod target;
#[cfg(feature = "uncertainty")]
mod uncertain;

use core::str::FromStr;

use self::target::{Target, power_of_ten, rounded_once};
use super::error::{Error, Quoted, error};
use super::notation::outline_quantity;
use super::quantity::DynQuantity;
use super::rules::Outline;
use super::unit::SAVES_FLASH;
use crate::algebra::Unit;
use crate::algebra::atom::UnitExpr;
use crate::quantity::{Point, Quantity};
use crate::storage::Scalar;
use crate::storage::cast::{NumberClass, cast};

impl DynQuantity {
    /// The same quantity in the unit `U`, with its type.
    ///
    /// # Errors
    ///
    /// As [`to`](Self::to), and if this is a point.
    pub fn typed<U: Unit>(&self) -> Result<Quantity<U>, Error> {
        Target::quantity::<U>().convert(self.value(), self.unit()).map(Quantity::wrap)
    }

    /// The same point in the unit `U`, with its type. A number in a unit with no zero counts from absolute zero.
    ///
    /// ```
    /// use units::{dynamic::DynQuantity, prelude::*};
    ///
    /// let boiling: DynQuantity = "212 °F".parse()?;
    /// assert_eq!(boiling.typed_point::<Celsius>()?, q!(100 degC));
    /// # Ok::<(), units::dynamic::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As [`to`](Self::to), and if this is a difference such as `5 Δ°C`.
    pub fn typed_point<U: Unit>(&self) -> Result<Point<U>, Error> {
        Target::point::<U>().convert(self.value(), self.unit()).map(Point::wrap)
    }
}

/// The number of type `T` that `text` gives in the target's unit.
#[inline]
fn read_number<T: Scalar>(text: &str, target: &Target) -> Result<T, Error> {
    if const { matches!(T::PRIMITIVE_NUMBER_CLASS, NumberClass::Double) } {
        read_double(text, target).map(cast)
    } else if const { matches!(T::PRIMITIVE_NUMBER_CLASS, NumberClass::Single) } {
        read_single(text, target).map(cast)
    } else {
        integer::read_integer(text, target)
    }
}

fn read_double(text: &str, target: &Target) -> Result<f64, Error> {
    let short = if SAVES_FLASH { None } else { read_outlined(text, target) };
    short.map_or_else(|| target.read(text, |first, smaller| target.convert_parts(first, smaller)), Ok)
}

/// It is kept out of line, so that the other readers do not take its stack as well.
#[cfg_attr(not(debug_assertions), inline(never))]
fn read_outlined(text: &str, target: &Target) -> Option<f64> {
    let mut from = Outline::new();
    let value = outline_quantity(target.scope, text, &mut from)?;
    rounded_once(&value, &target.outline_converter(&from)?)
}

/// The conversion is done in `f64`, so that only the result has to be in range.
#[expect(clippy::cast_possible_truncation, reason = "this is the rounding to `f32`")]
fn read_single(text: &str, target: &Target) -> Result<f32, Error> {
    let double = read_double(text, target)?;
    let mut single = double as f32;
    // Rounding twice goes wrong only from just half way between two `f32`s, and subnormal ones are spaced otherwise.
    if double.to_bits().trailing_zeros() == f64::MANTISSA_DIGITS - f32::MANTISSA_DIGITS - 1 || single.is_subnormal() {
        single = target.read(text, |first, smaller| {
            let power = power_of_ten(&target.converter(&first.unit)?).filter(|_| smaller.is_empty());
            Ok(power.and_then(|power| first.value.shifted_single(power)).unwrap_or(single))
        })?;
    }
    if single.is_finite() == double.is_finite() && (single == 0.0) == (double == 0.0) {
        return Ok(single);
    }
    Err(error!(Range, "{} in {} is out of the range of `f32`", Quoted(text), target.unit()))
}

/// Reads a number and a unit, and converts to `U`. The unit may be any of the
/// [standard registry](super::Registry::standard), or one of `U`'s own, in any form that [`Registry::parse`](super::Registry::parse) reads.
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
        read_number(text, Target::quantity::<U>()).map(Self::wrap)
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
        read_number(text, Target::point::<U>()).map(Self::wrap)
    }
}
