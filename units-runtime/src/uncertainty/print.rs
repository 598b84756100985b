//! Prints `(1.230 ± 0.040)` or `1.230(40)`: some digits of the uncertainty, and the nominal value to the same place.
//!
//! All rounding is done on exact decimal digits, so that scaling by a power of ten adds no error. A place is a power of
//! ten: the last digit of 1.23 is in the place −2.

use core::fmt::{self, Debug, Display, Formatter, LowerExp, UpperExp};
use core::ops::Range;
use std::format;
use std::string::String;

use super::Uncertain;
use crate::format::digits::Digits;
use crate::format::{Notation, Spelling, write_suffixed};
use crate::storage::cast::cast;

/// The significant digits of an uncertainty, unless others are asked for.
const USUAL_DIGITS: usize = 2;

/// `{}` writes a number in full if its first digit is in one of these places.
const PLAIN_PLACES: Range<i64> = -5..16;

/// No `f64` has a digit past this many decimals.
const MOST_DECIMALS: usize = 1074;

/// No `f64` has more significant digits than this holds.
type FloatDigits = Digits<767>;

/// Every digit of the size of a finite number.
fn exact_digits(number: f64) -> FloatDigits {
    Digits::read(format_args!("{:.MOST_DECIMALS$}", number.abs()))
}

/// The place of the last digit, where `number` is rounded to `length` significant ones. That is found after rounding,
/// since 9.96 to two digits is 10.
fn last_place(number: f64, length: usize) -> i64 {
    let mut digits = exact_digits(number);
    digits.round_to_length(length);
    digits.first_place().unwrap_or(0) + 1 - cast::<usize, i64>(length)
}

/// The sizes of the nominal value and the uncertainty, rounded to one place.
struct RoundedFigures {
    nominal: FloatDigits,
    uncertainty: FloatDigits,
    place: i64,
}

impl RoundedFigures {
    fn to_place(nominal: f64, uncertainty: f64, place: i64) -> Self {
        let (mut nominal, mut uncertainty) = (exact_digits(nominal), exact_digits(uncertainty));
        nominal.round(-place);
        uncertainty.round(-place);
        Self { nominal, uncertainty, place }
    }

    /// A number with no uncertainty keeps the fewest digits that identify it.
    fn shortest(nominal: f64) -> Self {
        let nominal = FloatDigits::read(format_args!("{}", nominal.abs()));
        let place = nominal.first_place().map_or(0, |first| first + 1 - cast::<usize, i64>(nominal.length()));
        Self { nominal, uncertainty: Digits::ZERO, place }
    }

    fn first_place(&self) -> i64 {
        self.nominal.first_place().max(self.uncertainty.first_place()).unwrap_or(self.place)
    }

    /// One of the figures as a multiple of ten to the power `exponent`, down to the place that it was rounded to.
    fn text(&self, figure: &FloatDigits, exponent: i64) -> String {
        let mut digits = *figure;
        digits.move_point(-exponent);
        let decimals = usize::try_from(exponent - self.place).unwrap_or(0);
        format!("{digits:.decimals$}")
    }
}

/// A measurement that prints with a chosen number of digits of its uncertainty. [`with_digits`](Uncertain::with_digits)
/// makes one.
///
/// It takes the formats that the measurement takes. A precision sets the decimals of both figures, and overrides the
/// number of digits.
///
/// ```
/// # use units::prelude::*;
/// let length = q!(1.234 +- 0.0043 m).with_digits(1);
/// assert_eq!(format!("{length} or {length:#}"), "(1.234 ± 0.004) m or 1.234(4) m");
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct WithDigits {
    nominal: f64,
    uncertainty: f64,
    digits: usize,
    /// The unit, with its space.
    suffix: Spelling<'static>,
}

impl WithDigits {
    const fn new(nominal: f64, uncertainty: f64, digits: usize) -> Self {
        Self { nominal, uncertainty, digits, suffix: Spelling::NONE }
    }

    pub(super) const fn followed_by(self, suffix: Spelling<'static>) -> Self {
        Self { suffix, ..self }
    }

