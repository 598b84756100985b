//! Prints `(1.230 ± 0.040)` or `1.230(40)`: two digits of the uncertainty, and the nominal value to the same place.
//!
//! All rounding is done on decimal digits, so that scaling by a power of ten adds no error.

use core::fmt::{self, Debug, Display, Formatter, LowerExp, UpperExp};
use core::ops::Range;
use std::format;
use std::string::String;

use super::Uncertain;
use crate::format::write_suffixed;

/// `{}` writes a number in full if its first digit is in one of these places.
const PLAIN_PLACES: Range<i32> = -5..16;

/// No `f64` has a digit past this many decimals.
const MOST_DECIMALS: i32 = 1074;

/// A whole number of units in one decimal place: the digits 123 in the place −2 are 1.23.
struct Decimal {
    digits: String,
    place: i32,
}

impl Decimal {
    /// The size of a finite number, to so many digits after the first, or else to the fewest that identify it.
    fn significant(number: f64, more: Option<usize>) -> Self {
        let size = number.abs();
        let text = more.map_or_else(|| format!("{size:e}"), |more| format!("{size:.more$e}"));
        let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
        let digits = mantissa.replace('.', "");
        Self { place: exponent.parse().unwrap_or(0) + 1 - length(&digits), digits }
    }

    /// Enough digits that rounding never carries into the first.
    fn of(number: f64) -> Self {
        Self::significant(number, Some(30))
    }

    fn rounded(number: f64, place: i32) -> Self {
        let exact = Self::of(number);
        let digits = match usize::try_from(exact.first_place() - place) {
            _ if number == 0.0 => "0".into(),
            Ok(more) => {
                let rounded = Self::significant(number, Some(more));
                // 9.96 rounds to 10, which has a digit more.
                rounded.digits + &zeros(rounded.place - place)
            }
            Err(_) if exact.first_place() + 1 == place && exact.digits.trim_end_matches('0') > "5" => "1".into(),
            Err(_) => "0".into(),
        };
        Self { digits, place }
    }

    fn first_place(&self) -> i32 {
        self.place + length(&self.digits) - 1
    }

    /// The digits, with the zeros that they need to reach the units when they count in 10^`exponent`.
    fn filled(&self, exponent: i32) -> String {
        if self.digits == "0" { "0".into() } else { self.digits.clone() + &zeros(self.place - exponent) }
    }

    /// As a multiple of 10^`exponent`.
    fn with_point(&self, exponent: i32) -> String {
        let Ok(decimals @ 1..) = usize::try_from(exponent - self.place) else { return self.filled(exponent) };
        let mut text = format!("{:0>1$}", self.digits, decimals + 1);
        text.insert(text.len() - decimals, '.');
        text
    }
}

fn length(digits: &str) -> i32 {
    i32::try_from(digits.len()).unwrap_or(i32::MAX)
}

fn zeros(count: i32) -> String {
    "0".repeat(usize::try_from(count).unwrap_or(0))
}

/// The nominal value and the uncertainty rounded to one place, and the power of ten to write after them, if any.
fn figures(nominal: f64, uncertainty: f64, decimals: Option<i32>, needs_exponent: bool) -> ([Decimal; 2], Option<i32>) {
    let to = |place| [nominal, uncertainty].map(|number| Decimal::rounded(number, place));
    let larger = nominal.abs().max(uncertainty);
    let figures = match decimals {
        Some(decimals) if needs_exponent => to(Decimal::significant(larger, decimals.try_into().ok()).place),
        Some(decimals) => return (to(-decimals), None),
        None if uncertainty == 0.0 => {
            let shortest = Decimal::significant(nominal, None);
            let zero = Decimal::rounded(0.0, shortest.place);
            [shortest, zero]
        }
        None => to(Decimal::significant(uncertainty, Some(1)).place),
    };
    let first = figures[0].first_place().max(figures[1].first_place());
    (figures, (needs_exponent || !PLAIN_PLACES.contains(&first)).then_some(first))
}

impl Uncertain {
    /// `mark` is the letter of an exponent that the format asks for.
    fn print(&self, f: &mut Formatter<'_>, mark: Option<char>) -> fmt::Result {
        let (nominal, uncertainty, is_concise) = (self.nominal, self.uncertainty(), f.alternate());
        let plus = if f.sign_plus() { "+" } else { "" };
        let sign = if nominal.is_sign_negative() && !nominal.is_nan() { "-" } else { plus };
        if !nominal.is_finite() || !uncertainty.is_finite() {
            let between = if is_concise { "+-" } else { "±" };
            return pad(f, &format!("({sign}{:?} {between} {uncertainty:?})", nominal.abs()));
        }
        let decimals = f.precision().map(|count| i32::try_from(count).unwrap_or(i32::MAX).min(MOST_DECIMALS));
        let ([nominal, uncertainty], exponent) = figures(nominal, uncertainty, decimals, mark.is_some());
        let power = exponent.map_or_else(String::new, |exponent| format!("{}{exponent}", mark.unwrap_or('e')));
        let exponent = exponent.unwrap_or(0);
        let nominal = nominal.with_point(exponent);
        if is_concise {
            pad(f, &format!("{sign}{nominal}({}){power}", uncertainty.filled(exponent)))
        } else {
            pad(f, &format!("({sign}{nominal} ± {}){power}", uncertainty.with_point(exponent)))
        }
    }
}

/// Pads the text of a number as that of a quantity with no unit is padded.
fn pad(f: &mut Formatter<'_>, text: &str) -> fmt::Result {
    write_suffixed(f, &|f| f.write_str(text), "")
}

/// `{}` gives `(1.230 ± 0.040)`, and `{:#}` the ASCII `1.230(40)`. A precision sets the decimals of both figures.
impl Display for Uncertain {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.print(f, None)
    }
}

impl LowerExp for Uncertain {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.print(f, Some('e'))
    }
}

impl UpperExp for Uncertain {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.print(f, Some('E'))
    }
}

/// Every digit of both figures.
impl Debug for Uncertain {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        pad(f, &format!("({:?} ± {:?})", self.nominal, self.uncertainty()))
    }
}
