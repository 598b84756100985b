//! Roots, and the functions of a pure number.

use units_syntax::Ratio;

use super::between::Between;
use super::product::{Multiplier, bare_number};
use super::{AddsTo, Compatible, ConvertsTo, Quantity};
use crate::algebra::atom::UnitExpr;
use crate::algebra::spell::{Const, Tabled};
use crate::algebra::{Common, One, Raised};
use crate::storage::maths::Maths;
use crate::storage::real::Number;
use crate::storage::{Float, Real, elementary};

/// Roots. They need the feature `std` or `libm`.
impl<U, T: Number> Quantity<U, T> {
    /// The square root, of the number and of the unit.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(9 m2/s2).sqrt().to_string(), "3 m/s");
    /// assert_eq!(q!(1 ha).sqrt().value_in::<Metre>(), 100.0);
    /// ```
    #[inline]
    pub fn sqrt(self) -> Quantity<Raised<U, 1, 2>, T>
    where
        U: UnitExpr,
        T: Real,
    {
        Quantity::wrap(elementary::sqrt(self.value))
    }

    /// The cube root, of the number and of the unit.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(27 m3).cbrt(), q!(3 m));
    /// ```
    #[inline]
    pub fn cbrt(self) -> Quantity<Raised<U, 1, 3>, T>
    where
        U: UnitExpr,
        T: Real,
    {
        Quantity::wrap(elementary::cbrt(self.value))
    }

    /// This to the power `N / D`. Each is at most 127 either way.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(4 m).pow::<3, 2>().to_string(), "8 m^(3/2)");
    /// ```
    #[inline]
    pub fn pow<const N: i32, const D: i32>(self) -> Quantity<Raised<U, N, D>, T>
    where
        U: UnitExpr,
        T: Real,
        Const<N>: Tabled,
        Const<D>: Tabled,
    {
        let exponent = const { Ratio::new(N as i64, D as i64).expect("the exponent of `pow` divides by zero") };
        Quantity::wrap(elementary::pow(self.value, exponent))
    }

    /// The root of the sum of the two squares, in the unit `U`, with no overflow on the way.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(3 m).hypot(q!(400 cm)), q!(5 m));
    /// ```
    #[inline]
    pub fn hypot<V: UnitExpr>(self, other: Quantity<V, T>) -> Self
    where
        U: Compatible<V, T>,
        T: Real,
    {
        Self::wrap(elementary::hypot(self.value, other.value.scale::<Between<V, U>>()))
    }

    /// `self * factor + addend`, in the unit that those operators give, but without rounding the product.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(3 m/s).mul_add(q!(2 s), q!(50 cm)).to_string(), "650 cm");
    /// ```
    #[inline]
    pub fn mul_add<R, V: UnitExpr>(self, factor: R, addend: Quantity<V, T>) -> Quantity<Common<R::Unit<U>, V>, T>
    where
        U: UnitExpr,
        T: Float,
        R: Multiplier<T, Value = T, Unit<U>: AddsTo<V, T>>,
    {
        Quantity::wrap(T::Maths::mul_add(
            self.value.scale::<Between<R::Unit<U>, Common<R::Unit<U>, V>>>(),
            bare_number(factor),
            addend.value.scale::<Between<V, Common<R::Unit<U>, V>>>(),
        ))
    }
}

// A macro would shorten these, and add ten lines to every compiler error about them.
/// Functions of a dimensionless quantity. Each applies the scale of the unit first, so 50 % counts as 0.5, and gives a
/// bare number. They need the feature `std` or `libm`.
impl<U, T: Number> Quantity<U, T> {
    /// e to this power.
    ///
    /// ```
    /// # use units::prelude::*;
    /// let decay = (-q!(500 ms) / q!(1 s)).exp();
    /// assert_eq!(decay, f64::exp(-0.5));
    /// ```
    #[inline]
    #[must_use]
    pub fn exp(self) -> T
    where
        U: ConvertsTo<One, T>,
        T: Real,
    {
        elementary::exp(self.value_in::<One>())
    }

