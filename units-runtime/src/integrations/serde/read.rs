//! Deserialising quantities and points. Nothing here allocates, or needs the input to outlive it.

use core::fmt::{self, Display, Formatter};
use core::marker::PhantomData;

use serde::de::{Deserialize, DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Unexpected, Visitor};

use super::bare::is_marked;
use super::number::{Fitted, IsJsonNumber, fit, visit_numbers};
use super::source::{Source, hides_numbers};
use super::string;
use super::text::{FromText, Text};
use crate::algebra::Unit;
use crate::algebra::level::{LevelExpr, LevelSymbol};
use crate::format::{Reading, UnitName};
use crate::quantity::{Level, Point, Quantity};
#[cfg(feature = "uncertainty")]
use crate::storage::Measured;
use crate::storage::{ByClass, Scalar, Storage};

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

impl<U: Unit, T: Storage> Target<U, T> {
    /// Reads the number by means of `number`, and then its unit.
    fn pair<'de, A: SeqAccess<'de>>(
        &self,
        number: impl DeserializeSeed<'de, Value = T>,
        mut pair: A,
    ) -> Result<T, A::Error> {
        let too_short = |length: usize| Error::invalid_length(length, &"a number and its unit");
        let number = pair.next_element_seed(number)?.ok_or_else(|| too_short(0))?;
        let unit = Text(UnitOf::<U, T> { number, reading: self.0, unit: PhantomData });
        pair.next_element_seed(unit)?.ok_or_else(|| too_short(1))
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

    fn visit_seq<A: SeqAccess<'de>>(self, pair: A) -> Result<T, A::Error> {
        self.pair(PhantomData, pair)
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

/// A target whose number is a float or an integer.
struct Primitive<U, T>(Target<U, T>, Source);

impl<U: Unit, T: Scalar> Primitive<U, T> {
    fn number<N: Scalar, E: Error>(self, stored: N) -> Result<T, E> {
        if takes_bare_numbers::<U>() {
            return fit(stored);
        }
        let (number, suffix) = (string::Number(stored), UnitName::of::<U>(self.0.0).suffix());
        Err(E::custom(format_args!("expected a unit after the number `{number}`; for example, \"{number}{suffix}\"")))
    }
}

impl<'de, U: Unit, T: Scalar + Deserialize<'de>> Visitor<'de> for Primitive<U, T> {
    type Value = T;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self(target, source) = self;
        if takes_bare_numbers::<U>() {
            f.write_str("a pure number")
        } else if *source == Source::Binary {
            Visitor::expecting(target, f)
        } else {
            FromText::expecting(target, f)
        }
    }

    visit_numbers!();

    fn visit_str<E: Error>(self, text: &str) -> Result<T, E> {
        self.0.read(text)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, pair: A) -> Result<T, A::Error> {
        match self.1 {
            Source::Binary | Source::Buffer => self.0.pair(Fitted(PhantomData), pair),
            Source::Readable => Err(Error::invalid_type(Unexpected::Seq, &self)),
        }
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<T, A::Error> {
        match self.1 {
            Source::Binary => self.0.visit_map(fields),
            _ if takes_bare_numbers::<U>() && fields.next_key_seed(Text(IsJsonNumber))? == Some(true) => {
                fields.next_value_seed(Text(self.0))
            }
            Source::Readable | Source::Buffer => Err(Error::invalid_type(Unexpected::Map, &self)),
        }
    }
}

/// A target whose number has an uncertainty.
#[cfg(feature = "uncertainty")]
struct Measurement<U, T>(Target<U, T>, Source);

#[cfg(feature = "uncertainty")]
impl<'de, U: Unit, T: Storage + Measured + Deserialize<'de>> Visitor<'de> for Measurement<U, T> {
    type Value = T;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "a measurement and its unit, such as \"(1.23 ± 0.04){}\"", UnitName::of::<U>(self.0.0).suffix())
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<T, E> {
        super::uncertain::read::<U, E>(text, self.0.0).map(T::from_figures)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, pair: A) -> Result<T, A::Error> {
        match self.1 {
            Source::Binary | Source::Buffer => self.0.pair(PhantomData, pair),
            Source::Readable => Err(Error::invalid_type(Unexpected::Seq, &self)),
        }
    }
}

/// Only `One` does. In any other unit without a dimension, a bare 15 could mean either 15 % or 1500 %.
pub(crate) const fn takes_bare_numbers<U: Unit>() -> bool {
    U::POWERS.0.is_none()
}

struct Read<'de, U, T, D>(Target<U, T>, D, PhantomData<&'de ()>);

impl<'de, U: Unit, T: Storage + Deserialize<'de>, D: Deserializer<'de>> ByClass<T> for Read<'de, U, T, D> {
    type Output = Result<T, D::Error>;

    fn primitive(self) -> Self::Output
    where
        T: Scalar,
    {
        let Self(target, deserializer, _) = self;
        let source = Source::of(&deserializer);
        if takes_bare_numbers::<U>() && hides_numbers::<D>() {
            deserializer.deserialize_any(Primitive(target, source))
        } else {
            source.read(deserializer, Primitive(target, source))
        }
    }

    #[cfg(feature = "uncertainty")]
    fn measured(self) -> Self::Output
    where
        T: Measured,
    {
        let source = Source::of(&self.1);
        source.read(self.1, Measurement(self.0, source))
    }

    fn other(self) -> Self::Output {
        let Self(target, deserializer, _) = self;
        if deserializer.is_human_readable() {
            // In `serde`'s buffer, this also takes the pair that a binary format left there.
            deserializer.deserialize_struct("Quantity", FIELDS, target)
        } else {
            deserializer.deserialize_tuple(2, target)
        }
    }
}

macro_rules! deserialize {
    ($($wrapper:ident<$bound:ident> as $unit:ty, $reading:ident;)*) => {$(
        impl<'de, U: $bound, T: Storage + Deserialize<'de>> Deserialize<'de> for $wrapper<U, T> {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                if is_marked::<D::Error>() {
                    return T::deserialize(deserializer).map(Self::wrap);
                }
                let target = Target::<$unit, T>(Reading::$reading, PhantomData);
                T::by_class(Read(target, deserializer, PhantomData)).map(Self::wrap)
            }
        }
    )*};
}

deserialize! {
    Quantity<Unit> as U, Difference;
    Point<Unit> as U, Point;
    Level<LevelExpr> as LevelSymbol<U>, Point;
}
