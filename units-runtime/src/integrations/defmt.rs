//! Logging with `defmt`. The number goes in binary, and the host shows what `{}` would print.

use defmt::{Format, Formatter, write};

use crate::algebra::atom::UnitExpr;
use crate::algebra::level::{LevelExpr, LevelSymbol};
use crate::format::{Constant, reading};
use crate::quantity::{Level, Point, Quantity};

macro_rules! format {
    ($($wrapper:ident<$bound:ident> as $unit:ty, $reading:ident;)*) => {$(
        impl<U: $bound, T: Format> Format for $wrapper<U, T> {
            fn format(&self, f: Formatter<'_>) {
                // Text without a hint of its own takes that of whatever holds it, and the `:?` of a derived struct
                // would put it in quotes. The hint `:a` leaves a string as it is, ASCII or not.
                write!(f, "{}{=str:a}", self.value, const { Constant::<reading::$reading<$unit>>::SUFFIX.unicode });
            }
        }
    )*};
}

format! {
    Quantity<UnitExpr> as U, Difference;
    Point<UnitExpr> as U, Point;
    Level<LevelExpr> as LevelSymbol<U>, Point;
}
