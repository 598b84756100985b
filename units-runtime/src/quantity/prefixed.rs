//! The methods that print with the prefix that suits the value.

use super::{Point, Quantity};
use crate::algebra::atom::UnitExpr;
use crate::format::{Plans, PrefixRange, Prefixed, stands_for};
use crate::storage::Scalar;

macro_rules! prefixed {
    ($Value:ident, $StandsFor:ident) => {
        /// Automatic prefixes.
        impl<U: UnitExpr, T: Scalar> $Value<U, T> {
            /// For printing, with the engineering prefix that brings the number to at least 1 and below 1000.
            ///
            /// ```
            /// # use units::prelude::*;
            /// assert_eq!(q!(0.001234 V).prefixed().to_string(), "1.234 mV");
            /// assert_eq!(q!(2_000_000_u32 m2).prefixed().to_string(), "2 km²");
            /// assert_eq!(q!(250_000 Pag).prefixed().to_string(), "250 kPag");
            /// ```
            #[inline]
            pub fn prefixed(self) -> Prefixed {
                Prefixed::new(self.value, Plans::<stands_for::$StandsFor<U>>::ENGINEERING)
            }

            /// As [`prefixed`](Self::prefixed), from another range of prefixes.
            ///
            /// ```
            /// # use units::prelude::*;
            /// assert_eq!(q!(1536 KiB).prefixed_with(PrefixRange::Binary).to_string(), "1.5 MiB");
            /// ```
            #[inline]
            pub fn prefixed_with(self, range: PrefixRange) -> Prefixed {
                Prefixed::new(self.value, Plans::<stands_for::$StandsFor<U>>::of(range))
            }
        }
    };
}

prefixed!(Quantity, Difference);
prefixed!(Point, Point);
