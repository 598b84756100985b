//! What a symbol means: a registered unit first, and then a prefix and a unit.

use units_syntax::grammar::{fold, symbol_length};

use super::Contents;
use super::added::Hit;
use super::reserved::is_reserved;
use crate::dynamic::unit::{Entry, EntryRef, SAVES_FLASH, Spellings, Usage, folded, standard};
use crate::model::{Base, Definition, Powers, Prefix};

/// A unit, perhaps under a prefix.
#[derive(Clone)]
pub struct Found {
    pub prefix: Option<&'static Prefix>,
    pub entry: EntryRef,
    /// Whether the spelling was a long name, and so may be one word of a phrase.
    pub is_word: bool,
}

/// The units that a text may name: a registry's, and before them those of the type that is being read.
#[derive(Clone, Copy)]
pub struct Scope<'a> {
    pub contents: &'a Contents,
    /// The factors of the type, if the catalogue lacks any of them.
    own: Powers,
}

impl<'a> Scope<'a> {
    #[inline]
    pub const fn of(contents: &'a Contents) -> Self {
        Self { contents, own: Powers(None) }
    }

    /// The standard units, and those of a unit type.
    pub const fn of_type(powers: Powers) -> Self {
        Self { contents: Contents::STANDARD, own: if standard::has_all(powers) { Powers(None) } else { powers } }
    }

    /// The same type's units, beside those of another registry.
    pub fn within(self, contents: &Contents) -> Scope<'_> {
        Scope { contents, own: self.own }
    }

    /// Whether there is any unit besides those of the catalogue.
    #[inline]
    pub fn is_extended(self) -> bool {
        self.own.0.is_some() || !self.contents.added.entries.is_empty()
    }

    /// The factors of the type that the catalogue lacks.
    pub fn own_units(self) -> impl Iterator<Item = (Option<&'static Prefix>, &'static Definition)> {
        self.own.filter_map(|(base, _)| match base {
            Base::Unit(prefix, unit) if !standard::has(prefix, unit) => Some((prefix, unit)),
            _ => None,
        })
    }

    /// The unit of a symbol or a long name, exactly as the macros would take it.
    pub fn symbol(self, text: &str) -> Option<Found> {
        if self.is_extended() {
            return self.extended_symbol(text);
        }
        self.registered(text).map(bare).or_else(|| self.prefixed(text))
    }

    /// As [`symbol`](Self::symbol), but only for a spelling of the catalogue, as it stands or under a prefix of one
    /// letter. Most symbols are no more than that, and no spelling there has two readings.
    #[inline(always)]
    pub fn short_symbol(self, text: &str) -> Option<Found> {
        if SAVES_FLASH || self.is_extended() || !self.contents.has_standard {
            return None;
        }
        if let Some((entry, usage)) = standard::find(text) {
            return Some(bare((EntryRef::Static(entry), usage)));
        }
        let prefix = standard::prefix_of_letter(*text.as_bytes().first()?)?;
        let (entry, usage) = standard::find(text.get(1..)?)?;
        let found = Found { prefix: Some(prefix), entry: EntryRef::Static(entry), is_word: false };
        (usage.is_symbol && entry.takes(prefix)).then_some(found)
    }

    /// The unit that a text names as a whole, before the grammar cuts it up: an added one, such as a database's `m/s`,
    /// or a level such as `dBm/Hz`.
    #[inline(always)]
    pub fn whole_text(self, text: &str) -> Option<Found> {
        // Each level of the catalogue is some decibel, so other texts are spared the lookup.
        if self.is_extended() || text.starts_with("dB") { self.look_up_whole(text) } else { None }
    }

    fn look_up_whole(self, text: &str) -> Option<Found> {
        let entry =
            self.contents.added.find(text).map(|(entry, _)| entry.clone()).or_else(|| self.whole_level(text))?;
        Some(Found { prefix: None, entry, is_word: false })
    }

    fn whole_level(self, text: &str) -> Option<EntryRef> {
        let first_symbol = Some(&text[..symbol_length(text)]).filter(|symbol| symbol.len() < text.len())?;
        let level = self.entry(text).filter(|entry| entry.curve.is_some())?;
        // Where a user has a `dBm` of their own, `dBm/Hz` goes on meaning a quotient of that.
        let is_overruled =
            matches!(level, EntryRef::Static(_)) && self.registered_besides_standard(first_symbol).is_some();
        if is_overruled { None } else { Some(level) }
    }

    /// Adding a unit changes no text that was read before. So `dam` stays the decametre when a user adds `am`, and the
    /// user's `am` under a prefix comes before any unit that the catalogue gains later.
    fn extended_symbol(self, text: &str) -> Option<Found> {
        if let Some(found) = self.own_factor(text).or_else(|| self.registered_besides_standard(text).map(bare)) {
            return Some(found);
        }
        let standard = self.contents.has_standard.then(|| Scope::of(Contents::STANDARD).symbol(text)).flatten();
        let prefixed = self.prefixed(text);
        let is_standard = |found: &Found| {
            matches!(found.entry, EntryRef::Static(_)) && found.prefix.is_none_or(|it| it.standard.is_some())
        };
        // The units of the type that is being read come first, under their prefixes too.
        let comes_first = |found: &Found| (found.prefix.is_none() || self.own.0.is_none()) && is_reserved(&found.entry);
        match prefixed {
            Some(found) if !is_standard(&found) && !standard.as_ref().is_some_and(comes_first) => Some(found),
            _ => standard.or(prefixed),
        }
    }

    /// A prefixed factor of the type as it prints. A type may put any prefix on any unit.
    fn own_factor(self, text: &str) -> Option<Found> {
        self.own_units().find_map(|(prefix, unit)| {
            let rest = strip_symbol(prefix.filter(|prefix| !Entry::declared(unit).is_shadowed(prefix))?, text)?;
            usage_of(unit, rest)?.is_symbol.then(|| Found { prefix, entry: standard::entry(unit), is_word: false })
        })
    }

    /// The unit with this spelling or a look-alike of it.
    pub fn entry(self, spelling: &str) -> Option<EntryRef> {
        self.registered(spelling).map(|(entry, _)| entry)
    }

    #[inline]
    fn registered(self, spelling: &str) -> Option<Hit> {
        if self.is_extended()
            && let Some(hit) = self.registered_besides_standard(spelling)
        {
            return Some(hit);
        }
        // The catalogue lists `%`, which is the one ASCII character that folds.
        let look_alike = || if spelling.is_ascii() { None } else { standard_look_alike(spelling) };
        if !self.contents.has_standard {
            return None;
        }
        standard::find(spelling).or_else(look_alike).map(|(entry, usage)| (EntryRef::Static(entry), usage))
    }

    fn registered_besides_standard(self, spelling: &str) -> Option<Hit> {
        self.own_units()
            .find_map(|(_, unit)| usage_of(unit, spelling).map(|usage| (standard::entry(unit), usage)))
            .or_else(|| self.contents.added.find(spelling).cloned())
    }

    /// Symbols take the symbol of a prefix, and long names its long names.
    fn prefixed(self, text: &str) -> Option<Found> {
        self.find_prefix(text, |prefix| {
            let by_symbol =
                strip_symbol(prefix, text).and_then(|rest| self.registered(rest)).filter(|it| it.1.is_symbol);
            let is_word = by_symbol.is_none();
            let (entry, _) =
                by_symbol.or_else(|| self.registered(strip_name(prefix, text)?).filter(|it| it.1.is_name))?;
            entry.takes(prefix).then_some(Found { prefix: Some(prefix), entry, is_word })
        })
    }

    /// The first reading that `read` finds with a prefix, standard or a user's, that `text` may start with.
    #[inline]
    pub fn find_prefix(self, text: &str, read: impl FnMut(&'static Prefix) -> Option<Found>) -> Option<Found> {
        if !self.is_extended() {
            return standard::prefixes_starting(text).find_map(read);
        }
        let own = self.own_units().flat_map(|(_, unit)| unit.prefixes.custom).copied();
        own.chain(standard::prefixes_starting(text)).chain(self.contents.added.prefixes.iter().copied()).find_map(read)
    }

    /// The unit with a long name that is this in lower case.
    pub fn name(self, lowercase: &str) -> Option<EntryRef> {
        let is_it = |name: &&str| name.chars().flat_map(char::to_lowercase).eq(lowercase.chars());
        if let Some((_, unit)) = self.own_units().find(|(_, unit)| unit.names.iter().any(is_it)) {
            return Some(standard::entry(unit));
        }
        self.contents.added.name(lowercase).map(|(entry, _)| entry.clone()).or_else(|| {
            let (entry, usage) = standard::find(lowercase)?;
            (self.contents.has_standard && usage.is_name).then_some(EntryRef::Static(entry))
        })
    }
}

