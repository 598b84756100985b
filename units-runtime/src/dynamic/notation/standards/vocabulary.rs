//! What the shared writer needs to know of a standard.

use alloc::string::String;
use core::fmt::Display;

use super::terms::is_equal;
use crate::dynamic::error::{Error, error};
use crate::dynamic::unit::Terms;
use crate::model::{Powers, Prefix};

/// A word of a standard, with its definition in the catalogue's units.
#[derive(Clone, Copy)]
pub struct Meaning {
    pub word: &'static str,
    pub powers: Powers,
}

/// The words of a standard.
pub trait Vocabulary {
    const NAME: &str;

    /// Each unit's spelling and definition. Of two that are equal, the first is written.
    fn units() -> impl Iterator<Item = (&'static str, Powers)>;

    /// How a prefix would be spelled on a unit, whether or not the standard reads it so.
    fn prefixed(prefix: &Prefix, unit: &str) -> String;

    /// What one word means.
    fn read(word: &str) -> Option<Terms>;

    /// The units that have a zero of their own, or those that have none.
    fn candidates(with_zero: bool) -> impl Iterator<Item = Meaning> {
        let units = Self::units().filter(move |(_, powers)| powers.has_unit_with_zero() == with_zero);
        units.map(|(word, powers)| Meaning { word, powers })
    }

    /// A prefix on a word, if the standard reads that as `unit`. To UDUNITS, `Pa` is no peta-are.
    fn prefixed_as(prefix: &Prefix, word: &str, unit: &Terms) -> Option<String> {
        let prefixed = Self::prefixed(prefix, word);
        is_equal(&Self::read(&prefixed)?, unit).then_some(prefixed)
    }
}

/// The error for a unit that a standard cannot write.
pub fn unwritable<V: Vocabulary>(unit: &dyn Display, reason: &str) -> Error {
    error!(UnknownUnit, "{} cannot write `{unit}`: {reason}", V::NAME)
}
