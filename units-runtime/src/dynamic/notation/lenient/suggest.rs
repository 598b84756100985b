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
pub fn unknown_unit(scope: Scope<'_>, word: &str, name: &str) -> Error {
    let error = if name == word {
        error!(UnknownUnit, "unknown unit {}", Quoted(word))
    } else {
        error!(UnknownUnit, "unknown word {} in the unit {}", Quoted(word), Quoted(name))
    };
    let advice = aliases::ambiguity(word).or(aliases::advice(word)).or(aliases::misreading(word));
    if let Some(advice) = advice.filter(|_| scope.contents.has_standard) {
        return error.advise(format_args!("{advice}"));
    }
    if let Some(meaning) = other_meaning(word).filter(|_| scope.contents.has_standard) {
        return error.advise(format_args!("it is more often {meaning}"));
    }
    let entries: Vec<_> =
        scope.own_units().map(|(_, unit)| standard::entry(unit)).chain(scope.contents.entries()).collect();
    match &other_cases(&entries, word)[..] {
        // One letter of a longer name is a subscript.
        _ if name != word && word.len() == 1 => {}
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
        ids.extend(entry.ids.all().into_iter().filter(|id| entry.ids.usage(id).is_name));
    }
    if scope.contents.has_standard {
        aliases::words().for_each(|word| ids.push(word));
    }
    let known = nearest(name, &mut ids.iter().copied()).or_else(|| nearest(word, &mut ids.iter().copied()));
    let suggestion = known.map(String::from).or_else(|| near_prefixed(&ids, scope, word));
    match (prefix_fault(scope, word), suggestion) {
        (Some(fault), Some(known)) => error.advise(format_args!("{fault}; did you mean {}?", Quoted(&known))),
        (Some(fault), None) => error.advise(format_args!("{fault}")),
        (None, Some(known)) => error.advise(format_args!("did you mean {}?", Quoted(&known))),
        (None, None) => error,
    }
}

/// The symbols, prefixed or not, that differ from the word only in case.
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
    // A writer meant `b` or `B` as written, and one who minds case meant `m` or `M` so.
    let minds_case = word.contains(char::is_uppercase) && word.contains(char::is_lowercase);
    let is_flipped = |known: &str| {
        let mut letters = word.bytes().zip(known.bytes()).enumerate().filter(|(_, (written, known))| written != known);
        letters.any(|(place, (letter, _))| match letter.to_ascii_lowercase() {
            b'b' => matches!(&word[place + 1..], "" | "ps" | "PS"),
            b'm' | b'p' | b'r' | b'q' | b'y' | b'z' => place == 0 && minds_case && found.len() == 1,
            _ => false,
        })
    };
    found.iter().filter(|known| !is_flipped(known) && other_meaning(known).is_none()).cloned().collect()
}

/// What people mean by a prefixed symbol that is not read, such as `Grad`.
fn other_meaning(word: &str) -> Option<&'static str> {
    PREFIXES.iter().find_map(|prefix| standard::other_meaning(prefix, word.strip_prefix(prefix.symbol)?))
}

/// A prefixed unit that is one slip from the word: `kg` for `kgg`, `kilometre` for `kilometr`.
fn near_prefixed(ids: &[&str], scope: Scope<'_>, word: &str) -> Option<String> {
    let undoubled = word.char_indices().next_back().map(|(at, last)| (&word[..at], last));
    let undoubled =
        undoubled.filter(|(stem, last)| stem.len() > 1 && stem.ends_with(*last) && scope.symbol(stem).is_some());
    undoubled.map(|(stem, _)| stem.into()).or_else(|| {
        PREFIXES.iter().flat_map(|prefix| prefix.names).find_map(|prefix| {
            let (head, rest) = word.split_at_checked(prefix.len())?;
            let name = head.eq_ignore_ascii_case(prefix).then(|| nearest(rest, &mut ids.iter().copied()))??;
            Some(format!("{prefix}{name}")).filter(|whole| scope.symbol(whole).is_some())
        })
    })
}

/// Why the word is not a prefix and a unit, where it looks like one.
fn prefix_fault(scope: Scope<'_>, word: &str) -> Option<String> {
    PREFIXES.iter().find_map(|prefix| {
        let rest = strip_symbol(prefix, word)?;
        Some(match scope.symbol(rest).filter(|found| !found.is_word)?.prefix {
            Some(_) => "prefixes never stack".into(),
            None => format!("{} does not take the prefix `{}`", Quoted(rest), prefix.symbol),
        })
    })
}

/// The one candidate that the fewest slips turn into the word, if those are few for its length.
///
/// A short word is a slip away from too many, and one that starts otherwise may have a prefix or a qualifier. Either
/// way the suggestion could be of another size than what was meant, so there is none.
pub fn nearest<'a>(word: &str, candidates: &mut dyn Iterator<Item = &'a str>) -> Option<&'a str> {
    let letters: Vec<char> = word.chars().take(LONGEST + 1).collect();
    let start = |text: &str| {
        let mut letters = text.chars().map(|letter| letter.to_ascii_lowercase());
        let (first, second) = (letters.next(), letters.next());
        (first.min(second), first.max(second))
    };
    let (mut best, mut allowed, mut is_tied) = (None, if letters.len() < 8 { 1 } else { 2 }, false);
    for candidate in
        candidates.filter(|candidate| (4..=LONGEST).contains(&letters.len()) && start(candidate) == start(word))
    {
        let slips = distance(&letters, candidate);
        if slips < allowed || slips == allowed && best.is_none() {
            (best, allowed, is_tied) = (Some(candidate), slips, false);
        } else if slips == allowed {
            // `metre` and `meter` are one unit, but `gram` and `grain` are not.
            is_tied |= best.is_some_and(|best| !is_anagram(best, candidate));
        }
    }
    best.filter(|_| !is_tied)
}

fn is_anagram(left: &str, right: &str) -> bool {
    left.len() == right.len()
        && left.chars().all(|letter| left.matches(letter).count() == right.matches(letter).count())
}

/// The insertions, deletions, changes and swaps between two texts, whatever the case of their letters.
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
