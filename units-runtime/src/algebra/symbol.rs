//! Units as values. The catalogue declares a constant for each of its units.

use core::marker::PhantomData;
use core::ops::{Div, Mul};

use super::atom::UnitExpr;
use super::{Product, Quotient};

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
