//! The operators of a vector, for each state, for rates and for duals.

/// Rust allows no blanket implementation of an operator, so this is expanded for each type, in the user's crate too. The
/// square brackets hold the generic parameters, each with a comma after it.
#[doc(hidden)]
#[macro_export]
macro_rules! __state_operators {
    ($parameters:tt $space:ty) => {
        $crate::__state_operators!(@sum $parameters $space, Add add +, AddAssign add_assign);
        $crate::__state_operators!(@sum $parameters $space, Sub sub -, SubAssign sub_assign);
        $crate::__state_operators!(@scaling $parameters $space);
        $crate::__state_operators!(@number_on_the_left $parameters $space, ::core::primitive::f32);
        $crate::__state_operators!(@number_on_the_left $parameters $space, ::core::primitive::f64);
    };
    (@sum [$($parameters:tt)*] $space:ty, $operator:ident $method:ident $sign:tt, $assign:ident $assign_method:ident) => {
        impl<$($parameters)*> ::core::ops::$operator for $space {
            type Output = Self;

            #[inline]
            fn $method(self, other: Self) -> Self {
                use $crate::__private::state::{from_column, to_column};
                from_column(&(to_column(self) $sign to_column(other)))
            }
        }

        impl<$($parameters)*> ::core::ops::$assign for $space {
            #[inline]
            fn $assign_method(&mut self, other: Self) {
                *self = *self $sign other;
            }
        }
    };
    (@scaling [$($parameters:tt)*] $space:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($parameters)*> $crate::__private::state::MatrixOperand for $space {
            type Kind = $crate::__private::state::ByState;
        }

        impl<$($parameters)*> ::core::ops::Neg for $space {
            type Output = Self;

            #[inline]
            fn neg(self) -> Self {
                $crate::__private::state::from_column(&-$crate::__private::state::to_column(self))
            }
        }

        impl<$($parameters)* __Factor: $crate::__private::state::Scales<Self>> ::core::ops::Mul<__Factor> for $space {
            type Output = __Factor::Output;

            #[inline]
            fn mul(self, factor: __Factor) -> Self::Output {
                $crate::__private::state::scaled(self, factor)
            }
        }

        impl<$($parameters)* __Factor: $crate::Float> ::core::ops::MulAssign<__Factor> for $space {
            #[inline]
            fn mul_assign(&mut self, factor: __Factor) {
                *self = $crate::__private::state::scaled(*self, factor);
            }
        }

        impl<$($parameters)* __Divisor: $crate::Float> ::core::ops::Div<__Divisor> for $space {
            type Output = Self;

            #[inline]
            fn div(self, divisor: __Divisor) -> Self {
                $crate::__private::state::divided(self, divisor)
            }
        }

        impl<$($parameters)* __Divisor: $crate::Float> ::core::ops::DivAssign<__Divisor> for $space {
            #[inline]
            fn div_assign(&mut self, divisor: __Divisor) {
                *self = $crate::__private::state::divided(*self, divisor);
            }
        }
    };
    (@number_on_the_left [$($parameters:tt)*] $space:ty, $number:ty) => {
        impl<$($parameters)*> ::core::ops::Mul<$space> for $number {
            type Output = $space;

            #[inline]
            fn mul(self, value: $space) -> $space {
                $crate::__private::state::scaled(value, self)
            }
        }
    };
}
