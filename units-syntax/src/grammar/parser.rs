//! Products, quotients and parentheses.

use super::exponent::{exponent, product};
use super::symbol::{Class, char_at, class_at, is_pi, skip_spaces, symbol_end};
use super::{Cause, Factor, MAX_LENGTH, MAX_NESTING, Operand, Span, SyntaxError, number};
use crate::Ratio;

/// Reads a unit, giving each of its factors to `each` from left to right.
///
/// # Errors
///
/// The first fault in the text. `each` may have seen some factors by then.
#[inline]
pub fn parse_unit<'a>(text: &'a str, each: impl FnMut(Factor<'a>)) -> Result<(), SyntaxError> {
    if text.len() > MAX_LENGTH {
        return Err(Cause::TooLong.at(0, text.len()));
    }
    let end = Parser { text, each }.unit(0, Ratio::ONE, 0)?;
    if end < text.len() { Err(unexpected(text, end)) } else { Ok(()) }
}

/// As [`parse_unit`], for the unit after a value. That starts with a number only as `1`, as `1/unit` or in
/// parentheses, so that `1 1/2 in` is never read as one half-inch.
///
/// # Errors
///
/// As [`parse_unit`], and for a leading number.
#[inline]
pub fn parse_unit_after_value<'a>(text: &'a str, each: impl FnMut(Factor<'a>)) -> Result<(), SyntaxError> {
    let start = skip_spaces(text, 0);
    if class_at(text, start).0 == Class::Digit && text.len() <= MAX_LENGTH {
        let next = skip_spaces(text, start + 1);
        let is_reciprocal = match class_at(text, next) {
            (Class::End, _) => true,
            (Class::Slash, length) => class_at(text, skip_spaces(text, next + length)).0 != Class::Digit,
            _ => false,
        };
        if !is_reciprocal || char_at(text, start) != '1' {
            return Err(Cause::NumberAfterValue.at(start, number::mantissa_end(text.as_bytes(), start)));
        }
    }
    parse_unit(text, each)
}

struct Parser<'a, F> {
    text: &'a str,
    each: F,
}

/// What stands before an operand.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Joint {
    /// The start, `*` or `·`.
    Times,
    /// A `/` that divides by the whole product after it.
    Slash,
    /// The `/` inside a fraction.
    Fraction,
    /// A blank, a full stop or nothing, after which a number might be meant as an exponent or as more digits.
    Loose,
}

