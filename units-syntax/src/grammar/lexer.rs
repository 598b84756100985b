//! Cuts a text into tokens for the parser.

use super::exponent::exponent;
use super::symbol::{Class, char_at, class_at, is_pi, skip_spaces, symbol_end};
use super::{Cause, Decimal, MAX_NESTING, Span, SyntaxError, number};
use crate::Ratio;

/// An operand or an operator. Exponents are read apart, since `2` is one only straight after a symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token<S> {
    /// A unit.
    Symbol(S),
    /// `pi` or `π`.
    Pi,
    /// A positive number.
    Number(Decimal),
    /// `(`.
    Open {
        /// Whether it touches the operand before it, as in `gal(US)`.
        is_attached: bool,
    },
    /// `)`.
    Close,
    /// `*`, which ends the divisor of an earlier `/`.
    Times,
    /// `·`, which does not.
    Dot,
    /// `.`, which is `·` except that it may not stand before a number.
    FullStop,
    /// `/`.
    Slash,
    /// A character that starts no token.
    Other,
    /// The end of the text.
    End,
}

/// An exponent, and the place after it. Where none is written, it is 1 and ends where its operand does.
pub type Raised = (Ratio, usize);

/// A way to write the tokens of the grammar. [`Symbols`] is the one that the macros read, and run-time text has another
/// for words such as `square feet per hour`.
pub trait Lexer {
    /// What stands for a unit.
    type Symbol;
    /// A fault in the text.
    type Error: From<SyntaxError>;

    /// The text in which all spans lie.
    fn text(&self) -> &str;

    /// Takes the next token.
    ///
    /// # Errors
    ///
    /// If it is malformed.
    fn token(&mut self) -> Result<(Token<Self::Symbol>, Span), Self::Error>;

    /// Takes the exponent of the last token. Only symbols and groups take bare digits for one.
    ///
    /// # Errors
    ///
    /// If it is malformed or past the limit.
    fn exponent(&mut self, takes_digits: bool) -> Result<Raised, Self::Error>;

    /// Looks ahead for the exponent of the group that the last token opened, so that no factor has to be stored.
    ///
    /// # Errors
    ///
    /// As [`exponent`](Self::exponent), and if the group is never closed, or with the `depth` around it is too deep.
    fn group_exponent(&self, open: Span, depth: usize) -> Result<Raised, Self::Error>;
}

/// The lexer of the strict grammar, in which each unit is one symbol.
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

    #[expect(clippy::inline_always, reason = "inlined in the parser, a token never reaches memory")]
    #[inline(always)]
    fn token(&mut self) -> Result<(Token<&'a str>, Span), SyntaxError> {
        let (text, start) = (self.text, skip_spaces(self.text, self.at));
        let (class, length) = class_at(text, start);
        let mut end = start + length;
        let token = match class {
            Class::Letter => {
                end = symbol_end(text, start);
                let symbol = &text[start..end];
                if is_pi(symbol) { Token::Pi } else { Token::Symbol(symbol) }
            }
            Class::Digit => {
                let decimal;
                (decimal, end) = number::factor(text.as_bytes(), start)?;
                Token::Number(decimal)
            }
            Class::Open => Token::Open { is_attached: start == self.at && !text[..start].ends_with(')') },
            Class::Close => Token::Close,
            Class::Times => Token::Times,
            Class::Dot if char_at(text, start) == '.' => Token::FullStop,
            Class::Dot => Token::Dot,
            Class::Slash => Token::Slash,
            Class::End => Token::End,
            _ => Token::Other,
        };
        self.at = end;
        Ok((token, Span { start, end }))
    }

    #[inline]
    fn exponent(&mut self, takes_digits: bool) -> Result<Raised, SyntaxError> {
        let raised = exponent(self.text, self.at, takes_digits)?;
        self.at = raised.1;
        Ok(raised)
    }

    #[inline]
    fn group_exponent(&self, open: Span, depth: usize) -> Result<Raised, SyntaxError> {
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
