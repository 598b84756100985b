//! Cuts a text into operands and operators for the parser.

use super::exponent::{exponent, simple_exponent};
use super::symbol::{Class, is_pi, next_class, symbol_end};
use super::{Cause, MAX_NESTING, Operand, Span, SyntaxError, number};
use crate::Ratio;

/// What a text has where an operand is due.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Start<S> {
    /// A unit or a number.
    Operand(Operand<S>),
    /// The `(` of a group.
    Group,
    /// Anything else, which is a mistake.
    Other,
}

/// What a text has after an operand and its exponent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    /// Another operand, with nothing or a blank before it.
    None,
    /// A `(` that touches the operand, as in `gal(US)`.
    AttachedGroup,
    /// `*`, which ends the divisor of an earlier `/`.
    Times,
    /// `·`, which does not.
    Dot,
    /// `.`, which is `·` except that it may not stand before a number.
    FullStop,
    /// `/`.
    Slash,
    /// `)`.
    Close,
    /// The end of the text.
    End,
    /// Anything else, which is a mistake.
    Other,
}

/// An exponent, and the place after it. Where none is written, it is 1 and ends where its operand does.
pub type ExponentAndEnd = (Ratio, usize);

/// A way to write the operands and operators of the grammar.
///
/// [`Symbols`] is the one that the macros read. Run-time text has another, for words such as `square feet per hour`.
pub trait Lexer {
    /// What stands for a unit.
    type Symbol;
    /// A fault in the text.
    type Error;

    /// The text in which all spans lie.
    fn text(&self) -> &str;

    /// Takes the next operand, or the bracket that opens it.
    ///
    /// # Errors
    ///
    /// If it is malformed.
    fn operand(&mut self) -> Result<(Start<Self::Symbol>, Span), Self::Error>;

    /// Takes the next operator. Where an operand comes next, it leaves that.
    ///
    /// # Errors
    ///
    /// If what comes next is malformed.
    fn operator(&mut self) -> Result<(Operator, Span), Self::Error>;

    /// Takes the exponent of the last operand. Only symbols and groups take bare digits for one.
    ///
    /// # Errors
    ///
    /// If it is malformed or past the limit.
    fn exponent(&mut self, takes_digits: bool) -> Result<ExponentAndEnd, Self::Error>;

    /// Looks ahead for the exponent of the group that was opened last, so that no factor has to be stored.
    ///
    /// # Errors
    ///
    /// As [`exponent`](Self::exponent), and if the group is never closed, or with the `depth` around it is too deep.
    fn group_exponent(&self, open: Span, depth: usize) -> Result<ExponentAndEnd, Self::Error>;
}

/// The lexer of the grammar of the macros, in which each unit is one symbol.
#[derive(Clone, Copy, Debug)]
pub struct Symbols<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Symbols<'a> {
    /// Reads `text` from the byte `at` on.
    #[inline]
    pub const fn new(text: &'a str, at: usize) -> Self {
        Self { text, at }
    }
}

impl<'a> Lexer for Symbols<'a> {
    type Symbol = &'a str;
    type Error = SyntaxError;

    #[inline]
    fn text(&self) -> &str {
        self.text
    }

    #[inline(always)]
    fn operand(&mut self) -> Result<(Start<&'a str>, Span), SyntaxError> {
        let (text, (start, class, length)) = (self.text, next_class(self.text, self.at));
        self.at = start + length;
        let found = match class {
            Class::Letter => {
                self.at = symbol_end(text, start);
                let symbol = &text[start..self.at];
                Start::Operand(if is_pi(symbol) { Operand::Pi } else { Operand::Symbol(symbol) })
            }
            Class::Digit => {
                let decimal;
                (decimal, self.at) = number::factor(text, start)?;
                Start::Operand(Operand::Number(decimal))
            }
            Class::Open => Start::Group,
            _ => Start::Other,
        };
        Ok((found, Span { start, end: self.at }))
    }

    #[inline(always)]
    fn operator(&mut self) -> Result<(Operator, Span), SyntaxError> {
        let (start, class, length) = next_class(self.text, self.at);
        let span = Span { start, end: start + length };
        let operator = match class {
            Class::Open if start == self.at && !self.text[..start].ends_with(')') => {
                return Ok((Operator::AttachedGroup, span));
            }
            Class::Letter | Class::Digit | Class::Open => return Ok((Operator::None, span)),
            Class::Close => Operator::Close,
            Class::Times => Operator::Times,
            Class::Dot if length == 1 => Operator::FullStop,
            Class::Dot => Operator::Dot,
            Class::Slash => Operator::Slash,
            Class::End => Operator::End,
            _ => Operator::Other,
        };
        self.at = span.end;
        Ok((operator, span))
    }

    #[inline(always)]
    fn exponent(&mut self, takes_digits: bool) -> Result<ExponentAndEnd, SyntaxError> {
        // The common case stays out of the `Result`, whose copy through memory would stall the processor.
        if let Some((power, end)) = simple_exponent(self.text, self.at, takes_digits) {
            self.at = end;
            return Ok((power, end));
        }
        let (power, end) = exponent(self.text, self.at, takes_digits)?;
        self.at = end;
        Ok((power, end))
    }

    #[inline]
    fn group_exponent(&self, open: Span, depth: usize) -> Result<ExponentAndEnd, SyntaxError> {
        exponent(self.text, closing(self.text, open.start, depth)? + 1, true)
    }
}

/// The place of the bracket that closes the one at `open`, which `depth` groups enclose.
///
/// Nesting is bounded, and so is the number of times that a byte is read.
///
/// # Errors
///
/// If there is none, or the brackets nest too deep.
#[inline]
pub fn closing(text: &str, open: usize, depth: usize) -> Result<usize, SyntaxError> {
    let mut level = depth;
    for (at, byte) in text.bytes().enumerate().skip(open) {
        match byte {
            b'(' | b'[' if level >= MAX_NESTING => return Err(Cause::TooDeep.at(at, at + 1)),
            b'(' | b'[' => level += 1,
            b')' | b']' if level == depth + 1 => return Ok(at),
            b')' | b']' => level -= 1,
            _ => {}
        }
    }
    Err(Cause::Unclosed.at(open, open + 1))
}
