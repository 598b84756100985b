//! From run-time quantities into types.

use super::target::Target;
use crate::algebra::Unit;
use crate::algebra::level::LevelUnit;
use crate::dynamic::error::Error;
use crate::dynamic::quantity::DynQuantity;
use crate::quantity::{Level, Point, Quantity};

impl DynQuantity {
    /// The same quantity in the unit `U`, with its type.
    ///
    /// # Errors
    ///
    /// As [`to`](Self::to), and if this is a point.
    pub fn typed<U: Unit>(&self) -> Result<Quantity<U>, Error> {
        Target::quantity::<U>().convert(self.value(), self.unit()).map(Quantity::wrap)
    }

    /// The same point in the unit `U`, with its type. A number in a unit with no zero counts from absolute zero.
    ///
    /// ```
    /// use units::{dynamic::DynQuantity, prelude::*};
    ///
    /// let boiling: DynQuantity = "212 °F".parse()?;
    /// assert_eq!(boiling.typed_point::<Celsius>()?, q!(100 degC));
    /// # Ok::<(), units::dynamic::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As [`to`](Self::to), and if this is a difference such as `5 Δ°C`.
    pub fn typed_point<U: Unit>(&self) -> Result<Point<U>, Error> {
        Target::point::<U>().convert(self.value(), self.unit()).map(Point::wrap)
    }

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
        Target::level::<U>().convert(self.value(), self.unit()).map(Level::wrap)
    }
}