    /// 2 to this power.
    #[inline]
    #[must_use]
    pub fn exp2(self) -> T
    where
        U: ConvertsTo<One, T>,
        T: Real,
    {
        elementary::exp2(self.value_in::<One>())
    }

    /// e to this power, minus 1. It is accurate near zero.
    #[inline]
    #[must_use]
    pub fn exp_m1(self) -> T
    where
        U: ConvertsTo<One, T>,
        T: Real,
    {
        elementary::exp_m1(self.value_in::<One>())
    }

    /// The natural logarithm.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!((q!(2 V) / q!(500 mV)).ln(), f64::ln(4.0));
    /// ```
    #[inline]
    #[must_use]
    pub fn ln(self) -> T
    where
        U: ConvertsTo<One, T>,
        T: Real,
    {
        elementary::ln(self.value_in::<One>())
    }

    /// The natural logarithm of 1 plus this. It is accurate near zero.
    #[inline]
    #[must_use]
    pub fn ln_1p(self) -> T
    where
        U: ConvertsTo<One, T>,
        T: Real,
    {
        elementary::ln_1p(self.value_in::<One>())
    }

    /// The logarithm to base 2.
    #[inline]
    #[must_use]
    pub fn log2(self) -> T
    where
        U: ConvertsTo<One, T>,
        T: Real,
    {
        elementary::log2(self.value_in::<One>())
    }

    /// The logarithm to base 10.
    ///
    /// ```
    /// # use units::prelude::*;
    /// let decibels = 10.0 * (q!(1 W) / q!(1 mW)).log10();
    /// assert_eq!(decibels.round(), 30.0);
    /// ```
    #[inline]
    #[must_use]
    pub fn log10(self) -> T
    where
        U: ConvertsTo<One, T>,
        T: Real,
    {
        elementary::log10(self.value_in::<One>())
    }

    /// The logarithm to any base.
    #[inline]
    #[must_use]
    pub fn log(self, base: T) -> T
    where
        U: ConvertsTo<One, T>,
        T: Real,
    {
        elementary::log(self.value_in::<One>(), base)
    }

    /// This to a power that is known only at run time.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(25 %).powf(0.5), 0.5);
    /// ```
    #[inline]
    #[must_use]
    pub fn powf(self, exponent: T) -> T
    where
        U: ConvertsTo<One, T>,
        T: Real,
    {
        elementary::powf(self.value_in::<One>(), exponent)
    }

    /// The hyperbolic sine.
    #[inline]
    #[must_use]
    pub fn sinh(self) -> T
    where
        U: ConvertsTo<One, T>,
        T: Real,
    {
        elementary::sinh(self.value_in::<One>())
    }

    /// The hyperbolic cosine.
    #[inline]
    #[must_use]
    pub fn cosh(self) -> T
    where
        U: ConvertsTo<One, T>,
        T: Real,
    {
        elementary::cosh(self.value_in::<One>())
    }

    /// The hyperbolic tangent.
    #[inline]
    #[must_use]
    pub fn tanh(self) -> T
    where
        U: ConvertsTo<One, T>,
        T: Real,
    {
        elementary::tanh(self.value_in::<One>())
    }

    /// The inverse hyperbolic sine.
    #[inline]
    #[must_use]
    pub fn asinh(self) -> T
    where
        U: ConvertsTo<One, T>,
        T: Real,
    {
        elementary::asinh(self.value_in::<One>())
    }

    /// The inverse hyperbolic cosine. It is NaN below 1.
    #[inline]
    #[must_use]
    pub fn acosh(self) -> T
    where
        U: ConvertsTo<One, T>,
        T: Real,
    {
        elementary::acosh(self.value_in::<One>())
    }

    /// The inverse hyperbolic tangent. It is NaN past ±1.
    #[inline]
    #[must_use]
    pub fn atanh(self) -> T
    where
        U: ConvertsTo<One, T>,
        T: Real,
    {
        elementary::atanh(self.value_in::<One>())
    }
}
