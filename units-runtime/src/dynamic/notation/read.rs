//! The ways in from text, each of which tries the readers in turn.

use units_syntax::grammar::{MAX_LENGTH, is_blank};

use super::composite::read_composite;
use super::doubts::Position;
use super::lenient::read_leniently;
use super::several::{Part, read_several};
use super::strict::{read_factors, read_strictly};
use super::trim;
use super::value::{Value, read_plain_value, read_value};
use crate::dynamic::error::Error;
use crate::dynamic::lookup::Scope;
use crate::dynamic::rules::{Converter, Outline};
use crate::dynamic::unit::{DynUnit, SAVES_FLASH};

pub fn read_unit(scope: Scope<'_>, text: &str) -> Result<DynUnit, Error> {
    Error::check_length(text)?;
    let unit = trim(text);
    read_strictly(scope, unit, Position::Alone).map_or_else(|| read_otherwise(scope, text, unit, Position::Alone), Ok)
}

/// The converter between two units in the strict grammar, where their outlines are enough to find it.
#[inline(always)]
pub fn outline_converter(scope: Scope<'_>, from: &str, to: &str) -> Option<Converter> {
    let mut ours = Outline::new();
    let mut theirs = Outline::new();
    (!SAVES_FLASH && from.len().max(to.len()) <= MAX_LENGTH).then_some(())?;
    read_factors(scope, trim(from), Position::Alone, &mut ours)?;
    read_factors(scope, trim(to), Position::Alone, &mut theirs)?;
    Converter::between(&ours, &theirs)
}

/// The number of a quantity in the strict grammar, whose unit it multiplies into `unit`.
#[inline(always)]
pub fn outline_quantity<'a>(scope: Scope<'_>, text: &'a str, unit: &mut Outline) -> Option<Value<'a>> {
    (text.len() <= MAX_LENGTH).then_some(())?;
    let (value, rest) = match read_plain_value(text) {
        Some(plain) => plain,
        None => read_value(text, text).ok()?,
    };
    let (written, position) = match rest.strip_prefix(' ') {
        Some(written) => (written, Position::AfterValue),
        None if may_be_parts(rest) => return None,
        None => (rest, position(&value, rest)),
    };
    read_factors(scope, trim(written), position, unit)?;
    Some(value)
}

/// Gives `then` the first part of a quantity and any smaller ones.
#[inline]
pub fn read_parts<R>(
    scope: Scope<'_>,
    text: &str,
    then: impl FnOnce(&Part<'_>, &[Part<'_>]) -> Result<R, Error>,
) -> Result<R, Error> {
    Error::check_length(text)?;
    let (value, rest) = read_value(text, trim(text))?;
    let (written, position) = (if rest.is_empty() { "1" } else { trim(rest) }, position(&value, rest));
    let strictly = || read_strictly(scope, written, position);
    let mut unit = if may_be_parts(rest) { None } else { strictly() };
    if unit.is_none() {
        if let Some(parts) = read_several(scope, text, value, rest) {
            return parts.and_then(|parts| then(&parts[0], &parts[1..]));
        }
        unit = may_be_parts(rest).then(strictly).flatten();
    }
    then(&Part { value, unit: unit.map_or_else(|| read_otherwise(scope, text, written, position), Ok)? }, &[])
}

/// Whether what follows a number is as in `5ft3 in`, which is two parts before it is a product.
#[inline]
fn may_be_parts(rest: &str) -> bool {
    !rest.starts_with(is_blank) && rest.contains(is_blank)
}

#[inline]
fn position(value: &Value<'_>, rest: &str) -> Position {
    if rest.starts_with(is_blank) {
        Position::AfterValue
    } else {
        Position::Attached { to_digit: value.text.len() == 1 }
    }
}

/// Reads a unit that the strict reader gave up on.
fn read_otherwise(scope: Scope<'_>, text: &str, unit: &str, position: Position) -> Result<DynUnit, Error> {
    read_leniently(scope, text, unit, position).or_else(|error| read_composite(scope, unit).ok_or(error))
}
