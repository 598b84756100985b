//! The elementary functions of a [`Real`] number, each with its derivative.

use core::f64::consts::{LN_2, LN_10};

use num_traits::Float as Library;
use units_syntax::Ratio;

use super::arithmetic::Arithmetic;
use super::cast::cast;
use super::maths::{FloatOps, Maths};
use super::real::ChainRule;
use super::{Float, Real};

type MathsOf<T> = <<T as ChainRule>::ChainRuleFloat as FloatOps>::Maths;

/// Each row is a function of `x`, and its slope from `x` and the result `y`.
macro_rules! of_one_number {
    ($($name:ident: $slope:expr;)*) => {$(
        #[inline]
        pub fn $name<T: Real>(number: T) -> T {
            let x = T::chain_rule_input(&number);
            let y = MathsOf::<T>::$name(x);
            let slope: fn(f64, f64) -> f64 = $slope;
            T::chain_rule_of_one(number, y, || slope(x.into(), y.into()))
        }
    )*};
}

of_one_number! {
    sqrt: |_, y| 0.5 / y;
    cbrt: |_, y| 1.0 / (3.0 * y * y);
    exp: |_, y| y;
    exp2: |_, y| y * LN_2;
    exp_m1: |x, _| Library::exp(x);
    ln: |x, _| 1.0 / x;
    ln_1p: |x, _| 1.0 / (1.0 + x);
    log2: |x, _| 1.0 / (x * LN_2);
    log10: |x, _| 1.0 / (x * LN_10);
    tan: |_, y| 1.0 + y * y;
    asin: |x, _| 1.0 / Library::sqrt((1.0 - x) * (1.0 + x));
    acos: |x, _| -1.0 / Library::sqrt((1.0 - x) * (1.0 + x));
    atan: |x, _| 1.0 / (1.0 + x * x);
    sinh: |x, _| Library::cosh(x);
    cosh: |x, _| Library::sinh(x);
    tanh: |x, _| Library::powi(Library::cosh(x), -2);
    asinh: |x, _| 1.0 / Library::hypot(x, 1.0);
    acosh: |x, _| 1.0 / (Library::sqrt(x - 1.0) * Library::sqrt(x + 1.0));
    atanh: |x, _| 1.0 / ((1.0 - x) * (1.0 + x));
}

/// Each row is a function of `a` and `b`, and its slope in each from those and the result `y`.
macro_rules! of_two_numbers {
    ($($name:ident: $slopes:expr;)*) => {$(
        #[inline]
        pub fn $name<T: Real>(first: T, second: T) -> T {
            let (a, b) = (T::chain_rule_input(&first), T::chain_rule_input(&second));
            let y = MathsOf::<T>::$name(a, b);
            let slopes: fn(f64, f64, f64) -> [f64; 2] = $slopes;
            T::chain_rule_of_two([first, second], y, || slopes(a.into(), b.into(), y.into()))
        }
    )*};
}

of_two_numbers! {
    hypot: |a, b, y| [a / y, b / y];
    atan2: |a, b, _| {
        let radius = Library::hypot(a, b);
        [b / radius / radius, -a / radius / radius]
    };
    log: |a, b, y| [1.0 / (a * Library::ln(b)), -y / (b * Library::ln(b))];
    // The general forms would give zero times infinity at a base of 0.
    powf: |a, b, y| [
        if b == 0.0 { 0.0 } else { b * Library::powf(a, b - 1.0) },
        if a == 0.0 && b > 0.0 { 0.0 } else { y * Library::ln(a) },
    ];
}

/// `number` to a fractional power.
#[inline]
pub fn pow<T: Real>(number: T, exponent: Ratio) -> T {
    let (base, numerator, denominator) = (T::chain_rule_input(&number), exponent.numerator(), exponent.denominator());
    T::chain_rule_of_one(number, power(base, numerator, denominator), || {
        if numerator == 0 {
            0.0
        } else {
            f64::from(numerator) / f64::from(denominator)
                * power::<f64>(base.into(), numerator - denominator, denominator)
        }
    })
}

/// `base` to the power `numerator / denominator`, by the most accurate function that there is for it.
#[inline]
fn power<T: Float>(base: T, numerator: i32, denominator: i32) -> T {
    match denominator {
        1 => T::Arithmetic::powi(base, numerator),
        2 if numerator == 1 => T::Maths::sqrt(base),
        3 => T::Arithmetic::powi(T::Maths::cbrt(base), numerator),
        _ => {
            let raised = |base| T::Maths::powf(base, cast::<_, T>(numerator) / cast(denominator));
            // An odd root of a negative number is real, although `powf` gives NaN.
            match (base < T::zero() && denominator % 2 != 0, numerator % 2 == 0) {
                (true, true) => raised(-base),
                (true, false) => -raised(-base),
                (false, _) => raised(base),
            }
        }
    }
}
