//! What a symbol means: registered first, then prefix plus unit.

use super::Registry;
use super::entry::Entry;
use super::index::Hit;
use super::small::SmallText;
use super::standard::{self, PREFIXES};
use crate::model::{Base, Definition, Powers, Prefix};

/// A unit, perhaps under a prefix.
#[derive(Clone)]
pub(super) struct Found {
    pub(super) prefix: Option<&'static Prefix>,
    pub(super) entry: Entry,
    /// Whether the spelling was a long name, and so may be one word of a phrase.
    pub(super) is_word: bool,
}

#[deferred]
impl Found {
    pub(super) fn bare(entry: &Entry) -> Self {
        Self { prefix: None, entry: entry.clone(), is_word: false }
    }
}

/// The units that a text may name: a registry's, and before them those of the type that is being read.
#[derive(Clone, Copy)]
pub(super) struct Scope<'a> {
    pub(super) registry: &'a Registry,
    pub(super) own: Powers,
}

/// A registered unit, and whether the id that found it is a name, a symbol or both.
struct Spelled {
    entry: Entry,
    is_name: bool,
    is_symbol: bool,
}

#[deferred]
impl From<Hit<'_>> for Spelled {
    fn from(Hit { entry, id }: Hit<'_>) -> Self {
        Self { entry: entry.clone(), is_name: entry.is_name(id), is_symbol: entry.is_symbol(id) }
    }
}

#[deferred]
impl<'a> Scope<'a> {
    pub(super) fn of(registry: &'a Registry) -> Self {
        Self { registry, own: Powers(None) }
    }

    /// The factors of the type that the catalogue lacks.
    pub(super) fn own_units(self) -> impl Iterator<Item = (Option<&'static Prefix>, &'static Definition)> {
        self.own.filter_map(|(base, _)| match base {
            Base::Unit(prefix, unit) if !standard::is_standard(prefix, unit) => Some((prefix, unit)),
            _ => None,
        })
    }

    /// The unit of a symbol or a long name, exactly as the macros would take it.
    pub(super) fn symbol(self, text: &str) -> Option<Found> {
        if self.registry.has_standard
            && let Some(code) = standard::find(text)
            && self.own_units().next().is_none()
            && self.registry.index.id(text).is_none()
        {
            return Some(Found { prefix: code.prefix(), entry: code.entry().clone(), is_word: code.is_word() });
        }
        let folded = SmallText::folded(text);
        let starts_phrase = matches!(folded.as_str(), "deg" | "fl");
        let mut found = self.own_factor(folded.as_str()).or_else(|| self.bare(text)).or_else(|| self.prefixed(text))?;
        found.is_word |= starts_phrase;
        Some(found)
    }

    /// A prefixed factor of the type as it prints. A type may put any prefix on any unit.
    fn own_factor(self, folded: &str) -> Option<Found> {
        self.own_units().find_map(|(prefix, unit)| {
            let entry = Entry::Declared(unit);
            let rest = strip_symbol(prefix.filter(|prefix| !entry.is_shadowed(prefix))?, folded)?;
            spelled(&entry, rest)?.is_symbol.then_some(Found { prefix, entry, is_word: false })
        })
    }

    fn bare(self, text: &str) -> Option<Found> {
        let Spelled { entry, is_name, is_symbol } = self.registered(text)?;
        Some(Found { prefix: None, entry, is_word: is_name && !is_symbol })
    }

    /// The unit with this id or a look-alike of it.
    pub(super) fn entry(self, id: &str) -> Option<Entry> {
        self.registered(id).map(|spelled| spelled.entry)
    }

    fn registered(self, text: &str) -> Option<Spelled> {
        let folded = SmallText::folded(text);
        let standard = |id: &str| {
            let code = standard::find(id).filter(|code| self.registry.has_standard && code.prefix().is_none())?;
            Some(Hit { entry: code.entry(), id }.into())
        };
        self.own_units()
            .find_map(|(_, unit)| spelled(&Entry::Declared(unit), folded.as_str()))
            .or_else(|| self.registry.index.id(text).map(Spelled::from))
            .or_else(|| standard(text))
            .or_else(|| standard(folded.as_str()))
    }

    /// Symbols take the symbol of a prefix, and long names its long names.
    fn prefixed(self, text: &str) -> Option<Found> {
        self.find_prefix(&mut |prefix| {
            let by_symbol = strip_symbol(prefix, text).and_then(|rest| self.registered(rest)).filter(|it| it.is_symbol);
            let is_word = by_symbol.is_none();
            let unit = by_symbol.or_else(|| self.registered(strip_name(prefix, text)?).filter(|it| it.is_name))?;
            unit.entry.takes(prefix).then_some(Found { prefix: Some(prefix), entry: unit.entry, is_word })
        })
    }

    /// The first reading that `read` finds with a standard prefix or a user's.
    pub(super) fn find_prefix(self, read: &mut dyn FnMut(&'static Prefix) -> Option<Found>) -> Option<Found> {
        let mut among = |prefixes: &[&'static Prefix]| prefixes.iter().find_map(|prefix| read(prefix));
        self.own_units()
            .find_map(|(_, unit)| among(unit.prefixes.custom))
            .or_else(|| among(&PREFIXES))
            .or_else(|| among(&self.registry.index.prefixes))
    }

    /// The unit with a long name that is this in lower case.
    pub(super) fn name(self, lowercase: &str) -> Option<Entry> {
        let has_name = |unit: &&Definition| {
            unit.names.iter().any(|name| name.chars().flat_map(char::to_lowercase).eq(lowercase.chars()))
        };
        if let Some(unit) = self.own_units().map(|(_, unit)| unit).find(has_name) {
            return Some(Entry::Declared(unit));
        }
        let standard = || {
            let code =
                standard::find(lowercase).filter(|code| self.registry.has_standard && code.prefix().is_none())?;
            code.entry().is_name(lowercase).then(|| code.entry())
        };
        self.registry.index.name(lowercase).or_else(standard).cloned()
    }
}

#[deferred]
fn spelled(entry: &Entry, folded: &str) -> Option<Spelled> {
    let ids = entry.ids();
    let id = ids.iter().find(|id| SmallText::folded(id).as_str() == folded)?;
    Some(Hit { entry, id }.into())
}

/// What follows the symbol of a prefix, in any of its spellings.
#[deferred]
pub(super) fn strip_symbol<'t>(prefix: &Prefix, text: &'t str) -> Option<&'t str> {
    let greek_mu = || text.strip_prefix('\u{3bc}').filter(|_| prefix.identifier == "u");
    strip(text, prefix.identifier).or_else(|| strip(text, prefix.symbol)).or_else(greek_mu)
}

/// What follows a long name of a prefix.
#[deferred]
pub(super) fn strip_name<'t>(prefix: &Prefix, text: &'t str) -> Option<&'t str> {
    prefix.names.iter().find_map(|name| strip(text, name))
}

/// Every prefix is tried on every unknown word, and nearly all fail at the first byte.
#[deferred]
fn strip<'t>(text: &'t str, start: &str) -> Option<&'t str> {
    if text.as_bytes().first() == start.as_bytes().first() { text.strip_prefix(start) } else { None }
}
