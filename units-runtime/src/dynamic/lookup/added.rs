//! The units that were added to a registry, by their spellings.

use alloc::boxed::Box;
use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use crate::dynamic::unit::{EntryRef, Usage, folded};
use crate::model::{Base, Dimension, Prefix};

/// A registered unit, and how the spelling that found it may be used.
pub type Hit = (EntryRef, Usage);

#[derive(Clone, Default)]
pub struct Added {
    pub entries: Vec<EntryRef>,
    /// The prefixes of the users' own families.
    pub prefixes: Vec<&'static Prefix>,
    /// The base dimensions of the added systems.
    pub dimensions: Vec<&'static Dimension>,
    exact: BTreeMap<Box<str>, Hit>,
    /// The spellings that folding changes, and the names that have capitals. The first to claim a spelling keeps it.
    folded: BTreeMap<Box<str>, Hit>,
    lowercase: BTreeMap<Box<str>, Hit>,
}

impl Added {
    pub const fn new() -> Self {
        Self {
            entries: Vec::new(),
            prefixes: Vec::new(),
            dimensions: Vec::new(),
            exact: BTreeMap::new(),
            folded: BTreeMap::new(),
            lowercase: BTreeMap::new(),
        }
    }

    /// Adds a unit whose spellings are free.
    pub fn insert(&mut self, entry: &EntryRef) {
        for spelling in entry.spellings().all() {
            let usage = entry.spellings().usage(spelling);
            let hit = || (entry.clone(), usage);
            self.exact.insert(spelling.into(), hit());
            if let Some(folded) = folded(spelling) {
                self.folded.entry(folded.as_str().into()).or_insert_with(hit);
            }
            if usage.is_name && spelling.contains(char::is_uppercase) {
                self.lowercase.entry(spelling.to_lowercase().into()).or_insert_with(hit);
            }
        }
        for &prefix in entry.prefixes.custom {
            if !self.prefixes.iter().any(|known| core::ptr::eq(*known, prefix)) {
                self.prefixes.push(prefix);
            }
        }
        for (base, _) in entry.dimension.iter().filter(|_| !entry.is_from_text()) {
            if let Base::Dimension(dimension) = base
                && self.dimensions.iter().all(|known| known.id != dimension.id)
            {
                self.dimensions.push(dimension);
            }
        }
        self.entries.push(entry.clone());
    }

    pub fn exact(&self, spelling: &str) -> Option<&Hit> {
        self.exact.get(spelling)
    }

    /// The unit with this spelling, or with a look-alike of it.
    #[inline]
    pub fn find(&self, spelling: &str) -> Option<&Hit> {
        if self.entries.is_empty() {
            return None;
        }
        self.exact(spelling).or_else(|| {
            let folded = folded(spelling);
            let spelling = folded.as_deref().unwrap_or(spelling);
            self.exact(spelling).or_else(|| self.folded.get(spelling))
        })
    }

    /// The unit with a long name that is this in lower case.
    pub fn name(&self, lowercase: &str) -> Option<&Hit> {
        self.find(lowercase).filter(|(_, usage)| usage.is_name).or_else(|| self.lowercase.get(lowercase))
    }
}
