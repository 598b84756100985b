//! From the text of a unit to its terms.

use units_syntax::Ratio;
use units_syntax::exact::PI;
use units_syntax::grammar::{
    Factor, Operand, Span, SyntaxError, is_blank, parse_unit, parse_unit_after_value, split_difference,
};

use super::names::Meaning;
use super::rewrite::rewrite;
use super::trim;
use crate::dynamic::error::error;
use crate::dynamic::product::{Atom, Product};
use crate::dynamic::scope::{Found, Scope};
use crate::dynamic::standard::read_packed;
use crate::dynamic::unit::Role;
use crate::dynamic::{DynUnit, Error, Registry};

/// Where the text of a unit stands. After a value, it may not start with a number.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Position {
    Alone,
    AfterValue,
}

/// Watches the symbols of a text for two in a row that may be one phrase, as `deg C` and `foot pound` are.
struct Phrases<'a> {
    text: &'a str,
    /// The end of the last symbol, and whether that was a word.
    last: Option<(usize, bool)>,
}

#[deferred]
impl<'a> Phrases<'a> {
    fn new(text: &'a str) -> Self {
        Self { text, last: None }
    }

    fn joins(&mut self, span: Span, is_word: bool) -> bool {
        match self.last.replace((span.end, is_word)) {
            Some((end, was_word)) if is_word || was_word => is_gap(&self.text[end..span.start]),
            _ => false,
        }
    }
}

#[deferred]
fn is_gap(text: &str) -> bool {
    text.chars().all(|character| is_blank(character) || character == '.')
}

#[deferred]
pub(in crate::dynamic) fn read_unit(scope: Scope<'_>, text: &str) -> Result<DynUnit, Error> {
    Error::check_length(text)?;
    let unit = trim(text);
    read_strictly(scope, unit, Position::Alone).map_or_else(|| read_leniently(scope, text, unit, Position::Alone), Ok)
}

/// The unit with the whole text for an id, or else the one that the macros would read.
#[deferred]
pub(super) fn read_strictly(scope: Scope<'_>, text: &str, position: Position) -> Option<DynUnit> {
    if scope.own_units().next().is_none() {
        if let Some(unit) = read_packed(scope.registry, text) {
            return Some(unit);
        }
        if let Some(hit) = scope.registry.index.id(text) {
            return Some(DynUnit::registered(hit.entry.clone()));
        }
    }
    if starred_power(text).is_some() {
        return None;
    }
    let mut phrases = Phrases::new(text);
    let mut builder = Builder::default();
    let mut is_read = true;
    parse(text, position, &mut |factor| {
        is_read = is_read
            && match factor.operand {
                Operand::Symbol(symbol) => {
                    let found = scope.symbol(symbol).or_else(|| {
                        let (is_marked, rest) = split_difference(symbol);
                        builder.is_marked |= is_marked;
                        is_marked.then(|| scope.symbol(rest))?
                    });
                    found.is_some_and(|found| {
                        builder.unit(scope, &found, factor.exponent);
                        !phrases.joins(factor.span, found.is_word)
                    })
                }
                _ => builder.number(&factor).is_ok(),
            };
    })
    .ok()?;
    is_read.then(|| builder.finish().ok())?
}

/// Reads `unit`, which is a slice of `text`, with all that people write.
#[deferred]
pub(super) fn read_leniently(scope: Scope<'_>, text: &str, unit: &str, position: Position) -> Result<DynUnit, Error> {
    if let Some(power) = starred_power(unit) {
        let error = error!(Syntax, "`{power}` could be a product or a power of ten").at(text, power);
        return Err(error.advise(format_args!("write a power as `10^3`, and a product as one number")));
    }
    let rewritten = rewrite(scope, text, unit)?;
    let mut meanings = rewritten.meanings.iter();
    let mut builder = Builder { is_marked: rewritten.is_marked, ..Builder::default() };
    let mut fault = None;
    let parsed = parse(rewritten.text.as_str(), position, &mut |factor| {
        let step = match factor.operand {
            Operand::Symbol("u") => {
                meanings.next().map_or(Ok(()), |meaning| builder.meaning(scope, meaning, factor.exponent))
            }
            // No placeholder, but the `e` of `m^2e3`.
            Operand::Symbol(_) => Err(error!(Syntax, "an exponent cannot have a power of ten")),
            _ => builder.number(&factor),
        };
        if let Err(error) = step {
            fault.get_or_insert_with(|| error.at(text, rewritten.source(factor.span, unit)));
        }
    });
    parsed.map_err(|error| Error::grammar(error.cause).at(text, rewritten.source(error.span, unit)))?;
    fault.map_or_else(|| builder.finish().map_err(|error| error.at(text, unit)), Err)
}

