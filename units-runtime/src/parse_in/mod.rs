//! What [`parse_in!`](crate::parse_in) expands to: a reader for a number in one of a few listed units.
//!
//! It knows no grammar of units and no catalogue. The compiler makes a [`Row`] for each listed unit, from the printer's
//! text for it and from the typed conversion. The program only scans a number and compares the rest with each row.

mod error;
mod float;
mod integer;
mod row;
mod target;

use units_syntax::grammar::Scanner;

pub use self::error::ParseInError;
pub use self::row::{Listed, Row};
pub use self::target::{AcceptsListed, TakesListed};

/// Reads `text` in the first of the `rows` that has its unit. `listed` names them all, for the error.
///
/// # Errors
///
/// Each [`ParseInError`].
pub fn read<Target>(text: &str, rows: &[Row<Target>], listed: &'static str) -> Result<Target, ParseInError> {
    let mut scanner = Scanner::new(text.trim_ascii());
    let numeral = scanner.numeral().ok_or(ParseInError::ExpectedNumber)?;
    let unit = scanner.rest().trim_ascii_start();
    let row = rows.iter().find(|row| row.spellings.contains(&unit)).ok_or(ParseInError::ExpectedUnit { listed })?;
    let size = numeral.decimal().ok_or(ParseInError::TooManyDigits)?;
    (row.convert)(numeral.is_negative, &size)
}
