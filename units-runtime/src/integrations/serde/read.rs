//! Deserialising quantities and points. Nothing here allocates, or needs the input to outlive it.

use core::fmt::{self, Display, Formatter};
use core::marker::PhantomData;

use serde::de::{Deserialize, DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};

use super::string;
use crate::algebra::Unit;
use crate::format::{Reading, UnitName};
use crate::quantity::{Point, Quantity};
use crate::storage::{ByClass, Scalar, Storage};

/// What a string is to become.
pub(super) trait FromText {
    type Value;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result;
    fn read<E: Error>(self, text: &str) -> Result<Self::Value, E>;
}

/// Deserialises a string by means of `F`.
pub(super) struct Text<F>(pub(super) F);

impl<'de, F: FromText> DeserializeSeed<'de> for Text<F> {
    type Value = F::Value;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<F::Value, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl<F: FromText> Visitor<'_> for Text<F> {
    type Value = F::Value;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.expecting(f)
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<F::Value, E> {
        self.0.read(text)
    }
}

/// A number of type `T` in the unit `U`, as the thing to be read.
struct Target<U, T>(Reading, PhantomData<fn() -> (U, T)>);

impl<U: Unit, T: Scalar> FromText for Target<U, T> {
    type Value = T;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "a string with a number and its unit, such as \"1{}\"", UnitName::of::<U>(self.0).suffix())
    }

    fn read<E: Error>(self, text: &str) -> Result<T, E> {
        string::read::<U, T, E>(text, self.0)
    }
}

/// The unit that was stored after `number`. It gives that number in `U`.
struct UnitOf<U, T> {
    number: T,
    reading: Reading,
    unit: PhantomData<U>,
}

impl<U: Unit, T: Storage> FromText for UnitOf<U, T> {
    type Value = T;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "a unit, such as \"{}\"", UnitName::of::<U>(self.reading))
    }

    fn read<E: Error>(self, stored: &str) -> Result<T, E> {
        if string::before(stored, &UnitName::of::<U>(self.reading)) == Some("") {
            return Ok(self.number);
        }
        T::by_class(OtherUnit(self, stored, PhantomData))
    }
}

struct OtherUnit<'a, U, T, E>(UnitOf<U, T>, &'a str, PhantomData<E>);

impl<U: Unit, T, E: Error> ByClass<T> for OtherUnit<'_, U, T, E> {
    type Output = Result<T, E>;

    fn primitive(self) -> Result<T, E>
    where
        T: Scalar,
    {
        string::convert::<U, T, E>(self.0.number, self.1, self.0.reading)
    }

    fn other(self) -> Result<T, E> {
        string::require_same::<U, E>(self.1, self.0.reading).map(|()| self.0.number)
    }
}

/// A unit that may come before its number, and so must be `U` itself.
struct SameUnit<U>(Reading, PhantomData<U>);

impl<U: Unit> FromText for SameUnit<U> {
    type Value = ();

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "the unit \"{}\"", UnitName::of::<U>(self.0))
    }

    fn read<E: Error>(self, stored: &str) -> Result<(), E> {
        match string::before(stored, &UnitName::of::<U>(self.0)) {
            Some("") => Ok(()),
            _ => string::require_same::<U, E>(stored, self.0),
        }
    }
}

const FIELDS: &[&str] = &["value", "unit"];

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

impl<'de, U: Unit, T: Storage + Deserialize<'de>> Visitor<'de> for Target<U, T> {
    type Value = T;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "a `value` and its `unit`, \"{}\"", UnitName::of::<U>(self.0))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut pair: A) -> Result<T, A::Error> {
        let number = pair.next_element()?.ok_or_else(|| Error::invalid_length(0, &self))?;
        let unit = Text(UnitOf::<U, T> { number, reading: self.0, unit: PhantomData });
        pair.next_element_seed(unit)?.ok_or_else(|| Error::invalid_length(1, &self))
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

struct Readable<'de, U, T, D>(Target<U, T>, D, PhantomData<&'de ()>);

impl<'de, U: Unit, T: Storage + Deserialize<'de>, D: Deserializer<'de>> ByClass<T> for Readable<'de, U, T, D> {
    type Output = Result<T, D::Error>;

    fn primitive(self) -> Self::Output
    where
        T: Scalar,
    {
        Text(self.0).deserialize(self.1)
    }

    fn other(self) -> Self::Output {
        self.1.deserialize_struct("Quantity", FIELDS, self.0)
    }
}

macro_rules! deserialize {
    ($($wrapper:ident $reading:ident),*) => {$(
        impl<'de, U: Unit, T: Storage + Deserialize<'de>> Deserialize<'de> for $wrapper<U, T> {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let target = Target::<U, T>(Reading::$reading, PhantomData);
                let number = if deserializer.is_human_readable() {
                    T::by_class(Readable(target, deserializer, PhantomData))
                } else {
                    deserializer.deserialize_tuple(2, target)
                };
                number.map(Self::wrap)
            }
        }
    )*};
}

deserialize!(Quantity Difference, Point Point);
