//! `FromStr` for the number types that are rounded once. A blanket implementation would overlap that for the primitives, so
//! each integration lists its types. The square brackets hold the generic parameters.

macro_rules! rounded_from_str {
    ($parameters:tt $number:ty) => {
        rounded_from_str!($parameters $number, Quantity, $crate::algebra::atom::UnitExpr, parse_quantity);
        rounded_from_str!($parameters $number, Point, $crate::algebra::atom::UnitExpr, parse_point);
        rounded_from_str!($parameters $number, Level, $crate::algebra::level::LevelExpr, parse_level);
    };
    ([$($parameters:tt)*] $number:ty, $wrapper:ident, $bound:path, $parse:ident) => {
        /// Reads a number and a unit, written as for a float. The value in `U` is worked out exactly, with no float on the way, and
        /// rounded once. It is an error if that is out of range.
        #[cfg(feature = "dynamic")]
        impl<U: $bound, $($parameters)*> core::str::FromStr for $crate::quantity::$wrapper<U, $number> {
            type Err = $crate::dynamic::Error;

            fn from_str(text: &str) -> Result<Self, Self::Err> {
                $crate::dynamic::rounded::$parse::<U, $number>(text).map(Self::wrap)
            }
        }
    };
}
