//! What a word or a phrase means: long names in any case and number, abbreviations, and prefixes on those.

use super::meaning::Meaning;
use super::qualifiers::qualified;
use crate::dynamic::lookup::{Found, Scope, strip_name, strip_symbol};
use crate::dynamic::notation::human::vocabulary::aliases;
use crate::dynamic::unit::{EntryRef, Word, folded, standard};

pub fn is_degree(word: &str) -> bool {
    matches!(word, "°" | "º" | "˚")
        || ["deg", "degs", "degree", "degrees"].iter().any(|it| it.eq_ignore_ascii_case(word))
}

/// The one unit that these words make together.
pub fn phrase(scope: Scope<'_>, words: &[&str]) -> Option<Meaning> {
    let mut joined = Word::new();
    let written = if let [word] = words { word } else { join(&mut joined, words, Word::push_str) };
    // `imp gal` is the symbol `imp_gal`, but `acre ft` is a product.
    let is_product = || words.len() > 1 && words.iter().all(|word| scope.symbol(word).is_some());
    if let Some(found) = scope.symbol(written).filter(|_| !is_product()) {
        return Some(Meaning::Unit(found));
    }
    if let Some(text) = aliases::by_symbol(written).filter(|_| scope.contents.has_standard) {
        return Some(Meaning::Alias(text));
    }
    if scope.contents.has_standard && aliases::misreading(written).is_some() {
        return None;
    }
    let mut lowered = Word::new();
    let names_degree = words.len() > 1 && words.iter().any(|word| is_degree(word));
    let is_key = !names_degree && written.bytes().all(|byte| byte == b'_' || byte.is_ascii_lowercase());
    let key = if is_key {
        written
    } else {
        join(&mut lowered, words, |key, word| {
            push_key(key, if names_degree && is_degree(word) { "degree" } else { word });
        })
    };
    name(scope, key)
        .or_else(|| prefixed_name(scope, written, key).map(Meaning::Unit))
        .or_else(|| suffixed(scope, written))
}

/// Appends each word by `push`, with underscores between them.
#[inline]
fn join<'a>(joined: &'a mut Word, words: &[&str], push: impl Fn(&mut Word, &str)) -> &'a str {
    for (place, word) in words.iter().enumerate() {
        if place > 0 {
            joined.push('_');
        }
        push(joined, word);
    }
    joined
}

/// A symbol that goes on with a letter: the `G` of `kPaG`, or the `y` of UCUM's `KiBy`.
fn suffixed(scope: Scope<'_>, written: &str) -> Option<Meaning> {
    let (stem, letter) = written.split_at_checked(written.len().checked_sub(1)?)?;
    if !matches!(letter, "g" | "G" | "a" | "A" | "y") {
        return None;
    }
    let found = scope.symbol(stem).filter(|found| !found.is_word)?;
    if letter == "y" {
        return (scope.contents.has_standard && found.entry.name() == "byte").then_some(Meaning::Unit(found));
    }
    qualified(Some(&found), stem, letter, false)
}

/// Appends a word as names are looked up: folded, in lower case, and with `H2O` for `H₂O`.
fn push_key(key: &mut Word, word: &str) {
    let folded = folded(word);
    let word = folded.as_deref().unwrap_or(word);
    if word.is_ascii() {
        let start = key.len();
        key.push_str(word);
        key[start..].make_ascii_lowercase();
    } else {
        key.extend(word.chars().flat_map(char::to_lowercase).map(|letter| if letter == '₂' { '2' } else { letter }));
    }
}

/// A long name or an abbreviation, perhaps with one of its words in the plural.
fn name(scope: Scope<'_>, key: &str) -> Option<Meaning> {
    let bare = |entry| Meaning::Unit(Found { prefix: None, entry, is_word: false });
    let registered = |key: &str| scope.name(key).map(bare);
    let degree = |key: &str| scope.entry(aliases::by_degree(key)?).map(bare);
    let standard = scope.contents.has_standard;
    let alias = |key: &str| aliases::by_word(key).filter(|_| standard).map(Meaning::Alias);
    let word = |key: &str| registered(key).or_else(|| degree(key)).or_else(|| alias(key));
    word(key)
        .or_else(|| aliases::by_any_case(key).filter(|_| standard).map(Meaning::Alias))
        .or_else(|| singular(key, &word))
}

/// The first meaning that `find` has for the key with one word made singular.
fn singular(key: &str, find: &dyn Fn(&str) -> Option<Meaning>) -> Option<Meaning> {
    const ENDINGS: [(&str, &str); 4] = [("s", ""), ("es", ""), ("ies", "y"), ("feet", "foot")];
    let mut next = 0;
    key.as_bytes().split(|&byte| byte == b'_').find_map(|word| {
        let end = next + word.len();
        next = end + 1;
        ENDINGS.iter().find_map(|(plural, singular)| {
            let stem = key[..end].strip_suffix(plural)?;
            if *plural == "es" && !stem.ends_with(['h', 's', 'x', 'z']) {
                return None;
            }
            let mut candidate = Word::new();
            for part in [stem, singular, &key[end..]] {
                candidate.push_str(part);
            }
            find(candidate.as_str())
        })
    })
}

/// A prefix before a long name. Its own long name is unmistakable, so it goes on any unit: `kilofeet`. Its symbol goes
/// only where it was declared, and only where the case of its letter can be trusted: `mAmps`, but not `MOHM`.
fn prefixed_name(scope: Scope<'_>, written: &str, key: &str) -> Option<Found> {
    let bare = |key: &str| -> Option<EntryRef> {
        match name(scope, key)? {
            Meaning::Unit(found) => Some(found.entry),
            Meaning::Alias(text) => standard::find(text).map(|(entry, _)| EntryRef::Static(entry)),
            Meaning::One | Meaning::Marked(..) => None,
        }
    };
    let by_name = scope.find_prefix(key, |prefix| {
        let entry = bare(strip_name(prefix, key)?.trim_start_matches('_'))?;
        // A database lists its own prefixed units, and prefixes never stack.
        let is_allowed = entry.takes(prefix) || !entry.is_from_text() && prefix.standard.is_some();
        is_allowed.then_some(Found { prefix: Some(prefix), entry, is_word: true })
    });
    by_name.or_else(|| {
        scope.find_prefix(written, |prefix| {
            // Anything shorter is a symbol, whose case matters.
            const SHORTEST_NAME: usize = 3;
            let rest =
                strip_symbol(prefix, written).filter(|rest| rest.len() >= SHORTEST_NAME && !rest.starts_with('_'))?;
            let mut key = Word::new();
            push_key(&mut key, rest);
            let entry = bare(key.as_str()).filter(|entry| entry.takes(prefix))?;
            // In `Mins` or `MOHM`, the capital may be no more than the style of the word.
            let is_trusted = prefix.symbol.starts_with(char::is_lowercase)
                || written.contains(char::is_lowercase)
                    && (rest.starts_with(char::is_uppercase) || aliases::takes_capital(&entry));
            is_trusted.then_some(Found { prefix: Some(prefix), entry, is_word: true })
        })
    })
}
