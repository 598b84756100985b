//! Finds the parts of a column's heading that may be its unit.

use alloc::string::String;
use alloc::vec::Vec;

use units_syntax::grammar::{Scanner, closing, is_blank};

use crate::dynamic::notation::trim;

/// One way to read a heading. Each text is a slice of it.
#[derive(Clone, Copy)]
pub struct Split<'a> {
    before: &'a str,
    pub unit: &'a str,
    after: &'a str,
}

impl Split<'_> {
    /// The heading without the unit.
    pub fn name(&self) -> String {
        let (before, after) = (trim(self.before), trim(self.after));
        let gap = if before.is_empty() || after.is_empty() { "" } else { " " };
        [before, gap, after].concat()
    }
}

/// The brackets that may hold the unit. Where there are square ones, round ones hold remarks: `Time (min) [s]`.
pub fn in_brackets(heading: &str) -> Vec<Split<'_>> {
    let mut found = Vec::new();
    let mut from = 0;
    while let Some(open) = heading[from..].find(['(', '[']).map(|offset| from + offset) {
        let Ok(close) = closing(heading, open, 0) else { break };
        let split =
            Split { before: &heading[..open], unit: trim(&heading[open + 1..close]), after: &heading[close + 1..] };
        // In `k / W/(m K)` and `(m/s)^2` the brackets hold only a part of a unit.
        let is_apart = split.after.chars().next().is_none_or(|next| is_blank(next) || matches!(next, '(' | '[' | ':'));
        if is_apart && !trim(split.before).ends_with('/') && !is_label(split.unit) {
            found.push((heading[open..].starts_with('['), split));
        }
        from = close + 1;
    }
    let has_square = found.iter().any(|&(is_square, _)| is_square);
    found.into_iter().filter(|&(is_square, _)| is_square == has_square).map(|(_, split)| split).collect()
}

/// What follows each slash or comma outside brackets, from the left, so that the longest unit comes first.
pub fn after_separators(heading: &str) -> Vec<Split<'_>> {
    let mut found = Vec::new();
    let mut depth = 0_usize;
    for (at, character) in heading.char_indices() {
        match character {
            '(' | '[' => depth += 1,
            ')' | ']' => depth = depth.saturating_sub(1),
            '/' | ',' if depth == 0 => {
                let (before, unit) = (&heading[..at], without_brackets(&heading[at + 1..]));
                // In `Wind km/h` the slash belongs to a unit that nothing sets off, and `h` would be the wrong one.
                let is_within_word = character == '/' && !before.ends_with(is_blank) && before.contains(is_blank);
                if !is_within_word && !is_label(unit) {
                    found.push(Split { before, unit, after: "" });
                }
            }
            _ => {}
        }
    }
    found
}

/// East Asian keyboards type brackets of full width.
pub fn with_ascii_brackets(heading: &str) -> String {
    let narrowed = |character: char| match character {
        '（' => '(',
        '）' => ')',
        '［' => '[',
        '］' => ']',
        other => other,
    };
    heading.chars().map(narrowed).collect()
}

/// Takes off one pair of brackets that holds the whole text.
pub fn without_brackets(text: &str) -> &str {
    let text = trim(text);
    let is_enclosed = text.starts_with(['(', '[']) && closing(text, 0, 0) == Ok(text.len() - 1);
    if is_enclosed { trim(&text[1..text.len() - 1]) } else { text }
}

/// Whether a text numbers a sensor or says where it stands, as in `Probe (2)` and `Wind (10 m)`.
///
/// A unit starts with a number only as `1/s`, or with a scale such as `0.1 mm`, `1000 t` or `10^3 m`.
fn is_label(text: &str) -> bool {
    /// Ten and a hundred are likelier heights than scales.
    const LEAST_SCALE: i32 = 3;

    let mut scanner = Scanner::new(text);
    let Some(number) = scanner.numeral() else { return text.is_empty() };
    let is_raised = scanner.take_text("^") || scanner.take_text("**") || scanner.superscript_power().is_some();
    let is_reciprocal = number.digits == "1" && trim(scanner.rest()).starts_with('/');
    let is_scale = number.decimal().is_some_and(|size| size.digits == 1 && !(0..LEAST_SCALE).contains(&size.exponent));
    !is_raised && !is_reciprocal && !is_scale
}
