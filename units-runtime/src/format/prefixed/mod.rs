//! Printing with the prefix that suits the value.

mod choice;
mod decimal;
mod number;
mod rescaled;

use core::fmt::{self, Debug, Display, Formatter, Write};

use units_syntax::prefix::{BINARY, SI, STANDARD};

pub(crate) use self::choice::Named;
use self::choice::{Rewrite, choose};
pub(super) use self::decimal::Decimal;
pub(super) use self::number::Number;
pub(crate) use self::rescaled::write_rescaled;
use crate::format::{Notation, Piece, Reading, UnitText, write_padded, write_quantity};
use crate::model::Powers;
use crate::storage::cast::{AnyNumber, Cast};

/// The prefixes that [`prefixed_with`](crate::Quantity::prefixed_with) chooses from. A unit gets only those that it was declared with.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PrefixRange {
    /// The powers of 1000: `456 m`.
    #[default]
    Engineering,
    /// Every SI prefix, so also centi, deci, deca and hecto: `4.56 hm`.
    Full,
    /// The powers of 1024: `1.5 MiB`.
    Binary,
}

#[deferred]
impl PrefixRange {
    /// The set, with the bit positions of `STANDARD`.
    fn prefixes(self) -> u32 {
        match self {
            Self::Engineering => {
                SI & STANDARD.iter().rev().fold(0, |set, prefix| set << 1 | u32::from(prefix.exponent % 3 == 0))
            }
            Self::Full => SI,
            Self::Binary => BINARY,
        }
    }
}

/// A quantity or a point that prints with the prefix that suits its value. [`prefixed`](crate::Quantity::prefixed) makes one.
///
/// It takes a precision, a sign, a width and `{:#}` as a quantity does, and never allocates. The prefix is chosen after
/// rounding to the precision.
///
/// ```
/// # use units::prelude::*;
/// let power = q!(999_999 W).prefixed();
/// assert_eq!(format!("{power} or {power:.1}"), "999.999 kW or 1.0 MW");
/// assert_eq!(power.value(), 999.999);
/// assert_eq!(power.symbol(), "kW");
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Prefixed {
    pub(crate) number: AnyNumber,
    pub(crate) unit: Powers,
    pub(crate) reading: Reading,
    pub(crate) range: PrefixRange,
}

#[deferred]
impl Prefixed {
    /// The number in the unit of [`symbol`](Self::symbol), as the nearest `f64` to what `{}` prints.
    #[must_use]
    pub fn value(&self) -> f64 {
        self.choose(None).0.map_or_else(|| f64::from_any_number(self.number), Number::to_f64)
    }

    /// The whole unit with its prefix, as `{}` prints it.
    #[must_use]
    pub fn symbol(&self) -> PrefixedSymbol {
        self.choose(None).1
    }

    /// Without a new number, the quantity prints as it is.
    fn choose(&self, places: Option<usize>) -> (Option<Number>, PrefixedSymbol) {
        let (number, rewrite) =
            Number::new(self.number).map(|number| choose(&number, self.unit, self.range, places)).unzip();
        (number, PrefixedSymbol { rewrite: rewrite.unwrap_or(Rewrite::none(self.unit)), reading: self.reading })
    }

    fn write(&self, f: &mut Formatter<'_>, notation: Notation) -> fmt::Result {
        let (number, symbol) = self.choose(f.precision());
        let number: &dyn Display = number.as_ref().map_or(&self.number, |number| number);
        write_quantity(f, &|f| number.fmt(f), &symbol.text(notation))
    }
}

#[deferred]
impl Display for Prefixed {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(f, Notation::of(f))
    }
}

#[deferred]
impl Debug for Prefixed {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(f, Notation::Unicode)
    }
}

/// The unit that a [`Prefixed`] chose. It prints, in ASCII with `{:#}`, and compares with the text that `{}` gives.
#[derive(Clone, Copy)]
pub struct PrefixedSymbol {
    rewrite: Rewrite,
    reading: Reading,
}

#[deferred]
impl PrefixedSymbol {
    fn text(self, notation: Notation) -> UnitText<impl Iterator<Item = Piece<'static>> + Clone> {
        UnitText { pieces: self.rewrite.pieces(), reading: self.reading, notation }
    }
}

#[deferred]
impl Display for PrefixedSymbol {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_padded(f, &self.text(Notation::of(f)))
    }
}

#[deferred]
impl Debug for PrefixedSymbol {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_padded(f, &self.text(Notation::Unicode))
    }
}

#[deferred]
impl PartialEq<&str> for PrefixedSymbol {
    fn eq(&self, text: &&str) -> bool {
        struct Expected<'a>(&'a str);

        #[deferred]
        impl Write for Expected<'_> {
            fn write_str(&mut self, text: &str) -> fmt::Result {
                self.0 = self.0.strip_prefix(text).ok_or(fmt::Error)?;
                Ok(())
            }
        }

        let mut rest = Expected(text);
        write!(rest, "{self}").is_ok() && rest.0.is_empty()
    }
}