impl<'a, F: FnMut(Factor<'a>)> Parser<'a, F> {
    /// Reads up to a `)` or the end, and gives that place. `outer` is the exponent of the enclosing group.
    fn unit(&mut self, mut at: usize, outer: Ratio, depth: usize) -> Result<usize, SyntaxError> {
        let text = self.text;
        let (mut joint, mut side) = (Joint::Times, outer);
        loop {
            let start = skip_spaces(text, at);
            let scale = if joint == Joint::Fraction { side.negated() } else { side };
            let (end, is_number) = match class_at(text, start).0 {
                Class::Letter => self.symbol(start, scale)?,
                Class::Digit => (self.number(start, scale, joint)?, true),
                Class::Open => (self.group(start, scale, depth)?, false),
                _ => return Err(missing_operand(text, at, start)),
            };
            at = skip_spaces(text, end);
            let (class, length) = class_at(text, at);
            (joint, at) = match class {
                Class::End | Class::Close => return Ok(at),
                Class::Slash if is_number && starts_number(text, at + length) => {
                    if joint == Joint::Slash {
                        return Err(Cause::FractionAfterSlash.at(at, at + length));
                    }
                    (Joint::Fraction, at + length)
                }
                Class::Slash => {
                    side = outer.negated();
                    (Joint::Slash, at + length)
                }
                Class::Times => {
                    side = outer;
                    (Joint::Times, at + length)
                }
                Class::Dot => (if length == 1 { Joint::Loose } else { Joint::Times }, at + length),
                // `dB(A)` and `gal(US)` qualify a unit, and are not products.
                Class::Open if at == end && !is_number && !text[..end].ends_with(')') => {
                    return Err(unexpected(text, at));
                }
                Class::Letter | Class::Digit | Class::Open => (Joint::Loose, at),
                Class::Minus if class_at(text, skip_spaces(text, at + length)).0 == Class::Digit => {
                    let digits = skip_spaces(text, at + length);
                    return Err(Cause::StrayNumber.at(at, number::mantissa_end(text.as_bytes(), digits)));
                }
                _ => return Err(unexpected(text, at)),
            };
        }
    }

    /// Gives the end, and whether the symbol was π.
    #[inline]
    fn symbol(&mut self, start: usize, scale: Ratio) -> Result<(usize, bool), SyntaxError> {
        let span = Span { start, end: symbol_end(self.text, start) };
        let symbol = &self.text[start..span.end];
        let (power, end) = exponent(self.text, span.end, true)?;
        let exponent = product(scale, power).ok_or_else(|| Cause::ExponentTooLarge.at(start, end))?;
        let operand = if is_pi(symbol) { Operand::Pi } else { Operand::Symbol(symbol) };
        (self.each)(Factor { operand, exponent, span });
        Ok((end, is_pi(symbol)))
    }

    fn number(&mut self, start: usize, scale: Ratio, joint: Joint) -> Result<usize, SyntaxError> {
        let (decimal, digits_end) = number::factor(self.text.as_bytes(), start)?;
        let (power, end) = exponent(self.text, digits_end, false)?;
        if joint == Joint::Loose && end == digits_end {
            return Err(Cause::StrayNumber.at(start, end));
        }
        let exponent = product(scale, power).ok_or_else(|| Cause::ExponentTooLarge.at(start, end))?;
        (self.each)(Factor { operand: Operand::Number(decimal), exponent, span: Span { start, end: digits_end } });
        Ok(end)
    }

    /// Looks ahead for the group's exponent, so that no factor has to be stored. Nesting is bounded, and so is the
    /// number of times that a byte is read.
    fn group(&mut self, open: usize, scale: Ratio, depth: usize) -> Result<usize, SyntaxError> {
        let close = closing(self.text, open, depth)?;
        let (power, end) = exponent(self.text, close + 1, true)?;
        let outer = product(scale, power).ok_or_else(|| Cause::ExponentTooLarge.at(open, end))?;
        self.unit(open + 1, outer, depth + 1)?;
        Ok(end)
    }
}

/// The `)` that matches the `(` at `open`, which `depth` groups enclose.
fn closing(text: &str, open: usize, depth: usize) -> Result<usize, SyntaxError> {
    let mut level = depth;
    for (at, byte) in text.bytes().enumerate().skip(open) {
        match byte {
            b'(' if level == MAX_NESTING => return Err(Cause::TooDeep.at(at, at + 1)),
            b'(' => level += 1,
            b')' if level == depth + 1 => return Ok(at),
            b')' => level -= 1,
            _ => {}
        }
    }
    Err(Cause::Unclosed.at(open, open + 1))
}

fn starts_number(text: &str, at: usize) -> bool {
    let start = skip_spaces(text, at);
    class_at(text, start).0 == Class::Digit || is_pi(&text[start..symbol_end(text, start)])
}

#[cold]
fn unexpected(text: &str, at: usize) -> SyntaxError {
    let found = char_at(text, at);
    Cause::Unexpected(found).at(at, at + found.len_utf8())
}

/// The error for finding no operand at `start`, after the operator that ends at `after`.
#[cold]
fn missing_operand(text: &str, after: usize, start: usize) -> SyntaxError {
    let (class, length) = class_at(text, start);
    if class == Class::Minus && starts_number(text, start + length) {
        let digits = skip_spaces(text, start + length);
        return Cause::Negative.at(start, number::mantissa_end(text.as_bytes(), digits));
    }
    match text[..after].chars().next_back() {
        None if class == Class::End => Cause::Empty.at(0, start),
        Some(operator) if class != Class::Other => Cause::MissingUnit(operator).at(after - operator.len_utf8(), after),
        _ => unexpected(text, start),
    }
}
