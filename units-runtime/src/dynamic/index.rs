//! The units that were added to a registry, by their ids.

use alloc::boxed::Box;
use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use super::entry::Entry;
use super::small::SmallText;
use crate::model::{Base, Dimension, Prefix};

/// From a spelling to the places of a unit in the list and of the id among its ids.
type Spellings = BTreeMap<Box<str>, (usize, usize)>;

/// A registered unit, and the id by which it was found.
#[derive(Clone, Copy)]
pub(super) struct Hit<'a> {
    pub(super) entry: &'a Entry,
    pub(super) id: &'a str,
}

#[derive(Clone, Default)]
pub(super) struct Index {
    pub(super) entries: Vec<Entry>,
    /// The prefixes of the users' own families.
    pub(super) prefixes: Vec<&'static Prefix>,
    /// The base dimensions of the added systems.
    pub(super) dimensions: Vec<&'static Dimension>,
    exact: Spellings,
    /// The ids that folding changes, and the names that have capitals. The first to claim a spelling keeps it.
    folded: Spellings,
    lowercase: Spellings,
}

#[deferred]
impl Index {
    pub(super) const fn new() -> Self {
        Self {
            entries: Vec::new(),
            prefixes: Vec::new(),
            dimensions: Vec::new(),
            exact: BTreeMap::new(),
            folded: BTreeMap::new(),
            lowercase: BTreeMap::new(),
        }
    }

    /// Adds a unit whose ids are free.
    pub(super) fn insert(&mut self, entry: Entry) {
        for (number, &id) in entry.ids().iter().enumerate() {
            let place = (self.entries.len(), number);
            self.exact.insert(id.into(), place);
            let folded = SmallText::folded(id);
            if folded.as_str() != id {
                self.folded.entry(folded.as_str().into()).or_insert(place);
            }
            if id.contains(char::is_uppercase) && entry.is_name(id) {
                self.lowercase.entry(id.to_lowercase().into()).or_insert(place);
            }
        }
        if let Entry::Declared(unit) = entry {
            for &prefix in unit.prefixes.custom {
                if !self.prefixes.iter().any(|known| core::ptr::eq(*known, prefix)) {
                    self.prefixes.push(prefix);
                }
            }
            for (base, _) in unit.dimension {
                if let Base::Dimension(dimension) = base
                    && self.dimensions.iter().all(|known| known.id != dimension.id)
                {
                    self.dimensions.push(dimension);
                }
            }
        }
        self.entries.push(entry);
    }

    fn get(&self, spellings: &Spellings, text: &str) -> Option<Hit<'_>> {
        let &(place, number) = spellings.get(text)?;
        let entry = &self.entries[place];
        Some(Hit { entry, id: entry.ids()[number] })
    }

    pub(super) fn exact(&self, id: &str) -> Option<Hit<'_>> {
        self.get(&self.exact, id)
    }

    /// The unit with this id, or with a look-alike of it.
    pub(super) fn id(&self, id: &str) -> Option<Hit<'_>> {
        if self.entries.is_empty() {
            return None;
        }
        self.exact(id).or_else(|| {
            let folded = SmallText::folded(id);
            self.exact(folded.as_str()).or_else(|| self.get(&self.folded, folded.as_str()))
        })
    }

    /// The unit with a long name that is this in lower case.
    pub(super) fn name(&self, lowercase: &str) -> Option<&Entry> {
        let hit = self.id(lowercase).filter(|hit| hit.entry.is_name(hit.id));
        hit.or_else(|| self.get(&self.lowercase, lowercase)).map(|hit| hit.entry)
    }
}
