//! Units as values.

use core::fmt::{self, Debug, Display, Formatter};
use core::marker::PhantomData;
use core::ops::{Div, Mul};

use crate::algebra::atom::UnitExpr;
use crate::algebra::origin::{Origin, OriginOf};
use crate::text::{Notation, write_typed_unit};
use crate::{One, Point, Product, Quantity, Quotient};

/// The unit `U` as a value, for those who prefer `42.0 * km / h` to `q!(42 km/h)`.
///
/// The catalogue's are in [`symbols`](crate::symbols), and `symbols NAME;` in [`units!`](crate::units) makes a module of
/// your own. Import them by name: a constant called `m` in scope breaks every `let m`.
///
/// ```
/// use units::prelude::*;
/// use units::symbols::{centi, h, km, m};
///
/// assert_eq!(72.0 * km / h, q!(20 m/s));
/// assert_eq!(centi(m).of(170_u16).to_string(), "170 cm");
/// ```
///
/// A number times a symbol is what `q!` would make of them, so a point for a lone unit with a zero. That number is an
/// `f64` or an `i64`; [`of`](Self::of) takes any type.
pub struct Symbol<U>(PhantomData<fn() -> U>);

impl<U> Symbol<U> {
    /// The symbol of any unit type.
    ///
    /// ```
    /// # use units::{Symbol, prelude::*};
    /// assert_eq!(Symbol::<u!(W/m2)>::new().to_string(), "W/m²");
    /// ```
    #[inline]
    #[must_use]
    pub const fn new() -> Self {
        Self(PhantomData)
    }

    /// A quantity of this unit. For a unit with a zero, it is a difference.
    #[inline]
    pub const fn of<T>(self, value: T) -> Quantity<U, T> {
        Quantity::wrap(value)
    }

    /// A point on the scale of this unit.
    #[inline]
    pub const fn point<T>(self, value: T) -> Point<U, T> {
        Point::wrap(value)
    }
}

impl<U> Clone for Symbol<U> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<U> Copy for Symbol<U> {}

impl<U> Default for Symbol<U> {
    fn default() -> Self {
        Self::new()
    }
}

impl<U: UnitExpr> Display for Symbol<U> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_typed_unit(f, U::POWERS, Notation::of(f))
    }
}

impl<U: UnitExpr> Debug for Symbol<U> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_typed_unit(f, U::POWERS, Notation::Unicode)
    }
}

impl<U: UnitExpr, V: UnitExpr> Mul<Symbol<V>> for Symbol<U> {
    type Output = Symbol<Product<U, V>>;

    #[inline]
    fn mul(self, _: Symbol<V>) -> Self::Output {
        Symbol::new()
    }
}

impl<U: UnitExpr, V: UnitExpr> Div<Symbol<V>> for Symbol<U> {
    type Output = Symbol<Quotient<U, V>>;

    #[inline]
    fn div(self, _: Symbol<V>) -> Self::Output {
        Symbol::new()
    }
}

// With a second float or integer type here, `42.0 * km` would have no type until the end of the function.
macro_rules! numbers {
    ($($number:ty)*) => {$(
        impl<U: UnitExpr> Mul<Symbol<U>> for $number {
            type Output = <OriginOf<U> as Origin>::Made<U, $number>;

            #[inline]
            fn mul(self, _: Symbol<U>) -> Self::Output {
                OriginOf::<U>::attach(self)
            }
        }

        impl<U: UnitExpr> Div<Symbol<U>> for $number {
            type Output = Quantity<Quotient<One, U>, $number>;

            #[inline]
            fn div(self, _: Symbol<U>) -> Self::Output {
                Quantity::wrap(self)
            }
        }
    )*};
}

numbers!(f64 i64);
