//! The grammar of UCUM. It allocates only for an error.
//!
//! ```text
//! code      = ["/"] term
//! term      = component { ("." | "/") component }
//! component = ([prefix] atom [exponent] | digits | "(" term ")") [annotation] | annotation
//! ```

use units_syntax::Ratio;
use units_syntax::grammar::{Cause, Decimal, MAX_NESTING, Numeral};

use super::atom::{Atom, Class};
use super::names::{find, unknown};
use crate::dynamic::error::{Error, Quoted, error};
use crate::dynamic::notation::standards::{read_exponent, read_factor};
use crate::model::Prefix;

/// One factor of a code.
#[derive(Clone, Copy)]
pub enum Operand {
    Number(Decimal),
    Unit(Option<&'static Prefix>, &'static Atom),
}

/// Gives `each` the operands of a code, with their exponents multiplied out through `/` and parentheses.
#[inline]
pub fn parse(code: &str, mut each: impl FnMut(Operand, Ratio) -> Result<(), Error>) -> Result<(), Error> {
    Error::check_length(code)?;
    let mut parser = Parser { code, at: 0, units: 0, special: None };
    let mut open = OpenParentheses::default();
    let mut divides = parser.eat(b'/');
    loop {
        let is_below = divides != open.is_below();
        if parser.eat(b'(') {
            if !open.push(parser.at - 1, is_below) {
                return Err(parser.fault(Cause::TooDeep, parser.at - 1));
            }
            divides = false;
            continue;
        }
        if parser.peek() != Some(b'{') {
            let start = parser.at;
            let (operand, exponent) = parser.operand(is_below)?;
            each(operand, exponent).map_err(|error| error.at(code, &code[start..parser.at]))?;
        }
        parser.annotation()?;
        while open.depth > 0 && parser.eat(b')') {
            open.pop();
            parser.annotation()?;
        }
        divides = match parser.peek() {
            Some(operator @ (b'.' | b'/')) => operator == b'/',
            Some(_) => return Err(parser.unexpected()),
            None if open.depth > 0 => return Err(parser.fault(Cause::Unclosed, open.innermost_place())),
            None => return parser.check_special(),
        };
        parser.at += 1;
    }
}

/// The stack of the parentheses that are not yet closed.
#[derive(Default)]
struct OpenParentheses {
    depth: usize,
    /// Where each stands in the code.
    places: [u16; MAX_NESTING],
    /// For each, whether what it holds is below the line. The innermost is in the lowest bit.
    below: u64,
}

impl OpenParentheses {
    /// False if they would nest too deeply.
    #[inline]
    fn push(&mut self, place: usize, is_below: bool) -> bool {
        let (Some(slot), Ok(place)) = (self.places.get_mut(self.depth), u16::try_from(place)) else { return false };
        *slot = place;
        self.below = self.below << 1 | u64::from(is_below);
        self.depth += 1;
        true
    }

    #[inline]
    fn pop(&mut self) {
        self.below >>= 1;
        self.depth -= 1;
    }

    #[inline]
    fn is_below(&self) -> bool {
        self.below & 1 == 1
    }

    fn innermost_place(&self) -> usize {
        self.places[self.depth - 1].into()
    }
}

struct Parser<'a> {
    code: &'a str,
    at: usize,
    /// How many operands were more than numbers.
    units: usize,
    /// The text of the last special unit, and its exponent.
    special: Option<(&'a str, Ratio)>,
}

impl<'a> Parser<'a> {
    #[inline]
    fn peek(&self) -> Option<u8> {
        self.code.as_bytes().get(self.at).copied()
    }

    #[inline]
    fn eat(&mut self, byte: u8) -> bool {
        let is_next = self.peek() == Some(byte);
        self.at += usize::from(is_next);
        is_next
    }

    #[inline]
    fn operand(&mut self, is_below: bool) -> Result<(Operand, Ratio), Error> {
        let sign = |exponent: Ratio| if is_below { exponent.negated() } else { exponent };
        let (symbol, digits) = self.word()?;
        if symbol.is_empty() {
            return match digits.as_bytes() {
                [b'0'..=b'9', ..] => {
                    let number = read_factor(self.code, digits, Numeral { is_negative: false, digits, tens: 0 })?;
                    Ok((Operand::Number(number), sign(Ratio::ONE)))
                }
                _ => Err(self.missing(self.at - digits.len())),
            };
        }
        let (prefix, atom) = find(symbol).ok_or_else(|| unknown(symbol).at(self.code, symbol))?;
        let exponent = sign(if digits.is_empty() { Ratio::ONE } else { read_exponent(self.code, digits)? });
        self.units += usize::from(!matches!(atom.class, Class::Number));
        if atom.is_special() {
            self.special = Some((symbol, exponent));
        }
        Ok((Operand::Unit(prefix, atom), exponent))
    }