/// The `10*` of `10*3/uL` or the `10E` of `10E3/uL`, which are a thousand in laboratory data but not to the grammar.
/// `10*3^(1/2)` is a product.
#[deferred]
fn starred_power(text: &str) -> Option<&str> {
    let bytes = text.as_bytes();
    let is_at = |&at: &usize| {
        matches!(bytes[at..], [b'1', b'0', b'*' | b'E' | b'e', b'0'..=b'9', ..])
            && !matches!(bytes[..at], [.., b'0'..=b'9' | b'.' | b'^' | b'-'])
            && match bytes[at + 3..].iter().find(|byte| !byte.is_ascii_digit()) {
                Some(b'/') => true,
                Some(b'^') => false,
                _ => bytes[at + 2] == b'*',
            }
    };
    (0..bytes.len()).find(is_at).map(|at| &text[at..at + 3])
}

#[deferred]
fn parse<'a>(text: &'a str, position: Position, each: &mut dyn FnMut(Factor<'a>)) -> Result<(), SyntaxError> {
    match position {
        Position::Alone => parse_unit(text, each),
        Position::AfterValue => parse_unit_after_value(text, each),
    }
}

#[derive(Default)]
struct Builder {
    product: Product,
    /// Whether the text has a `Δ`.
    is_marked: bool,
    /// How many units the text names, those that cancel included.
    mentions: usize,
}

#[deferred]
impl Builder {
    fn number(&mut self, factor: &Factor<'_>) -> Result<(), Error> {
        match factor.operand {
            Operand::Number(decimal) => return self.product.multiply_decimal(decimal, factor.exponent),
            Operand::Pi => self.product.multiply(Atom::Number(PI), factor.exponent),
            Operand::Symbol(_) => {}
        }
        Ok(())
    }

    /// A prefix becomes a number if the prefixed symbol is another unit's id, so that what prints reads back.
    fn unit(&mut self, scope: Scope<'_>, found: &Found, exponent: Ratio) {
        let mut prefix = found.prefix;
        if let Some(taken) =
            prefix.take_if(|prefix| scope.entry(found.entry.prefixed_symbol(prefix).as_str()).is_some())
        {
            self.product.multiply_powers(taken.magnitude, exponent);
        }
        self.mentions += 1;
        self.product.multiply_unit(prefix, found.entry.clone(), exponent);
    }

    fn meaning(&mut self, scope: Scope<'_>, meaning: &Meaning, exponent: Ratio) -> Result<(), Error> {
        match meaning {
            Meaning::One => {}
            Meaning::Unit(found) => self.unit(scope, found, exponent),
            Meaning::Alias(text) => {
                let unit = read_unit(Scope::of(Registry::standard()), text)?;
                self.is_marked |= split_difference(text).0;
                self.mentions += 1;
                self.product.multiply_by(&unit.product(), exponent);
            }
        }
        Ok(())
    }

    fn finish(&self) -> Result<DynUnit, Error> {
        self.product.check_limit()?;
        // `ΔK` stays a difference, although `K` has no zero.
        let is_difference = self.is_marked && self.product.lone().is_some();
        let role = if is_difference { Role::Difference } else { Role::of(&self.product, self.mentions > 1) };
        Ok(DynUnit::new(&self.product, role))
    }
}
