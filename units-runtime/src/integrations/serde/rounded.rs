//! Reads a value whose number is a decimal or in fixed point.
//!
//! In a readable format it is the same string as a float's, so a field can change between the two and still read what was
//! stored. In a binary format it is the number, as its own crate stores it, and the unit.

use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use serde::de::{Deserialize, Error, SeqAccess, Unexpected, Visitor};

use super::source::Source;
use super::table::Table;
use super::units::before_own_unit;
use crate::algebra::Unit;
use crate::format::{StandsFor, UnitName};
use crate::storage::Storage;
use crate::storage::rounded::Rounded;

pub(super) struct RoundedValue<U, T> {
    pub(super) stands_for: StandsFor,
    pub(super) source: Source,
    pub(super) target: PhantomData<fn() -> (U, T)>,
}

impl<'de, U: Unit, T: Storage + Rounded + Deserialize<'de>> Visitor<'de> for RoundedValue<U, T> {
    type Value = T;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let suffix = UnitName::of::<U>(self.stands_for).suffix();
        write!(f, "a string with a number and its unit, such as \"1{suffix}\"")
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<T, E> {
        // The type's own parser keeps the zeros at the end of a decimal, and needs no registry.
        if let Some(Ok(number)) = before_own_unit::<U>(text, self.stands_for).map(str::parse) {
            return Ok(number);
        }
        #[cfg(feature = "dynamic")]
        return crate::dynamic::stored::read_rounded::<U, T>(text, self.stands_for).map_err(E::custom);
        #[cfg(not(feature = "dynamic"))]
        Err(E::custom(format_args!(
            "expected a plain number that fits `{}` and the unit `{}`, found {text:?}; \
             other units need the feature `dynamic`",
            T::name(),
            UnitName::of::<U>(self.stands_for)
        )))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, pair: A) -> Result<T, A::Error> {
        match self.source {
            Source::Binary | Source::Buffer => Table::<U, T>::new(self.stands_for).visit_seq(pair),
            Source::Readable => Err(Error::invalid_type(Unexpected::Seq, &self)),
        }
    }
}
