//! The error of `parse_in!`.

use core::fmt::{self, Display, Formatter};

/// Why [`parse_in!`](crate::parse_in) refused a text.
///
/// ```
/// use units::{ParseInError, parse_in, prelude::*};
///
/// let read = |text| -> Result<Quantity<u!(mV), i16>, ParseInError> { parse_in!(text, [V, mV]) };
///
/// assert_eq!(read("40 V"), Err(ParseInError::OutOfRange));
/// assert_eq!(read("3 kV").unwrap_err().to_string(), "expected one of these units after the number: V, mV");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ParseInError {
    /// The text does not start with a number.
    ExpectedNumber,
    /// What follows the number is none of the listed units.
    #[non_exhaustive]
    ExpectedUnit {
        /// The units as they were listed, with commas between them.
        listed: &'static str,
    },
    /// The number has more than 38 significant digits.
    TooManyDigits,
    /// The result is an integer, and the value is not a whole number of its unit.
    NotWhole,
    /// The value does not fit the number type of the result. A float that would round to zero does not fit either.
    OutOfRange,
}

impl Display for ParseInError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::ExpectedNumber => f.write_str("expected a number at the start"),
            Self::ExpectedUnit { listed } => {
                f.write_str("expected one of these units after the number: ")?;
                f.write_str(listed)
            }
            Self::TooManyDigits => f.write_str("the number is past the limit of 38 significant digits"),
            Self::NotWhole => f.write_str("the value is not a whole number of the unit that it is kept in"),
            Self::OutOfRange => f.write_str("the value is out of range"),
        }
    }
}

impl core::error::Error for ParseInError {}
