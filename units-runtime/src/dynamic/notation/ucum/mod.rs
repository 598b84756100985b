//! The Unified Code for Units of Measure (UCUM) 2.2, in its case-sensitive form: the units of FHIR, HL7 and
//! OpenTelemetry.
//!
//! ```
//! use units::dynamic::{DynQuantity, DynUnit, ucum};
//! use units::prelude::*;
//!
//! let glucose = DynQuantity::new(90.0, ucum::unit("mg/dL")?);
//! assert_eq!(glucose.typed::<u!(g/L)>()?, q!(0.9 g/L));
//! assert_eq!(ucum::convert(7.0, "10*3/uL", "10*9/L")?, 7.0);
//! assert_eq!(ucum::code(&DynUnit::of::<u!(mi/h)>())?, "[mi_i]/h");
//! # Ok::<(), units::dynamic::Error>(())
//! ```
//!
//! This module needs the `ucum` feature. UCUM is the work of the Regenstrief Institute, and is published at
//! <https://ucum.org>.

// Each module uses only those above it.

mod atom;

mod table;

mod names;

mod parser;

mod outline;

mod special;

mod factors;

mod writer;

use alloc::string::String;

use self::atom::{Atom, Class};
use self::factors::ParsedCode;
use self::parser::{Operand, parse};
use super::standards::Conversion;
use crate::dynamic::error::{Error, ErrorKind};
use crate::dynamic::rules::Converter;
use crate::dynamic::unit::DynUnit;

/// The unit of a code, in the units of the catalogue and under its rules. Annotations in braces mean nothing.
///
/// ```
/// use units::dynamic::ucum;
///
/// assert_eq!(ucum::unit("{beats}/min")?, "1/min".parse()?);
/// assert_eq!(ucum::unit("a")?.to_string(), "yr");
/// assert_eq!(ucum::unit("[hd_i]")?.to_string(), "(4 in)");
/// assert_eq!(ucum::unit("mL/8h").unwrap_err().span(), Some(3..5));
/// # Ok::<(), units::dynamic::Error>(())
/// ```
///
/// # Errors
///
/// If the code is not valid UCUM, or is past a limit. The one exception is `rpm` as a whole code, which
/// OpenTelemetry's conventions prescribe.
pub fn unit(code: &str) -> Result<DynUnit, Error> {
    ParsedCode::of(code)?.unit()
}

/// Converts a number between two codes by UCUM's own rules, under which the mole is a number and no unit has a kind.
///
/// ```
/// use units::dynamic::ucum;
///
/// assert_eq!(ucum::convert(100.0, "Cel", "[degF]")?, 212.0);
/// assert_eq!(ucum::convert(1.0, "mol", "1")?, 6.02214076e23);
/// assert!(ucum::convert(1.0, "[IU]", "mg").is_err());
/// # Ok::<(), units::dynamic::Error>(())
/// ```
///
/// # Errors
///
/// As [`converter`], and if the result is out of the range of `f64` or of a special unit.
pub fn convert(value: f64, from: &str, to: &str) -> Result<f64, Error> {
    if let Some(result) = outline::converter(from, to).and_then(|converter| converter.checked(value)) {
        return Ok(result);
    }
    conversion(from, to)?.convert(value).map_err(|error| advised(error, [from, to]))
}

/// Works out the conversion that [`convert`] makes, to apply it to many numbers.
///
/// ```
/// let converter = units::dynamic::ucum::converter("[in_i]", "cm")?;
/// assert_eq!(converter.apply(100.0), 254.0);
/// # Ok::<(), units::dynamic::Error>(())
/// ```
///
/// # Errors
///
/// If a code is not valid, the dimensions differ, or the factor is out of the range of `f64`.
pub fn converter(from: &str, to: &str) -> Result<Converter, Error> {
    if let Some(converter) = outline::converter(from, to) {
        return Ok(converter);
    }
    conversion(from, to)?.converter().map_err(|error| advised(error, [from, to]))
}

/// The code of a unit: UCUM's own symbols where they mean exactly the same, and otherwise a factor.
///
/// It keeps the size of the unit, but not the text that it was read from: `mg/mg{creat}` comes back as `1`. Store and
/// show a code as it came.
///
/// ```
/// use units::dynamic::{DynUnit, ucum};
/// use units::prelude::*;
///
/// assert_eq!(ucum::code(&DynUnit::of::<u!(kWh)>())?, "kW.h");
/// assert_eq!(ucum::code(&DynUnit::of_point::<Celsius>())?, "Cel");
/// assert_eq!(ucum::code(&DynUnit::of::<u!(degC/h)>())?, "K/h");
/// assert_eq!(ucum::code(&"Torr".parse()?)?, "20265.Pa/152");
/// # Ok::<(), units::dynamic::Error>(())
/// ```
///
/// # Errors
///
/// If the unit has a root, or a dimension, a zero or a level that UCUM lacks. The error names that unit.
pub fn code(unit: &DynUnit) -> Result<String, Error> {
    let code = writer::write(unit)?;
    // A code can be past a limit that the unit is within, such as that on length.
    ParsedCode::of(&code)?;
    Ok(code)
}

#[cold]
fn conversion<'a>(from: &'a str, to: &'a str) -> Result<Conversion<'a>, Error> {
    Ok(Conversion { texts: [from, to], units: [ParsedCode::of(from)?.reduced()?, ParsedCode::of(to)?.reduced()?] })
}

/// Explains a mismatch of dimensions that an arbitrary unit causes.
#[cold]
fn advised(error: Error, codes: [&str; 2]) -> Error {
    let mut is_arbitrary = false;
    for code in codes {
        let _ = parse(code, |operand, _| {
            is_arbitrary |= matches!(operand, Operand::Unit(_, Atom { class: Class::Arbitrary(_), .. }));
            Ok(())
        });
    }
    if is_arbitrary && error.kind() == ErrorKind::Dimension {
        return error.advise(format_args!("an arbitrary unit converts only to multiples of itself"));
    }
    error
}
