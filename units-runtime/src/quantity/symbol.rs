//! How a [`Symbol`] prints, and how it gives a number its unit.

use core::fmt::{self, Debug, Display, Formatter};
use core::ops::{Div, Mul};

use super::{Point, Quantity};
use crate::algebra::atom::UnitExpr;
use crate::algebra::origin::{Origin, OriginOf};
use crate::algebra::{One, Quotient, Symbol};
use crate::format::{Constant, Notation, stands_for, write_padded};

impl<U> Symbol<U> {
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

impl<U: UnitExpr> Display for Symbol<U> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_padded(f, &Constant::<stands_for::Point<U>>::NAME.text(Notation::of(f)))
    }
}

impl<U: UnitExpr> Debug for Symbol<U> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_padded(f, &Constant::<stands_for::Point<U>>::NAME.unicode)
    }
}

// With a second float or integer type here, `42.0 * km` would have no type until the end of the function.
macro_rules! numbers {
    ($($number:ty)*) => {$(
        impl<U: UnitExpr> Mul<Symbol<U>> for $number {
            type Output = <OriginOf<U> as Origin>::IfZero<Point<U, $number>, Quantity<U, $number>>;

            #[inline]
            fn mul(self, _: Symbol<U>) -> Self::Output {
                OriginOf::<U>::if_zero(Point::wrap(self), Quantity::wrap(self))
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
