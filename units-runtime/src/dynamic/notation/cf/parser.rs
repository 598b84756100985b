//! The grammar of UDUNITS. Products and quotients have one precedence, and go from left to right.
//!
//! ```text
//! shifted = product [("@" | "after" | "from" | "ref" | "since") (number | timestamp)]
//! product = power { [" " | "." | "*" | "-" | "·" | "/" | "per"] power }
//! power   = basic [["^" | "**"] integer | superscript]
//! basic   = word | number | "(" shifted ")" | ("lg" | "log" | "ln" | "lb") "(re" [":"] product ")"
//! ```

use units_syntax::Ratio;
use units_syntax::grammar::{Cause, Decimal, MAX_NESTING};

use super::doubts::Doubt;
use super::expression::Expression;
use super::names::{find, unknown};
use super::origin::Origin;
use super::table::LOGARITHMS;
use super::timestamp::read_epoch;
use super::words::{
    SIGNS, integer_length, is_letter, leading_number, number_length, strip_any_case, superscript_length, word_length,
};
use crate::dynamic::error::{Error, error};
use crate::dynamic::notation::standards::{read_exponent, read_factor};

pub fn parse(text: &str) -> Result<Expression<'_>, Error> {
    Error::check_length(text)?;
    let mut parser = Parser { text, rest: text.trim_ascii(), depth: 0, has_divisor: false };
    if parser.rest.is_empty() {
        return Ok(Expression::one());
    }
    let expression = parser.shifted()?;
    if parser.rest.is_empty() { Ok(expression) } else { Err(parser.unexpected()) }
}

struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
    depth: usize,
    /// Whether a unit has divided so far, by an operator or by its exponent.
    has_divisor: bool,
}

