//! Which characters make a symbol, and which spellings mean the same one.

/// The spelling under which a symbol is looked up.
///
/// The table is explicit because Unicode normalisation would turn `10²` into `102`.
pub fn fold(symbol: &str) -> impl Iterator<Item = char> + Clone {
    symbol.char_indices().flat_map(|(at, character)| {
        match character {
            '\u{b5}' | '\u{3bc}' => "u",
            '\u{3a9}' | '\u{2126}' => "ohm",
            '°' | '\u{ba}' | '\u{2da}' => "deg",
            '℃' => "degC",
            '℉' => "degF",
            '%' => "percent",
            '\u{212b}' => "\u{c5}",
            '\u{212a}' => "K",
            _ => &symbol[at..at + character.len_utf8()],
        }
        .chars()
    })
}

/// Whether a symbol is marked as a difference, by `delta_` or `Δ`, and the symbol without the mark.
pub fn split_difference(symbol: &str) -> (bool, &str) {
    match symbol.strip_prefix("delta_").or_else(|| symbol.strip_prefix(['\u{394}', '\u{2206}'])) {
        Some(rest) if !rest.is_empty() => (true, rest),
        _ => (false, symbol),
    }
}

/// Whether the grammar reads the whole text as one symbol, with no exponent.
#[inline]
pub fn is_symbol(text: &str) -> bool {
    !text.is_empty() && symbol_end(text, 0) == text.len() && !is_pi(text)
}

/// The length of the symbol that a text starts with, or 0 if it starts with none.
pub fn symbol_length(text: &str) -> usize {
    symbol_end(text, 0)
}

/// Whether the grammar takes this for a blank: any white space, or a character of no width.
#[inline]
pub const fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{200b}' | '\u{2060}' | '\u{feff}')
}

/// Whether this is a hyphen, a minus sign, or a dash that is typeset for one.
#[inline]
pub const fn is_minus(character: char) -> bool {
    matches!(character, '-' | '\u{2010}'..='\u{2015}' | '\u{2212}' | '\u{2d7}' | '\u{fe63}' | '\u{ff0d}')
}

/// The superscript digits, from zero to nine.
pub const SUPERSCRIPT_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// The value of a superscript digit.
#[inline]
pub const fn superscript_digit(character: char) -> Option<u8> {
    let mut digit = 0;
    while (digit as usize) < SUPERSCRIPT_DIGITS.len() {
        if SUPERSCRIPT_DIGITS[digit as usize] == character {
            return Some(digit);
        }
        digit += 1;
    }
    None
}

#[inline]
pub(super) fn is_pi(symbol: &str) -> bool {
    matches!(symbol, "pi" | "π")
}

/// What a character is to the parser.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Class {
    Letter,
    Digit,
    Space,
    Dot,
    Times,
    Slash,
    Caret,
    Minus,
    Superscript,
    Open,
    Close,
    Other,
    End,
    /// A byte of a character outside ASCII. [`class_at`] never gives this.
    Wide,
}

static BYTE_CLASSES: [Class; 256] = {
    let mut classes = [Class::Wide; 256];
    let mut byte = 0_u8;
    while byte < 128 {
        classes[byte as usize] = match byte {
            b'a'..=b'z' | b'A'..=b'Z' | b'_' | b'%' | b'$' | b'\'' | b'"' => Class::Letter,
            b'0'..=b'9' => Class::Digit,
            b' ' | b'\t'..=b'\r' => Class::Space,
            b'.' => Class::Dot,
            b'*' => Class::Times,
            b'/' => Class::Slash,
            b'^' => Class::Caret,
            b'-' => Class::Minus,
            b'(' => Class::Open,
            b')' => Class::Close,
            _ => Class::Other,
        };
        byte += 1;
    }
    classes
};

/// The class and the length of the character that starts at `at`.
#[inline(always)]
pub(super) fn class_at(text: &str, at: usize) -> (Class, usize) {
    match text.as_bytes().get(at).map(|&byte| BYTE_CLASSES[usize::from(byte)]) {
        None => (Class::End, 0),
        Some(Class::Wide) => wide_class(text, at),
        Some(class) => (class, 1),
    }
}

/// The character that starts at `at`, or NUL at the end.
pub(super) fn char_at(text: &str, at: usize) -> char {
    text.get(at..).and_then(|rest| rest.chars().next()).unwrap_or('\0')
}

#[cold]
fn wide_class(text: &str, at: usize) -> (Class, usize) {
    // By far the commonest of these needs no decoding.
    if text.as_bytes()[at..].starts_with("°".as_bytes()) {
        return (Class::Letter, '°'.len_utf8());
    }
    let character = char_at(text, at);
    let class = match character {
        'µ' | 'Ω' => Class::Letter,
        '·' | '\u{387}' | '•' | '\u{2219}' | '\u{22c5}' => Class::Dot,
        '×' | '\u{2217}' => Class::Times,
        '÷' | '\u{2044}' | '\u{2215}' => Class::Slash,
        '⁻' | '⁺' => Class::Superscript,
        '±' | '¼'..='¾' | '\u{2150}'..='\u{215f}' => Class::Other,
        _ if superscript_digit(character).is_some() => Class::Superscript,
        _ if is_minus(character) => Class::Minus,
        _ if is_blank(character) => Class::Space,
        _ if character.is_control() => Class::Other,
        _ => Class::Letter,
    };
    (class, character.len_utf8())
}

/// The end of the symbol that starts at `start`. Digits at its end are an exponent, unless they follow `_`.
#[inline(always)]
pub(super) fn symbol_end(text: &str, start: usize) -> usize {
    let has_degree = text.as_bytes().get(start..start + '°'.len_utf8()) == Some("°".as_bytes());
    let mut end = if has_degree { start + '°'.len_utf8() } else { start };
    while text.as_bytes().get(end).is_some_and(u8::is_ascii_alphabetic) {
        end += 1;
    }
    // Most symbols are ASCII letters, perhaps after a degree sign, before an operator, or before one digit and an operator.
    match text.as_bytes().get(end) {
        None | Some(b' ' | b'/' | b'.' | b'*' | b')' | b'^' | b'-') => end,
        Some(b'0'..=b'9') if end > start && matches!(text.as_bytes().get(end + 1), None | Some(b'/' | b'.' | b')')) => {
            end
        }
        Some(_) => longer_symbol_end(text, start, end),
    }
}

fn longer_symbol_end(text: &str, start: usize, mut end: usize) -> usize {
    let mut at = end;
    loop {
        match class_at(text, at) {
            (Class::Letter, length) => {
                at += length;
                end = at;
            }
            (Class::Digit, _) if at > start => {
                let subscript = end == at && matches!(text.as_bytes().get(at - 1), Some(b'_' | b'0'..=b'9'));
                at += 1;
                if subscript {
                    end = at;
                }
            }
            _ => return end,
        }
    }
}

/// The first place from `at` on that is not a blank.
#[inline]
pub(super) fn skip_spaces(text: &str, at: usize) -> usize {
    next_class(text, at).0
}

/// The place, the class and the length of the first character from `at` on that is not a blank.
#[inline(always)]
pub(super) fn next_class(text: &str, mut at: usize) -> (usize, Class, usize) {
    loop {
        match class_at(text, at) {
            (Class::Space, length) => at += length,
            (class, length) => return (at, class, length),
        }
    }
}
