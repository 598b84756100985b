//! The type [`Point`], and the methods that make one, read it and convert it.

use core::marker::PhantomData;

use super::relation::{ConvertsPoint, HasAbsolute};
use crate::algebra::Symbol;
use crate::algebra::atom::UnitExpr;
use crate::quantity::{PointConvertsTo, Quantity};

/// A place on the scale of the unit `U`: a temperature, a gauge pressure, an altitude.
///
/// [`q!`](crate::q) makes a point of a lone unit that was declared with a `zero`. A point minus a point is a
/// [`Quantity`], and a quantity moves a point. Points cannot be added or scaled, as the result would depend on the
/// scale.
///
/// ```
/// use units::prelude::*;
///
/// let morning = q!(12 degC);
/// let noon = morning + q!(2 degC/h) * q!(4 h);
/// assert_eq!(noon.to::<Fahrenheit>().to_string(), "68 °F");
/// assert_eq!(noon - morning, q!(8 delta_degC));
/// ```
#[cfg_attr(
    feature = "bytemuck",
    derive(bytemuck::Zeroable, bytemuck::TransparentWrapper),
    zeroable(bound = ""),
    transparent(T)
)]
#[repr(transparent)]
#[must_use]
pub struct Point<U, T = f64> {
    pub(crate) value: T,
    pub(crate) unit: PhantomData<fn() -> U>,
}

impl<U, T> Point<U, T> {
    /// Gives a number the unit `U`. [`q!`](crate::q) is shorter where the unit is known.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(Point::<Celsius>::new(100.0), q!(212 degF));
    /// ```
    #[inline(always)]
    pub const fn new(value: T) -> Self
    where
        U: UnitExpr,
    {
        Self::wrap(value)
    }
}

impl<U, T: Copy> Point<U, T> {
    /// The bare number, on the scale of `U`. [`value_in`](Self::value_in) names the unit at the place of use.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(21.5 degC).value(), 21.5);
    /// ```
    #[inline(always)]
    pub const fn value(self) -> T {
        self.value
    }
}

impl<U, T> Point<U, T> {
    /// The same point on the scale of `V`. A unit without a `zero` counts from absolute zero.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(212 degF).to::<Celsius>().value(), 100.0);
    /// assert_eq!(q!(20_i32 degC).to::<u!(mK)>().value(), 293_150);
    /// ```
    #[inline(always)]
    pub fn to<V>(self) -> Point<V, T>
    where
        U: PointConvertsTo<V, T>,
    {
        Point::wrap(U::PointConverter::convert(self.value))
    }

    /// The bare number on the scale of `V`.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(100 degC).value_in::<Kelvin>(), 373.15);
    /// ```
    #[inline(always)]
    pub fn value_in<V>(self) -> T
    where
        U: PointConvertsTo<V, T>,
    {
        U::PointConverter::convert(self.value)
    }

    /// As [`to`](Self::to), with the unit given as a [`Symbol`].
    #[inline]
    pub fn to_unit<V>(self, _unit: Symbol<V>) -> Point<V, T>
    where
        U: PointConvertsTo<V, T>,
    {
        self.to()
    }

    /// The distance from absolute zero, in `V`: what a formula such as the gas law takes.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(100 degC).absolute::<Kelvin>(), q!(373.15 K));
    /// ```
    #[inline]
    pub fn absolute<V>(self) -> Quantity<V, T>
    where
        U: HasAbsolute<V, T>,
    {
        Quantity::wrap(U::absolute(self.value))
    }
}
