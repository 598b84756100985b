//! A whole quantity: one number with its unit, or several that add up, as in `5 ft 3 in`.

use smallvec::SmallVec;
use units_syntax::grammar::{MAX_LENGTH, is_blank, symbol_length};

use super::lenient::{is_degree, read_leniently};
use super::strict::{Position, read_factors, read_strictly};
use super::trim;
use super::value::{Value, read_value};
use crate::dynamic::error::{Error, Quoted, error};
use crate::dynamic::lookup::Scope;
use crate::dynamic::quantity::DynQuantity;
use crate::dynamic::rules::{Converter, Outline};
use crate::dynamic::unit::DynUnit;

/// One number of a quantity, with its unit.
pub struct Part<'a> {
    pub value: Value<'a>,
    pub unit: DynUnit,
}

/// The parts after the first, from the largest unit down. The sign of the first is that of all.
type Smaller<'a> = SmallVec<[Part<'a>; 2]>;

#[deferred]
pub fn read_unit(scope: Scope<'_>, text: &str) -> Result<DynUnit, Error> {
    Error::check_length(text)?;
    let unit = trim(text);
    read_strictly(scope, unit, Position::Alone).map_or_else(|| read_leniently(scope, text, unit, Position::Alone), Ok)
}

/// The converter between two units in the strict grammar, where their outlines are enough to find it.
#[inline]
pub fn outline_converter(scope: Scope<'_>, from: &str, to: &str) -> Option<Converter> {
    let (mut ours, mut theirs) = (Outline::new(), Outline::new());
    (from.len().max(to.len()) <= MAX_LENGTH).then_some(())?;
    read_factors(scope, trim(from), Position::Alone, &mut ours)?;
    read_factors(scope, trim(to), Position::Alone, &mut theirs)?;
    Converter::between(&ours, &theirs)
}

/// The number of a quantity, and the converter from its unit to `to`, where outlines are enough to find that.
#[inline]
pub fn outline_quantity<'a>(scope: Scope<'_>, text: &'a str, to: &Outline) -> Option<(Value<'a>, Converter)> {
    let (value, rest) = read_value(text, text).ok().filter(|_| text.len() <= MAX_LENGTH)?;
    let mut from = Outline::new();
    read_factors(scope, trim(rest), Position::AfterValue, &mut from)?;
    Some((value, Converter::between(&from, to)?))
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
    let (rest, mut smaller) = (trim(rest), Smaller::new());
    let strict = read_strictly(scope, if rest.is_empty() { "1" } else { rest }, Position::AfterValue);
    let unit = match strict.map(Ok).or_else(|| read_several(scope, text, rest, &mut smaller)) {
        Some(Ok(unit)) => unit,
        several => {
            smaller.clear();
            let fault = several.and_then(Result::err);
            read_leniently(scope, text, rest, Position::AfterValue).map_err(|error| fault.unwrap_or(error))?
        }
    };
    then(&Part { value, unit }, &smaller)
}

#[deferred]
pub fn sum(first: &Part<'_>, smaller: &[Part<'_>]) -> Result<DynQuantity, Error> {
    smaller.iter().try_fold(DynQuantity::new(first.value.double, first.unit.clone()), |sum, Part { value, unit }| {
        sum.try_add(&DynQuantity::new(value.double.copysign(first.value.double), unit.clone()))
    })
}

/// Reads what follows the first number, and gives the unit of that. `None` unless the text is numbers and units of one
/// dimension in turn.
#[deferred]
fn read_several<'a>(
    scope: Scope<'_>,
    text: &str,
    rest: &'a str,
    smaller: &mut Smaller<'a>,
) -> Option<Result<DynUnit, Error>> {
    if !rest.contains(char::is_numeric) {
        return None;
    }
    let (mut written, mut rest) = split_unit(rest).filter(|(_, rest)| !rest.is_empty())?;
    let in_degrees = is_degree(written);
    let (first, mut fault) = (part_unit(scope, text, written, in_degrees)?, None);
    while !rest.is_empty() {
        let (value, after) = read_value(text, rest).ok()?;
        (written, rest) = split_unit(trim(after))?;
        let (larger, unit) =
            (smaller.last().map_or(&first, |it| &it.unit), part_unit(scope, text, written, in_degrees)?);
        let steps = Converter::new(larger, &unit).ok()?.apply(1.0);
        if steps <= 1.0 || unit.is_point() || larger.is_point() {
            let error = error!(Syntax, "{} is not a smaller step than the unit before it", Quoted(written));
            fault.get_or_insert(error.at(text, written));
        }
        smaller.push(Part { value, unit });
    }
    Some(fault.map_or(Ok(first), Err))
}

/// The words up to the next number, and the text from that number on.
#[deferred]
fn split_unit(text: &str) -> Option<(&str, &str)> {
    let is_word = |character: char| symbol_length(character.encode_utf8(&mut [0; 4])) > 0;
    let (unit, rest) = text.split_at(text.find(|it| !is_word(it) && !is_blank(it) && it != '.').unwrap_or(text.len()));
    // A hyphen after `5'` joins the inches, as builders write them.
    let rest = rest
        .strip_prefix(',')
        .or_else(|| rest.strip_prefix('-').filter(|_| unit.ends_with(['\'', '′', '’'])))
        .map_or(rest, trim);
    let rest = rest.strip_prefix("and ").unwrap_or(rest);
    let unit = trim(unit);
    let unit = unit.strip_suffix(" and").filter(|_| !rest.is_empty()).unwrap_or(unit);
    // The point of `5 ft .5 in` is the number's, and would be lost here.
    let steals_point = unit.ends_with('.') && text[unit.len()..].starts_with(|next: char| next.is_ascii_digit());
    (!unit.is_empty() && !steals_point && (rest.is_empty() || rest.starts_with(char::is_numeric)))
        .then_some((unit, rest))
}

/// Primes and quotes are minutes and seconds after degrees, and otherwise feet and inches.
#[deferred]
fn part_unit(scope: Scope<'_>, text: &str, written: &str, in_degrees: bool) -> Option<DynUnit> {
    let symbol = match (written, in_degrees) {
        ("'" | "′" | "’", true) => "arcmin",
        ("\"" | "″" | "”" | "''" | "′′", true) => "arcsec",
        ("'" | "′" | "’", false) => "ft",
        ("\"" | "″" | "”" | "''" | "′′", false) => "in",
        _ => written,
    };
    read_strictly(scope, symbol, Position::AfterValue)
        .or_else(|| read_leniently(scope, text, written, Position::AfterValue).ok())
}
