//! Deserialising quantities and points. Nothing here allocates, or needs the input to outlive it.

use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use serde::de::{Deserialize, Deserializer, Error, MapAccess, SeqAccess, Unexpected, Visitor};

use super::bare::is_marked;
use super::digits::Shortest;
use super::number::{IsJsonNumber, NumberFor, StoredNumber, fit_primitive, visit_numbers};
use super::source::{Source, hides_numbers};
use super::table::{FIELDS, Table, too_short};
use super::text::{FromText, Text};
use super::units;
use crate::algebra::Unit;
use crate::algebra::level::{LevelExpr, LevelSymbol};
use crate::format::{StandsFor, UnitName};
use crate::quantity::{Level, Point, Quantity};
#[cfg(feature = "uncertainty")]
use crate::storage::Measured;
#[cfg(any(feature = "fixed", feature = "rust_decimal"))]
use crate::storage::rounded::Rounded;
use crate::storage::{ByClass, Scalar, Storage};

/// The text of a value whose number is a float or an integer.
struct WholeText<U, T>(StandsFor, PhantomData<fn() -> (U, T)>);

impl<U: Unit, T: Scalar> FromText for WholeText<U, T> {
    type Value = T;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "a string with a number and its unit, such as \"1{}\"", UnitName::of::<U>(self.0).suffix())
    }

    fn read<E: Error>(self, text: &str) -> Result<T, E> {
        units::read::<U, T, E>(text, self.0)
    }
}

/// The unit that was stored after `number`. It gives that number in `U`.
struct UnitAfter<U, T> {
    number: StoredNumber,
    stands_for: StandsFor,
    target: PhantomData<fn() -> (U, T)>,
}

impl<U: Unit, T: Scalar> FromText for UnitAfter<U, T> {
    type Value = T;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "a unit, such as \"{}\"", UnitName::of::<U>(self.stands_for))
    }

    fn read<E: Error>(self, stored: &str) -> Result<T, E> {
        units::convert::<U, T, E>(self.number, stored, self.stands_for)
    }
}

/// A value whose number is a float or an integer, as the thing to be read.
struct Primitive<U, T> {
    stands_for: StandsFor,
    source: Source,
    target: PhantomData<fn() -> (U, T)>,
}

impl<U: Unit, T: Scalar> Primitive<U, T> {
    fn text(&self) -> WholeText<U, T> {
        WholeText(self.stands_for, PhantomData)
    }

    fn number<N: Scalar, E: Error>(self, stored: N) -> Result<T, E> {
        if takes_bare_numbers::<U>() {
            return fit_primitive(stored);
        }
        let (number, suffix) = (Shortest(stored), UnitName::of::<U>(self.stands_for).suffix());
        Err(E::custom(format_args!("expected a unit after the number `{number}`; for example, \"{number}{suffix}\"")))
    }
}

impl<'de, U: Unit, T: Scalar + Deserialize<'de>> Visitor<'de> for Primitive<U, T> {
    type Value = T;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if takes_bare_numbers::<U>() {
            f.write_str("a pure number")
        } else if self.source == Source::Binary {
            Table::<U, T>::new(self.stands_for).expecting(f)
        } else {
            self.text().expecting(f)
        }
    }

    visit_numbers!();

    fn visit_str<E: Error>(self, text: &str) -> Result<T, E> {
        self.text().read(text)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut pair: A) -> Result<T, A::Error> {
        if self.source == Source::Readable {
            return Err(Error::invalid_type(Unexpected::Seq, &self));
        }
        let number = pair.next_element_seed(NumberFor::<T>(PhantomData))?.ok_or_else(|| too_short(0))?;
        let unit = UnitAfter::<U, T> { number, stands_for: self.stands_for, target: PhantomData };
        pair.next_element_seed(Text(unit))?.ok_or_else(|| too_short(1))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<T, A::Error> {
        match self.source {
            Source::Binary => Table::<U, T>::new(self.stands_for).visit_map(fields),
            _ if takes_bare_numbers::<U>() && fields.next_key_seed(Text(IsJsonNumber))? == Some(true) => {
                fields.next_value_seed(Text(self.text()))
            }
            Source::Readable | Source::Buffer => Err(Error::invalid_type(Unexpected::Map, &self)),
        }
    }
}

