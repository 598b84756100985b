//! What the methods of quantities ask of a primitive number.
//!
//! The functions belong to associated types. As methods of a supertrait they would clash with those of num-traits in
//! users' generic code.

use num_traits::float::FloatCore;

use super::arithmetic::{Arithmetic, Floats};

pub trait ScalarOps: Sized {
    type Arithmetic: Arithmetic<Self>;
}

pub trait FloatOps: Sized {
    type Maths: Maths<Self>;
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
            FloatCore::epsilon() -> T;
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
        sin(x) cos(x) tan(x) asin(x) acos(x) atan(x) atan2(y, x) sinh(x) cosh(x) tanh(x) asinh(x) acosh(x) atanh(x)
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
