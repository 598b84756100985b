//! The type [`Quantity`], and the methods that make one, read it and convert it.

use core::marker::PhantomData;

use super::relation::Converts;
use super::{ConvertsTo, Point};
use crate::algebra::Symbol;
use crate::algebra::atom::UnitExpr;
use crate::algebra::origin::{Origin, OriginOf};
use crate::storage::zero::HasZero;

/// A number of type `T` in the unit `U`. It has the size and the cost of the bare number.
///
/// | To | Use |
/// |---|---|
/// | Make a quantity | [`q!`](crate::q), [`new`](Self::new), [`ZERO`](Self::ZERO), or `parse` on a string |
/// | Convert it to another unit | [`to`](Self::to) |
/// | Get the bare number | [`value_in`](Self::value_in), which names the unit, or [`value`](Self::value) |
/// | Round it | [`to_rounded`](Self::to_rounded), [`to_floor`](Self::to_floor), [`to_ceil`](Self::to_ceil), [`to_truncated`](Self::to_truncated) |
/// | Limit it | [`min`](Self::min), [`max`](Self::max), [`clamp`](Self::clamp), [`abs`](Self::abs) |
/// | Average or sort several | [`mean`](Self::mean), [`midpoint`](Self::midpoint), [`total_cmp`](Self::total_cmp) |
/// | Print it for a person | [`simplified`](Self::simplified), [`prefixed`](Self::prefixed), [`in_parts`](Self::in_parts) |
/// | Change the number type | [`cast`](Self::cast), [`try_cast`](Self::try_cast), [`map`](Self::map) |
/// | Multiply or divide integers | [`mul_to`](Self::mul_to), [`div_to`](Self::div_to), [`recip_to`](Self::recip_to) |
/// | Catch an integer's overflow | [`checked_to`](Self::checked_to), [`checked_add`](Self::checked_add), [`saturating_add`](Self::saturating_add) and their like |
/// | Take a power or a root | [`powi`](Self::powi), [`recip`](Self::recip), [`sqrt`](#method.sqrt), [`hypot`](#method.hypot) |
/// | Work with angles and ratios | [`sin`](#method.sin), [`atan2`](#method.atan2), [`exp`](#method.exp), [`ln`](#method.ln) |
/// | Take it as a temperature | [`as_point`](Self::as_point), which gives a [`Point`] |
/// | Work with a vector | [`components`](Self::components), [`dot`](Self::dot), [`norm`](#method.norm) |
/// | Work in decibels | [`level`](#method.level), which gives a [`Level`](super::Level), and [`power_ratio`](#method.power_ratio) |
///
/// # Example
///
/// ```
/// use units::prelude::*;
///
/// let energy = 0.5 * q!(2 kg) * q!(3 m/s) * q!(3 m/s);
/// assert_eq!(energy.to_string(), "9 kg m²/s²");
///
/// let power: Quantity<Watt> = (energy / q!(2 s)).to();
/// assert_eq!(power.value_in::<u!(mW)>(), 4500.0);
/// ```
///
/// The number is never rescaled behind your back: `*` and `/` combine the units as they are, `+` and `-` give the
/// [`Common`](crate::Common) unit, and [`to`](Self::to) converts.
///
/// # Printing
///
/// `{}` prints Unicode and `{:#}` ASCII. Precision, sign and `{:e}` go to the number, and width to the whole.
///
/// ```
/// # use units::prelude::*;
/// assert_eq!(format!("[{:>12.2}]", q!(1.5 m/s2)), "[   1.50 m/s²]");
/// assert_eq!(format!("{:#}", q!(100 uF/m2)), "100 uF/m^2");
/// ```
#[cfg_attr(
    feature = "bytemuck",
    derive(bytemuck::Zeroable, bytemuck::TransparentWrapper),
    zeroable(bound = ""),
    transparent(T)
)]
#[repr(transparent)]
#[must_use]
pub struct Quantity<U, T = f64> {
    pub(crate) value: T,
    pub(crate) unit: PhantomData<fn() -> U>,
}

impl<U, T> Quantity<U, T> {
    /// Gives a number the unit `U`. [`q!`](crate::q) is shorter where the unit is known.
    ///
    /// ```
    /// # use units::prelude::*;
    /// let height = Quantity::<Metre>::new(1.5);
    /// assert_eq!(height, q!(150 cm));
    /// ```
    #[inline(always)]
    pub const fn new(value: T) -> Self
    where
        U: UnitExpr,
    {
        Self::wrap(value)
    }
}

