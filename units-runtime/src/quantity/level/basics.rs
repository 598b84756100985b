//! The type [`Level`], and the methods that make one, read it, convert it and print it.

use core::fmt::{self, Debug, Display, Formatter, LowerExp, UpperExp};
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

use super::relation::{ConvertsLevel, LevelConvertsTo};
use crate::algebra::level::{LevelExpr, LevelSymbol};
use crate::format::{Constant, Notation, reading, write_suffixed};
use crate::quantity::IntoValue;
use crate::quantity::shared::Sealed;
use crate::storage::Scalar;
use crate::storage::cast::cast;

/// A quantity on a scale of decibels above a reference: a power in dBm, a voltage in dBV, a sound in dBSPL.
///
/// [`q!`](crate::q) makes a level of a unit that was declared with `level`. A level minus a level is a gain, which is a
/// [`Quantity`](crate::Quantity) in decibels, and a gain moves a level. Levels cannot be added or scaled: that is for
/// their [`linear`](Self::linear) values.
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
#[derive(Clone, Copy, Default)]
#[repr(transparent)]
#[must_use]
pub struct Level<U, T = f64> {
    pub(crate) value: T,
    unit: PhantomData<fn() -> U>,
}

impl<U, T> Level<U, T> {
    #[inline]
    pub(crate) const fn wrap(value: T) -> Self {
        Self { value, unit: PhantomData }
    }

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

    /// A reference to the bare number.
    #[inline]
    pub const fn as_value(&self) -> &T {
        &self.value
    }

    /// A mutable reference to the bare number.
    #[inline]
    pub const fn as_value_mut(&mut self) -> &mut T {
        &mut self.value
    }

    /// Applies `f` to the bare number and keeps the unit.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(-70.6 dBm).map(f64::round), q!(-71 dBm));
    /// ```
    #[inline]
    pub fn map<S>(self, f: impl FnOnce(T) -> S) -> Level<U, S> {
        Level::wrap(f(self.value))
    }
}

impl<U, T: Scalar> Level<U, T> {
    /// Changes the number type, as `as` does.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(-30_i8 dBm).cast::<f64>().linear(), q!(0.001 mW));
    /// ```
    #[inline]
    pub fn cast<S: Scalar>(self) -> Level<U, S> {
        self.map(cast)
    }
}

impl<U, T> Sealed for Level<U, T> {}

impl<U, T> IntoValue<T> for Level<U, T> {
    #[inline]
    fn value(self) -> T {
        self.value
    }
}

impl<U, T: Hash> Hash for Level<U, T> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value.hash(state);
    }
}

macro_rules! formatting {
    ($($style:ident => $notation:expr),*) => {$(
        impl<U: LevelExpr, T: $style> $style for Level<U, T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                let suffix = Constant::<reading::Point<LevelSymbol<U>>>::SUFFIX.text($notation(&*f));
                write_suffixed(f, &|f| self.value.fmt(f), suffix)
            }
        }
    )*};
}

formatting!(Display => Notation::of, LowerExp => Notation::of, UpperExp => Notation::of, Debug => |_| Notation::Unicode);
