//! Finds the numbers and the units of a text that is to become a value of one type.
//!
//! The type helps in two ways. Its own printed text always means its unit. And where a text has several readings, of
//! which only one fits the type, that one is taken.

use super::target::Target;
use crate::dynamic::error::{Error, Quoted, error};
use crate::dynamic::lookup::Scope;
use crate::dynamic::notation::human::{self, DecimalMark, UnitInText};
use crate::dynamic::notation::{Parts, exact};
use crate::dynamic::unit::DynUnit;

/// Who wrote a text.
#[derive(Clone, Copy, PartialEq)]
pub enum Writer {
    Person,
    /// It was stored, so the library wrote it if it looks so. A person may have written the rest, in a config file.
    #[cfg_attr(not(feature = "serde"), allow(dead_code, reason = "only serde reads stored text"))]
    LibraryOrPerson,
}

#[derive(Clone, Copy)]
pub struct Reader<'a> {
    pub target: &'static Target,
    pub scope: Scope<'a>,
    pub writer: Writer,
    pub decimal_mark: Option<DecimalMark>,
    /// The unit of a number that has none of its own.
    pub default_unit: Option<&'a DynUnit>,
}

impl Reader<'_> {
    /// A reader of the standard units and the type's own.
    #[inline]
    pub const fn new(target: &'static Target, writer: Writer) -> Self {
        Self { target, scope: target.scope, writer, decimal_mark: None, default_unit: None }
    }

    /// Reads a quantity. Its units may yet fail to fit the type, which the conversion then reports.
    pub fn quantity<'t>(&self, text: &'t str) -> Result<Parts<'t>, Error> {
        Error::check_length(text)?;
        if self.looks_for_printed()
            && let Ok((value, written)) = exact::split_value(text)
            && let Some(unit) = self.printed_unit(written)
        {
            return Ok(Parts::one(value, unit));
        }
        let (value, rest) = human::split_value(text, self.decimal_mark)?;
        if rest.is_empty() {
            return Ok(Parts::one(value, self.unit_of_bare(value.text)?));
        }
        let read = human::read_after_value(self.scope, text, value, rest, self.decimal_mark);
        if read.as_ref().is_ok_and(|parts| self.target.fits(&parts.first.unit)) {
            return read;
        }
        self.only_fitting_unit(UnitInText::after(text, value.text, rest))
            .map_or(read, |unit| Ok(Parts::one(value, unit)))
    }

    /// Reads one unit, in the same steps as a [`quantity`](Self::quantity).
    pub fn unit(&self, placed: UnitInText<'_>) -> Result<DynUnit, Error> {
        Error::check_length(placed.text)?;
        if self.looks_for_printed()
            && let Some(unit) = self.printed_unit(placed.unit)
        {
            return Ok(unit);
        }
        let read = human::read_placed_unit(self.scope, placed);
        if read.as_ref().is_ok_and(|unit| self.target.fits(unit)) {
            return read;
        }
        self.only_fitting_unit(placed).map_or(read, Ok)
    }

    fn unit_of_bare(&self, number: &str) -> Result<DynUnit, Error> {
        if let Some(unit) = self.default_unit {
            return Ok(unit.clone());
        }
        let own = self.target.unit();
        if self.target.takes_bare_numbers() {
            return Ok(own);
        }
        let error = error!(Dimension, "expected a unit after the number {}", Quoted(number));
        Err(error.advise(format_args!("for example, `{number} {own}`")))
    }

    /// Whether the library's own text comes before anything that a person might mean by it.
    ///
    /// The human reader takes the text of a catalogue unit rightly or not at all, but a user's symbol may be another's too.
    fn looks_for_printed(&self) -> bool {
        let is_library_number = self.decimal_mark != Some(DecimalMark::Comma);
        is_library_number && (self.writer == Writer::LibraryOrPerson || self.scope.is_extended())
    }

    /// The unit of a text that the library wrote, if it fits the type.
    fn printed_unit(&self, written: &str) -> Option<DynUnit> {
        if written.is_empty() {
            return None;
        }
        if self.scope.is_extended() && self.target.prints_as(written) {
            return Some(self.target.unit());
        }
        match self.writer {
            Writer::LibraryOrPerson => {
                exact::read_if_printed(self.scope, written).filter(|unit| self.target.fits(unit))
            }
            Writer::Person => None,
        }
    }

    /// The one other reading that fits the type, for a text whose usual reading is refused or does not fit.
    #[cold]
    fn only_fitting_unit(&self, placed: UnitInText<'_>) -> Option<DynUnit> {
        if self.target.prints_as(placed.unit) {
            return Some(self.target.unit());
        }
        let mut readings = human::other_readings(self.scope, placed);
        // Brackets with a number may hold a tolerance, which has the dimension of a factor. So no type rules that out.
        if !placed.unit.starts_with('(') {
            readings.extend(exact::read_if_printed(self.scope, placed.unit));
        }
        readings.retain(|unit| self.target.fits(unit));
        if readings.len() == 1 { readings.pop() } else { None }
    }
}
