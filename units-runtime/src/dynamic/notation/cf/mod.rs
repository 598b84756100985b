//! The units of the CF conventions for netCDF files, as UDUNITS 2.2 reads them.
//!
//! ```
//! use units::dynamic::{DynQuantity, DynUnit, cf};
//! use units::prelude::*;
//!
//! let flux = DynQuantity::new(250.0, cf::unit("W m-2")?);
//! assert_eq!(flux.typed::<u!(mW/cm2)>()?, q!(25 mW/cm2));
//! assert_eq!(cf::convert(12.0, "hours since 1970-01-02", "days since 1970-01-01")?, 1.5);
//! assert_eq!(cf::code(&DynUnit::of::<u!(kg/m2 s)>())?, "kg m-2 s-1");
//! # Ok::<(), units::dynamic::Error>(())
//! ```
//!
//! This module needs the `cf` feature. UDUNITS is the work of Unidata, at the University Corporation for Atmospheric
//! Research.

// Each module uses only those above it.

mod words;

mod doubts;

mod table;

mod names;

mod epoch;

mod timestamp;

mod origin;

mod writer;

mod expression;

mod units;

mod parser;

use alloc::string::String;

pub use self::epoch::Epoch;
use self::expression::{Expression, Form};
use self::parser::parse;
use super::standards::Conversion;
use crate::dynamic::error::{Error, Quoted, error};
use crate::dynamic::rules::Converter;
use crate::dynamic::unit::DynUnit;

/// The unit of a `units` attribute, in the units of the catalogue and under its rules.
///
/// A time axis is a point on the scale of Unix time: its absolute zero is the start of 1970, in UTC.
///
/// ```
/// use units::dynamic::{DynQuantity, cf};
/// use units::prelude::*;
///
/// assert_eq!(cf::unit("kg/m2 s")?, "kg s/m2".parse()?);
/// assert_eq!(cf::unit("K @ 273.15")?, "°C".parse()?);
///
/// let noon = DynQuantity::new(12.0, cf::unit("hours since 2000-01-01")?);
/// assert_eq!(noon.typed_point::<Second>()?.value(), 946_728_000.0);
/// # Ok::<(), units::dynamic::Error>(())
/// ```
///
/// # Errors
///
/// If the text is malformed, names an unknown unit or a day that the standard calendar lacks, or is past a limit. Also
/// if UDUNITS would read it as nobody meant it, as it does `degrees Celsius`.
pub fn unit(text: &str) -> Result<DynUnit, Error> {
    parse(text)?.unit(text)
}

/// The unit of a variable that has `units_metadata = "temperature: difference"`. It has the size of
/// [`unit`](unit()) but no zero, so its values convert only to other differences.
///
/// ```
/// use units::dynamic::{DynQuantity, cf};
/// use units::prelude::*;
///
/// let warming = DynQuantity::new(9.0, cf::difference_unit("degF")?);
/// assert_eq!(warming.typed::<Kelvin>()?, q!(5 K));
/// assert!(warming.typed_point::<Celsius>().is_err());
/// # Ok::<(), units::dynamic::Error>(())
/// ```
///
/// # Errors
///
/// As [`unit`](unit()), and for a time axis, a logarithm or a unit that counts backwards.
pub fn difference_unit(text: &str) -> Result<DynUnit, Error> {
    parse(text)?.difference_unit().map_err(|error| error.at(text, text))
}

/// Converts a number between two units by the rules of UDUNITS, under which angles are numbers and no unit has a kind.
///
/// ```
/// use units::dynamic::cf;
///
/// assert_eq!(cf::convert(180.0, "degrees", "1")?, std::f64::consts::PI);
/// assert_eq!(cf::convert(10.0, "degrees_west", "degrees_east")?, -10.0);
/// # Ok::<(), units::dynamic::Error>(())
/// ```
///
/// # Errors
///
/// As [`converter`], and if the result is out of the range of `f64` or of a logarithm.
pub fn convert(value: f64, from: &str, to: &str) -> Result<f64, Error> {
    conversion(from, to)?.convert(value)
}

