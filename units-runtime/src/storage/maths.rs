//! What the methods of quantities ask of a primitive number.
//!
//! The functions belong to associated types. As methods of a supertrait they would clash with those of num-traits in
//! users' generic code.

#[cfg(any(feature = "std", feature = "libm"))]
use num_traits::Float as Library;
use num_traits::float::FloatCore;
#[cfg(not(any(feature = "std", feature = "libm")))]
use num_traits::float::FloatCore as Library;

use super::arithmetic::{Arithmetic, Floats};

pub trait ScalarOps: Sized {
    type Arithmetic: Arithmetic<Self>;
}

pub trait FloatOps: Sized {
    type Maths: Maths<Self>;
}

/// Declares [`Maths`] and forwards each function to the trait of num-traits that its row names.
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
}

/// Gives `maths!` the functions that every build has, and then those that need `std` or `libm`.
macro_rules! maths_from_lists {
    (rounding: $($rounding:ident)*; tests: $($test:ident)*; library: $($library:ident $arguments:tt)*;) => {
        maths! {
            FloatCore::epsilon() -> T;
            $(FloatCore::$rounding(x) -> T;)*
            $(FloatCore::$test(x) -> bool;)*
            $(#[cfg(any(feature = "std", feature = "libm"))] Library::$library $arguments -> T;)*
        }
    };
}

maths_from_lists! {
    rounding: round floor ceil trunc fract;
    tests: is_nan is_finite is_infinite is_normal is_sign_negative is_sign_positive;
    library:
        sqrt(x) cbrt(x) powf(x, y) hypot(x, y) mul_add(x, y, z)
        sin(x) cos(x) tan(x) asin(x) acos(x) atan(x) atan2(y, x) sinh(x) cosh(x) tanh(x) asinh(x) acosh(x) atanh(x)
        exp(x) exp2(x) exp_m1(x) ln(x) ln_1p(x) log2(x) log10(x) log(x, base);
}

/// `f32` or `f64`, with the functions that this build has.
pub trait Builtin: FloatCore + Library {}

impl Builtin for f32 {}
impl Builtin for f64 {}

impl<T: Builtin> FloatOps for T {
    type Maths = Floats;
}