    /// The two figures, and the power of ten to write after them, if any.
    fn rounded(&self, decimals: Option<usize>, needs_exponent: bool) -> (RoundedFigures, Option<i64>) {
        let to_place = |place: i64| RoundedFigures::to_place(self.nominal, self.uncertainty, place);
        let rounded = match decimals {
            Some(decimals) if needs_exponent => {
                to_place(last_place(self.nominal.abs().max(self.uncertainty), decimals + 1))
            }
            Some(decimals) => return (to_place(-cast::<usize, i64>(decimals)), None),
            None if self.uncertainty == 0.0 => RoundedFigures::shortest(self.nominal),
            None => to_place(last_place(self.uncertainty, self.digits)),
        };
        let first = rounded.first_place();
        (rounded, if needs_exponent || !PLAIN_PLACES.contains(&first) { Some(first) } else { None })
    }

    /// Both figures, without the unit. `mark` is the letter of an exponent that the format asks for.
    fn number(&self, f: &Formatter<'_>, mark: Option<char>) -> String {
        let is_concise = f.alternate();
        let plus = if f.sign_plus() { "+" } else { "" };
        let sign = if self.nominal.is_sign_negative() && !self.nominal.is_nan() { "-" } else { plus };
        if !self.nominal.is_finite() || !self.uncertainty.is_finite() {
            let between = if is_concise { "+-" } else { "±" };
            return format!("({sign}{:?} {between} {:?})", self.nominal.abs(), self.uncertainty);
        }
        let (rounded, exponent) = self.rounded(f.precision().map(|count| count.min(MOST_DECIMALS)), mark.is_some());
        let power = exponent.map_or_else(String::new, |exponent| format!("{}{exponent}", mark.unwrap_or('e')));
        let exponent = exponent.unwrap_or(0);
        let nominal = rounded.text(&rounded.nominal, exponent);
        if is_concise {
            // The digits in brackets count in the last place that the nominal value shows.
            format!("{sign}{nominal}({}){power}", rounded.text(&rounded.uncertainty, exponent.min(rounded.place)))
        } else {
            format!("({sign}{nominal} ± {}){power}", rounded.text(&rounded.uncertainty, exponent))
        }
    }

    fn print(&self, f: &mut Formatter<'_>, mark: Option<char>) -> fmt::Result {
        let number = self.number(f, mark);
        write_suffixed(f, &|f| f.write_str(&number), self.suffix.text(Notation::of(f)))
    }
}

impl Display for FloatDigits {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(f)
    }
}

/// Prints two figures as `{}` prints a measurement.
pub(super) fn print_figures(f: &mut Formatter<'_>, nominal: f64, uncertainty: f64) -> fmt::Result {
    WithDigits::new(nominal, uncertainty, USUAL_DIGITS).print(f, None)
}

impl Uncertain {
    /// For printing with so many significant digits of the uncertainty, where `{}` gives two.
    ///
    /// # Panics
    ///
    /// If `digits` is zero.
    #[track_caller]
    pub fn with_digits(&self, digits: usize) -> WithDigits {
        assert!(digits > 0, "an uncertainty needs at least one digit");
        WithDigits::new(self.nominal, self.uncertainty(), digits.min(MOST_DECIMALS))
    }
}

macro_rules! styles {
    ($($(#[$doc:meta])* $Style:ident: $mark:expr;)*) => {$(
        $(#[$doc])*
        impl $Style for Uncertain {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.with_digits(USUAL_DIGITS).print(f, $mark)
            }
        }

        impl $Style for WithDigits {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.print(f, $mark)
            }
        }
    )*};
}

styles! {
    /// `{}` gives `(1.230 ± 0.040)`, and `{:#}` the ASCII `1.230(40)`. A precision sets the decimals of both figures.
    Display: None;
    LowerExp: Some('e');
    UpperExp: Some('E');
}

/// Every digit of both figures.
impl Debug for Uncertain {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let text = format!("({:?} ± {:?})", self.nominal, self.uncertainty());
        write_suffixed(f, &|f| f.write_str(&text), "")
    }
}

impl Debug for WithDigits {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.print(f, None)
    }
}
