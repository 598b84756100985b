//! Serialising quantities and points.

use core::fmt::Display;

use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::bare::is_marked;
use super::digits::Shortest;
use super::number::sign_mark;
use crate::algebra::Unit;
use crate::algebra::level::{LevelExpr, LevelSymbol};
use crate::format::{StandsFor, UnitName};
use crate::quantity::{Level, Point, Quantity};
#[cfg(feature = "uncertainty")]
use crate::storage::Measured;
#[cfg(any(feature = "fixed", feature = "rust_decimal"))]
use crate::storage::rounded::Rounded;
use crate::storage::{ByClass, Scalar, Storage};

/// Serialises as the string that it prints.
pub(super) struct Printed<T>(pub(super) T);

impl<T: Display> Serialize for Printed<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0)
    }
}

struct Readable<'a, T, S> {
    value: &'a T,
    unit: UnitName,
    serializer: S,
}

impl<T: Serialize, S: Serializer> ByClass<T> for Readable<'_, T, S> {
    type Output = Result<S::Ok, S::Error>;

    fn primitive(self) -> Self::Output
    where
        T: Scalar,
    {
        self.serializer.collect_str(&format_args!("{}{}", Shortest(*self.value), self.unit.suffix()))
    }

    #[cfg(any(feature = "fixed", feature = "rust_decimal"))]
    fn rounded(self) -> Self::Output
    where
        T: Rounded,
    {
        self.serializer.collect_str(&format_args!("{}{}", self.value, self.unit.suffix()))
    }

    #[cfg(feature = "uncertainty")]
    fn measured(self) -> Self::Output
    where
        T: Measured,
    {
        super::uncertain::write(self.value.figures(), &self.unit.suffix(), self.serializer)
    }

    fn other(self) -> Self::Output {
        let mut fields = self.serializer.serialize_struct("Quantity", 2)?;
        fields.serialize_field("value", self.value)?;
        fields.serialize_field("unit", &Printed(self.unit))?;
        fields.end()
    }
}

/// Finds what follows the unit of a number in a binary format.
struct SignMark<'a, T>(&'a T);

impl<T> ByClass<T> for SignMark<'_, T> {
    type Output = &'static str;

    fn primitive(self) -> &'static str
    where
        T: Scalar,
    {
        sign_mark(*self.0)
    }

    fn other(self) -> &'static str {
        ""
    }
}

macro_rules! serialize {
    ($($wrapper:ident<$bound:ident> as $unit:ty, $stands_for:ident;)*) => {$(
        impl<U: $bound, T: Storage + Serialize> Serialize for $wrapper<U, T> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                let (value, unit) = (&self.value, UnitName::of::<$unit>(StandsFor::$stands_for));
                if is_marked::<S::Error>() {
                    value.serialize(serializer)
                } else if serializer.is_human_readable() {
                    T::by_class(Readable { value, unit, serializer })
                } else {
                    (value, Printed(format_args!("{unit}{}", T::by_class(SignMark(value))))).serialize(serializer)
                }
            }
        }
    )*};
}

serialize! {
    Quantity<Unit> as U, Difference;
    Point<Unit> as U, Point;
    Level<LevelExpr> as LevelSymbol<U>, Point;
}