impl<U, T: Copy> Quantity<U, T> {
    /// The bare number in the unit `U`, whatever that is. After a formula, prefer [`value_in`](Self::value_in), which
    /// names the unit.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(26.2 mi).value(), 26.2);
    /// ```
    #[inline(always)]
    pub const fn value(self) -> T {
        self.value
    }
}

impl<U, T> Quantity<U, T> {
    /// The same quantity in the unit `V`. The factor is exact, and rounded once.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(1 in).to::<u!(cm)>().to_string(), "2.54 cm");
    /// let speed: Quantity<u!(m/s)> = q!(36 km/h).to();
    /// ```
    ///
    /// A quantity is a difference, so 300 K converts to 300 Δ°C. For a temperature, call [`as_point`](Self::as_point)
    /// first.
    ///
    /// For an integer this compiles only if the factor is whole and fits the type. It overflows as `*` does, except
    /// that a factor which would overflow a value of 2,147 panics on overflow in release builds too.
    #[inline(always)]
    pub fn to<V>(self) -> Quantity<V, T>
    where
        U: ConvertsTo<V, T>,
    {
        Quantity::wrap(U::Converter::convert(self.value))
    }

    /// The bare number in the unit `V`.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(2 h).value_in::<Second>(), 7200.0);
    /// ```
    #[inline(always)]
    pub fn value_in<V>(self) -> T
    where
        U: ConvertsTo<V, T>,
    {
        U::Converter::convert(self.value)
    }

    /// As [`to`](Self::to), with the unit given as a [`Symbol`].
    ///
    /// ```
    /// # use units::prelude::*;
    /// use units::symbols::{J, s};
    /// assert_eq!(q!(42 W).to_unit(J / s).to_string(), "42 J/s");
    /// ```
    #[inline]
    pub fn to_unit<V>(self, _unit: Symbol<V>) -> Quantity<V, T>
    where
        U: ConvertsTo<V, T>,
    {
        self.to()
    }

    /// The point that lies this far above the zero of the unit `U`: absolute zero for kelvins, 0 °C for degrees
    /// Celsius.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(373.15 K).as_point().to::<Celsius>().to_string(), "100 °C");
    /// ```
    ///
    /// Call it before `to`, never after: `q!(373.15 K).to::<Celsius>().as_point()` is 373.15 °C.
    ///
    /// A compound that holds a unit with a zero has no plain scale, so this is refused when the program is built:
    ///
    /// ```compile_fail,E0080
    /// # use units::prelude::*;
    /// let warming = q!(2 degC/h) * q!(600 min);
    /// let _ = warming.as_point(); // Add it to the point that it counts from: `q!(0 degC) + warming`.
    /// ```
    #[inline]
    pub fn as_point(self) -> Point<U, T>
    where
        U: UnitExpr,
    {
        const {
            assert!(
                OriginOf::<U>::ZERO.is_some() || !U::POWERS.has_unit_with_zero(),
                "this compound holds a unit with a zero, so its scale is unclear; add it to the point that it counts \
                 from, as in `q!(0 degC) + rise`"
            );
        }
        Point::wrap(self.value)
    }
}

impl<U, T: HasZero> Quantity<U, T> {
    /// Zero, which is the same quantity in every unit.
    ///
    /// ```
    /// # use units::prelude::*;
    /// use units::quantities::Length;
    /// assert!(q!(3 ft) > Length::ZERO);
    /// ```
    pub const ZERO: Self = Self::wrap(T::STORAGE_ZERO);
}

/// A quantity in any unit that converts to `U`, for a parameter that should take them all.
///
/// ```
/// use units::prelude::*;
///
/// fn braking_distance(speed: impl IntoQuantity<u!(m/s)>) -> Quantity<Metre> {
///     let speed = speed.into_quantity();
///     (speed * speed / q!(10 m/s2)).to()
/// }
/// assert_eq!(braking_distance(q!(36 km/h)), q!(10 m));
/// ```
#[diagnostic::on_unimplemented(
    message = "expected a quantity that converts to `{U}`, found `{Self}`",
    label = "this must be a `Quantity` that holds `{T}`",
    note = "give a bare number its unit with `q!`, as in `q!(3 m)`"
)]
pub trait IntoQuantity<U, T = f64> {
    /// Converts to `U`.
    fn into_quantity(self) -> Quantity<U, T>;
}

impl<U: ConvertsTo<V, T>, V, T> IntoQuantity<V, T> for Quantity<U, T> {
    #[inline]
    fn into_quantity(self) -> Quantity<V, T> {
        self.to()
    }
}
