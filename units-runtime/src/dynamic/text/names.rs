//! What a word or a phrase means: long names in any case and number, abbreviations, and prefixes on those.

use super::aliases::{self, DEGREES, MISLEADING};
use crate::dynamic::entry::Entry;
use crate::dynamic::scope::{Found, Scope, strip_name, strip_symbol};
use crate::dynamic::small::SmallText;
use crate::dynamic::standard;

#[derive(Default)]
pub(super) enum Meaning {
    #[default]
    One,
    Unit(Found),
    /// The text of a unit of the standard registry.
    Alias(&'static str),
}

#[deferred]
impl Meaning {
    /// Whether this is two symbols with nothing between them, so that an exponent might belong to the second alone.
    pub(super) fn is_run_together(&self) -> bool {
        matches!(self, Self::Alias(text) if aliases::is_run_together(text))
    }
}

#[deferred]
pub(super) fn is_degree(word: &str) -> bool {
    matches!(word, "°" | "º" | "˚")
        || ["deg", "degs", "degree", "degrees"].iter().any(|it| it.eq_ignore_ascii_case(word))
}

#[deferred]
pub(super) fn phrase(scope: Scope<'_>, words: &[&str]) -> Option<Meaning> {
    let (mut written, mut key) = (SmallText::default(), SmallText::default());
    for (place, word) in words.iter().enumerate() {
        if place > 0 {
            written.push('_');
            key.push('_');
        }
        written.push_str(word);
        let word = if words.len() > 1 && is_degree(word) { "degree" } else { word };
        key.push_lowercase(SmallText::folded(word).as_str());
    }
    let (written, key) = (written.as_str(), key.as_str());
    // `imp gal` is the symbol `imp_gal`, but `acre ft` is a product.
    let is_product = words.len() > 1 && words.iter().all(|word| scope.symbol(word).is_some());
    if let Some(found) = scope.symbol(written).filter(|_| !is_product) {
        return Some(Meaning::Unit(found));
    }
    if let Some(text) = aliases::by_symbol(written).filter(|_| scope.registry.has_standard) {
        return Some(Meaning::Alias(text));
    }
    if scope.registry.has_standard && aliases::find(MISLEADING, written).is_some() {
        return None;
    }
    name(scope, key).or_else(|| prefixed_name(scope, written, key).map(Meaning::Unit))
}

/// A long name or an abbreviation, perhaps with one of its words in the plural.
#[deferred]
fn name(scope: Scope<'_>, key: &str) -> Option<Meaning> {
    let registered = |key: &str| scope.name(key).map(|entry| Meaning::Unit(Found::bare(&entry)));
    let degree = |key: &str| {
        let (_, symbol) = DEGREES.iter().find(|(spellings, _)| spellings.contains(&key))?;
        scope.entry(symbol).map(|entry| Meaning::Unit(Found::bare(&entry)))
    };
    let standard = scope.registry.has_standard;
    let alias = |key: &str| aliases::by_word(key).filter(|_| standard).map(Meaning::Alias);
    let word = |key: &str| registered(key).or_else(|| degree(key)).or_else(|| alias(key));
    word(key)
        .or_else(|| aliases::by_any_case(key).filter(|_| standard).map(Meaning::Alias))
        .or_else(|| singular(key, &word))
}

/// The first meaning that `find` has for the key with one word made singular.
#[deferred]
fn singular(key: &str, find: &dyn Fn(&str) -> Option<Meaning>) -> Option<Meaning> {
    const ENDINGS: [(&str, &str); 4] = [("s", ""), ("es", ""), ("ies", "y"), ("feet", "foot")];
    let mut ends = key.match_indices('_').map(|(end, _)| end).chain([key.len()]);
    ends.find_map(|end| {
        ENDINGS.iter().find_map(|(plural, singular)| {
            let stem = key[..end].strip_suffix(plural)?;
            if *plural == "es" && !stem.ends_with(['h', 's', 'x', 'z']) {
                return None;
            }
            let mut candidate = SmallText::default();
            for part in [stem, singular, &key[end..]] {
                candidate.push_str(part);
            }
            find(candidate.as_str())
        })
    })
}

/// A prefix before a long name. Its own long name is unmistakable, so it goes on any unit: `kilofeet`. Its symbol goes
/// only where it was declared, and only where the case of its letter can be trusted: `mAmps`, but not `MOHM`.
#[deferred]
fn prefixed_name(scope: Scope<'_>, written: &str, key: &str) -> Option<Found> {
    let bare = |key: &str| -> Option<Entry> {
        match name(scope, key)? {
            Meaning::Unit(found) => Some(found.entry),
            Meaning::Alias(text) => {
                standard::find(text).filter(|code| code.prefix().is_none()).map(|code| code.entry().clone())
            }
            Meaning::One => None,
        }
    };
    let by_name = scope.find_prefix(&mut |prefix| {
        let entry = bare(strip_name(prefix, key)?.trim_start_matches('_'))?;
        // A database lists its own prefixed units, and prefixes never stack.
        let is_allowed = entry.takes(prefix) || matches!(entry, Entry::Declared(_)) && prefix.standard.is_some();
        is_allowed.then_some(Found { prefix: Some(prefix), entry, is_word: true })
    });
    by_name.or_else(|| {
        scope.find_prefix(&mut |prefix| {
            let rest = strip_symbol(prefix, written).filter(|rest| rest.len() > 2 && !rest.starts_with('_'))?;
            let mut key = SmallText::default();
            key.push_lowercase(SmallText::folded(rest).as_str());
            let entry = bare(key.as_str()).filter(|entry| entry.takes(prefix))?;
            // In `Mins` or `MOHM`, the capital may be no more than the style of the word.
            let is_trusted = prefix.symbol.starts_with(char::is_lowercase)
                || written.contains(char::is_lowercase)
                    && (rest.starts_with(char::is_uppercase) || aliases::takes_capital(&entry));
            is_trusted.then_some(Found { prefix: Some(prefix), entry, is_word: true })
        })
    })
}