    /// The next symbol, and the digits that end it with their sign.
    #[inline]
    fn word(&mut self) -> Result<(&'a str, &'a str), Error> {
        let (start, mut symbol_end) = (self.at, self.at);
        loop {
            match self.peek() {
                Some(b'0'..=b'9') => self.at += 1,
                Some(b'[') => symbol_end = self.enclosed(b'[', b']')?,
                Some(b'.' | b'/' | b'(' | b')' | b'{' | b'}' | b']' | b'+' | b'-') => break,
                Some(byte) if byte.is_ascii_graphic() => (self.at, symbol_end) = (self.at + 1, self.at + 1),
                _ => break,
            }
        }
        let bytes = self.code.as_bytes();
        if self.at == symbol_end && matches!(bytes[self.at..], [b'+' | b'-', b'0'..=b'9', ..]) {
            self.at += 1 + bytes[self.at + 1..].iter().take_while(|byte| byte.is_ascii_digit()).count();
        }
        Ok((&self.code[start..symbol_end], &self.code[symbol_end..self.at]))
    }

    #[inline]
    fn annotation(&mut self) -> Result<(), Error> {
        if self.peek() == Some(b'{') {
            self.enclosed(b'{', b'}')?;
        }
        Ok(())
    }

    /// Passes over a pair of brackets, which never nest, and gives their end.
    #[inline]
    fn enclosed(&mut self, open: u8, close: u8) -> Result<usize, Error> {
        let start = self.at;
        self.at += 1;
        while !self.eat(close) {
            match self.peek() {
                Some(byte) if byte.is_ascii_graphic() && byte != open => self.at += 1,
                Some(_) => return Err(self.unexpected()),
                None => {
                    let bracket = &self.code[start..=start];
                    return Err(error!(Syntax, "this `{bracket}` is never closed").at(self.code, bracket));
                }
            }
        }
        Ok(self.at)
    }

    /// Only numbers may scale a special unit.
    #[inline]
    fn check_special(&self) -> Result<(), Error> {
        match self.special {
            Some((symbol, exponent)) if self.units > 1 || exponent != Ratio::ONE => Err(self.misplaced(symbol)),
            _ => Ok(()),
        }
    }

    #[cold]
    fn misplaced(&self, symbol: &str) -> Error {
        let error = error!(Syntax, "the special unit {} takes no exponent and no other unit", Quoted(symbol));
        let error = error.at(self.code, symbol);
        match find(symbol) {
            Some((_, Atom { class: Class::Shifted, .. })) => {
                error.advise(format_args!("write a difference of temperatures in `K` or `[degR]`"))
            }
            _ => error,
        }
    }

    #[cold]
    fn fault(&self, cause: Cause, at: usize) -> Error {
        let length = self.code[at..].chars().next().map_or(0, char::len_utf8);
        Error::grammar(cause).at(self.code, &self.code[at..at + length])
    }

    /// The error for a place where a component should start.
    #[cold]
    fn missing(&mut self, at: usize) -> Error {
        self.at = at;
        match self.code.chars().next_back() {
            _ if at < self.code.len() => self.unexpected(),
            Some(operator) => self.fault(Cause::MissingUnit(operator), at - 1),
            None => self.fault(Cause::Empty, at).advise(format_args!("the code of a plain number is `1`")),
        }
    }

    #[cold]
    fn unexpected(&self) -> Error {
        let (before, after) = self.code.split_at(self.at);
        let found = after.chars().next().unwrap_or_default();
        let advice = match found {
            ' ' => "a code has no spaces, and `.` multiplies",
            // The micro sign and the Greek letter.
            '\u{b5}' | '\u{3bc}' => "write micro as `u`",
            '0'..='9' | '+' | '-' if before.ends_with(')') => "a parenthesis takes no exponent",
            '+' | '-' if before.ends_with(|last: char| last.is_ascii_digit()) => "write a power of ten as `10*3`",
            _ if !found.is_ascii() => "a code is in ASCII",
            _ => "",
        };
        self.fault(Cause::Unexpected(found), self.at).advise(format_args!("{advice}"))
    }
}
