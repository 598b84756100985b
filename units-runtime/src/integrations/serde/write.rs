//! Serialising quantities and points.

use core::fmt::Display;

use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::bare::is_marked;
use super::string::Number;
use crate::algebra::Unit;
use crate::algebra::level::{LevelExpr, LevelSymbol};
use crate::format::{Reading, UnitName};
use crate::quantity::{Level, Point, Quantity};
#[cfg(feature = "uncertainty")]
use crate::storage::Measured;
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
        self.serializer.collect_str(&format_args!("{}{}", Number(*self.value), self.unit.suffix()))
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

macro_rules! serialize {
    ($($wrapper:ident<$bound:ident> as $unit:ty, $reading:ident;)*) => {$(
        impl<U: $bound, T: Storage + Serialize> Serialize for $wrapper<U, T> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                let (value, unit) = (&self.value, UnitName::of::<$unit>(Reading::$reading));
                if is_marked::<S::Error>() {
                    value.serialize(serializer)
                } else if serializer.is_human_readable() {
                    T::by_class(Readable { value, unit, serializer })
                } else {
                    (value, Printed(unit)).serialize(serializer)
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
