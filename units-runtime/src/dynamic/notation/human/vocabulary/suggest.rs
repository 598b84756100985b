//! The error for an unknown unit, with the nearest known one.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use units_syntax::grammar::Span;

use super::similar::nearest;
use super::{aliases, second_meanings};
use crate::dynamic::error::{Error, Quoted, error};
use crate::dynamic::lookup::{Scope, strip_symbol};
use crate::dynamic::unit::EntryRef;
use crate::dynamic::unit::standard::{self, PREFIXES};

/// The letters that are one prefix in lower case and another as a capital, such as milli and mega.
const CASED_PREFIXES: &[u8] = b"mprqyz";

/// `name` is the word with any others that underscores join to it.
pub fn unknown_unit(scope: Scope<'_>, word: &str, name: &str) -> Error {
    let error = if name == word {
        error!(UnknownUnit, "unknown unit {}", Quoted(word))
    } else {
        error!(UnknownUnit, "unknown word {} in the unit {}", Quoted(word), Quoted(name))
    };
    error.advise(format_args!("{}", advice(scope, word, name).unwrap_or_default()))
}

fn advice(scope: Scope<'_>, word: &str, name: &str) -> Option<String> {
    let listed = aliases::ambiguity(word).or(aliases::advice(word)).or(aliases::misreading(word));
    if let Some(advice) = listed.filter(|_| scope.contents.has_standard) {
        return Some(advice.into());
    }
    let own = scope.own_units().map(|(_, unit)| standard::entry(unit));
    let entries: Vec<_> = own.chain(scope.contents.entries()).collect();
    // One letter of a longer name is a subscript, so its case says nothing.
    if name == word || word.len() > 1 {
        match &other_cases(&entries, word)[..] {
            [] => {}
            [only] => return Some(format!("did you mean {}?", Quoted(only))),
            [first, second, ..] => {
                return Some(format!("letter case matters: did you mean {} or {}?", Quoted(first), Quoted(second)));
            }
        }
    }
    let question = misspelt(scope, &entries, word, name).map(|known| format!("did you mean {}?", Quoted(&known)));
    match (prefix_fault(scope, word), question) {
        (Some(fault), Some(question)) => Some(format!("{fault}; {question}")),
        (fault, question) => fault.or(question),
    }
}

/// The symbols, prefixed or not, that differ from the word only in case.
fn other_cases(entries: &[EntryRef], word: &str) -> Vec<String> {
    let mut found = Vec::new();
    for entry in entries {
        let spellings = entry.spellings();
        for symbol in spellings.all().into_iter().filter(|text| spellings.usage(text).is_symbol) {
            let split = word.len().checked_sub(symbol.len()).and_then(|at| word.split_at_checked(at));
            let Some((head, _)) = split.filter(|(_, tail)| tail.eq_ignore_ascii_case(symbol)) else { continue };
            if head.is_empty() {
                found.push(symbol.into());
            }
            for prefix in PREFIXES.iter().filter(|prefix| prefix.identifier.eq_ignore_ascii_case(head)) {
                if entry.takes(prefix) {
                    found.push(format!("{}{symbol}", prefix.identifier));
                }
            }
        }
    }
    found.dedup();
    let is_only = found.len() == 1;
    found.retain(|known| !changes_size(word, known, is_only) && !is_misleading(known));
    found
}

/// Whether `known` has another case in a letter that the writer of `word` meant as it stands.
fn changes_size(word: &str, known: &str, is_only_suggestion: bool) -> bool {
    let minds_case = word.contains(char::is_uppercase) && word.contains(char::is_lowercase);
    let mut differences = word.bytes().zip(known.bytes()).enumerate().filter(|(_, (written, known))| written != known);
    differences.any(|(place, (letter, _))| match letter.to_ascii_lowercase() {
        // Bits are not bytes.
        b'b' => matches!(&word[place + 1..], "" | "ps" | "PS"),
        letter => place == 0 && CASED_PREFIXES.contains(&letter) && minds_case && is_only_suggestion,
    })
}

fn is_misleading(symbol: &str) -> bool {
    second_meanings::misleading(symbol, Span { start: 0, end: symbol.len() }).is_some()
}

/// The known spelling that is a slip or two away from `name` or from its `word`.
fn misspelt(scope: Scope<'_>, entries: &[EntryRef], word: &str, name: &str) -> Option<String> {
    let mut names: Vec<&str> = Vec::new();
    for spellings in entries.iter().map(|entry| entry.spellings()) {
        names.extend(spellings.all().into_iter().filter(|text| spellings.usage(text).is_name));
    }
    if scope.contents.has_standard {
        aliases::words().for_each(|word| names.push(word));
    }
    let known = nearest(name, &mut names.iter().copied()).or_else(|| nearest(word, &mut names.iter().copied()));
    known.or_else(|| undoubled(scope, word)).map(String::from).or_else(|| prefixed_name(scope, &names, word))
}

/// `kg` for `kgg`.
fn undoubled<'a>(scope: Scope<'_>, word: &'a str) -> Option<&'a str> {
    let last = word.chars().next_back()?;
    let stem = word.strip_suffix(last)?;
    let is_known = stem.len() > 1 && stem.ends_with(last) && scope.symbol(stem).is_some() && !is_misleading(stem);
    is_known.then_some(stem)
}

/// `kilometre` for `kilometr`.
fn prefixed_name(scope: Scope<'_>, names: &[&str], word: &str) -> Option<String> {
    PREFIXES.iter().flat_map(|prefix| prefix.names).find_map(|prefix| {
        let (_, rest) = word.split_at_checked(prefix.len()).filter(|(head, _)| head.eq_ignore_ascii_case(prefix))?;
        let whole = format!("{prefix}{}", nearest(rest, &mut names.iter().copied())?);
        scope.symbol(&whole).is_some().then_some(whole)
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
