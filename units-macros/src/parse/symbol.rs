//! What may be a symbol, and the type alias through which rustc finds one: `unit_kg` for `kg`.

use std::fmt::Write;

use proc_macro2::Span;
use syn::{Error, Result};
use units_syntax::grammar;

pub const ALIAS_PREFIX: &str = "unit_";

// Two characters that look alike. People type either for the prefix micro.
pub const MICRO_SIGN: char = '\u{b5}';
pub const GREEK_MU: char = '\u{3bc}';

/// The name of the type alias for a symbol. The alias itself is accepted too, because rustc suggests it for a typo.
pub fn alias_of(symbol: &str) -> String {
    escaped(ALIAS_PREFIX, symbol.strip_prefix(ALIAS_PREFIX).unwrap_or(symbol))
}

/// `start`, and then `symbol` in the characters of an ASCII identifier: `€` becomes `U20AC`.
pub fn escaped(start: &str, symbol: &str) -> String {
    let mut name = start.to_owned();
    if symbol.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_') {
        return name + symbol;
    }
    for character in grammar::fold(symbol) {
        if character.is_ascii_alphanumeric() || character == '_' {
            name.push(character);
        } else {
            let _ = write!(name, "U{:04X}", u32::from(character));
        }
    }
    name
}

/// Checks that the grammar reads all of `text` as one symbol, and not as a difference.
pub fn check_symbol(text: &str, span: Span) -> Result<()> {
    let reason = match text {
        _ if grammar::split_difference(text).0 => "`delta_` and `Δ` mark a difference",
        _ if grammar::is_symbol(text) => return Ok(()),
        "pi" | "π" => "it is the number π",
        _ if text.ends_with(|last: char| last.is_ascii_digit()) => {
            "its last digits would be read as a power; put `_` before them"
        }
        _ => "a symbol is one word, with no space or operator in it",
    };
    Err(Error::new(span, format!("`{text}` cannot be a symbol: {reason}")))
}

/// Checks the printed symbol of a level. A level is never a factor of a compound, so its symbol is always read whole,
/// and may hold operators and spaces, as `dBm/Hz` does.
pub fn check_level_symbol(text: &str, span: Span) -> Result<()> {
    let first_word = &text[..grammar::symbol_length(text)];
    if first_word.is_empty() || text.ends_with(grammar::is_blank) || text.contains(char::is_control) {
        let message = format!(
            "`{text}` cannot be the symbol of a level, which starts with a word, as `dBm/Hz` does, \
             and is one line with no space at its end"
        );
        return Err(Error::new(span, message));
    }
    check_symbol(first_word, span)
}
