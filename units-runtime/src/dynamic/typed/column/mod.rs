//! A column of a table, whose unit stands in its heading.

mod cell;
mod heading;

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::{self, Debug, Formatter};
use core::marker::PhantomData;

use units_syntax::grammar::{MAX_LENGTH, Numeral, Scanner};

pub use self::cell::CellValue;
use self::heading::{after_separators, in_brackets, with_ascii_brackets, without_brackets};
use super::number;
use super::prepared::{Prepared, is_float};
use super::reader::{Reader, Writer};
use crate::dynamic::error::{Error, ErrorKind, Quoted, error};
use crate::dynamic::notation::human::{DecimalMark, UnitInText, split_plain_value, split_value};
use crate::dynamic::notation::trim;
use crate::dynamic::registry::Registry;
use crate::dynamic::unit::DynUnit;

/// Reads the cells of one column of a table into values of type `Q`.
///
/// The unit comes from the heading or from a row of units, and is checked once, before any cell is read. A cell that has
/// a unit of its own keeps it. Splitting records and decoding files are left to crates such as `csv`.
///
/// ```
/// use units::dynamic::{Column, DecimalMark};
/// use units::{prelude::*, quantities::Velocity};
///
/// let wind = Column::<Velocity>::from_heading("Wind Speed (km/h)")?.decimal_mark(DecimalMark::Comma);
/// assert_eq!(wind.name(), "Wind Speed");
/// assert_eq!(wind.read("4,5")?, q!(1.25 m/s));
/// assert_eq!(wind.read("3 m/s")?, q!(3 m/s));
/// assert!(wind.read("").is_err());
/// # Ok::<(), units::dynamic::Error>(())
/// ```
pub struct Column<Q> {
    name: String,
    /// The unit of a bare number.
    unit: Option<DynUnit>,
    /// The conversion from that unit, if there is a quick one.
    prepared: Option<Prepared>,
    decimal_mark: Option<DecimalMark>,
    /// `None` stands for the standard registry.
    registry: Option<Registry>,
    cells: PhantomData<fn() -> Q>,
}

impl<Q: CellValue> Column<Q> {
    /// A column with no name and no unit, so that each cell must have its own.
    #[must_use]
    pub const fn new() -> Self {
        Self { name: String::new(), unit: None, prepared: None, decimal_mark: None, registry: None, cells: PhantomData }
    }

    /// As [`new`](Self::new), for the units of a registry of your own. Give it its unit with
    /// [`with_heading`](Self::with_heading) or [`with_unit`](Self::with_unit).
    #[must_use]
    pub fn with_registry(registry: &Registry) -> Self {
        Self { registry: Some(registry.clone()), ..Self::new() }
    }

    /// A column with the name and the unit of a heading: `Speed (km/h)`, `Speed [km/h]`, `v / (km/h)` or `speed, km/h`.
    ///
    /// A name is never taken for a unit, so a column called `Bar` has none. Nor has `Depth (max)`, whose brackets hold no
    /// unit.
    ///
    /// # Errors
    ///
    /// If the heading has a unit that does not convert to that of `Q`, or one that is misspelt or has two likely
    /// readings.
    pub fn from_heading(heading: &str) -> Result<Self, Error> {
        Self::new().with_heading(heading)
    }

    /// A column with no name, whose bare numbers are in `unit`.
    ///
    /// # Errors
    ///
    /// As [`with_unit`](Self::with_unit).
    pub fn in_unit(unit: &str) -> Result<Self, Error> {
        Self::new().with_unit(unit)
    }

    /// Gives the column the name of a heading, and its unit if it has one, as [`from_heading`](Self::from_heading) does.
    ///
    /// # Errors
    ///
    /// As [`from_heading`](Self::from_heading).
    pub fn with_heading(self, heading: &str) -> Result<Self, Error> {
        Error::check_length(heading)?;
        // An error's place must lie in the heading as it was given, so wide brackets are tried only where all else fails.
        let found = self.find_unit(heading)?.or_else(|| self.find_unit(&with_ascii_brackets(heading)).ok()?);
        let Some((name, unit)) = found else {
            return Ok(Self { name: trim(heading).into(), ..self });
        };
        Ok(Self { name, ..self.taking(unit) })
    }

