//! Printing with the prefix that suits the value.

mod choice;
mod plan;
mod rescaled;

use core::fmt::{self, Debug, Display, Formatter, Write};

use units_syntax::prefix::{BINARY, SI, STANDARD};

pub(crate) use self::choice::Named;
pub(crate) use self::plan::Plans;
use self::plan::{Plan, Rewrite};
pub(crate) use self::rescaled::write_rescaled;
use crate::format::digits::{Digits, PrintedNumber};
use crate::format::layout::{Shown, write_number_and_suffix};
use crate::format::{Notation, write_padded};
use crate::storage::cast::{AnyNumber, Cast, NumberClass};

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

impl PrefixRange {
    /// The set, with the bit positions of `STANDARD`.
    const fn prefixes(self) -> u32 {
        match self {
            Self::Engineering => {
                const {
                    let (mut set, mut index) = (0, 0);
                    while index < STANDARD.len() {
                        set |= ((STANDARD[index].exponent % 3 == 0) as u32) << index;
                        index += 1;
                    }
                    set & SI
                }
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
    number: AnyNumber,
    source: &'static DigitSource,
    plan: &'static Plan,
}

/// How the numbers of one type give their digits. The type chooses this, so that an integer links no float code.
struct DigitSource {
    read: fn(AnyNumber) -> Option<PrintedNumber>,
    /// Prints a number that `read` refuses.
    write: fn(&AnyNumber, &mut Formatter<'_>) -> fmt::Result,
}

impl DigitSource {
    const INTEGER: Self = Self { read: PrintedNumber::of_integer, write: Self::write_zero };
    const FLOAT: Self = Self { read: PrintedNumber::new, write: <AnyNumber as Display>::fmt };

    fn write_zero(_: &AnyNumber, f: &mut Formatter<'_>) -> fmt::Result {
        <Digits>::ZERO.write(f)
    }
}

impl Prefixed {
    #[inline]
    pub(crate) fn new<T: Cast>(value: T, plan: &'static Plan) -> Self {
        let source = const {
            match T::PRIMITIVE_NUMBER_CLASS {
                NumberClass::Signed | NumberClass::Unsigned => &DigitSource::INTEGER,
                NumberClass::Single | NumberClass::Double => &DigitSource::FLOAT,
            }
        };
        Self { number: T::to_any_number(value), source, plan }
    }

    /// The number in the unit of [`symbol`](Self::symbol), as the nearest `f64` to what `{}` prints.
    #[must_use]
    pub fn value(&self) -> f64 {
        let mut number = (self.source.read)(self.number);
        self.choose(number.as_mut(), None);
        number.map_or_else(|| f64::from_any_number(self.number), PrintedNumber::to_f64)
    }

    /// The whole unit with its prefix, as `{}` prints it.
    #[must_use]
    pub fn symbol(&self) -> PrefixedSymbol {
        PrefixedSymbol(self.choose((self.source.read)(self.number).as_mut(), None))
    }

    /// Without a number to change, the quantity prints as it is.
    fn choose(&self, number: Option<&mut PrintedNumber>, places: Option<usize>) -> Rewrite {
        number.map_or(self.plan.unchanged(), |number| self.plan.choose(number, places))
    }

    fn write(&self, f: &mut Formatter<'_>, notation: Notation) -> fmt::Result {
        let mut number = (self.source.read)(self.number);
        let unit = self.choose(number.as_mut(), f.precision());
        let write_number = |f: &mut Formatter<'_>| match &number {
            Some(number) => number.fmt(f),
            None => (self.source.write)(&self.number, f),
        };
        write_number_and_suffix(f, &write_number, &|f| unit.write_suffix(f, notation))
    }
}

impl Display for Prefixed {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(f, Notation::of(f))
    }
}

impl Debug for Prefixed {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(f, Notation::Unicode)
    }
}

/// The unit that a [`Prefixed`] chose. It prints, in ASCII with `{:#}`, and compares with the text that `{}` gives.
#[derive(Clone, Copy)]
pub struct PrefixedSymbol(Rewrite);

impl PrefixedSymbol {
    fn write(self, f: &mut Formatter<'_>, notation: Notation) -> fmt::Result {
        write_padded(f, &Shown(&|f| self.0.write_name(f, notation)))
    }
}

impl Display for PrefixedSymbol {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(f, Notation::of(f))
    }
}

impl Debug for PrefixedSymbol {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(f, Notation::Unicode)
    }
}

impl PartialEq<&str> for PrefixedSymbol {
    fn eq(&self, text: &&str) -> bool {
        struct Expected<'a>(&'a str);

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
