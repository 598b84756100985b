//! An [`Uncertain`] as the string `"(1.23 ± 0.04)"` in readable formats, and as a pair of floats in binary ones.
//!
//! A string keeps every digit and an infinite figure, which the numbers of JSON may not.

use core::fmt::{self, Display, Formatter};

use serde::de::{self, Deserialize, Deserializer, SeqAccess, Unexpected, Visitor};
use serde::ser::{self, Serialize, Serializer};

use super::digits::{Shortest, plain_number};
use super::source::Source;
use super::units::before_own_unit;
use crate::algebra::Unit;
use crate::dynamic::stored;
use crate::format::{StandsFor, UnitName};
use crate::storage::Measured;
use crate::uncertainty::Uncertain;

impl Serialize for Uncertain {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() {
            write(self.figures(), &"", serializer)
        } else {
            storable(self.figures())?.serialize(serializer)
        }
    }
}

/// Writes both figures as a string, with `suffix` after them.
pub(super) fn write<S: Serializer>(
    figures: (f64, f64),
    suffix: &dyn Display,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let (nominal, uncertainty) = storable(figures)?;
    serializer.collect_str(&format_args!("({} ± {}){suffix}", Shortest(nominal), Shortest(uncertainty)))
}

fn storable<E: ser::Error>((nominal, uncertainty): (f64, f64)) -> Result<(f64, f64), E> {
    if uncertainty.is_nan() {
        return Err(E::custom(format_args!("cannot store {nominal} ± NaN, because an uncertainty cannot be NaN")));
    }
    Ok((nominal, uncertainty))
}

/// The figures in `U` of a quantity or a point written as `text`.
pub(super) fn read<U: Unit, E: de::Error>(text: &str, stands_for: StandsFor) -> Result<(f64, f64), E> {
    let own = UnitName::of::<U>(stands_for);
    let as_written = || {
        let (nominal, uncertainty) =
            before_own_unit::<U>(text, stands_for)?.strip_prefix('(')?.strip_suffix(')')?.split_once(" ± ")?;
        Some((plain_number(nominal)?, plain_number(uncertainty).filter(|&size: &f64| size >= 0.0)?))
    };
    if let Some(figures) = as_written() {
        return Ok(figures);
    }
    if const { U::POWERS.is_level() } {
        return Err(E::custom(format_args!(
            "expected a level such as \"(1.23 ± 0.04) {own}\", found {text:?}; an uncertain level is not converted"
        )));
    }
    stored::read_measurement::<U>(text, stands_for).map(|number| number.figures()).map_err(E::custom)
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
