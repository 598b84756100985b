//! The methods of quantities, points and levels that hold an [`Uncertain`].

use core::borrow::Borrow;

use super::averages::weighted_mean;
use super::{Uncertain, WithDigits};
use crate::catalogue::all::Decibel;
use crate::quantity::shared::prelude::*;
use crate::quantity::shared::printing::Suffixed;

macro_rules! measurements {
    ($Value:ident, $Unit:ident, $ConvertsTo:ident, $Compatible:ident, $Between:ident) => {
        /// Measurements. They need the feature `uncertainty`.
        impl<U> $Value<U, Uncertain> {
            /// The best estimate.
            pub const fn nominal(&self) -> $Value<U> {
                $Value::wrap(self.value.nominal)
            }

            /// The mean of measurements of one thing, each weighted by one over the square of its uncertainty.
            ///
            /// ```
            /// # use units::prelude::*;
            /// let length = Quantity::weighted_mean([q!(10 +- 1 m), q!(12 +- 2 m)]).unwrap();
            /// assert_eq!(length.to_string(), "(10.40 ± 0.89) m");
            /// ```
            ///
            /// The weights take no account of correlations, but the uncertainty of the result does. It is `None` if the
            /// weights are undefined: if an uncertainty is zero or NaN, or none is finite.
            #[must_use]
            pub fn weighted_mean(measurements: impl IntoIterator<Item = impl Borrow<Self>>) -> Option<Self> {
                let numbers = measurements.into_iter().map(|value| Borrow::<Self>::borrow(&value).value.clone());
                weighted_mean(numbers).map(Self::wrap)
            }

            /// For printing with so many significant digits of the uncertainty, where `{}` gives two.
            ///
            /// ```
            /// # use units::prelude::*;
            /// assert_eq!(q!(1.234 +- 0.0043 m).with_digits(1).to_string(), "(1.234 ± 0.004) m");
            /// ```
            ///
            /// # Panics
            ///
            /// If `digits` is zero.
            #[track_caller]
            pub fn with_digits(&self, digits: usize) -> WithDigits
            where
                U: $Unit,
            {
                self.value.with_digits(digits).followed_by(Self::SUFFIX)
            }
        }
    };
}

for_each_value_type!(measurements);

impl<U> Quantity<U, Uncertain> {
    /// The standard uncertainty.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(1.5 +- 0.25 m).uncertainty(), q!(25 cm));
    /// ```
    pub fn uncertainty(&self) -> Quantity<U> {
        Quantity::wrap(self.value.uncertainty())
    }

    /// The uncertainty over the size of the nominal value.
    #[must_use]
    pub fn relative_uncertainty(&self) -> f64 {
        self.value.relative_uncertainty()
    }

    /// The correlation coefficient, from −1 to 1. It is NaN if either quantity is exact.
    #[must_use]
    pub fn correlation<V>(&self, other: &Quantity<V, Uncertain>) -> f64 {
        self.value.correlation(&other.value)
    }
}

impl<U> Point<U, Uncertain> {
    /// The standard uncertainty, which is a difference.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(20 +- 0.5 degC).uncertainty(), q!(0.5 K));
    /// ```
    pub fn uncertainty(&self) -> Quantity<U> {
        Quantity::wrap(self.value.uncertainty())
    }
}

impl<U> Level<U, Uncertain> {
    /// The standard uncertainty, which is a gain.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(94 +- 0.5 dBSPL).uncertainty(), q!(0.5 dB));
    /// ```
    pub fn uncertainty(&self) -> Quantity<Decibel> {
        Quantity::wrap(self.value.uncertainty())
    }
}
