//! Run-time quantities and units, in the formats of the typed ones.

use core::fmt::{self, Formatter};

use serde::de::{Deserialize, DeserializeSeed, Deserializer, Error, SeqAccess, Unexpected, Visitor};
use serde::ser::{Serialize, Serializer};

use super::source::Source;
use super::string::Number;
use super::text::{FromText, Text};
use crate::dynamic::{DynQuantity, DynUnit, Registry};

impl Serialize for DynUnit {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl Serialize for DynQuantity {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if !serializer.is_human_readable() {
            (self.value(), self.unit()).serialize(serializer)
        } else if Number(self.value()).has_exponent() {
            serializer.collect_str(&format_args!("{self:e}"))
        } else {
            serializer.collect_str(self)
        }
    }
}

struct UnitIn<'a>(&'a Registry);

impl FromText for UnitIn<'_> {
    type Value = DynUnit;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a unit, such as \"km/h\"")
    }

    fn read<E: Error>(self, text: &str) -> Result<DynUnit, E> {
        self.0.unit(text).map_err(E::custom)
    }
}

struct QuantityIn<'a>(&'a Registry, Source);

impl<'de> Visitor<'de> for QuantityIn<'_> {
    type Value = DynQuantity;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self.1 {
            Source::Binary => "a number and its unit",
            Source::Readable | Source::Buffer => "a string with a number and its unit, such as \"3 km\"",
        })
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<DynQuantity, E> {
        self.0.parse(text).map_err(E::custom)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut pair: A) -> Result<DynQuantity, A::Error> {
        if self.1 == Source::Readable {
            return Err(Error::invalid_type(Unexpected::Seq, &self));
        }
        let value = pair.next_element()?.ok_or_else(|| Error::invalid_length(0, &self))?;
        let unit = pair.next_element_seed(Text(UnitIn(self.0)))?.ok_or_else(|| Error::invalid_length(1, &self))?;
        Ok(DynQuantity::new(value, unit))
    }
}

/// Reads a [`DynQuantity`] in the units of this registry.
impl<'de> DeserializeSeed<'de> for &Registry {
    type Value = DynQuantity;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<DynQuantity, D::Error> {
        let source = Source::of(&deserializer);
        source.read(deserializer, QuantityIn(self, source))
    }
}

/// Reads the units of the [standard registry](Registry::standard). For others, a `&Registry` is a [`DeserializeSeed`].
impl<'de> Deserialize<'de> for DynQuantity {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Registry::standard().deserialize(deserializer)
    }
}

/// Reads the units of the [standard registry](Registry::standard).
impl<'de> Deserialize<'de> for DynUnit {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Text(UnitIn(Registry::standard())).deserialize(deserializer)
    }
}
