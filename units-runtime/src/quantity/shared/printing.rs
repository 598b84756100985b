//! `Display` and the other formatting traits. The number prints itself, and the unit follows as a constant string.

use core::fmt::{self, Debug, Display, Formatter, LowerExp, UpperExp};

use super::prelude::*;
use crate::algebra::level::LevelSymbol;
use crate::format::{Constant, Notation, Spelling, stands_for, write_suffixed};

/// A value type that prints its unit after its number.
pub(crate) trait Suffixed {
    /// The unit, with the space before it if it takes one.
    const SUFFIX: Spelling<'static>;
}

impl<U: UnitExpr, T> Suffixed for Quantity<U, T> {
    const SUFFIX: Spelling<'static> = Constant::<stands_for::Difference<U>>::SUFFIX;
}

impl<U: UnitExpr, T> Suffixed for Point<U, T> {
    const SUFFIX: Spelling<'static> = Constant::<stands_for::Point<U>>::SUFFIX;
}

impl<U: LevelExpr, T> Suffixed for Level<U, T> {
    const SUFFIX: Spelling<'static> = Constant::<stands_for::Point<LevelSymbol<U>>>::SUFFIX;
}

macro_rules! printing {
    ($Value:ident, $Unit:ident, $ConvertsTo:ident, $Compatible:ident, $Between:ident) => {
        printing!(@styles $Value, $Unit: Display, LowerExp, UpperExp);

        impl<U: $Unit, T: Debug> Debug for $Value<U, T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                // `{:#?}` asks for a pretty structure, not for ASCII.
                write_suffixed(f, &|f| self.value.fmt(f), Self::SUFFIX.text(Notation::Unicode))
            }
        }
    };
    (@styles $Value:ident, $Unit:ident: $($Style:ident),*) => {$(
        impl<U: $Unit, T: $Style> $Style for $Value<U, T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                write_suffixed(f, &|f| self.value.fmt(f), Self::SUFFIX.text(Notation::of(f)))
            }
        }
    )*};
}

for_each_value_type!(printing);
