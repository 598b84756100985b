//! A user's own `Differentiable` type, against derivatives worked out by hand.

use std::f64::consts::PI;
use std::ops::{Add, Div, Mul, Neg, Sub};

use units::prelude::*;
use units::storage::{AnyFactor, Conversion, Differentiable, Real, Storage};

/// A value and its derivative.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Dual(f64, f64);

macro_rules! operators {
    ($($operator:ident $method:ident |$a:ident, $b:ident| $derivative:expr;)*) => {$(
        impl $operator for Dual {
            type Output = Self;

            fn $method(self, $b: Self) -> Self {
                let $a = self;
                Self($a.0.$method($b.0), $derivative)
            }
        }
    )*};
}

operators! {
    Add add |a, b| a.1 + b.1;
    Sub sub |a, b| a.1 - b.1;
    Mul mul |a, b| a.1 * b.0 + a.0 * b.1;
    Div div |a, b| (a.1 * b.0 - a.0 * b.1) / (b.0 * b.0);
}

impl Neg for Dual {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0, -self.1)
    }
}

impl Storage for Dual {
    type Factors = AnyFactor;

    fn scale<C: Conversion>(self) -> Self {
        Self(self.0.scale::<C>(), self.1.scale::<C>())
    }
}

impl Differentiable for Dual {
    fn nominal(&self) -> f64 {
        self.0
    }

    fn chain(self, value: f64, slope: f64) -> Self {
        Self(value, if self.1 == 0.0 { 0.0 } else { slope * self.1 })
    }
}

#[test]
fn functions_of_quantities_carry_the_derivative() {
    let (x, three) = (Dual(4.0, 1.0), Dual(3.0, 0.0));
    assert_eq!(q!(x m2).sqrt().value_in::<u!(cm)>(), Dual(200.0, 25.0));
    assert_eq!(q!((-x) m).abs().value(), x);
    assert_eq!(q!(x m).powi::<3>().value(), Dual(64.0, 48.0));
    assert_eq!(q!(x m).pow::<3, 2>().value(), Dual(8.0, 3.0));
    assert_eq!(q!(x s).recip().value_in::<Hertz>(), Dual(0.25, -0.0625));
    assert_eq!(q!(x m).hypot(q!(three m)).value(), Dual(5.0, 0.8));
    assert_eq!(q!((Dual(0.0, 1.0)) %).exp(), Dual(1.0, 0.01));
    assert_eq!(q!((Dual(100.0, 1.0)) %).ln(), Dual(0.0, 0.01));
    assert_eq!(q!((Dual(60.0, 1.0)) deg).sin().1, 0.5 * (PI / 180.0));
}

#[test]
fn one_formula_serves_floats_and_dual_numbers() {
    fn range<T: Real>(speed: Quantity<u!(m / s), T>, angle: Quantity<Degree, T>, g: Quantity<u!(m / s2), T>) -> T {
        (speed.powi::<2>() * (angle.clone() + angle).sin() / g).value_in::<Metre>()
    }
    assert_eq!(range(q!(10_f32 m/s), q!(15_f32 deg), q!(10_f32 m/s2)), 5.0);
    let ten = Dual(10.0, 0.0);
    assert_eq!(range(q!(ten m/s), q!((Dual(45.0, 1.0)) deg), q!(ten m/s2)), Dual(10.0, 0.0));
    assert_eq!(range(q!((Dual(10.0, 1.0)) m/s), q!((Dual(45.0, 0.0)) deg), q!(ten m/s2)), Dual(10.0, 2.0));
}

#[test]
fn other_number_types_keep_the_names_for_their_own_methods() {
    trait Root {
        fn sqrt(self) -> u8;
    }
    impl Root for Quantity<Metre, [f64; 2]> {
        fn sqrt(self) -> u8 {
            7
        }
    }
    assert_eq!(q!(([1.0, 2.0]) m).sqrt(), 7);
}
