//! Reads the text of an ordinary unit straight from the table.

use units_syntax::exact::PI;
use units_syntax::grammar::{Factor, Operand, parse_unit, parse_unit_after_value};

use super::packed::Packed;
use super::summary::Summary;
use super::table::{Code, find};
use crate::dynamic::Registry;
use crate::dynamic::text::{Phrases, Position};
use crate::dynamic::unit::{DynUnit, Role};

/// Looks up the symbols of one text, and gives up on any that the general path might read otherwise.
struct Reader<'a> {
    registry: &'a Registry,
    phrases: Phrases<'a>,
}

impl<'a> Reader<'a> {
    /// `None` unless the registry has the standard units and no id that is the whole text.
    #[inline]
    fn new(registry: &'a Registry, text: &'a str) -> Option<Self> {
        (registry.has_standard && !registry.index.shadows(text)).then(|| Self { registry, phrases: Phrases::new(text) })
    }

    #[inline]
    fn code(&mut self, symbol: &str, factor: &Factor<'_>) -> Option<Code> {
        let code = find(symbol)?;
        (!self.registry.index.shadows(symbol) && !self.phrases.joins(factor.span, code.is_word())).then_some(code)
    }
}

#[inline]
fn parse<'a>(text: &'a str, position: Position, each: impl FnMut(Factor<'a>)) -> Option<()> {
    // Only a leading digit tells the two apart, and one copy of the parser is enough.
    if position == Position::AfterValue && !text.starts_with(|first: char| first.is_ascii_alphabetic()) {
        parse_unit_after_value(text, |_| {}).ok()?;
    }
    parse_unit(text, each).ok()
}

/// The summary of a unit that cannot be a point.
#[inline]
pub(in crate::dynamic) fn read_summary(registry: &Registry, text: &str, position: Position) -> Option<Summary> {
    let (mut reader, mut summary) = (Reader::new(registry, text)?, Summary::ONE);
    parse(text, position, |factor| {
        let exponent = factor.exponent.numerator();
        match factor.operand {
            _ if !factor.exponent.is_whole() => summary.void(),
            Operand::Symbol(symbol) => match reader.code(symbol, &factor) {
                Some(code) => summary.multiply(code, exponent),
                None => summary.void(),
            },
            Operand::Pi => summary.multiply_number(PI, exponent),
            Operand::Number(decimal) => match u64::try_from(decimal.digits) {
                Ok(digits) => {
                    summary.multiply_number(digits, exponent);
                    summary.multiply_tens(decimal.exponent, exponent);
                }
                Err(_) => summary.void(),
            },
        }
    })?;
    summary.valid().filter(|summary| !summary.has_zero())
}

/// A unit of different symbols and no numbers but 1.
pub(in crate::dynamic) fn read_packed(registry: &Registry, text: &str, position: Position) -> Option<DynUnit> {
    let (mut reader, mut packed) = (Reader::new(registry, text)?, Packed::EMPTY);
    let (mut fits, mut has_zero) = (true, false);
    parse(text, position, |factor| {
        fits &= match factor.operand {
            Operand::Symbol(symbol) => reader.code(symbol, &factor).is_some_and(|code| {
                has_zero |= code.summary().has_zero();
                packed.insert(code, factor.exponent).is_some()
            }),
            Operand::Number(decimal) => (decimal.digits, decimal.exponent) == (1, 0),
            Operand::Pi => false,
        };
    })?;
    let role = match has_zero {
        false => Role::Plain,
        true if packed.is_lone() => Role::Point,
        true => Role::Difference,
    };
    fits.then_some(DynUnit::packed(packed, role))
}
