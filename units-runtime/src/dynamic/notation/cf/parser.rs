//! The grammar of UDUNITS. Products and quotients have one precedence, and go from left to right.
//!
//! ```text
//! shifted = product [("@" | "after" | "from" | "ref" | "since") (number | timestamp)]
//! product = power { [" " | "." | "*" | "-" | "·" | "/" | "per"] power }
//! power   = basic [["^" | "**"] integer | superscript]
//! basic   = word | number | "(" shifted ")" | ("lg" | "log" | "ln" | "lb") "(re" [":"] product ")"
//! ```

use units_syntax::Ratio;
use units_syntax::grammar::{Cause, Decimal, MAX_NESTING, superscript_digit};

use super::epoch::Epoch;
use super::names::{find, strip_any_case, unknown};
use super::origin::Origin;
use super::reading::Reading;
use super::table::LOGARITHMS;
use crate::dynamic::error::{Error, error};
use crate::dynamic::notation::standards::{read_decimal, read_exponent};
use crate::dynamic::unit::Word;

pub fn parse(text: &str) -> Result<Reading<'_>, Error> {
    Error::check_length(text)?;
    let mut parser = Parser { text, rest: text.trim_ascii(), depth: 0 };
    if parser.rest.is_empty() {
        return Ok(Reading::one());
    }
    let reading = parser.shifted()?;
    if parser.rest.is_empty() { Ok(reading) } else { Err(parser.unexpected()) }
}

struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
    depth: usize,
}

impl<'a> Parser<'a> {
    fn shifted(&mut self) -> Result<Reading<'a>, Error> {
        let step = self.product()?;
        let Some(rest) = self.after_shift() else { return Ok(step) };
        let origin;
        (origin, self.rest) = rest.split_at(rest.find(')').unwrap_or(rest.len()));
        let is_number = !origin.is_empty() && number_length(origin) == origin.len();
        // After a unit of time, a whole number is a year or a date with no hyphens.
        let shifted = if step.is_time() && (!is_number || integer_length(origin) == origin.len()) {
            step.since(Epoch::read(self.text, origin)?, origin)
        } else if is_number {
            let digits = origin.trim_start_matches(['+', '-']);
            let is_zero = !digits.split(['e', 'E']).take(1).any(|part| part.contains(|it| matches!(it, '1'..='9')));
            let size = if is_zero { Decimal { digits: 0, exponent: 0 } } else { read_decimal(self.text, digits)? };
            Origin::new(origin.starts_with('-'), size).and_then(|origin| step.shifted(origin))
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

    fn product(&mut self) -> Result<Reading<'a>, Error> {
        let start = self.rest;
        let mut product = self.power()?;
        while !self.rest.is_empty() && !self.rest.starts_with(')') && self.after_shift().is_none() {
            let exponent = self.operator();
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

    fn power(&mut self) -> Result<Reading<'a>, Error> {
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
        match exponent {
            Some(exponent) => base.raised(exponent).map_err(|error| error.at(self.text, self.since(start))),
            None => Ok(base),
        }
    }

    /// Whether what comes next touches a word and its `exponent` in a way that is no product: another word, as in `m%`
    /// and `m^2s`, or a number that UDUNITS would cut in two, as in `m^2-2.5`.
    fn runs_on(&self, exponent: &str) -> bool {
        let ends_word = exponent.starts_with(['+', '-']) || exponent.ends_with(|it| superscript_digit(it).is_some());
        let is_cut = !exponent.is_empty() && (1..number_length(self.rest)).contains(&integer_length(self.rest));
        is_cut || !ends_word && word_length(self.rest) > 0
    }

    fn exponent(&mut self, follows_word: bool) -> Result<Option<Ratio>, Error> {
        if let Some(rest) = self.rest.strip_prefix('^').or_else(|| self.rest.strip_prefix("**")) {
            let operator = self.take(self.rest.len() - rest.len());
            if integer_length(rest) == 0 {
                let error = error!(Syntax, "expected a whole number as the exponent, as in `m^2` or `s^-1`");
                return Err(error.at(self.text, operator));
            }
        } else if self.rest.starts_with(|next| matches!(next, '⁻' | '⁺') || superscript_digit(next).is_some()) {
            return self.superscript().map(Some);
        } else if integer_length(self.rest) == 0
            || !follows_word && integer_length(self.rest) < number_length(self.rest)
        {
            return Ok(None);
        }
        read_exponent(self.text, self.take(integer_length(self.rest))).map(Some)
    }

    fn superscript(&mut self) -> Result<Ratio, Error> {
        let (start, mut digits) = (self.rest, Word::new());
        digits.push(if start.starts_with('⁻') { '-' } else { '+' });
        self.rest = start.strip_prefix(['⁻', '⁺']).unwrap_or(start);
        while let Some((length, digit)) =
            self.rest.chars().next().and_then(|it| Some((it.len_utf8(), superscript_digit(it)?)))
        {
            digits.push(char::from(b'0' + digit));
            self.take(length);
        }
        if digits.len() == 1 {
            self.rest = start;
            return Err(self.unexpected());
        }
        read_exponent(&digits, &digits).map_err(|error| error.at(self.text, self.since(start)))
    }

    fn basic(&mut self) -> Result<Reading<'a>, Error> {
        let start = self.rest;
        if let Some((base, rest)) = after_logarithm(start) {
            let reference = self.enclosed(rest, Self::product)?;
            return reference.logarithm(base).map_err(|error| error.at(self.text, self.since(start)));
        }
        if let Some(rest) = start.strip_prefix('(') {
            return self.enclosed(rest, Self::shifted);
        }
        let reading = match (number_length(start), word_length(start)) {
            (0, 0) => return Err(self.unexpected()),
            (0, length) => {
                let word = self.take(length);
                find(word).map(|(prefixes, row)| Reading::of_row(&prefixes, row)).ok_or_else(|| unknown(word))
            }
            (length, _) => {
                let digits = self.take(length).trim_start_matches(['+', '-']);
                Reading::of_number(start.starts_with('-'), read_decimal(self.text, digits)?)
            }
        };
        reading.map_err(|error| error.at(self.text, self.since(start)))
    }

