//! The arithmetic of bare [`Uncertain`] numbers, by value, by reference and with plain floats.

use core::iter::{Product, Sum};
use core::mem;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign};

use num_traits::{One, Zero};

use super::Uncertain;
use crate::storage::Differentiable;

/// Each row is an operator on `a` and `b`, and its slope in each from those and the result `y`.
macro_rules! operators {
    ($($operator:ident $method:ident, $assign:ident $assign_method:ident: $slopes:expr;)*) => {$(
        impl $operator for Uncertain {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                let slopes: fn(f64, f64, f64) -> [f64; 2] = $slopes;
                let nominal = self.nominal.$method(other.nominal);
                let [left, right] = slopes(self.nominal, other.nominal, nominal);
                Self { nominal, deviation: self.deviation.times(left).plus(other.deviation.times(right)) }
            }
        }

        operators!(@mixed $operator $method:
            Uncertain, &Uncertain; &Uncertain, Uncertain; &Uncertain, &Uncertain;
            Uncertain, f64; &Uncertain, f64; f64, Uncertain; f64, &Uncertain;
        );
        operators!(@assign $assign $assign_method $method: Uncertain, &Uncertain, f64);
    )*};
    (@mixed $operator:ident $method:ident: $($left:ty, $right:ty;)*) => {$(
        impl $operator<$right> for $left {
            type Output = Uncertain;

            fn $method(self, other: $right) -> Uncertain {
                Uncertain::from(self).$method(Uncertain::from(other))
            }
        }
    )*};
    (@assign $assign:ident $assign_method:ident $method:ident: $($right:ty),*) => {$(
        impl $assign<$right> for Uncertain {
            fn $assign_method(&mut self, other: $right) {
                *self = mem::take(self).$method(other);
            }
        }
    )*};
}

operators! {
    Add add, AddAssign add_assign: |_, _, _| [1.0, 1.0];
    Sub sub, SubAssign sub_assign: |_, _, _| [1.0, -1.0];
    Mul mul, MulAssign mul_assign: |a, b, _| [b, a];
    Div div, DivAssign div_assign: |_, b, y| [1.0 / b, -y / b];
    Rem rem, RemAssign rem_assign: |a, b, y| [1.0, ((y - a) / b).round()];
}

/// The same measurement.
impl From<&Self> for Uncertain {
    fn from(number: &Self) -> Self {
        number.clone()
    }
}

impl Neg for Uncertain {
    type Output = Self;

    fn neg(self) -> Self {
        let nominal = -self.nominal;
        self.chain(nominal, -1.0)
    }
}

impl Neg for &Uncertain {
    type Output = Uncertain;

    fn neg(self) -> Uncertain {
        -self.clone()
    }
}

macro_rules! folds {
    ($($fold:ident $method:ident: $start:literal, $step:path;)*) => {$(
        impl $fold for Uncertain {
            fn $method<I: Iterator<Item = Self>>(numbers: I) -> Self {
                numbers.fold(Self::exact($start), $step)
            }
        }

        impl<'a> $fold<&'a Self> for Uncertain {
            fn $method<I: Iterator<Item = &'a Self>>(numbers: I) -> Self {
                numbers.cloned().$method()
            }
        }
    )*};
}

folds! {
    Sum sum: 0.0, Add::add;
    Product product: 1.0, Mul::mul;
}

impl Zero for Uncertain {
    fn zero() -> Self {
        Self::exact(0.0)
    }

    fn is_zero(&self) -> bool {
        *self == Self::zero()
    }
}

impl One for Uncertain {
    fn one() -> Self {
        Self::exact(1.0)
    }
}
