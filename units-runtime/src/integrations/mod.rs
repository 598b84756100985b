//! Quantities with the types and traits of other crates, one file to a crate.

/// Lets a bare number of another crate stand on the left of a quantity, as a primitive can.
#[allow(unused_macros, reason = "only optional integrations use it")]
macro_rules! left_factor {
    ([$($parameters:tt)*] $factor:ty, $value:ty $(where $($bounds:tt)*)?) => {
        impl<U, $($parameters)*> core::ops::Mul<$crate::quantity::Quantity<U, $value>> for $factor $(where $($bounds)*)? {
            type Output = $crate::quantity::Quantity<U, Self>;

            #[inline]
            fn mul(self, right: $crate::quantity::Quantity<U, $value>) -> Self::Output {
                right.map(|value| self * value)
            }
        }
    };
}

/// Lets a bare matrix or rotation act on a quantity that holds a vector or a matrix. The unit stays.
#[allow(unused_macros, reason = "only optional integrations use it")]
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

#[cfg(any(feature = "approx", feature = "approx-07"))]
mod approx;
#[cfg(feature = "defmt")]
mod defmt;
pub(crate) mod duration;
#[cfg(feature = "glam")]
mod glam;
#[cfg(feature = "nalgebra")]
mod nalgebra;
#[cfg(feature = "ndarray")]
mod ndarray;
#[cfg(feature = "num-complex")]
mod num_complex;
#[cfg(feature = "num-rational")]
mod num_rational;
mod num_traits;
#[cfg(feature = "schemars")]
mod schemars;
#[cfg(feature = "serde")]
pub mod serde;
#[cfg(feature = "uom")]
mod uom;
