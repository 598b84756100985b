//! The error for an unknown unit, with the nearest known one.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::aliases;
use crate::dynamic::error::{Error, Quoted, error};
use crate::dynamic::lookup::{Scope, strip_symbol};
use crate::dynamic::unit::EntryRef;
use crate::dynamic::unit::standard::{self, PREFIXES};

/// No id worth suggesting is longer.
const LONGEST: usize = 64;

/// `name` is the word with any others that underscores join to it.
#[deferred]
pub fn unknown_unit(scope: Scope<'_>, word: &str, name: &str) -> Error {
    let error = if name == word {
        error!(UnknownUnit, "unknown unit {}", Quoted(word))
    } else {
        error!(UnknownUnit, "unknown word {} in the unit {}", Quoted(word), Quoted(name))
    };
    let advice = aliases::ambiguity(word).or(aliases::misreading(word));
    if let Some(advice) = advice.filter(|_| scope.contents.has_standard) {
        return error.advise(format_args!("{advice}"));
    }
    let entries: Vec<_> =
        scope.own_units().map(|(_, unit)| standard::entry(unit)).chain(scope.contents.entries()).collect();
    match &other_cases(&entries, word)[..] {
        [] => {}
        [only] => return error.advise(format_args!("did you mean {}?", Quoted(only))),
        [first, second, ..] => {
            return error.advise(format_args!(
                "letter case matters: did you mean {} or {}?",
                Quoted(first),
                Quoted(second)
            ));
        }
    }
    let mut ids: Vec<&str> = Vec::new();
    for entry in &entries {
        ids.extend_from_slice(&entry.ids.all());
    }
    if scope.contents.has_standard {
        aliases::words().for_each(|word| ids.push(word));
    }
    let known = nearest(name, &mut ids.iter().copied()).or_else(|| nearest(word, &mut ids.iter().copied()));
    let suggestion = match known {
        Some(known) if word.len() > 3 => Some(known.into()),
        _ => near_prefixed(&ids, scope, word).or(known.map(String::from)),
    };
    match (prefix_fault(scope, word), suggestion) {
        (Some(fault), Some(known)) => error.advise(format_args!("{fault}; did you mean {}?", Quoted(&known))),
        (Some(fault), None) => error.advise(format_args!("{fault}")),
        (None, Some(known)) => error.advise(format_args!("did you mean {}?", Quoted(&known))),
        (None, None) => error,
    }
}

/// The symbols, prefixed or not, that differ from the word only in case.
#[deferred]
fn other_cases(entries: &[EntryRef], word: &str) -> Vec<String> {
    let mut found = Vec::new();
    for entry in entries {
        for id in entry.ids.all().into_iter().filter(|id| entry.ids.usage(id).is_symbol) {
            let Some((head, tail)) = word.len().checked_sub(id.len()).and_then(|at| word.split_at_checked(at)) else {
                continue;
            };
            if tail.eq_ignore_ascii_case(id) {
                let prefixes = PREFIXES.iter().filter(|it| it.identifier.eq_ignore_ascii_case(head) && entry.takes(it));
                found.extend(
                    prefixes.map(|it| it.identifier).chain(head.is_empty().then_some("")).map(|it| format!("{it}{id}")),
                );
            }
        }
    }
    found.dedup();
    found
}

/// A prefixed unit that is one slip from the word: `kg` for `kgg`, `kilometre` for `kilometr`.
#[deferred]
fn near_prefixed(ids: &[&str], scope: Scope<'_>, word: &str) -> Option<String> {
    let without = |(at, character): (usize, char)| format!("{}{}", &word[..at], &word[at + character.len_utf8()..]);
    let is_doubled = |&(at, character): &(usize, char)| word[..at].ends_with(character);
    let undoubled = word.char_indices().filter(is_doubled).take(4).map(without).find(|it| scope.symbol(it).is_some());
    undoubled.or_else(|| {
        PREFIXES.iter().flat_map(|prefix| prefix.names).find_map(|prefix| {
            let (head, rest) = word.split_at_checked(prefix.len())?;
            let name = head.eq_ignore_ascii_case(prefix).then(|| nearest(rest, &mut ids.iter().copied()))??;
            Some(format!("{prefix}{name}")).filter(|whole| scope.symbol(whole).is_some())
        })
    })
}

/// Why the word is not a prefix and a unit, where it looks like one.
#[deferred]
fn prefix_fault(scope: Scope<'_>, word: &str) -> Option<String> {
    PREFIXES.iter().find_map(|prefix| {
        let rest = strip_symbol(prefix, word)?;
        Some(match scope.symbol(rest).filter(|found| !found.is_word)?.prefix {
            Some(_) => "prefixes never stack".into(),
            None => format!("{} does not take the prefix `{}`", Quoted(rest), prefix.symbol),
        })
    })
}

/// The first of the candidates that the fewest slips turn into the word, if those are few for its length.
#[deferred]
pub fn nearest<'a>(word: &str, candidates: &mut dyn Iterator<Item = &'a str>) -> Option<&'a str> {
    let word: Vec<char> = word.chars().take(LONGEST + 1).collect();
    let (mut best, mut allowed) = (None, (word.len() / 4 + usize::from(word.len() == 3)).min(3) + 1);
    for candidate in candidates {
        if word.len() <= LONGEST && candidate.chars().count().abs_diff(word.len()) < allowed {
            let slips = distance(&word, candidate);
            if slips < allowed {
                (best, allowed) = (Some(candidate), slips);
            }
        }
    }
    best
}

/// The insertions, deletions, changes and swaps between two texts, whatever the case of their letters.
#[deferred]
fn distance(word: &[char], candidate: &str) -> usize {
    let same = |left: char, right: char| left.eq_ignore_ascii_case(&right);
    let (mut older, mut row) = ([0; LONGEST + 1], core::array::from_fn::<usize, { LONGEST + 1 }, _>(|length| length));
    let mut previous = None;
    for character in candidate.chars() {
        let mut next = [row[0] + 1; LONGEST + 1];
        for (at, &letter) in word.iter().enumerate() {
            next[at + 1] = (row[at] + usize::from(!same(letter, character))).min(row[at + 1] + 1).min(next[at] + 1);
            if at > 0 && same(word[at - 1], character) && previous.is_some_and(|previous| same(letter, previous)) {
                next[at + 1] = next[at + 1].min(older[at - 1] + 1);
            }
        }
        (older, row, previous) = (row, next, Some(character));
    }
    row[word.len()]
}
