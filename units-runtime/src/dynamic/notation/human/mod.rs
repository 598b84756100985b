//! The human reader, which reads a text as its writer meant it, or refuses it. It alone has doubts and aliases.
//!
//! | Module | Reads |
//! |---|---|
//! | `numbers` | The value: `−40`, `1 500`, `2.5 × 10⁻⁸`, `1 1/2` |
//! | `parts` | A value in several units: `5 ft 3 in` |
//! | `symbols` | A unit in symbols that leave no room for doubt, which is most of them: `km/h` |
//! | `words` | Any other unit, and it explains what is wrong with one: `miles per hour` |
//! | `composite` | A prefix on a spelling such as `m/s`, in a registry that lacks its parts |
//!
//! `vocabulary` has the tables of what people write, and `doubts` the rules for text that has a likelier reading.

mod composite;
mod doubts;
mod numbers;
mod parts;
mod place;
mod symbols;
mod unit;
mod vocabulary;
mod words;

use units_syntax::grammar::MAX_LENGTH;

pub use self::numbers::{DecimalMark, read_value, split_plain_value};
pub use self::place::UnitInText;
pub use self::unit::{other_readings, read_placed_unit};
pub use self::vocabulary::{is_well_known, nearest};
use super::{Parts, Value, trim};
use crate::dynamic::error::Error;
use crate::dynamic::lookup::Scope;
use crate::dynamic::rules::OutlinedUnit;
use crate::dynamic::unit::{DynUnit, SAVES_FLASH};

pub fn read_unit(scope: Scope<'_>, text: &str) -> Result<DynUnit, Error> {
    Error::check_length(text)?;
    read_placed_unit(scope, UnitInText::alone(text))
}

pub fn read_quantity<'a>(scope: Scope<'_>, text: &'a str) -> Result<Parts<'a>, Error> {
    let (value, rest) = split_value(text, None)?;
    read_after_value(scope, text, value, rest, None)
}

/// The first number of a quantity, and all that follows it.
pub fn split_value(text: &str, mark: Option<DecimalMark>) -> Result<(Value<'_>, &str), Error> {
    Error::check_length(text)?;
    let (value, rest) = read_value(text, trim(text), mark)?;
    doubts::second_numbers::refuse_range(text, &value, rest)?;
    Ok((value, rest))
}

/// Reads the `rest` of a `text` that starts with `value`.
pub fn read_after_value<'a>(
    scope: Scope<'_>,
    text: &'a str,
    value: Value<'a>,
    rest: &'a str,
    mark: Option<DecimalMark>,
) -> Result<Parts<'a>, Error> {
    match parts::read(scope, text, value, rest, mark)? {
        Some(several) => Ok(several),
        None => Ok(Parts::one(value, read_placed_unit(scope, UnitInText::after(text, value.text, rest))?)),
    }
}

/// Multiplies a unit into `outlined`, which is the quick way to a conversion. False if the text needs the long way.
#[inline(always)]
pub fn outline_unit(scope: Scope<'_>, placed: UnitInText<'_>, outlined: &mut OutlinedUnit) -> bool {
    !SAVES_FLASH
        && placed.text.len() <= MAX_LENGTH
        && !parts::may_follow(placed)
        && symbols::read(scope, &placed, outlined)
}
