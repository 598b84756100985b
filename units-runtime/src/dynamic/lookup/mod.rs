//! What a registry holds, and how a spelling finds its unit there.

mod added;
mod reserved;
mod scope;

use alloc::boxed::Box;
use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use self::added::Added;
pub use self::reserved::is_reserved;
pub use self::scope::{Found, Scope, strip_name, strip_symbol};
use super::error::{Error, Quoted, error};
use super::unit::{DynUnit, Entry, EntryRef, standard};
use crate::catalogue::prefixes::types::Kilo;
use crate::catalogue::si::Gram;

/// The units of a registry.
#[derive(Clone, Default)]
pub struct Contents {
    /// Whether it has the catalogue, and the abbreviations that people use for that.
    pub has_standard: bool,
    pub added: Added,
    /// The sections of a database in order, each with its units.
    pub sections: Vec<(Box<str>, Vec<EntryRef>)>,
    /// From the name of a section in lower case to its place in that order.
    pub section_places: BTreeMap<Box<str>, usize>,
}

impl Contents {
    /// The catalogue alone. A static that was the value itself would make every build compile the code to drop it.
    pub const STANDARD: &Self = &Self::new(true);

    pub const fn new(has_standard: bool) -> Self {
        Self { has_standard, added: Added::new(), sections: Vec::new(), section_places: BTreeMap::new() }
    }

    /// Those of the catalogue whose spellings no added unit has taken, and then the added ones.
    pub fn entries(&self) -> impl Iterator<Item = EntryRef> {
        let standard = if self.has_standard { &standard::ENTRIES[..] } else { &[] };
        let is_free = |entry: &&Entry| {
            self.added.entries.is_empty()
                || entry.spellings().all().iter().all(|spelling| self.added.exact(spelling).is_none())
        };
        standard.iter().filter(is_free).map(EntryRef::Static).chain(self.added.entries.iter().cloned())
    }

    /// The entries as units, with the kilogram after the gram, since it is the SI's base unit.
    ///
    /// Levels are left out, since programs rely on each listed unit having a scale and a definition.
    pub fn units(&self) -> impl Iterator<Item = DynUnit> {
        let (gram, kilogram) = (DynUnit::of::<Gram>(), DynUnit::of::<Kilo<Gram>>());
        let has_kilogram = self.has_standard && kilogram.ids().all(|spelling| self.added.find(spelling).is_none());
        self.entries().filter(|entry| entry.curve.is_none()).map(DynUnit::registered).flat_map(move |unit| {
            let next = (has_kilogram && unit == gram).then(|| kilogram.clone());
            core::iter::once(unit).chain(next)
        })
    }

    /// Refuses a spelling that a new unit may not take.
    pub fn check_free(&self, spelling: &str) -> Result<(), Error> {
        // Fantom's own file lists look-alikes apart, so among added units only the very same spelling collides.
        let standard =
            || Scope::of(Self::STANDARD).entry(spelling).filter(|entry| self.has_standard && is_reserved(entry));
        match self.added.exact(spelling).map(|(entry, _)| entry.clone()).or_else(standard) {
            Some(owner) => {
                Err(error!(Duplicate, "{} is already an id of the unit {}", Quoted(spelling), Quoted(owner.name())))
            }
            None => Ok(()),
        }
    }
}
