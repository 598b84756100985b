//! The operators of a vector, for each state, for rates and for duals.
//!
//! Rust allows no blanket implementation of an operator, so a macro writes them for each type, in the user's crate too. The
//! user's compiler checks all of that on every build. So each operator only calls a function here, and has no bound such as
//! `Float`, whose many supertraits take rustc long to spell out.

use super::Space;
use super::scaling::{BareFloat, Scales};
use super::space::{from_column, to_column};

/// `left + right`.
#[inline]
pub fn add<S: Space>(left: S, right: S) -> S {
    from_column(&(to_column(left) + to_column(right)))
}

/// `left - right`.
#[inline]
pub fn sub<S: Space>(left: S, right: S) -> S {
    from_column(&(to_column(left) - to_column(right)))
}

/// `-value`.
#[inline]
pub fn neg<S: Space>(value: S) -> S {
    from_column(&-to_column(value))
}

/// `value * factor`.
#[inline]
pub fn mul<S: Space, F: Scales<S>>(value: S, factor: F) -> F::Output {
    from_column(&(to_column(value) * factor.into_factor()))
}

/// `value / divisor`.
#[inline]
pub fn div<S: Space>(value: S, divisor: impl BareFloat) -> S {
    from_column(&(to_column(value) / divisor.in_precision::<S::Number>()))
}

/// The square brackets hold the generic parameters, each with a comma after it.
#[doc(hidden)]
#[macro_export]
macro_rules! __state_operators {
    ([$($parameters:tt)*] $space:ty) => {
        $crate::__private::state::operators!(@sum [$($parameters)*] $space, Add add, AddAssign add_assign);
        $crate::__private::state::operators!(@sum [$($parameters)*] $space, Sub sub, SubAssign sub_assign);
        $crate::__private::state::operators!(@number_on_the_left [$($parameters)*] $space, ::core::primitive::f32);
        $crate::__private::state::operators!(@number_on_the_left [$($parameters)*] $space, ::core::primitive::f64);

        #[diagnostic::do_not_recommend]
        impl<$($parameters)*> $crate::__private::state::MatrixOperand for $space {
            type Kind = $crate::__private::state::ByState;
        }

        impl<$($parameters)*> ::core::ops::Neg for $space {
            type Output = Self;

            #[inline]
            fn neg(self) -> Self {
                $crate::__private::state::neg(self)
            }
        }

        impl<$($parameters)* __Factor: $crate::__private::state::Scales<Self>> ::core::ops::Mul<__Factor> for $space {
            type Output = __Factor::Output;

            #[inline]
            fn mul(self, factor: __Factor) -> Self::Output {
                $crate::__private::state::mul(self, factor)
            }
        }

        impl<$($parameters)* __Float: $crate::__private::state::BareFloat> ::core::ops::MulAssign<__Float> for $space {
            #[inline]
            fn mul_assign(&mut self, factor: __Float) {
                *self = $crate::__private::state::mul(*self, factor);
            }
        }

        impl<$($parameters)* __Float: $crate::__private::state::BareFloat> ::core::ops::Div<__Float> for $space {
            type Output = Self;

            #[inline]
            fn div(self, divisor: __Float) -> Self {
                $crate::__private::state::div(self, divisor)
            }
        }

        impl<$($parameters)* __Float: $crate::__private::state::BareFloat> ::core::ops::DivAssign<__Float> for $space {
            #[inline]
            fn div_assign(&mut self, divisor: __Float) {
                *self = $crate::__private::state::div(*self, divisor);
            }
        }
    };
    (@sum [$($parameters:tt)*] $space:ty, $operator:ident $method:ident, $assign:ident $assign_method:ident) => {
        impl<$($parameters)*> ::core::ops::$operator for $space {
            type Output = Self;

            #[inline]
            fn $method(self, other: Self) -> Self {
                $crate::__private::state::$method(self, other)
            }
        }

        impl<$($parameters)*> ::core::ops::$assign for $space {
            #[inline]
            fn $assign_method(&mut self, other: Self) {
                *self = $crate::__private::state::$method(*self, other);
            }
        }
    };
    (@number_on_the_left [$($parameters:tt)*] $space:ty, $number:ty) => {
        impl<$($parameters)*> ::core::ops::Mul<$space> for $number {
            type Output = $space;

            #[inline]
            fn mul(self, value: $space) -> $space {
                $crate::__private::state::mul(value, self)
            }
        }
    };
}
