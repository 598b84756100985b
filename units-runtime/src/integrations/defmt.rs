//! Logging with `defmt`. The number goes in binary, and the host shows what `{}` would print.

use defmt::{Display2Format, Format, Formatter, write};

use crate::algebra::atom::UnitExpr;
use crate::algebra::level::{LevelExpr, LevelSymbol};
use crate::format::{Reading, UnitName};
use crate::model::{Base, Link, Powers};
use crate::quantity::{Level, Point, Quantity};

/// The prefix and symbol of a unit that prints as just those, after a space. Such a unit needs nothing of `core::fmt`.
const fn plain_symbol(unit: Powers, reading: Reading) -> Option<(&'static str, &'static str)> {
    let Some(&Link { base: Base::Unit(prefix, unit), exponent, rest: Powers(None) }) = unit.0 else { return None };
    let is_marked = unit.zero.is_some() && matches!(reading, Reading::Difference);
    if exponent.numerator() != 1 || !exponent.is_whole() || is_marked {
        return None;
    }
    match prefix {
        // The degree, minute and second of arc, which take no space.
        None if matches!(unit.symbol.as_bytes(), b"\xC2\xB0" | b"\xE2\x80\xB2" | b"\xE2\x80\xB3") => None,
        None => Some(("", unit.symbol)),
        Some(prefix) => match prefix.standard {
            Some(index) if unit.prefixes.shadowed >> index & 1 == 1 => None,
            _ => Some((prefix.symbol, unit.symbol)),
        },
    }
}

macro_rules! format {
    ($($wrapper:ident<$bound:ident> as $unit:ty, $reading:ident;)*) => {$(
        impl<U: $bound, T: Format> Format for $wrapper<U, T> {
            fn format(&self, f: Formatter<'_>) {
                // Text without a hint of its own takes that of whatever holds it, and the `:?` of a derived struct
                // would put it in quotes. The hint `:a` leaves a string as it is, ASCII or not.
                if let Some((prefix, symbol)) = const { plain_symbol(<$unit>::POWERS, Reading::$reading) } {
                    write!(f, "{} {=str:a}{=str:a}", self.value, prefix, symbol);
                } else {
                    let suffix = UnitName::of::<$unit>(Reading::$reading).suffix();
                    write!(f, "{}{:a}", self.value, Display2Format(&suffix));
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
