//! Deserialising a value whose number is no primitive: a table of `value` and `unit`, or the pair of those.

use core::fmt::{self, Display, Formatter};
use core::marker::PhantomData;

use serde::de::{Deserialize, Deserializer, Error, MapAccess, SeqAccess, Visitor};

use super::text::{FromText, Text};
use super::units;
use crate::algebra::Unit;
use crate::format::{StandsFor, UnitName};

/// A number of any type `T` in the unit `U`, as the thing to be read.
pub(super) struct Table<U, T>(StandsFor, PhantomData<fn() -> (U, T)>);

impl<U, T> Table<U, T> {
    pub(super) fn new(stands_for: StandsFor) -> Self {
        Self(stands_for, PhantomData)
    }
}

/// The error for a pair that ends after so many elements.
pub(super) fn too_short<E: Error>(length: usize) -> E {
    E::invalid_length(length, &"a number and its unit")
}

/// The unit of a number that cannot be converted, and so must be `U` itself.
struct SameUnit<U>(StandsFor, PhantomData<U>);

impl<U: Unit> FromText for SameUnit<U> {
    type Value = ();

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "the unit \"{}\"", UnitName::of::<U>(self.0))
    }

    fn read<E: Error>(self, stored: &str) -> Result<(), E> {
        units::require_same::<U, E>(stored, self.0)
    }
}

pub(super) const FIELDS: &[&str] = &["value", "unit"];

enum Field {
    Value,
    Unit,
}

impl<'de> Deserialize<'de> for Field {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Name;

        impl FromText for Name {
            type Value = Field;

            fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
                "`value` or `unit`".fmt(f)
            }

            fn read<E: Error>(self, name: &str) -> Result<Field, E> {
                match name {
                    "value" => Ok(Field::Value),
                    "unit" => Ok(Field::Unit),
                    _ => Err(E::unknown_field(name, FIELDS)),
                }
            }
        }

        deserializer.deserialize_identifier(Text(Name))
    }
}

impl<'de, U: Unit, T: Deserialize<'de>> Visitor<'de> for Table<U, T> {
    type Value = T;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "a `value` and its `unit`, \"{}\"", UnitName::of::<U>(self.0))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut pair: A) -> Result<T, A::Error> {
        let value = pair.next_element()?.ok_or_else(|| too_short(0))?;
        pair.next_element_seed(Text(SameUnit::<U>(self.0, PhantomData)))?.ok_or_else(|| too_short(1))?;
        Ok(value)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<T, A::Error> {
        let (mut value, mut unit) = (None, None);
        while let Some(field) = fields.next_key()? {
            match field {
                Field::Value if value.is_some() => return Err(Error::duplicate_field("value")),
                Field::Unit if unit.is_some() => return Err(Error::duplicate_field("unit")),
                Field::Value => value = Some(fields.next_value()?),
                Field::Unit => unit = Some(fields.next_value_seed(Text(SameUnit::<U>(self.0, PhantomData)))?),
            }
        }
        unit.ok_or_else(|| Error::missing_field("unit"))?;
        value.ok_or_else(|| Error::missing_field("value"))
    }
}