    /// Gives the column the unit from a row of units. It may be in brackets. An empty one changes nothing.
    ///
    /// # Errors
    ///
    /// If the text is no unit, or one that does not convert to that of `Q`.
    pub fn with_unit(self, unit: &str) -> Result<Self, Error> {
        Error::check_length(unit)?;
        if trim(unit).is_empty() {
            return Ok(self);
        }
        let found = self.fitting_unit(unit, without_brackets(unit))?;
        Ok(self.taking(found))
    }

    /// Says which mark the decimals follow, so that `1,500` has one reading. Without it, such a number is an error.
    #[must_use]
    pub fn decimal_mark(self, mark: DecimalMark) -> Self {
        Self { decimal_mark: Some(mark), ..self }
    }

    /// The heading without its unit.
    #[must_use]
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The unit of a bare number, if the column has one.
    #[must_use]
    pub fn unit(&self) -> Option<&DynUnit> {
        self.unit.as_ref()
    }

    /// Reads one cell, which holds a number with or without a unit.
    ///
    /// # Errors
    ///
    /// If the cell is empty, has no unit where the column has none, or is refused as by `FromStr`.
    #[inline]
    pub fn read(&self, cell: &str) -> Result<Q, Error> {
        match self.read_bare(cell) {
            Some(number) => Ok(Q::cell_of_number(number)),
            None => self.read_any(cell).map(Q::cell_of_number),
        }
    }

    /// Reads a cell that may be empty, which gives `None`.
    ///
    /// # Errors
    ///
    /// As [`read`](Self::read), for a cell that is not empty.
    pub fn read_optional(&self, cell: &str) -> Result<Option<Q>, Error> {
        if trim(cell).is_empty() { Ok(None) } else { self.read(cell).map(Some) }
    }

    /// The quick way, for a cell that is a plain number.
    #[inline]
    fn read_bare(&self, cell: &str) -> Option<Q::NumberOfCell> {
        let prepared = self.prepared.as_ref().filter(|_| cell.len() <= MAX_LENGTH)?;
        if self.decimal_mark == Some(DecimalMark::Comma) {
            return prepared.apply(cell, numeral_with_comma(cell)?);
        }
        prepared.apply_to_bare(cell).or_else(|| {
            let mut scanner = Scanner::new(cell);
            let numeral = scanner.numeral().filter(|_| scanner.rest().is_empty())?;
            prepared.apply(cell, numeral)
        })
    }

    #[inline(never)]
    fn read_any(&self, cell: &str) -> Result<Q::NumberOfCell, Error> {
        let text = trim(cell);
        if text.is_empty() {
            return Err(error!(Syntax, "expected a number, but the cell is empty"));
        }
        let reads_as_from_str = self.registry.is_none() && self.decimal_mark != Some(DecimalMark::Comma);
        let has_own_unit = || split_plain_value(text).is_some_and(|(_, _, unit)| !unit.is_empty());
        if reads_as_from_str
            && has_own_unit()
            && let Some(number) = number::read_quickly(text, Q::TARGET_OF_CELL, Writer::Person)
        {
            return Ok(number);
        }
        number::read_fully(cell, &self.reader()).map_err(|error| {
            let is_bare = split_value(text, self.decimal_mark).is_ok_and(|(_, unit)| unit.is_empty());
            if is_bare && self.unit.is_none() && error.kind() == ErrorKind::Dimension && !self.name.is_empty() {
                return error.advise(format_args!("the heading {} has none either", Quoted(&self.name)));
            }
            error
        })
    }

