//! A whole quantity: one number with its unit, or several that add up, as in `5 ft 3 in`.

use units_syntax::grammar::{is_blank, symbol_length};

use super::trim;
use super::unit::{Position, read_leniently, read_strictly};
use super::value::{Value, read_value, split_plain};
use crate::dynamic::error::{Quoted, error};
use crate::dynamic::scope::Scope;
use crate::dynamic::small::Small;
use crate::dynamic::standard::read_packed;
use crate::dynamic::{Converter, DynQuantity, DynUnit, Error};

/// The numbers of a quantity with their units, from the largest unit down. The sign of the first is that of all.
pub(in crate::dynamic) struct Parts<'a> {
    pub(in crate::dynamic) first: (Value<'a>, DynUnit),
    rest: Small<Option<(Value<'a>, DynUnit)>, 2>,
}

#[deferred]
impl<'a> Parts<'a> {
    fn one(value: Value<'a>, unit: DynUnit) -> Self {
        Self { first: (value, unit), rest: Small::default() }
    }

    pub(in crate::dynamic) fn rest(&self) -> impl Iterator<Item = &(Value<'a>, DynUnit)> {
        self.rest.iter().flatten()
    }

    pub(in crate::dynamic) fn sum(&self) -> Result<DynQuantity, Error> {
        let (first, unit) = &self.first;
        self.rest().try_fold(DynQuantity::new(first.double, unit.clone()), |sum, (value, unit)| {
            sum.try_add(&DynQuantity::new(value.double.copysign(first.double), unit.clone()))
        })
    }
}

#[deferred]
pub(in crate::dynamic) fn read_quantity(scope: Scope<'_>, text: &str) -> Result<DynQuantity, Error> {
    Error::check_length(text)?;
    if let Some((value, unit)) = split_plain(text)
        && let Some(unit) = read_packed(scope.registry, unit)
    {
        return Ok(DynQuantity::new(value, unit));
    }
    read_parts(scope, text)?.sum()
}

#[deferred]
pub(in crate::dynamic) fn read_parts<'a>(scope: Scope<'_>, text: &'a str) -> Result<Parts<'a>, Error> {
    Error::check_length(text)?;
    let (value, rest) = read_value(text, trim(text))?;
    let rest = trim(rest);
    if let Some(unit) = read_strictly(scope, if rest.is_empty() { "1" } else { rest }, Position::AfterValue) {
        return Ok(Parts::one(value, unit));
    }
    let several = read_several(scope, text, value, rest);
    if let Some(Ok(parts)) = several {
        return Ok(parts);
    }
    match (read_leniently(scope, text, rest, Position::AfterValue), several) {
        (Ok(unit), _) => Ok(Parts::one(value, unit)),
        (Err(_), Some(Err(error))) | (Err(error), _) => Err(error),
    }
}

/// `None` unless the text is numbers and units of one dimension in turn.
#[deferred]
fn read_several<'a>(scope: Scope<'_>, text: &str, value: Value<'a>, rest: &'a str) -> Option<Result<Parts<'a>, Error>> {
    let (mut written, mut rest) = split_unit(rest).filter(|(_, rest)| !rest.is_empty())?;
    let in_degrees = super::names::is_degree(written);
    let mut parts = Parts::one(value, part_unit(scope, text, written, in_degrees)?);
    let (mut larger, mut fault) = (parts.first.1.clone(), None);
    while !rest.is_empty() {
        let (value, after) = read_value(text, rest).ok()?;
        (written, rest) = split_unit(trim(after))?;
        let unit = part_unit(scope, text, written, in_degrees)?;
        let steps = Converter::new(&larger, &unit).ok()?.apply(1.0);
        if steps <= 1.0 || unit.is_point() || larger.is_point() {
            let error = error!(Syntax, "{} is not a smaller step than the unit before it", Quoted(written));
            fault.get_or_insert(error.at(text, written));
        }
        larger = unit.clone();
        parts.rest.push(Some((value, unit)));
    }
    Some(fault.map_or(Ok(parts), Err))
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
