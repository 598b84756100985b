//! What [`Quantity`](super::Quantity), [`Point`](super::Point) and [`Level`](super::Level) have in common. Each is a
//! number, and a unit that exists only as a type.
//!
//! A method that all three have is written once, in a macro that [`for_each_value_type!`] calls for each of them.

// Rustdoc lists methods in the order of their modules.

mod rounding;

mod limits;

mod averages;

mod floats;
mod number;

mod comparisons;
pub(crate) mod printing;

pub use self::number::IntoValue;

/// Calls a macro once for each value type, with the names that differ between the three.
///
/// | Argument | Meaning |
/// |---|---|
/// | `$Value` | The type, as in `$Value<U, T>` |
/// | `$Unit` | The trait of its units, as in `U: $Unit` |
/// | `$ConvertsTo` | `From: $ConvertsTo<To, T>` holds if `to` converts from the unit `From` to `To` |
/// | `$Compatible` | `U: $Compatible<V, T>` holds if the two units compare, which integers can do without converting |
/// | `$Between` | `$Between<From, To>` is the conversion itself, for the functions of `Storage` and `Arithmetic` |
///
/// The [`prelude`] brings all of these names into scope.
macro_rules! for_each_value_type {
    ($methods:ident) => {
        $methods!(Quantity, UnitExpr, ConvertsTo, Compatible, Between);
        $methods!(Point, UnitExpr, PointConvertsTo, Compatible, BetweenPoints);
        $methods!(Level, LevelExpr, LevelConvertsTo, CompatibleLevel, BetweenLevels);
    };
}
pub(crate) use for_each_value_type;

/// [`for_each_value_type!`] and the names that it passes on.
pub(crate) mod prelude {
    pub(crate) use super::for_each_value_type;
    pub(crate) use crate::algebra::atom::UnitExpr;
    pub(crate) use crate::algebra::level::LevelExpr;
    pub(crate) use crate::quantity::between::{Between, BetweenPoints};
    pub(crate) use crate::quantity::level::relation::{BetweenLevels, CompatibleLevel};
    pub(crate) use crate::quantity::{
        Compatible, ConvertsTo, Level, LevelConvertsTo, Point, PointConvertsTo, Quantity,
    };
}