    /// Reads from `inside` up to a closing parenthesis.
    fn enclosed(
        &mut self,
        inside: &'a str,
        read: fn(&mut Self) -> Result<Reading<'a>, Error>,
    ) -> Result<Reading<'a>, Error> {
        let opening = self.take(self.rest.len() - inside.len());
        if self.depth == MAX_NESTING {
            return Err(Error::grammar(Cause::TooDeep).at(self.text, opening));
        }
        self.depth += 1;
        let reading = read(self)?;
        self.depth -= 1;
        match self.rest.strip_prefix(')') {
            Some(rest) => self.rest = rest,
            None if self.rest.is_empty() => return Err(Error::grammar(Cause::Unclosed).at(self.text, opening)),
            None => return Err(self.unexpected()),
        }
        Ok(reading)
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

/// The symbols that are words by themselves, and take no prefix.
const SIGNS: [char; 3] = ['%', '\'', '"'];

fn is_letter(character: char) -> bool {
    let is_operator = matches!(character, '·' | '⁻' | '⁺') || superscript_digit(character).is_some();
    character.is_ascii_alphabetic() || character == '_' || !character.is_ascii() && !is_operator
}

/// A word may have digits inside it. Those at its end are an exponent, unless they follow `_`.
fn word_length(text: &str) -> usize {
    if !text.starts_with(is_letter) {
        return usize::from(text.starts_with(SIGNS));
    }
    let run = &text[..text.find(|it: char| !is_letter(it) && !it.is_ascii_digit()).unwrap_or(text.len())];
    let word = run.trim_end_matches(|last: char| last.is_ascii_digit());
    if word.ends_with('_') { run.len() } else { word.len() }
}

fn digits_length(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

fn integer_length(text: &str) -> usize {
    let sign = usize::from(text.starts_with(['+', '-']));
    Some(digits_length(&text[sign..])).filter(|&digits| digits > 0).map_or(0, |digits| sign + digits)
}

fn number_length(text: &str) -> usize {
    let sign = usize::from(text.starts_with(['+', '-']));
    let whole = sign + digits_length(&text[sign..]);
    let end = text[whole..].strip_prefix('.').map_or(whole, |fraction| whole + 1 + digits_length(fraction));
    if whole == sign && end <= whole + 1 {
        return 0;
    }
    end + text[end..].strip_prefix(['e', 'E']).map(integer_length).filter(|&power| power > 0).map_or(0, |it| 1 + it)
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