impl<'a> Parser<'a> {
    fn shifted(&mut self) -> Result<Expression<'a>, Error> {
        let step = self.product()?;
        let Some(rest) = self.after_shift() else { return Ok(step) };
        let origin;
        (origin, self.rest) = rest.split_at(rest.find(')').unwrap_or(rest.len()));
        let number = leading_number(origin).filter(|&(_, length)| length == origin.len());
        // After a unit of time, a whole number is a year or a date with no hyphens.
        let shifted = if step.is_time() && (number.is_none() || integer_length(origin) == origin.len()) {
            step.since(read_epoch(self.text, origin)?, origin)
        } else if let Some((number, _)) = number {
            let size = if number.is_zero() {
                Decimal { digits: 0, exponent: 0 }
            } else {
                read_factor(self.text, origin, number)?
            };
            Origin::new(number.is_negative, size).and_then(|origin| step.shifted(origin))
        } else {
            Err(error!(Syntax, "expected a number as the origin, since only a unit of time counts from a date"))
        };
        shifted.map_err(|error| error.at(self.text, origin))
    }

    /// What follows the operator of a shift, if that is next.
    fn after_shift(&self) -> Option<&'a str> {
        let rest = self.rest.trim_ascii_start();
        let by_word = || ["after", "from", "ref", "since"].into_iter().find_map(|word| after_keyword(rest, word));
        rest.strip_prefix('@').or_else(by_word).map(str::trim_ascii_start)
    }

    fn product(&mut self) -> Result<Expression<'a>, Error> {
        let start = self.rest;
        let mut product = self.power()?;
        while !self.rest.is_empty() && !self.rest.starts_with(')') && self.after_shift().is_none() {
            let exponent = self.operator();
            self.has_divisor |= exponent.is_negative() && number_length(self.rest) == 0;
            let factor = self.power()?;
            product = product.times(factor, exponent).map_err(|error| error.at(self.text, self.since(start)))?;
        }
        Ok(product)
    }

    /// Passes over what joins two factors, which may be nothing, and gives the exponent of the second.
    fn operator(&mut self) -> Ratio {
        let spaced = self.rest.trim_ascii_start();
        let is_spaced = spaced.len() < self.rest.len();
        if let Some(rest) = spaced.strip_prefix('/').or_else(|| after_keyword(spaced, "per").filter(|_| is_spaced)) {
            self.rest = rest.trim_ascii_start();
            return Ratio::MINUS_ONE;
        }
        // Right after a word, the point of `m.5` multiplies. Elsewhere it belongs to the number.
        let follows_word = self.before().ends_with(is_letter) || self.before().ends_with(SIGNS);
        if is_spaced {
            self.rest = spaced;
        } else if follows_word || number_length(self.rest) == 0 {
            self.rest = self.rest.strip_prefix(['.', '*', '-', '·']).unwrap_or(self.rest);
        }
        Ratio::ONE
    }

    fn power(&mut self) -> Result<Expression<'a>, Error> {
        let start = self.rest;
        let base = self.basic()?;
        let is_word = word_length(start) == self.since(start).len();
        let after_base = self.rest;
        let exponent = self.exponent(is_word)?;
        if exponent.is_some() && matches!(self.rest.as_bytes(), [b'.', b'0'..=b'9', ..]) {
            // UDUNITS multiplies here, and reads `m^2.5` as five square metres.
            self.take(1 + integer_length(&self.rest[1..]));
            let error = error!(Syntax, "an exponent must be a whole number").at(self.text, self.since(after_base));
            return Err(error.advise(format_args!("put a space before a factor")));
        }
        if is_word && self.runs_on(self.since(after_base)) {
            return Err(self.unexpected());
        }
        self.has_divisor |= is_word && exponent.is_some_and(Ratio::is_negative);
        match exponent {
            Some(exponent) => base.raised(exponent).map_err(|error| error.at(self.text, self.since(start))),
            None => Ok(base),
        }
    }

    /// Whether what comes next touches a word and its `exponent` in a way that is no product: another word, as in `m%`
    /// and `m^2s`, or a number that UDUNITS would cut in two, as in `m^2-2.5`.
    fn runs_on(&self, exponent: &str) -> bool {
        if exponent.is_empty() {
            return word_length(self.rest) > 0;
        }
        let whole_length = integer_length(self.rest);
        let is_cut = whole_length > 0 && whole_length < number_length(self.rest);
        // A sign or a superscript cannot be part of a word, so `m-2s` is a product.
        let ends_word = exponent.starts_with(['+', '-']) || superscript_length(exponent) > 0;
        is_cut || (!ends_word && word_length(self.rest) > 0)
    }

    fn exponent(&mut self, follows_word: bool) -> Result<Option<Ratio>, Error> {
        let length = if let Some(rest) = self.rest.strip_prefix('^').or_else(|| self.rest.strip_prefix("**")) {
            let operator = self.take(self.rest.len() - rest.len());
            if integer_length(rest) == 0 {
                let error = error!(Syntax, "expected a whole number as the exponent, as in `m^2` or `s^-1`");
                return Err(error.at(self.text, operator));
            }
            integer_length(rest)
        } else if superscript_length(self.rest) > 0 {
            superscript_length(self.rest)
        } else if follows_word || integer_length(self.rest) == number_length(self.rest) {
            integer_length(self.rest)
        } else {
            // In `(m)2.5`, the number is a factor.
            0
        };
        if length == 0 {
            return Ok(None);
        }
        read_exponent(self.text, self.take(length)).map(Some)
    }

    fn basic(&mut self) -> Result<Expression<'a>, Error> {
        let start = self.rest;
        if let Some((base, rest)) = after_logarithm(start) {
            let reference = self.enclosed(rest, Self::product)?;
            return reference.logarithm(base).map_err(|error| error.at(self.text, self.since(start)));
        }
        if let Some(rest) = start.strip_prefix('(') {
            return self.enclosed(rest, Self::shifted);
        }
        if let Some((number, length)) = leading_number(start) {
            let written = self.take(length);
            let size = read_factor(self.text, written, number)?;
            return Expression::of_number(number.is_negative, size).map_err(|error| error.at(self.text, written));
        }
        if word_length(start) == 0 {
            return Err(self.unexpected());
        }
        if let Some(doubt) = Doubt::about(start, self.has_divisor) {
            return Err(doubt.error(self.text, start));
        }
        let word = self.take(word_length(start));
        let (prefixes, row) = find(word).ok_or_else(|| unknown(word).at(self.text, word))?;
        Ok(Expression::of_row(&prefixes, row))
    }

    /// Reads from `inside` up to a closing parenthesis.
    fn enclosed(
        &mut self,
        inside: &'a str,
        read: fn(&mut Self) -> Result<Expression<'a>, Error>,
    ) -> Result<Expression<'a>, Error> {
        let opening = self.take(self.rest.len() - inside.len());
        if self.depth == MAX_NESTING {
            return Err(Error::grammar(Cause::TooDeep).at(self.text, opening));
        }
        self.depth += 1;
        let expression = read(self)?;
        self.depth -= 1;
        match self.rest.strip_prefix(')') {
            Some(rest) => self.rest = rest,
            None if self.rest.is_empty() => return Err(Error::grammar(Cause::Unclosed).at(self.text, opening)),
            None => return Err(self.unexpected()),
        }
        Ok(expression)
    }

    fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        taken
    }

    /// What has been read since `start` was the rest.
    fn since(&self, start: &'a str) -> &'a str {
        &start[..start.len() - self.rest.len()]
    }

    fn before(&self) -> &'a str {
        self.since(self.text.trim_ascii())
    }

    fn unexpected(&self) -> Error {
        if let Some(found) = self.rest.chars().next() {
            return Error::grammar(Cause::Unexpected(found)).at(self.text, &self.rest[..found.len_utf8()]);
        }
        let last = self.before().chars().next_back().unwrap_or_default();
        Error::grammar(Cause::MissingUnit(last)).at(self.text, self.rest)
    }
}

/// What follows a keyword in any case, unless that is the start of a longer word, as `per` is of `percent`.
fn after_keyword<'a>(text: &'a str, keyword: &str) -> Option<&'a str> {
    strip_any_case(text, keyword).filter(|rest| !rest.starts_with(is_letter))
}

/// The base of the logarithm that a text starts with, and the text from its reference on.
fn after_logarithm(text: &str) -> Option<(f64, &str)> {
    let (base, rest) = LOGARITHMS.into_iter().find_map(|(name, base)| Some((base, text.strip_prefix(name)?)))?;
    let rest = strip_any_case(rest.trim_ascii_start().strip_prefix('(')?.trim_ascii_start(), "re")?;
    Some((base, rest.strip_prefix(':').unwrap_or(rest).trim_ascii_start()))
}