#[cold]
fn standard_look_alike(spelling: &str) -> Option<(&'static Entry, Usage)> {
    standard::find(&folded(spelling)?)
}

#[inline]
fn bare((entry, Usage { is_name, is_symbol }): Hit) -> Found {
    Found { prefix: None, entry, is_word: is_name && !is_symbol }
}

/// How a declared unit's spelling that looks like `text` may be used.
fn usage_of(unit: &'static Definition, text: &str) -> Option<Usage> {
    let spellings = Spellings::Declared(unit);
    let spelling = spellings.all().into_iter().find(|spelling| fold(spelling).eq(fold(text)))?;
    Some(spellings.usage(spelling))
}

/// What follows the symbol of a prefix, in any of its spellings.
#[inline]
pub fn strip_symbol<'t>(prefix: &Prefix, text: &'t str) -> Option<&'t str> {
    let greek_mu = || text.strip_prefix('\u{3bc}').filter(|_| prefix.identifier == "u");
    strip(text, prefix.identifier).or_else(|| strip(text, prefix.symbol)).or_else(greek_mu)
}

/// What follows a long name of a prefix.
#[inline]
pub fn strip_name<'t>(prefix: &Prefix, text: &'t str) -> Option<&'t str> {
    prefix.names.iter().find_map(|name| strip(text, name))
}

/// As `strip_prefix`, whose call to compare memory costs more than a prefix's few bytes do.
#[inline]
fn strip<'t>(text: &'t str, start: &str) -> Option<&'t str> {
    text.get(start.len()..).filter(|_| start.bytes().zip(text.bytes()).all(|(wanted, found)| wanted == found))
}
