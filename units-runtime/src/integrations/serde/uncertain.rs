//! An [`Uncertain`] as the string `"(1.23 ± 0.04)"` in readable formats, and as a pair of floats in binary ones.
//!
//! A string keeps every digit and an infinite figure, which the numbers of JSON may not.

use core::fmt::{self, Formatter};

use serde::de::{self, Deserialize, Deserializer, SeqAccess, Unexpected, Visitor};
use serde::ser::{self, Serialize, Serializer};

use super::source::Source;
use super::string::Number;
use crate::uncertainty::Uncertain;

impl Serialize for Uncertain {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (nominal, uncertainty) = (self.nominal(), self.uncertainty());
        if uncertainty.is_nan() {
            Err(ser::Error::custom(format_args!("cannot store {self:?}, because an uncertainty cannot be NaN")))
        } else if serializer.is_human_readable() {
            serializer.collect_str(&format_args!("({} ± {})", Number(nominal), Number(uncertainty)))
        } else {
            (nominal, uncertainty).serialize(serializer)
        }
    }
}

impl<'de> Deserialize<'de> for Uncertain {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let source = Source::of(&deserializer);
        source.read(deserializer, Figures(source))
    }
}

struct Figures(Source);

impl<'de> Visitor<'de> for Figures {
    type Value = Uncertain;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self.0 {
            Source::Binary => "a number and its uncertainty",
            Source::Readable | Source::Buffer => "a string with a number and its uncertainty, such as \"1.23 ± 0.04\"",
        })
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Uncertain, E> {
        text.parse().map_err(E::custom)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut pair: A) -> Result<Uncertain, A::Error> {
        if self.0 == Source::Readable {
            return Err(de::Error::invalid_type(Unexpected::Seq, &self));
        }
        let mut next = |index| pair.next_element()?.ok_or_else(|| de::Error::invalid_length(index, &self));
        Uncertain::try_new(next(0)?, next(1)?).map_err(de::Error::custom)
    }
}

#[cfg(feature = "schemars")]
impl schemars::JsonSchema for Uncertain {
    fn schema_name() -> std::borrow::Cow<'static, str> {
        "Uncertain".into()
    }

    fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
        schemars::json_schema!({
            "type": "string",
            "description": "A number and its standard uncertainty",
            "examples": ["(1.23 ± 0.04)"],
        })
    }
}
