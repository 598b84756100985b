//! The exact reader, which is the inverse of printing: the grammar and a lookup, with no doubts, aliases or habits.
//!
//! Stored data depends on it, so nothing here may guess what a writer meant.

mod factors;
mod printed;
pub mod role_marks;

use units_syntax::grammar::{Scanner, check_after_value};

pub use self::factors::{Unwatched, Watch, read_factors, says_absolute};
pub use self::printed::read_if_printed;
use super::builder::Builder;
use super::{Value, trim};
use crate::dynamic::error::{Error, error};
use crate::dynamic::lookup::Scope;
use crate::dynamic::quantity::DynQuantity;
use crate::dynamic::unit::DynUnit;

/// The only units that print with no blank after their number.
const ATTACHED_UNITS: [&str; 6] = ["°", "′", "″", "Δ°", "Δ′", "Δ″"];

pub fn read_unit(scope: Scope<'_>, text: &str) -> Result<DynUnit, Error> {
    Error::check_length(text)?;
    read_unit_within(scope, text, trim(text))
}

pub fn read_quantity(scope: Scope<'_>, text: &str) -> Result<DynQuantity, Error> {
    Error::check_length(text)?;
    let (value, unit) = split_value(text)?;
    check_after_value(unit, 0).map_err(|fault| Error::grammar_at(fault, text, unit))?;
    Ok(DynQuantity::new(value.double, read_unit_within(scope, text, or_one(unit))?))
}

/// The number that `text` starts with, as Rust prints one, and the text of its unit.
pub fn split_value(text: &str) -> Result<(Value<'_>, &str), Error> {
    let whole = trim(text);
    let (value, rest) = read_value(whole).map_err(|error| error.at(text, whole))?;
    match rest.strip_prefix(' ') {
        Some(unit) => Ok((value, unit)),
        None if rest.is_empty() || ATTACHED_UNITS.contains(&role_marks::split(rest).0) => Ok((value, rest)),
        None => Err(error!(Syntax, "expected a space between the number and its unit").at(text, rest)),
    }
}

/// The number at the start of `text`, and the rest.
pub fn read_value(text: &str) -> Result<(Value<'_>, &str), Error> {
    let start = Scanner::new(text);
    let mut scanner = start;
    if let Some(numeral) = scanner.numeral() {
        return Ok((Value::decimal(scanner.since(start), numeral)?, scanner.rest()));
    }
    for (word, double) in [("inf", f64::INFINITY), ("+inf", f64::INFINITY), ("-inf", -f64::INFINITY), ("NaN", f64::NAN)]
    {
        if scanner.take_text(word) {
            return Ok((Value::not_finite(scanner.since(start), double), scanner.rest()));
        }
    }
    Err(error!(Syntax, "expected a number"))
}

/// A pure number prints with no unit.
fn or_one(unit: &str) -> &str {
    if unit.is_empty() { "1" } else { unit }
}

/// Reads `unit`, which is a slice of `text`.
fn read_unit_within(scope: Scope<'_>, text: &str, unit: &str) -> Result<DynUnit, Error> {
    let (factors, role) = role_marks::split(unit);
    let factors = if role.is_some() { or_one(factors) } else { factors };
    let mut builder = Builder::default();
    read_factors(scope, factors, &mut builder, Unwatched).map_err(|stop| stop.into_error(text, factors))?;
    let read = builder.finish().and_then(|read| role_marks::apply(read, role));
    read.map_err(|error| error.at(text, unit))
}
