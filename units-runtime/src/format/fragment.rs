//! A stretch of a unit's text. A `const fn` cannot write to a formatter, so the printer returns these instead.

use units_syntax::Ratio;
use units_syntax::grammar::SUPERSCRIPT_DIGITS;

use super::Notation;

/// The longest numerals are a fraction with 38 digits on each side.
const CAPACITY: usize = 80;

const DIGITS: [char; 10] = ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9'];

/// Borrowed words, of any length, and then a few numerals.
pub(super) struct Fragment<'a> {
    /// What joins it to the factor before, the mark of a difference, a prefix and a symbol. Any may be empty.
    pub(super) words: [&'a str; 4],
    numerals: [u8; CAPACITY],
    length: usize,
}

impl<'a> Fragment<'a> {
    pub(super) const fn new(word: &'a str) -> Self {
        Self::term(word, "", "", "")
    }

    pub(super) const fn term(joint: &'a str, mark: &'a str, prefix: &'a str, symbol: &'a str) -> Self {
        Self { words: [joint, mark, prefix, symbol], numerals: [0; CAPACITY], length: 0 }
    }

    pub(super) const fn numerals(&self) -> &[u8] {
        if self.length == 0 { &[] } else { self.numerals.split_at(self.length).0 }
    }

    pub(super) const fn push(&mut self, text: &str) {
        let mut bytes = text.as_bytes();
        while let [byte, rest @ ..] = bytes {
            self.numerals[self.length] = *byte;
            (self.length, bytes) = (self.length + 1, rest);
        }
    }

    pub(super) const fn push_number(&mut self, number: u128) {
        self.push_digits(number, &DIGITS);
    }

    pub(super) const fn push_exponent(&mut self, exponent: Ratio, notation: Notation) {
        let (opening, minus, digits) = match (exponent.numerator(), exponent.denominator(), notation) {
            (1, 1, _) => return,
            (_, 1, Notation::Unicode) => ("", "⁻", &SUPERSCRIPT_DIGITS),
            (_, 1, Notation::Ascii) => ("^", "-", &DIGITS),
            _ => ("^(", "-", &DIGITS),
        };
        self.push(opening);
        self.push(if exponent.is_negative() { minus } else { "" });
        self.push_digits(exponent.numerator().unsigned_abs() as u128, digits);
        if !exponent.is_whole() {
            self.push("/");
            self.push_number(exponent.denominator().unsigned_abs() as u128);
            self.push(")");
        }
    }

    const fn push_digits(&mut self, number: u128, digits: &[char; 10]) {
        let mut place = 1;
        while place <= number / 10 {
            place *= 10;
        }
        while place > 0 {
            let digit = digits[(number / place % 10) as usize];
            self.push(digit.encode_utf8(&mut [0; 4]));
            place /= 10;
        }
    }
}

/// The text of bytes that were copied from whole strings.
pub(super) const fn text_of(bytes: &[u8]) -> &str {
    match str::from_utf8(bytes) {
        Ok(text) => text,
        Err(_) => panic!("only whole strings are copied"),
    }
}
