//! Where the words and the numbers of UDUNITS end.

use units_syntax::grammar::{Numeral, Scanner, superscript_digit};

/// The symbols that are words by themselves, and take no prefix.
pub const SIGNS: [char; 3] = ['%', '\'', '"'];

pub fn is_letter(character: char) -> bool {
    let is_operator = matches!(character, '·' | '⁻' | '⁺') || superscript_digit(character).is_some();
    character.is_ascii_alphabetic() || character == '_' || !character.is_ascii() && !is_operator
}

/// A word may have digits inside next. Those at its end are an exponent, unless they follow `_`.
pub fn word_length(text: &str) -> usize {
    if !text.starts_with(is_letter) {
        return usize::from(text.starts_with(SIGNS));
    }
    let run = &text[..text.find(|next: char| !is_letter(next) && !next.is_ascii_digit()).unwrap_or(text.len())];
    let word = run.trim_end_matches(|last: char| last.is_ascii_digit());
    if word.ends_with('_') { run.len() } else { word.len() }
}

/// The length of the whole number that a text starts with, or 0. Its sign is ASCII.
pub fn integer_length(text: &str) -> usize {
    let mut scanner = Scanner::new(text);
    scanner.take(|first| matches!(first, '+' | '-'));
    if scanner.digits().is_some() { text.len() - scanner.rest().len() } else { 0 }
}

/// The length of the power in superscripts that a text starts with, or 0.
pub fn superscript_length(text: &str) -> usize {
    let mut scanner = Scanner::new(text);
    scanner.superscript_power();
    text.len() - scanner.rest().len()
}

/// The number that a text starts with, and its length.
pub fn leading_number(text: &str) -> Option<(Numeral<'_>, usize)> {
    // An underscore groups digits in Rust, but here it is a letter.
    let end = text.find(|character: char| !character.is_ascii_digit() && !"+-.eE".contains(character));
    let start = Scanner::new(&text[..end.unwrap_or(text.len())]);
    let mut scanner = start;
    let number = scanner.numeral()?;
    Some((number, scanner.since(start).len()))
}

/// The length of the number that a text starts with, or 0.
pub fn number_length(text: &str) -> usize {
    leading_number(text).map_or(0, |(_, length)| length)
}

pub fn strip_any_case<'a>(text: &'a str, start: &str) -> Option<&'a str> {
    text.split_at_checked(start.len()).filter(|(head, _)| head.eq_ignore_ascii_case(start)).map(|(_, rest)| rest)
}
