//! Logging with `defmt`. The number goes in binary, and the host shows what `{}` would print.

use defmt::{Format, Formatter, write};

use crate::algebra::atom::UnitExpr;
use crate::algebra::level::{LevelExpr, LevelSymbol};
use crate::format::{Constant, stands_for};
use crate::model::{Base, Link, Powers};
use crate::quantity::{Level, Point, Quantity};

/// The prefix and the symbol of a unit that prints as a space and just those two. Sending them apart lets `mV`, `V` and
/// `mA` share their strings in flash.
const fn lone_symbol(unit: Powers, suffix: &str) -> Option<(&'static str, &'static str)> {
    let Some(&Link { base: Base::Unit(prefix, unit), rest: Powers(None), .. }) = unit.0 else { return None };
    let prefix = if let Some(prefix) = prefix { prefix.symbol } else { "" };
    // An exponent or a `Δ` makes the text longer, and a sign such as `°` has no space.
    if matches!(suffix.as_bytes(), [b' ', rest @ ..] if rest.len() == prefix.len() + unit.symbol.len()) {
        Some((prefix, unit.symbol))
    } else {
        None
    }
}

macro_rules! format {
    ($($wrapper:ident<$bound:ident> as $unit:ty, $stands_for:ident;)*) => {$(
        impl<U: $bound, T: Format> Format for $wrapper<U, T> {
            fn format(&self, f: Formatter<'_>) {
                // Text without a hint of its own takes that of whatever holds it, and the `:?` of a derived struct
                // would put it in quotes. The hint `:a` leaves a string as it is, ASCII or not.
                let (suffix, lone) = const {
                    let suffix = Constant::<stands_for::$stands_for<$unit>>::SUFFIX.unicode;
                    (suffix, lone_symbol(<$unit>::POWERS, suffix))
                };
                match lone {
                    Some((prefix, symbol)) => write!(f, "{} {=str:a}{=str:a}", self.value, prefix, symbol),
                    None => write!(f, "{}{=str:a}", self.value, suffix),
                }
            }
        }
    )*};
}

format! {
    Quantity<UnitExpr> as U, Difference;
    Point<UnitExpr> as U, Point;
    Level<LevelExpr> as LevelSymbol<U>, Point;
}
