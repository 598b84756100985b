//! Numbers that have roots, logarithms and sines: the floats, and any type that carries derivatives beside a float.

use core::ops::{Add, Div, Mul, Neg, Sub};

use num_traits::float::FloatCore;

use super::{AnyFactor, Float, Storage};

/// A number that carries first derivatives beside its value, such as a dual number.
///
/// Quantities that hold one have roots, powers, trigonometry, exponentials and logarithms. The library works out the
/// value and the slope of each function, so the type supplies only the chain rule, and gains any function that is added.
///
/// ```
/// # use std::ops::{Add, Div, Mul, Neg, Sub};
/// use units::prelude::*;
/// use units::storage::{AnyFactor, Conversion, Differentiable, Storage};
///
/// /// A value and its derivative. Its five operators are not shown.
/// #[derive(Clone, Copy, Debug, PartialEq)]
/// struct Dual(f64, f64);
/// # impl Add for Dual { type Output = Self; fn add(self, b: Self) -> Self { Self(self.0 + b.0, self.1 + b.1) } }
/// # impl Sub for Dual { type Output = Self; fn sub(self, b: Self) -> Self { self + -b } }
/// # impl Neg for Dual { type Output = Self; fn neg(self) -> Self { Self(-self.0, -self.1) } }
/// # impl Mul for Dual {
/// #     type Output = Self;
/// #     fn mul(self, b: Self) -> Self { Self(self.0 * b.0, self.1 * b.0 + self.0 * b.1) }
/// # }
/// # impl Div for Dual {
/// #     type Output = Self;
/// #     fn div(self, b: Self) -> Self { Self(self.0 / b.0, (self.1 - self.0 / b.0 * b.1) / b.0) }
/// # }
///
/// impl Storage for Dual {
///     type Factors = AnyFactor;
///
///     fn scale<C: Conversion>(self) -> Self {
///         Self(self.0.scale::<C>(), self.1.scale::<C>())
///     }
/// }
///
/// impl Differentiable for Dual {
///     fn nominal(&self) -> f64 {
///         self.0
///     }
///
///     fn chain(self, value: f64, slope: f64) -> Self {
///         Self(value, if self.1 == 0.0 { 0.0 } else { slope * self.1 })
///     }
/// }
///
/// let area = Dual(25.0, 1.0);
/// assert_eq!(q!(area m2).sqrt().value(), Dual(5.0, 0.1));
/// ```
pub trait Differentiable:
    Storage<Factors = AnyFactor>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    /// The value without its derivatives.
    fn nominal(&self) -> f64;

    /// The number that has this `value`, and the derivatives of `self` times `slope`.
    ///
    /// A derivative of zero should stay zero even if the slope is infinite or NaN. Otherwise the root of a constant 0,
    /// or a negative number to a constant power, has a derivative of NaN.
    #[must_use]
    fn chain(self, value: f64, slope: f64) -> Self;
}

/// `f32`, `f64` or any [`Differentiable`] type. A formula with this bound serves for all of them.
///
/// ```
/// use units::{prelude::*, storage::Real};
///
/// fn fall_time<T: Real>(height: Quantity<Metre, T>, gravity: Quantity<u!(m/s2), T>) -> Quantity<Second, T> {
///     ((&height + &height) / gravity).sqrt()
/// }
///
/// assert_eq!(fall_time(q!(20 m), q!(10 m/s2)), q!(2 s));
/// ```
///
/// This trait is sealed: implement [`Differentiable`] to get it.
#[diagnostic::on_unimplemented(
    message = "expected a float, found `{Self}`",
    label = "this needs `f32` or `f64`; convert an integer with `cast::<f64>()` first"
)]
pub trait Real:
    Number
    + ChainRule
    + Storage<Factors = AnyFactor>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
}

/// A primitive or a [`Differentiable`] type. Only quantities of these have `sqrt`, `powi` and the like, which leaves
/// those names free for other number types.
pub trait Number: Sized {
    /// The exponent of an integer is never negative.
    fn number_to_whole_power(this: Self, exponent: i32) -> Self;
    fn number_without_sign(this: Self) -> Self;
}

/// Lets a function be written once, on a float, with a slope that only a [`Differentiable`] type works out.
pub trait ChainRule: Sized {
    type ChainRuleFloat: Float;

    fn chain_rule_input(this: &Self) -> Self::ChainRuleFloat;
    fn chain_rule_of_one(this: Self, value: Self::ChainRuleFloat, slope: impl FnOnce() -> f64) -> Self;
    fn chain_rule_of_two(inputs: [Self; 2], value: Self::ChainRuleFloat, slopes: impl FnOnce() -> [f64; 2]) -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: Differentiable> Real for T {}

impl<T: Differentiable> Number for T {
    /// At zero the slope is taken from one side, so that an uncertainty is kept.
    #[inline]
    fn number_without_sign(this: Self) -> Self {
        let nominal = this.nominal();
        this.chain(nominal.abs(), nominal.signum())
    }

    #[inline]
    fn number_to_whole_power(this: Self, exponent: i32) -> Self {
        let base = this.nominal();
        let slope =
            if exponent == 0 { 0.0 } else { f64::from(exponent) * FloatCore::powi(base, exponent.saturating_sub(1)) };
        this.chain(FloatCore::powi(base, exponent), slope)
    }
}

impl<T: Differentiable> ChainRule for T {
    type ChainRuleFloat = f64;

    #[inline]
    fn chain_rule_input(this: &Self) -> f64 {
        this.nominal()
    }

    #[inline]
    fn chain_rule_of_one(this: Self, value: f64, slope: impl FnOnce() -> f64) -> Self {
        // The slope of ln is finite below zero, where ln itself is not defined.
        this.chain(value, if value.is_nan() { value } else { slope() })
    }

    #[inline]
    fn chain_rule_of_two([first, second]: [Self; 2], value: f64, slopes: impl FnOnce() -> [f64; 2]) -> Self {
        let [first_slope, second_slope] = slopes();
        // The sum has the derivatives of the result, and then only needs its value.
        let derivatives = first.chain(0.0, first_slope) + second.chain(0.0, second_slope);
        Self::chain_rule_of_one(derivatives, value, || 1.0)
    }
}

macro_rules! floats {
    ($($float:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Real for $float {}

        impl ChainRule for $float {
            type ChainRuleFloat = Self;

            #[inline]
            fn chain_rule_input(this: &Self) -> Self {
                *this
            }

            #[inline]
            fn chain_rule_of_one(_: Self, value: Self, _: impl FnOnce() -> f64) -> Self {
                value
            }

            #[inline]
            fn chain_rule_of_two(_: [Self; 2], value: Self, _: impl FnOnce() -> [f64; 2]) -> Self {
                value
            }
        }
    )*};
}

floats!(f32 f64);

/// One over `number`. Unlike the elementary functions, it needs neither `std` nor `libm`.
#[inline]
pub fn recip<T: Real>(number: T) -> T {
    let value = <T::ChainRuleFloat as From<f32>>::from(1.0) / T::chain_rule_input(&number);
    T::chain_rule_of_one(number, value, || -(value * value).into())
}
