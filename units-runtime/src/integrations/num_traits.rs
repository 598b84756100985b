//! The traits of `num-traits` that keep a unit.

use num_traits::{Bounded, ConstZero, Zero};

use crate::algebra::Unit;
use crate::quantity::{Point, Quantity};

impl<U: Unit, T: Zero> Zero for Quantity<U, T> {
    #[inline]
    fn zero() -> Self {
        Self::wrap(T::zero())
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.value.is_zero()
    }
}

impl<U: Unit, T: ConstZero> ConstZero for Quantity<U, T> {
    const ZERO: Self = Self::wrap(T::ZERO);
}

macro_rules! bounded {
    ($($wrapper:ident)*) => {$(
        impl<U, T: Bounded> Bounded for $wrapper<U, T> {
            #[inline]
            fn min_value() -> Self {
                Self::wrap(T::min_value())
            }

            #[inline]
            fn max_value() -> Self {
                Self::wrap(T::max_value())
            }
        }
    )*};
}

bounded!(Quantity Point);
