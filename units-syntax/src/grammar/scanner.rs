//! The one scanner of numbers and exponents. The macros and every notation build their readers from these steps.

use super::numeral::Numeral;
use super::symbol::{is_blank, is_minus, superscript_digit};

/// A written power stops growing here, which is far past the range of any number type and far from overflowing a sum.
pub const HUGE_POWER: i32 = 100_000;

/// A place in a text. Each method takes what it names and moves past it, or finds nothing and stays where it is.
#[derive(Clone, Copy, Debug)]
pub struct Scanner<'a> {
    rest: &'a str,
}

impl<'a> Scanner<'a> {
    /// Stands at the start of `text`.
    #[inline]
    pub const fn new(text: &'a str) -> Self {
        Self { rest: text }
    }

    /// The text that is still to be read.
    #[inline]
    pub const fn rest(self) -> &'a str {
        self.rest
    }

    /// The text that was read since an `earlier` copy of this scanner was made.
    #[inline]
    pub fn since(self, earlier: Self) -> &'a str {
        earlier.rest.get(..earlier.rest.len() - self.rest.len()).unwrap_or_default()
    }

    /// Takes several steps, and takes them all back if `read` finds nothing.
    #[inline]
    pub fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut ahead = *self;
        let found = read(&mut ahead)?;
        *self = ahead;
        Some(found)
    }

    /// Takes the next character, if it is a wanted one.
    #[inline]
    pub fn take(&mut self, is_wanted: impl FnOnce(char) -> bool) -> Option<char> {
        let mut characters = self.rest.chars();
        let first = characters.next().filter(|&first| is_wanted(first))?;
        self.rest = characters.as_str();
        Some(first)
    }

    /// Takes `wanted`, and tells whether it was there.
    #[inline]
    pub fn take_text(&mut self, wanted: &str) -> bool {
        let Some(rest) = self.rest.strip_prefix(wanted) else { return false };
        self.rest = rest;
        true
    }

    /// Takes any blanks.
    pub fn skip_blanks(&mut self) {
        self.rest = self.rest.trim_start_matches(is_blank);
    }

    /// Takes a plus or any kind of minus, and tells whether it was a minus.
    pub fn sign(&mut self) -> bool {
        self.take(|first| first == '+' || is_minus(first)).is_some_and(is_minus)
    }

    /// Takes one or more ASCII digits.
    #[inline]
    pub fn digits(&mut self) -> Option<&'a str> {
        let count = self.rest.bytes().take_while(u8::is_ascii_digit).count();
        if count == 0 { None } else { self.take_bytes(count) }
    }

    /// Takes digits as a power. A larger one than [`HUGE_POWER`] counts as that.
    pub fn power(&mut self) -> Option<i32> {
        self.digits().map(power_of)
    }

    /// Takes a [`power`](Self::power) with an optional [`sign`](Self::sign): the `-3` of `10^-3`.
    pub fn signed_power(&mut self) -> Option<i32> {
        self.attempt(|ahead| {
            let is_negative = ahead.sign();
            ahead.power().map(|size| if is_negative { -size } else { size })
        })
    }

    /// Takes a power in superscripts, such as `⁻¹²`. A larger one than [`HUGE_POWER`] counts as that.
    pub fn superscript_power(&mut self) -> Option<i32> {
        self.attempt(|ahead| {
            let is_negative = ahead.take(|first| matches!(first, '⁻' | '⁺')) == Some('⁻');
            let mut size = ahead.superscript_digit().map(i32::from)?;
            while let Some(digit) = ahead.superscript_digit() {
                size = append_digit(size, digit);
            }
            Some(if is_negative { -size } else { size })
        })
    }

    /// Takes a number as Rust writes one: `-1_000.5e-3`, `5.` or `.5`.
    ///
    /// An `e` with no digit after it is left for the unit, so of `1eV` it takes the `1`.
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    pub fn numeral(&mut self) -> Option<Numeral<'a>> {
        let bytes = self.rest.as_bytes();
        let start = usize::from(matches!(bytes.first(), Some(b'+' | b'-')));
        let (whole_digits, mut end) = grouped_digits(bytes, start);
        let mut places = 0;
        if bytes.get(end) == Some(&b'.') {
            (places, end) = grouped_digits(bytes, end + 1);
        }
        if whole_digits == 0 && places == 0 {
            return None;
        }
        let has_exponent = matches!(bytes.get(end), Some(b'e' | b'E'));
        let digits = self.take_bytes(end)?.get(start..)?;
        let power = if has_exponent { self.ascii_exponent().unwrap_or(0) } else { 0 };
        Some(Numeral { is_negative: bytes.first() == Some(&b'-'), digits, tens: power - places })
    }

    /// Takes digits, and a point only if digits follow it too. In a unit, the point of `2.m` is a product.
    pub fn mantissa(&mut self) -> Option<Numeral<'a>> {
        let start = *self;
        if self.grouped_digits() == 0 {
            return None;
        }
        let has_places = matches!(self.rest.as_bytes(), [b'.', b'0'..=b'9', ..]);
        let places = if has_places && self.take_text(".") { self.grouped_digits() } else { 0 };
        Some(Numeral { is_negative: false, digits: self.since(start), tens: -places })
    }

    /// Takes the `e-3` of a number as Rust writes one.
    pub fn ascii_exponent(&mut self) -> Option<i32> {
        self.attempt(|ahead| {
            if !ahead.take_text("e") && !ahead.take_text("E") {
                return None;
            }
            let is_negative = ahead.ascii_sign();
            let start = *ahead;
            if ahead.grouped_digits() == 0 {
                return None;
            }
            let size = power_of(ahead.since(start));
            Some(if is_negative { -size } else { size })
        })
    }

    #[inline]
    fn ascii_sign(&mut self) -> bool {
        !self.take_text("+") && self.take_text("-")
    }

    /// Takes digits that may have underscores between them, and counts the digits.
    #[inline]
    fn grouped_digits(&mut self) -> i32 {
        let (count, end) = grouped_digits(self.rest.as_bytes(), 0);
        self.take_bytes(end);
        count
    }

    fn superscript_digit(&mut self) -> Option<u8> {
        self.attempt(|ahead| ahead.take(|_| true).and_then(superscript_digit))
    }

    #[inline]
    fn take_bytes(&mut self, count: usize) -> Option<&'a str> {
        let (taken, rest) = self.rest.split_at_checked(count)?;
        self.rest = rest;
        Some(taken)
    }
}

/// Counts the digits from `start` on, which may have underscores between them, and gives the place after the last.
#[inline]
fn grouped_digits(bytes: &[u8], start: usize) -> (i32, usize) {
    let (mut count, mut at, mut end) = (0, start, start);
    loop {
        match bytes.get(at) {
            Some(b'0'..=b'9') => (count, end) = (count + 1, at + 1),
            Some(b'_') if at > start => {}
            _ => return (count, end),
        }
        at += 1;
    }
}

fn power_of(digits: &str) -> i32 {
    digits.bytes().filter(u8::is_ascii_digit).fold(0, |size, digit| append_digit(size, digit - b'0'))
}

fn append_digit(size: i32, digit: u8) -> i32 {
    (size * 10 + i32::from(digit)).min(HUGE_POWER)
}

/// The [`numeral`](Scanner::numeral) that a text starts with, as it was written, and the rest.
#[inline]
pub fn split_value(text: &str) -> Option<(&str, &str)> {
    let start = Scanner::new(text);
    let mut scanner = start;
    scanner.numeral()?;
    Some((scanner.since(start), scanner.rest()))
}
