//! From text and run-time quantities into levels.

use core::str::FromStr;

use num_traits::float::FloatCore;

use crate::algebra::atom::UnitExpr;
use crate::algebra::level::{LevelExpr, LevelSymbol, LevelUnit};
use crate::dynamic::error::{Error, Quoted, error};
use crate::dynamic::lookup::Scope;
use crate::dynamic::notation::{read_parts, sum, trim};
use crate::dynamic::quantity::DynQuantity;
use crate::dynamic::unit::DynUnit;
use crate::model::Powers;
use crate::quantity::Level;
use crate::storage::Scalar;
use crate::storage::cast::{cast, try_cast};

impl DynQuantity {
    /// The same level in the unit `U`, with its type. A linear quantity gives its level.
    ///
    /// ```
    /// use units::{dynamic::DynQuantity, prelude::*};
    ///
    /// let output: DynQuantity = "100 mW".parse()?;
    /// assert_eq!(output.typed_level::<u!(dBm)>()?, q!(20 dBm));
    /// # Ok::<(), units::dynamic::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As [`to`](Self::to).
    pub fn typed_level<U: LevelUnit>(&self) -> Result<Level<U>, Error> {
        self.value_in(&DynUnit::of::<LevelSymbol<U>>()).map(Level::wrap)
    }
}

fn read_double(text: &str, level: Powers) -> Result<f64, Error> {
    let unit = DynUnit::of_type(level, false);
    read_parts(Scope::of_type(level), text, |first, smaller| {
        // For a level of a pure number, such as dBFS, a bare `15` would be taken for the ratio.
        let number = first.value.text;
        if first.unit.terms.is_empty() && number == trim(text) {
            let error = error!(Dimension, "expected a unit after the number {}", Quoted(number));
            return Err(error.advise(format_args!("for example, `{number} {unit}`")));
        }
        sum(first, smaller)?.value_in(&unit)
    })
}

impl<U, T: Scalar> Level<U, T> {
    /// The number that `text` gives on the scale of the [`LevelSymbol`] with the factors `level`.
    pub(crate) fn read_number(text: &str, level: Powers) -> Result<T, Error> {
        /// Up to here, an `f64` tells every whole number from its neighbours.
        const LARGEST_EXACT: f64 = 9_007_199_254_740_991.0;
        let double = read_double(text, level)?;
        let (name, text, unit) = (core::any::type_name::<T>(), Quoted(trim(text)), DynUnit::of_type(level, false));
        let number = match T::to_any_number(cast(double)).float() {
            Some(float) => (float.is_finite() == double.is_finite()).then(|| cast(double)),
            None if double.is_finite() && FloatCore::fract(double) != 0.0 => {
                return Err(error!(Inexact, "{text} is not a whole number of {unit}, as `{name}` needs"));
            }
            None => try_cast(double).filter(|_| double.abs() <= LARGEST_EXACT),
        };
        number.ok_or_else(|| error!(Range, "{text} in {unit} is out of the range of `{name}`"))
    }
}

/// Reads a number and a unit, and converts to `U`. The unit may be a level or a linear one.
///
/// It is an error if an integer does not come out whole.
///
/// ```
/// use units::{Level, prelude::*};
///
/// assert_eq!("-71 dBm".parse::<Level<u!(dBW), i8>>()?, q!(-101_i8 dBW));
/// assert_eq!("1 W".parse::<Level<u!(dBm)>>()?, q!(30 dBm));
/// assert!("3 dB".parse::<Level<u!(dBm)>>().is_err()); // That is a gain.
/// # Ok::<(), units::dynamic::Error>(())
/// ```
impl<U: LevelExpr, T: Scalar> FromStr for Level<U, T> {
    type Err = Error;

    #[inline]
    fn from_str(text: &str) -> Result<Self, Error> {
        Self::read_number(text, LevelSymbol::<U>::POWERS).map(Self::wrap)
    }
}
