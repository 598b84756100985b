//! Stored text with no type to go by. What a release could have written is read exactly, and the rest as a person's.

use super::{exact, human, sum, trim};
use crate::dynamic::error::Error;
use crate::dynamic::lookup::Scope;
use crate::dynamic::quantity::DynQuantity;
use crate::dynamic::unit::DynUnit;

pub fn read_unit(scope: Scope<'_>, text: &str) -> Result<DynUnit, Error> {
    let unit = trim(text);
    // Only after a number does an empty text stand for the unit one.
    if !unit.is_empty()
        && let Some(printed) = exact::read_if_printed(scope, unit)
    {
        return Ok(printed);
    }
    human::read_unit(scope, text)
}

pub fn read_quantity(scope: Scope<'_>, text: &str) -> Result<DynQuantity, Error> {
    Error::check_length(text)?;
    if let Ok((value, unit)) = exact::split_value(text)
        && let Some(printed) = exact::read_if_printed(scope, unit)
    {
        return Ok(DynQuantity::new(value.double, printed));
    }
    sum(&human::read_quantity(scope, text)?)
}
