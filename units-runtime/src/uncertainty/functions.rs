//! The functions of a bare [`Uncertain`], which is what `exp`, `sin` and their like give.

use super::Uncertain;
use crate::catalogue::all::Radian;
use crate::quantity::Quantity;
use crate::storage::elementary;
use crate::storage::real::{Number, recip};

macro_rules! as_for_floats {
    ($($name:ident($($argument:ident)?))*) => {$(
        #[doc = concat!("As [`f64::", stringify!($name), "`].")]
        pub fn $name(self $(, $argument: impl Into<Self>)?) -> Self {
            elementary::$name(self $(, $argument.into())?)
        }
    )*};
}

/// The functions of `f64`. Angles are in radians, and a second argument may be a plain `f64`.
impl Uncertain {
    /// The absolute value. It keeps the uncertainty, at zero too.
    pub fn abs(self) -> Self {
        Self::number_without_sign(self)
    }

    /// As [`f64::recip`].
    pub fn recip(self) -> Self {
        recip(self)
    }

    /// As [`f64::powi`].
    pub fn powi(self, exponent: i32) -> Self {
        Self::number_to_whole_power(self, exponent)
    }

    /// As [`f64::sin`].
    pub fn sin(self) -> Self {
        Quantity::<Radian, Self>::wrap(self).sin()
    }

    /// As [`f64::cos`].
    pub fn cos(self) -> Self {
        Quantity::<Radian, Self>::wrap(self).cos()
    }

    as_for_floats! {
        tan() asin() acos() atan() atan2(x) sqrt() cbrt() powf(exponent) hypot(other)
        exp() exp2() exp_m1() ln() ln_1p() log2() log10() log(base)
        sinh() cosh() tanh() asinh() acosh() atanh()
    }
}
