//! JSON schemas of the readable formats of `serde`.

extern crate alloc;

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::ToString;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use super::serde::takes_bare_numbers;
use crate::algebra::Unit;
use crate::algebra::level::{LevelExpr, LevelSymbol};
use crate::format::{StandsFor, UnitName};
use crate::quantity::{Level, Point, Quantity};
use crate::storage::{ByClass, Storage};

fn string_schema(description: &str, example: &str) -> Schema {
    json_schema!({ "type": "string", "description": description, "examples": [example] })
}

fn number_and_unit_schema(unit: UnitName) -> Schema {
    let description = if cfg!(feature = "dynamic") {
        format!("A number with any unit that converts to {unit}")
    } else {
        format!("A number with the unit {unit}")
    };
    string_schema(&description, &format!("1{}", unit.suffix()))
}

/// Writes the schema of a value in `unit`, whose stored form depends on the class of its number.
struct Describe<'a> {
    unit: UnitName,
    takes_bare_numbers: bool,
    generator: &'a mut SchemaGenerator,
}

impl<T: JsonSchema> ByClass<T> for Describe<'_> {
    type Output = Schema;

    fn primitive(self) -> Schema {
        let unit = self.unit;
        if self.takes_bare_numbers {
            return json_schema!({
                "description": "A pure number, bare or in a string",
                "anyOf": [{ "type": "string" }, self.generator.subschema_for::<T>()],
                "examples": ["1", 1],
            });
        }
        number_and_unit_schema(unit)
    }

    #[cfg(any(feature = "fixed", feature = "rust_decimal"))]
    fn rounded(self) -> Schema {
        number_and_unit_schema(self.unit)
    }

    #[cfg(feature = "uncertainty")]
    fn measured(self) -> Schema {
        let description = format!("A number and its uncertainty, with any unit that converts to {}", self.unit);
        string_schema(&description, &format!("(1.23 ± 0.04){}", self.unit.suffix()))
    }

    fn other(self) -> Schema {
        let unit = self.unit.to_string();
        json_schema!({
            "type": "object",
            "properties": {
                "value": self.generator.subschema_for::<T>(),
                "unit": string_schema(&format!("The unit {unit}"), &unit),
            },
            "required": ["value", "unit"],
            "additionalProperties": false,
        })
    }
}

macro_rules! typed {
    ($($wrapper:ident<$bound:ident> as $unit:ty, $stands_for:ident;)*) => {$(
        impl<U: $bound, T: Storage + JsonSchema> JsonSchema for $wrapper<U, T> {
            fn inline_schema() -> bool {
                true
            }

            fn schema_name() -> Cow<'static, str> {
                stringify!($wrapper).into()
            }

            fn schema_id() -> Cow<'static, str> {
                let unit = UnitName::of::<$unit>(StandsFor::$stands_for);
                format!("units::{}<{unit}, {}>", Self::schema_name(), T::schema_id()).into()
            }

            fn json_schema(generator: &mut SchemaGenerator) -> Schema {
                let unit = UnitName::of::<$unit>(StandsFor::$stands_for);
                T::by_class(Describe { unit, takes_bare_numbers: takes_bare_numbers::<$unit>(), generator })
            }
        }
    )*};
}

typed! {
    Quantity<Unit> as U, Difference;
    Point<Unit> as U, Point;
    Level<LevelExpr> as LevelSymbol<U>, Point;
}

macro_rules! dynamic {
    ($($name:ident: $description:literal, $example:literal;)*) => {$(
        #[cfg(feature = "dynamic")]
        impl JsonSchema for crate::dynamic::$name {
            fn inline_schema() -> bool {
                true
            }

            fn schema_name() -> Cow<'static, str> {
                stringify!($name).into()
            }

            fn schema_id() -> Cow<'static, str> {
                concat!("units::", stringify!($name)).into()
            }

            fn json_schema(_: &mut SchemaGenerator) -> Schema {
                string_schema($description, $example)
            }
        }
    )*};
}

dynamic! {
    DynQuantity: "A number with its unit", "3 km";
    DynUnit: "A unit", "km/h";
}
