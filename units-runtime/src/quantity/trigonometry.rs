//! Functions of angles, and their inverses.

use core::f64::consts::FRAC_1_SQRT_2;

use super::between::Between;
use super::{Compatible, ConvertsTo, Quantity};
use crate::algebra::One;
use crate::algebra::atom::UnitExpr;
use crate::catalogue::all::{Radian, Revolution};
use crate::storage::arithmetic::Arithmetic;
use crate::storage::cast::cast;
use crate::storage::maths::Maths;
use crate::storage::real::Number;
use crate::storage::{Conversion, Float, Real, elementary};

/// How many of `U` make a turn, if that is whole and even an `f32` holds three quarters of it exactly.
const fn per_turn<U: UnitExpr>() -> Option<u128> {
    /// Multiplying by three adds up to two significant bits.
    const MOST_SIGNIFICANT_BITS: u32 = f32::MANTISSA_DIGITS - 2;

    let Some((1, count)) = Between::<U, Revolution>::FACTOR_FRACTION else { return None };
    let odd_part = count >> count.trailing_zeros();
    if count <= u64::MAX as u128 && odd_part < 1 << MOST_SIGNIFICANT_BITS { Some(count) } else { None }
}

/// Reduces the angle to within an eighth of a turn in its own unit, where that is exact, and only then to radians.
#[inline]
fn sin_cos_in_turns<U: UnitExpr, T: Float>(angle: T, turn: T) -> (T, T) {
    let number = <T as From<f32>>::from;
    let (angle, quarter) = (angle % turn, turn / number(4.0));
    let quarters = T::Maths::round(angle / quarter);
    let rest = angle - quarters * quarter;
    let (radians, distance, direction) =
        (rest.scale::<Between<U, Radian>>(), T::Arithmetic::abs(rest), T::Arithmetic::signum(rest));
    // 30° and 45° are the only other angles with a rational sine or tangent.
    let (sine, cosine) = if distance * number(3.0) == quarter {
        (direction * number(0.5), T::Maths::sqrt(number(0.75)))
    } else if distance * number(2.0) == quarter {
        (direction * cast(FRAC_1_SQRT_2), cast(FRAC_1_SQRT_2))
    } else {
        (T::Maths::sin(radians), T::Maths::cos(radians))
    };
    // Negation would give -0.
    let minus_sine = T::zero() - sine;
    match cast::<T, i32>(quarters).rem_euclid(4) {
        0 => (sine, cosine),
        1 => (cosine, minus_sine),
        2 => (minus_sine, -cosine),
        _ => (-cosine, sine),
    }
}

#[inline]
fn sin_cos<U: UnitExpr, T: Float>(angle: T) -> (T, T) {
    if let Some(turn) = const { per_turn::<U>() } {
        sin_cos_in_turns::<U, T>(angle, cast(turn))
    } else {
        let radians = angle.scale::<Between<U, Radian>>();
        (T::Maths::sin(radians), T::Maths::cos(radians))
    }
}

/// A slope per radian as one per `U`.
#[inline]
fn per_unit<U: UnitExpr>(slope: f64) -> f64 {
    slope * Between::<U, Radian>::FACTOR
}

/// Trigonometry. It needs the feature `std` or `libm`.
impl<U, T: Number> Quantity<U, T> {
    /// The sine and the cosine of an angle in any unit.
    ///
    /// In a unit that divides a turn, such as the degree, the results 0, ±1/2 and ±1 are exact, and a large angle loses
    /// no accuracy.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(180 deg).sin_cos(), (0.0, -1.0));
    /// ```
    #[inline]
    #[must_use]
    pub fn sin_cos(self) -> (T, T)
    where
        U: ConvertsTo<Radian, T>,
        T: Real,
    {
        let (sine, cosine) = sin_cos::<U, _>(T::chain_rule_input(&self.value));
        (
            T::chain_rule_of_one(self.value.clone(), sine, || per_unit::<U>(cosine.into())),
            T::chain_rule_of_one(self.value, cosine, || per_unit::<U>(-sine.into())),
        )
    }

    /// The sine of an angle, as [`sin_cos`](Self::sin_cos) gives it.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(30 deg).sin(), 0.5);
    /// ```
    #[inline]
    #[must_use]
    pub fn sin(self) -> T
    where
        U: ConvertsTo<Radian, T>,
        T: Real,
    {
        self.sin_cos().0
    }

    /// The cosine of an angle, as [`sin_cos`](Self::sin_cos) gives it.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(0.5 rev).cos(), -1.0);
    /// ```
    #[inline]
    #[must_use]
    pub fn cos(self) -> T
    where
        U: ConvertsTo<Radian, T>,
        T: Real,
    {
        self.sin_cos().1
    }

    /// The tangent of an angle. That of 45° is exactly 1, and that of 90° is infinite.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(45 deg).tan(), 1.0);
    /// ```
    #[inline]
    #[must_use]
    pub fn tan(self) -> T
    where
        U: ConvertsTo<Radian, T>,
        T: Real,
    {
        if const { per_turn::<U>().is_some() } {
            let (sine, cosine) = sin_cos::<U, _>(T::chain_rule_input(&self.value));
            // Adding zero turns -0 into 0.
            let tangent = sine / cosine + cast(0_u8);
            T::chain_rule_of_one(self.value, tangent, || per_unit::<U>(1.0 / (cosine * cosine).into()))
        } else {
            elementary::tan(self.value_in::<Radian>())
        }
    }

    /// The angle that has this dimensionless quantity as its sine.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!((q!(50 cm) / q!(1 m)).asin().to_rounded::<Degree>(), q!(30 deg));
    /// ```
    #[inline]
    pub fn asin(self) -> Quantity<Radian, T>
    where
        U: ConvertsTo<One, T>,
        T: Real,
    {
        Quantity::wrap(elementary::asin(self.value_in::<One>()))
    }

    /// The angle that has this dimensionless quantity as its cosine.
    #[inline]
    pub fn acos(self) -> Quantity<Radian, T>
    where
        U: ConvertsTo<One, T>,
        T: Real,
    {
        Quantity::wrap(elementary::acos(self.value_in::<One>()))
    }

    /// The angle that has this dimensionless quantity as its tangent.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(format!("{:.1}", q!(12 %).atan().to::<Degree>()), "6.8°");
    /// ```
    #[inline]
    pub fn atan(self) -> Quantity<Radian, T>
    where
        U: ConvertsTo<One, T>,
        T: Real,
    {
        Quantity::wrap(elementary::atan(self.value_in::<One>()))
    }

    /// The angle from the x axis to the place `(x, self)`, from -π to π.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(1 m).atan2(q!(-100 cm)).to_rounded::<Degree>(), q!(135 deg));
    /// ```
    #[inline]
    pub fn atan2<V: UnitExpr>(self, x: Quantity<V, T>) -> Quantity<Radian, T>
    where
        U: Compatible<V, T>,
        T: Real,
    {
        Quantity::wrap(elementary::atan2(self.value, x.value.scale::<Between<V, U>>()))
    }
}