    /// The name and the unit of a heading, if it has a unit.
    fn find_unit(&self, heading: &str) -> Result<Option<(String, DynUnit)>, Error> {
        let (mut fitting, mut faults) = (Vec::new(), Vec::new());
        for split in in_brackets(trim(heading)) {
            match self.fitting_unit(heading, split.unit) {
                Ok(unit) => fitting.push((split.name(), unit)),
                Err(error) => faults.push(error),
            }
        }
        if let [(_, first), (_, second), ..] = &fitting[..] {
            let error = error!(Syntax, "the unit of {} could be {first} or {second}", Quoted(heading));
            return Err(error.advise(format_args!("put the unit in square brackets")));
        }
        if fitting.is_empty() {
            for split in after_separators(trim(heading)) {
                match self.fitting_unit(heading, split.unit) {
                    Ok(unit) => return Ok(Some((split.name(), unit))),
                    Err(error) if is_unreadable(&error) => faults.push(error),
                    // This is the whole unit, so a shorter one would be only its end.
                    Err(error) => return Err(error),
                }
            }
        }
        // A text that resembles no unit, such as `(max)`, is part of the name. One that the reader has advice on is not.
        let fault = faults.into_iter().find(|error| !is_unreadable(error) || error.advice().is_some());
        match (fitting.pop(), fault) {
            (None, Some(fault)) => Err(fault),
            (found, _) => Ok(found),
        }
    }

    fn reader(&self) -> Reader<'_> {
        let standard = Reader::new(Q::TARGET_OF_CELL, Writer::Person);
        Reader {
            scope: self.registry.as_ref().map_or(standard.scope, |registry| standard.scope.within(registry.contents())),
            decimal_mark: self.decimal_mark,
            default_unit: self.unit.as_ref(),
            ..standard
        }
    }

    /// Reads `unit`, which is a slice of `text`, and checks that it converts.
    fn fitting_unit(&self, text: &str, unit: &str) -> Result<DynUnit, Error> {
        // Tables mark a pure number with a dash.
        let is_dash = matches!(unit, "-" | "–" | "—");
        let placed = if is_dash { UnitInText::alone("1") } else { UnitInText::within(text, unit) };
        let found = self.reader().unit(placed)?;
        Q::TARGET_OF_CELL.converter(&found).map_err(|error| error.at(text, unit))?;
        Ok(found)
    }

    fn taking(self, unit: DynUnit) -> Self {
        let prepared = Prepared::new(&unit, Q::TARGET_OF_CELL, is_float::<Q::NumberOfCell>());
        Self { unit: Some(unit), prepared, ..self }
    }
}

/// Whether an error says that a text is no unit, and not that it is the wrong one.
fn is_unreadable(error: &Error) -> bool {
    matches!(error.kind(), ErrorKind::UnknownUnit | ErrorKind::Syntax)
}

/// A cell that is only digits, perhaps with a minus and a decimal comma.
fn numeral_with_comma(cell: &str) -> Option<Numeral<'_>> {
    let mut scanner = Scanner::new(cell);
    let is_negative = scanner.take_text("-");
    let start = scanner;
    scanner.digits()?;
    let places = if scanner.take_text(",") { scanner.digits()?.len() } else { 0 };
    let numeral = Numeral { is_negative, digits: scanner.since(start), tens: -i32::try_from(places).ok()? };
    scanner.rest().is_empty().then_some(numeral)
}

impl<Q: CellValue> Default for Column<Q> {
    fn default() -> Self {
        Self::new()
    }
}

impl<Q> Clone for Column<Q> {
    fn clone(&self) -> Self {
        Self { name: self.name.clone(), unit: self.unit.clone(), registry: self.registry.clone(), ..*self }
    }
}

impl<Q> Debug for Column<Q> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Column")
            .field("name", &self.name)
            .field("unit", &self.unit)
            .field("decimal_mark", &self.decimal_mark)
            .finish_non_exhaustive()
    }
}
