//! From text and run-time quantities into types.

mod integer;

use core::str::FromStr;

use super::entry::Entry;
use super::error::{Quoted, error};
use super::product::Product;
use super::scope::Scope;
use super::standard::{Summary, read_summary};
use super::text::{Parts, read_parts, split_plain};
use super::unit::Role;
use super::{Converter, DynQuantity, DynUnit, Error, Registry};
use crate::algebra::atom::UnitExpr;
use crate::model::Powers;
use crate::quantity::{Point, Quantity};
use crate::storage::Scalar;
use crate::storage::cast::{NumberClass, cast};

/// A type to convert into, as constant data, so that the code that does it is not generic.
pub struct Target {
    powers: Powers,
    /// Present if any unit that has no zero converts to the type by a factor alone.
    summary: Option<Summary>,
    is_point: bool,
}

#[deferred]
impl Target {
    pub(crate) const fn quantity(powers: Powers) -> Self {
        Self { powers, summary: Summary::of_type(powers), is_point: false }
    }

    pub(crate) const fn point(powers: Powers) -> Self {
        let summary = match Summary::of_type(powers) {
            Some(summary) if !summary.has_zero() => Some(summary),
            _ => None,
        };
        Self { powers, summary, is_point: true }
    }

    pub(crate) fn unit(&self) -> DynUnit {
        let product = Product::of_type(self.powers);
        DynUnit::new(&product, Role::of(&product, !self.is_point))
    }

    /// The standard units, and the type's own.
    pub(super) fn scope(&self) -> Scope<'static> {
        Scope { registry: Registry::standard(), own: self.powers }
    }

    /// The unit of the type, if numbers in `from` may become values of it.
    fn unit_for(&self, from: &DynUnit) -> Result<DynUnit, Error> {
        let unit = self.unit();
        let (found, expected, role) = match (from.role(), self.is_point) {
            (Role::Point, false) => ("point", "difference", Role::Difference),
            (Role::Difference, true) => ("difference", "point", Role::Point),
            _ => return Ok(unit),
        };
        // A wrong dimension is the graver fault.
        Converter::new(&from.clone().with_role(Role::Plain), &unit)?;
        let error = error!(PointOrDifference, "expected a {expected}, but found a {found} in {from}");
        // `ΔK` has no point of its own to offer.
        let other =
            if from.product().lone().is_some_and(Entry::has_zero) { from.clone().with_role(role) } else { unit };
        Err(error.advise(format_args!("write a {expected} in `{other:#}`")))
    }

    /// What converts numbers in `from` to values of the type.
    pub(crate) fn converter(&self, from: &DynUnit) -> Result<Converter, Error> {
        if from.role() == Role::Plain
            && let Some(converter) = self.quick_converter(|| from.summary())
        {
            return Ok(converter);
        }
        Converter::new(from, &self.unit_for(from)?)
    }

    #[inline]
    fn quick_converter(&self, from: impl FnOnce() -> Option<Summary>) -> Option<Converter> {
        let to = self.summary.as_ref()?;
        from()?.converter_to(to)
    }

    pub(crate) fn value_of(&self, quantity: &DynQuantity) -> Result<f64, Error> {
        let value = self.converter(quantity.unit())?.checked(quantity.value());
        value.ok_or_else(|| error!(Range, "{quantity:e} in {} is out of the range of `f64`", self.unit()))
    }

    /// Reads a text. A bare `15` is refused for a percentage, where it would be 1500 %.
    fn parts<'a>(&self, text: &'a str) -> Result<Parts<'a>, Error> {
        let parts = read_parts(self.scope(), text)?;
        let (value, _) = &parts.first;
        if self.powers.0.is_some() && value.text == super::text::trim(text) {
            let error = error!(Dimension, "expected a unit after the number {}", Quoted(value.text));
            return Err(error.advise(format_args!("for example, `{} {}`", value.text, self.unit())));
        }
        Ok(parts)
    }

    #[inline]
    fn quick_double(&self, text: &str) -> Option<f64> {
        let (value, unit) = split_plain(text).filter(|_| text.len() <= units_syntax::grammar::MAX_LENGTH)?;
        self.quick_converter(|| read_summary(Registry::standard(), unit))?.checked(value)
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

#[deferred]
fn read_double(text: &str, target: &Target) -> Result<f64, Error> {
    target.quick_double(text).map_or_else(|| target.value_of(&target.parts(text)?.sum()?), Ok)
}

/// The conversion is done in `f64`, so that only the result has to be in range.
#[deferred]
#[expect(clippy::cast_possible_truncation, reason = "this is the rounding to `f32`")]
fn read_single(text: &str, target: &Target) -> Result<f32, Error> {
    let in_range = |double: f64, single: f32| {
        (single.is_finite() == double.is_finite() && (single == 0.0) == (double == 0.0)).then_some(single)
    };
    // Rounding twice goes wrong only from just half way between two `f32`s, and those are this far apart.
    let is_safe = |double: &f64| double.to_bits().trailing_zeros() != f64::MANTISSA_DIGITS - f32::MANTISSA_DIGITS - 1;
    if let Some(double) = target.quick_double(text).filter(is_safe)
        && (double as f32).is_normal()
    {
        return Ok(double as f32);
    }
    let parts = target.parts(text)?;
    let (quantity, (value, _)) = (parts.sum()?, &parts.first);
    let double = target.value_of(&quantity)?;
    let is_unchanged = parts.rest().next().is_none() && target.converter(quantity.unit())?.is_identity();
    in_range(double, if is_unchanged { value.single } else { double as f32 })
        .ok_or_else(|| error!(Range, "{} in {} is out of the range of `f32`", Quoted(text), target.unit()))
}

/// Reads a number and a unit, and converts to `U`. The unit may be any of the
/// [standard registry](Registry::standard), or one of `U`'s own, in any form that [`Registry::parse`] reads.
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
        read_number(text, const { &Target::quantity(U::POWERS) }).map(Self::wrap)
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
        read_number(text, const { &Target::point(U::POWERS) }).map(Self::wrap)
    }
}
