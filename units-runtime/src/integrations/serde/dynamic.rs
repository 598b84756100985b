//! Run-time quantities and units, in the formats of the typed ones.

use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use serde::de::{Deserialize, DeserializeSeed, Deserializer, Error, SeqAccess, Unexpected, Visitor};
use serde::ser::{Serialize, Serializer};

use super::digits::Shortest;
use super::number::{NumberFor, StoredNumber, fit};
use super::source::Source;
use super::table::too_short;
use super::text::{FromText, Text};
use crate::dynamic::{DynQuantity, DynUnit, Registry, role_mark};

impl Serialize for DynUnit {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&format_args!("{self}{}", role_mark(self)))
    }
}

impl Serialize for DynQuantity {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if !serializer.is_human_readable() {
            (self.value(), self.unit()).serialize(serializer)
        } else if Shortest(self.value()).has_exponent() {
            serializer.collect_str(&format_args!("{self:e}{}", role_mark(self.unit())))
        } else {
            serializer.collect_str(&format_args!("{self}{}", role_mark(self.unit())))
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
        self.0.stored_unit(text).map_err(E::custom)
    }
}

/// The unit that was stored after a number.
struct UnitAfter<'a>(StoredNumber, &'a Registry);

impl FromText for UnitAfter<'_> {
    type Value = DynQuantity;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        UnitIn(self.1).expecting(f)
    }

    fn read<E: Error>(self, text: &str) -> Result<DynQuantity, E> {
        let (number, unit) = self.0.with_sign_from::<f64>(text);
        Ok(DynQuantity::new(fit(number)?, UnitIn(self.1).read(unit)?))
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
        self.0.stored_quantity(text).map_err(E::custom)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut pair: A) -> Result<DynQuantity, A::Error> {
        if self.1 == Source::Readable {
            return Err(Error::invalid_type(Unexpected::Seq, &self));
        }
        let number = pair.next_element_seed(NumberFor::<f64>(PhantomData))?.ok_or_else(|| too_short(0))?;
        pair.next_element_seed(Text(UnitAfter(number, self.0)))?.ok_or_else(|| too_short(1))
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
