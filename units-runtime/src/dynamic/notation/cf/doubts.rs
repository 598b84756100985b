//! Words that UDUNITS reads as their writer can hardly have meant.
//!
//! To UDUNITS a degree is an angle and a space multiplies, so 15 `degrees Celsius` are 0.26 K. An angle is a number
//! there, so no check of dimensions would catch that later.

use super::words::{integer_length, superscript_length, word_length};
use crate::dynamic::error::{Error, Quoted, error};

/// What people put after `degrees` to say which degrees they mean.
struct Qualifier {
    /// They are read in any case.
    names: &'static [&'static str],
    symbol: Option<&'static str>,
    /// How UDUNITS spells what was meant.
    meant: &'static str,
    is_temperature: bool,
}

const fn temperature(names: &'static [&'static str], symbol: &'static str, meant: &'static str) -> Qualifier {
    Qualifier { names, symbol: Some(symbol), meant, is_temperature: true }
}

const fn other(names: &'static [&'static str], symbol: Option<&'static str>, meant: &'static str) -> Qualifier {
    Qualifier { names, symbol, meant, is_temperature: false }
}

const QUALIFIERS: &[Qualifier] = &[
    temperature(&["celsius", "centigrade"], "C", "degC"),
    temperature(&["fahrenheit"], "F", "degF"),
    temperature(&["kelvin", "kelvins"], "K", "K"),
    temperature(&["rankine"], "R", "degR"),
    other(&["north"], Some("N"), "degrees_north"),
    other(&["south"], Some("S"), "-1 degrees_north"),
    other(&["east"], Some("E"), "degrees_east"),
    other(&["west"], Some("W"), "degrees_west"),
    other(&["true"], Some("T"), "degrees_true"),
    other(&["day", "days"], None, "K day"),
    other(&["hour", "hours"], None, "K hour"),
];

/// What may stand between the words of a phrase. A `*` or a `·` is a product on purpose.
const JOINTS: [char; 5] = [' ', '\t', '-', '.', '('];

/// A word, or a phrase of two, that is refused.
pub struct Doubt {
    /// The bytes from the start of the first word to the end of the last.
    length: usize,
    /// What UDUNITS takes it for.
    misreading: &'static str,
    meant: &'static str,
}

impl Doubt {
    /// The doubt about the word that `text` starts with. `follows_divisor` says that a unit before it divides.
    pub fn about(text: &str, follows_divisor: bool) -> Option<Self> {
        let (first, rest) = text.split_at(word_length(text));
        if is_any_of(first, &["centigrade", "centigrades"]) {
            return Some(Self { length: first.len(), misreading: "an angle", meant: "degC" });
        }
        let rest = rest.trim_start_matches(JOINTS);
        let (second, after) = rest.split_at(word_length(rest));
        let qualifier = if is_degree(first) {
            qualifier_after_degree(first, second, after, follows_divisor)?
        } else if is_degree(second) && !has_exponent(after) {
            // This is `Celsius degrees`.
            QUALIFIERS.iter().find(|qualifier| qualifier.is_temperature && is_any_of(first, qualifier.names))?
        } else {
            return None;
        };
        Some(Self { length: text.len() - after.len(), misreading: "a product with an angle", meant: qualifier.meant })
    }

    /// The error, where the doubt is about the start of `part`, a slice of `text`.
    pub fn error(&self, text: &str, part: &str) -> Error {
        let phrase = &part[..self.length];
        let error = error!(Syntax, "{} would be read as {}", Quoted(phrase), self.misreading).at(text, phrase);
        error.advise(format_args!("write `{}`, or `arc_degree` for an angle", self.meant))
    }
}

/// The qualifier that `second` is, where it follows a word for degrees and is followed by `after`.
fn qualifier_after_degree(first: &str, second: &str, after: &str, follows_divisor: bool) -> Option<&'static Qualifier> {
    let qualifier =
        QUALIFIERS.iter().find(|qualifier| qualifier.symbol == Some(second) || is_any_of(second, qualifier.names))?;
    if !has_exponent(after) {
        return Some(qualifier);
    }
    // `degrees day-1` is a rate of turn, but `J kg-1 degrees C-1` is a heat capacity. An angle per kelvin is still read
    // as `code` writes it, since that text may have been stored.
    let is_as_code_writes =
        first.ends_with("degree") && qualifier.symbol == Some(second) && after.starts_with('-') && !follows_divisor;
    (qualifier.is_temperature && !is_as_code_writes).then_some(qualifier)
}

/// Whether a word says degrees, perhaps with a prefix, but not which. `arc_degree` says which.
fn is_degree(word: &str) -> bool {
    let prefix = ["degree", "degrees", "°"].into_iter().find_map(|ending| {
        let (prefix, rest) = word.split_at_checked(word.len().checked_sub(ending.len())?)?;
        rest.eq_ignore_ascii_case(ending).then_some(prefix)
    });
    prefix.is_some_and(|prefix| !prefix.ends_with('_')) || is_any_of(word, &["deg", "degs"])
}

fn has_exponent(after_word: &str) -> bool {
    integer_length(after_word) > 0
        || superscript_length(after_word) > 0
        || after_word.starts_with('^')
        || after_word.starts_with("**")
}

fn is_any_of(word: &str, names: &[&str]) -> bool {
    names.iter().any(|name| word.eq_ignore_ascii_case(name))
}
