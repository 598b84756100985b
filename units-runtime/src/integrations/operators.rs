//! Operators with a type of another crate on the left and a quantity on the right. Rust allows no blanket implementation
//! of those, so each integration lists its types. The square brackets hold the generic parameters.

#![allow(unused_macros, reason = "only optional integrations use them")]

/// Lets a bare number of another crate stand on the left of a quantity, as a primitive can.
macro_rules! left_factor {
    ([$($parameters:tt)*] $factor:ty, $value:ty) => {
        impl<U, $($parameters)*> core::ops::Mul<$crate::quantity::Quantity<U, $value>> for $factor {
            type Output = $crate::quantity::Quantity<U, Self>;

            #[inline]
            fn mul(self, right: $crate::quantity::Quantity<U, $value>) -> Self::Output {
                right.map(|value| self * value)
            }
        }
    };
}

/// Lets a bare matrix or rotation act on a quantity that holds a vector or a matrix. The unit stays.
macro_rules! linear_map {
    ([$($parameters:tt)*] $map:ty, $value:ty) => {
        impl<$($parameters)* U> core::ops::Mul<$crate::quantity::Quantity<U, $value>> for $map
        where
            Self: core::ops::Mul<$value>,
        {
            type Output = $crate::quantity::Quantity<U, <Self as core::ops::Mul<$value>>::Output>;

            #[inline]
            fn mul(self, right: $crate::quantity::Quantity<U, $value>) -> Self::Output {
                right.map(|value| <Self as core::ops::Mul<$value>>::mul(self, value))
            }
        }
    };
}