/// Works out the conversion that [`convert`] makes, to apply it to many numbers.
///
/// ```
/// let mut pressures = [850.0, 500.0];
/// units::dynamic::cf::converter("millibars", "Pa")?.apply_slice(&mut pressures);
/// assert_eq!(pressures, [85_000.0, 50_000.0]);
/// # Ok::<(), units::dynamic::Error>(())
/// ```
///
/// # Errors
///
/// As [`unit`](unit()), and if the dimensions differ, only one unit is a time axis, or the factor is out of the range
/// of `f64`.
pub fn converter(from: &str, to: &str) -> Result<Converter, Error> {
    conversion(from, to)?.converter()
}

/// The text of a unit: the symbols of UDUNITS where they mean exactly the same, and otherwise a factor.
///
/// It keeps the size of the unit, but not the text that it was read from: `degrees_north` comes back as `degree`, which no
/// longer marks a latitude. Copy a `units` attribute as it came.
///
/// ```
/// use units::dynamic::{DynUnit, cf};
/// use units::prelude::*;
///
/// assert_eq!(cf::code(&DynUnit::of::<u!(km/h)>())?, "km h-1");
/// assert_eq!(cf::code(&DynUnit::of::<u!(yr)>())?, "Julian_year");
/// assert_eq!(cf::code(&DynUnit::of::<u!(gal)>())?, "0.003785411784 m3");
/// # Ok::<(), units::dynamic::Error>(())
/// ```
///
/// # Errors
///
/// If the unit has a root, a dimension that UDUNITS lacks, or a zero that no decimal number gives. The error names
/// that unit.
pub fn code(unit: &DynUnit) -> Result<String, Error> {
    let text = writer::write(unit)?;
    parse(&text)?.unit(&text)?;
    Ok(text)
}

/// Takes a time axis apart, for a date crate or for a calendar other than the standard one.
///
/// ```
/// use units::dynamic::{DynUnit, cf};
/// use units::prelude::*;
///
/// let axis = cf::time_axis("days since 2001-02-30 12:00")?;
/// assert_eq!(axis.step, DynUnit::of::<Day>());
/// assert_eq!((axis.epoch.year, axis.epoch.month, axis.epoch.day, axis.epoch.hour), (2001, 2, 30, 12));
/// # Ok::<(), units::dynamic::Error>(())
/// ```
///
/// # Errors
///
/// If the text is not a unit of time since a date.
pub fn time_axis(text: &str) -> Result<TimeAxis, Error> {
    let Expression { terms, form: Form::Axis(epoch, _), .. } = parse(text)? else {
        let error = error!(Syntax, "expected a time axis").at(text, text);
        return Err(error.advise(format_args!("write one as `days since 1970-01-01`")));
    };
    Ok(TimeAxis { step: DynUnit::computed(terms).map_err(|error| error.at(text, text))?, epoch })
}

/// The two parts of `days since 1970-01-01`, from [`time_axis`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TimeAxis {
    /// The unit of time that the numbers count. UDUNITS' month and year have fixed lengths, whatever the calendar.
    pub step: DynUnit,
    /// The moment that they count from.
    pub epoch: Epoch,
}

fn conversion<'a>(from: &'a str, to: &'a str) -> Result<Conversion<'a>, Error> {
    let (ours, theirs) = (parse(from)?.reduced(), parse(to)?.reduced());
    if matches!(ours.form, Form::Axis(..)) != matches!(theirs.form, Form::Axis(..)) {
        let error = error!(PointOrDifference, "cannot convert {} to {}", Quoted(from), Quoted(to));
        return Err(error.advise(format_args!("a time axis converts only to another")));
    }
    Ok(Conversion { texts: [from, to], units: [ours.unit(from)?, theirs.unit(to)?] })
}
