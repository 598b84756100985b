//! What the methods of quantities ask of a primitive number.
//!
//! The functions belong to associated types. As methods of a supertrait they would clash with those of num-traits in
//! users' generic code.

use core::cmp::Ordering;

use num_traits::float::FloatCore;
use units_syntax::exact::Rounding;

use super::cast::{Cast, cast};
use super::integer::{is_unchanged, overflowing, plan, scaled};
use super::wide::Wide;
use super::{Conversion, Integer, Storage};

pub trait ScalarOps: Sized {
    type Arithmetic: Arithmetic<Self>;
}

pub trait FloatOps: Sized {
    type Maths: Maths<Self>;
}

/// What floats and integers both do, each in their own way.
pub trait Arithmetic<T> {
    /// `None` if the result does not fit an integer.
    fn convert<C: Conversion>(value: T, rounding: Rounding) -> Option<T>;
    fn abs(value: T) -> T;
    fn signum(value: T) -> T;
    /// The exponent of an integer is never negative.
    fn powi(value: T, exponent: i32) -> T;
    /// Half way from `left` to `right` converted by `R`.
    fn midpoint<R: Conversion>(left: T, right: T) -> T;
    fn mean(values: impl Iterator<Item = T>) -> Option<T>;
}

pub enum Integers {}

impl<T: Integer> Arithmetic<T> for Integers {
    #[inline]
    fn convert<C: Conversion>(value: T, rounding: Rounding) -> Option<T> {
        const { &plan::<C>() }.convert(value, rounding)
    }

    #[inline]
    fn abs(value: T) -> T {
        if value < T::zero() { T::zero() - value } else { value }
    }

    #[inline]
    fn signum(value: T) -> T {
        cast(value.cmp(&T::zero()) as i8)
    }

    #[inline]
    fn powi(value: T, exponent: i32) -> T {
        num_traits::pow(value, cast(exponent))
    }

    #[inline]
    fn midpoint<R: Conversion>(left: T, right: T) -> T {
        if const { !is_unchanged::<R>() } {
            overflowing(left.to_wide().plus(scaled::<R, T>(right)).halved())
        } else if T::min_value().is_zero() {
            cast(u128::midpoint(cast(left), cast(right)))
        } else {
            cast(i128::midpoint(cast(left), cast(right)))
        }
    }

    fn mean(values: impl Iterator<Item = T>) -> Option<T> {
        let (sum, count) = values.fold((Wide::ZERO, 0), |(sum, count), value| (sum.plus(value.to_wide()), count + 1));
        (count > 0).then(|| T::wrapping_from_wide(sum.quotient(count)))
    }
}

pub enum Floats {}

impl<T: FloatCore + Storage + Cast> Arithmetic<T> for Floats {
    /// Converting rounds, perhaps across a whole number: 127 cm is exactly 50 in, but may convert to just below it. So
    /// the converted number only gives a candidate, which is then compared with the value in its own unit.
    #[inline]
    fn convert<C: Conversion>(value: T, rounding: Rounding) -> Option<T> {
        let (converted, one, half) = (value.scale_point::<C>(), T::one(), cast::<f32, T>(0.5));
        if converted.is_nan() || converted.abs() >= T::epsilon().recip() {
            return Some(converted);
        }
        let against = |mark: T| T::compare_scaled::<C, _>(&value, &mark, T::partial_cmp);
        if rounding == Rounding::Nearest {
            let below = converted.floor();
            let goes_up = match against(below + half) {
                Some(Ordering::Equal) => below >= T::zero(),
                side => side == Some(Ordering::Greater),
            };
            return Some(if goes_up { below + one } else { below });
        }
        // Adding zero turns -0 into 0.
        let nearest = converted.round() + T::zero();
        Some(match (against(nearest), rounding) {
            (Some(Ordering::Less), Rounding::Floor) => nearest - one,
            (Some(Ordering::Less), Rounding::Truncate) if nearest > T::zero() => nearest - one,
            (Some(Ordering::Greater), Rounding::Ceil) => nearest + one,
            (Some(Ordering::Greater), Rounding::Truncate) if nearest < T::zero() => nearest + one,
            _ => nearest,
        })
    }

    #[inline]
    fn abs(value: T) -> T {
        value.abs()
    }

    #[inline]
    fn signum(value: T) -> T {
        value.signum()
    }

    #[inline]
    fn powi(value: T, exponent: i32) -> T {
        value.powi(exponent)
    }

    #[inline]
    fn midpoint<R: Conversion>(left: T, right: T) -> T {
        cast(f64::midpoint(cast(left), cast(right.scale_point::<R>())))
    }

    fn mean(values: impl Iterator<Item = T>) -> Option<T> {
        /// A power of two that keeps any sum of finite numbers finite.
        const SHRINK: f64 = f64::EPSILON * f64::EPSILON;
        let (sum, shrunk, count) = values
            .map(cast::<T, f64>)
            .fold((0.0, 0.0, 0_u64), |(sum, shrunk, count), value| (sum + value, shrunk + value * SHRINK, count + 1));
        let count: f64 = cast(count);
        (count > 0.0).then(|| cast(if f64::is_finite(sum) { sum / count } else { shrunk / count / SHRINK }))
    }
}

/// Declares [`Maths`] and forwards each function to num-traits, which picks between std, libm and its own.
macro_rules! maths {
    ($($(#[$condition:meta])? $source:ident::$name:ident($($argument:ident),*) -> $result:ty;)*) => {
        pub trait Maths<T> {
            $($(#[$condition])? fn $name($($argument: T),*) -> $result;)*
        }

        impl<T: Builtin> Maths<T> for Floats {$(
            $(#[$condition])?
            #[inline]
            fn $name($($argument: T),*) -> $result {
                $source::$name($($argument),*)
            }
        )*}
    };
    ({ $($core:ident)* } { $($test:ident)* } { $($library:ident $arguments:tt)* }) => {
        maths! {
            $(FloatCore::$core(x) -> T;)*
            $(FloatCore::$test(x) -> bool;)*
            $(#[cfg(any(feature = "std", feature = "libm"))] Library::$library $arguments -> T;)*
        }
    };
}

maths! {
    { round floor ceil trunc fract }
    { is_nan is_finite is_infinite is_normal is_sign_negative is_sign_positive }
    {
        sqrt(x) cbrt(x) powf(x, y) hypot(x, y) mul_add(x, y, z)
        sin(x) cos(x) tan(x) asin(x) acos(x) atan(x) atan2(y, x) sinh(x) cosh(x) tanh(x)
        exp(x) exp2(x) exp_m1(x) ln(x) ln_1p(x) log2(x) log10(x) log(x, base)
    }
}

#[cfg(any(feature = "std", feature = "libm"))]
use num_traits::Float as Library;
#[cfg(not(any(feature = "std", feature = "libm")))]
use num_traits::float::FloatCore as Library;

pub trait Builtin: FloatCore + Library {}

impl Builtin for f32 {}
impl Builtin for f64 {}

impl<T: Builtin> FloatOps for T {
    type Maths = Floats;
}
