//! A decibel with a reference after it, as in `dB mW` or `dB(SPL)`. That is a level, and never a product.

use units_syntax::grammar::{fold, is_blank, is_minus, symbol_length};

use super::doubt::Doubt;
use crate::dynamic::error::{Error, ErrorKind};
use crate::dynamic::lookup::Scope;
use crate::dynamic::unit::{DynUnit, EntryRef, Word};

/// The spellings of the decibel, each before any that it starts with.
const DECIBELS: [&str; 3] = ["dB", "decibels", "decibel"];

/// What follows the decibel, without blanks and with `u` for micro, and the identifier of the level that it makes.
const REFERENCES: [(&str, &str); 12] = [
    ("mW", "dBm"),
    ("W", "dBW"),
    ("V", "dBV"),
    ("mV", "dBmV"),
    ("uV", "dBuV"),
    ("uV/m", "dBuV_m"),
    ("SPL", "dBSPL"),
    ("20uPa", "dBSPL"),
    ("Hz", "dBHz"),
    ("mW/Hz", "dBm_Hz"),
    ("W/Hz", "dBW_Hz"),
    ("Z", "dBZ"),
];

/// A quick test, which is true of all that the functions below could read or object to.
#[inline]
pub fn may_have_reference(unit: &str) -> bool {
    unit.starts_with("dB") && !unit.starts_with("dB/") && symbol_length(unit) < unit.len()
}

/// The level of the catalogue that `unit` spells, with a gap or brackets before its reference or blanks within it.
pub fn level(scope: Scope<'_>, unit: &str) -> Option<DynUnit> {
    let after = after_decibel(scope, unit)?;
    let reference: Word = fold(without_words(after)).filter(|&character| !is_blank(character)).collect();
    let identifier = match reference.as_str() {
        // The `m` of `dBm / Hz` is a milliwatt only because it touches the decibel.
        "m/Hz" if after.starts_with('m') => "dBm_Hz",
        reference => REFERENCES.iter().find(|row| row.0 == reference)?.1,
    };
    scope.entry(identifier).filter(|entry| matches!(entry, EntryRef::Static(_))).map(DynUnit::registered)
}

/// A doubt about a `unit` that was `read` as a product with a decibel, or refused as a malformed one.
pub fn doubt(scope: Scope<'_>, unit: &str, read: Result<&DynUnit, &Error>) -> Option<Doubt> {
    let after = after_decibel(scope, unit)?;
    if is_phase_noise(unit) {
        return Some(Doubt::about_all(unit, "is a level, not a gain for each hertz", "write `dBc_Hz`"));
    }
    let reference = after.trim_start_matches(is_joint);
    if reference.len() == after.len() || !reference.starts_with(char::is_alphanumeric) {
        return None;
    }
    let is_doubtful = match read {
        Ok(product) => {
            product.terms.iter().filter(|term| term.entry().is_some() && !term.exponent.is_negative()).count() > 1
        }
        Err(error) => error.kind() == ErrorKind::Syntax && !reference.starts_with(char::is_numeric),
    };
    if !is_doubtful {
        return None;
    }
    let advice = match without_words(after) {
        "A" | "B" | "C" | "D" | "Z" => {
            "a weighted level converts to no other unit, so declare it as a level of its own"
        }
        _ => "write a level by its symbol, such as `dBm` or `dBSPL`, and declare one that the catalogue lacks",
    };
    Some(Doubt::about_all(unit, "is a level with a reference or a weighting, not a product", advice))
}

/// Whether the text is `dBc/Hz`, which would be a thousand times larger in `dBc/kHz` if it were a quotient.
pub fn is_phase_noise(unit: &str) -> bool {
    unit.chars().filter(|&character| !is_blank(character)).eq("dBc/Hz".chars())
}

/// What follows the decibel that `unit` starts with, if that is the catalogue's.
fn after_decibel<'a>(scope: Scope<'_>, unit: &'a str) -> Option<&'a str> {
    let after = DECIBELS.iter().find_map(|decibel| unit.strip_prefix(decibel))?;
    matches!(scope.entry("dB"), Some(EntryRef::Static(_))).then_some(after)
}

fn is_joint(character: char) -> bool {
    is_blank(character) || is_minus(character) || matches!(character, '_' | '.' | '·' | '⋅' | '(' | '[')
}

/// The reference in ` (re 1 mW)`, which is `mW`.
fn without_words(after: &str) -> &str {
    let inside = after.trim_start_matches(is_joint).trim_end_matches([')', ']']);
    let Some(amount) = ["re ", "re. ", "ref ", "ref. "].iter().find_map(|word| inside.strip_prefix(word)) else {
        return inside;
    };
    amount.strip_prefix('1').filter(|unit| !unit.starts_with(|next: char| next.is_ascii_digit())).unwrap_or(amount)
}