/// A value whose number has an uncertainty, as the thing to be read.
#[cfg(feature = "uncertainty")]
struct Measurement<U, T> {
    stands_for: StandsFor,
    source: Source,
    target: PhantomData<fn() -> (U, T)>,
}

#[cfg(feature = "uncertainty")]
impl<'de, U: Unit, T: Storage + Measured + Deserialize<'de>> Visitor<'de> for Measurement<U, T> {
    type Value = T;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "a measurement and its unit, such as \"(1.23 ± 0.04){}\"",
            UnitName::of::<U>(self.stands_for).suffix()
        )
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<T, E> {
        super::uncertain::read::<U, E>(text, self.stands_for).map(T::from_figures)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, pair: A) -> Result<T, A::Error> {
        match self.source {
            Source::Binary | Source::Buffer => Table::<U, T>::new(self.stands_for).visit_seq(pair),
            Source::Readable => Err(Error::invalid_type(Unexpected::Seq, &self)),
        }
    }
}

/// Only `One` does. In any other unit without a dimension, a bare 15 could mean either 15 % or 1500 %.
pub(crate) const fn takes_bare_numbers<U: Unit>() -> bool {
    U::POWERS.0.is_none()
}

/// Asks a deserializer for the form that the class of `T` is stored in.
struct Read<'de, U, T, D> {
    deserializer: D,
    input: PhantomData<&'de ()>,
    stands_for: StandsFor,
    target: PhantomData<fn() -> (U, T)>,
}

impl<'de, U: Unit, T: Storage + Deserialize<'de>, D: Deserializer<'de>> ByClass<T> for Read<'de, U, T, D> {
    type Output = Result<T, D::Error>;

    fn primitive(self) -> Self::Output
    where
        T: Scalar,
    {
        let Self { deserializer, stands_for, .. } = self;
        let source = Source::of(&deserializer);
        let visitor = Primitive::<U, T> { stands_for, source, target: PhantomData };
        if takes_bare_numbers::<U>() && hides_numbers::<D>() {
            deserializer.deserialize_any(visitor)
        } else {
            source.read(deserializer, visitor)
        }
    }

    #[cfg(any(feature = "fixed", feature = "rust_decimal"))]
    fn rounded(self) -> Self::Output
    where
        T: Rounded,
    {
        let (stands_for, source) = (self.stands_for, Source::of(&self.deserializer));
        source.read(self.deserializer, super::rounded::RoundedValue::<U, T> { stands_for, source, target: PhantomData })
    }

    #[cfg(feature = "uncertainty")]
    fn measured(self) -> Self::Output
    where
        T: Measured,
    {
        let source = Source::of(&self.deserializer);
        source.read(self.deserializer, Measurement::<U, T> { stands_for: self.stands_for, source, target: PhantomData })
    }

    fn other(self) -> Self::Output {
        let (deserializer, table) = (self.deserializer, Table::<U, T>::new(self.stands_for));
        if deserializer.is_human_readable() {
            // In `serde`'s buffer, this also takes the pair that a binary format left there.
            deserializer.deserialize_struct("Quantity", FIELDS, table)
        } else {
            deserializer.deserialize_tuple(2, table)
        }
    }
}

macro_rules! deserialize {
    ($($wrapper:ident<$bound:ident> as $unit:ty, $stands_for:ident;)*) => {$(
        impl<'de, U: $bound, T: Storage + Deserialize<'de>> Deserialize<'de> for $wrapper<U, T> {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                if is_marked::<D::Error>() {
                    return T::deserialize(deserializer).map(Self::wrap);
                }
                let stands_for = StandsFor::$stands_for;
                let read = Read::<$unit, T, D> { deserializer, input: PhantomData, stands_for, target: PhantomData };
                T::by_class(read).map(Self::wrap)
            }
        }
    )*};
}

deserialize! {
    Quantity<Unit> as U, Difference;
    Point<Unit> as U, Point;
    Level<LevelExpr> as LevelSymbol<U>, Point;
}
