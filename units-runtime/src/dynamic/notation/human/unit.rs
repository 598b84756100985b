//! One unit as people write it.

use alloc::vec::Vec;

use super::doubts::decibels;
use super::place::UnitInText;
use super::vocabulary::second_meanings;
use super::{composite, symbols, words};
use crate::dynamic::error::Error;
use crate::dynamic::lookup::Scope;
use crate::dynamic::notation::builder::Builder;
use crate::dynamic::unit::DynUnit;

pub fn read_placed_unit(scope: Scope<'_>, placed: UnitInText<'_>) -> Result<DynUnit, Error> {
    let mut builder = Builder::default();
    if symbols::read(scope, &placed, &mut builder)
        && let Ok(unit) = builder.finish()
    {
        return Ok(unit);
    }
    if let Some(level) = decibels::level(scope, placed.unit) {
        return Ok(level);
    }
    let read = words::read(scope, placed).or_else(|error| composite::read(scope, placed.unit).ok_or(error));
    match decibels::doubt(scope, placed.unit, read.as_ref()) {
        Some(doubt) => Err(doubt.into_error(placed)),
        None => read,
    }
}

/// What a unit would be if one of its symbols had another meaning that people give it, as `C` has for `°C`.
///
/// Only a type can choose among these, so a reader that has none never asks.
pub fn other_readings(scope: Scope<'_>, placed: UnitInText<'_>) -> Vec<DynUnit> {
    let texts = second_meanings::rewritten(scope, placed.unit);
    let read = |text: &str| read_placed_unit(scope, UnitInText { text, unit: text, ..placed }).ok();
    texts.iter().filter_map(|text| read(text)).collect()
}
