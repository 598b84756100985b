//! Printing in several units at once: `1 h 2 min 5 s`.

use core::fmt::{self, Alignment, Debug, Display, Formatter};

use units_syntax::Ratio;
use units_syntax::exact::Magnitude;

use super::digits::{Digits, PrintedNumber};
use super::layout::{Shown, pad};
use super::{Notation, StandsFor, write_typed};
use crate::model::{Base, Powers};
use crate::storage::cast::{AnyNumber, Cast};

/// A quantity that prints in several units. [`in_parts`](crate::Quantity::in_parts) makes one.
///
/// A precision goes to the last part, and what its rounding carries goes to the others. A sign, a width and `{:#}` apply
/// to the whole. It never allocates.
///
/// ```
/// # use units::prelude::*;
/// let height = q!(71.8 in).in_parts::<(Foot, Inch)>();
/// assert_eq!(format!("{height} or {height:.0}"), "5 ft 11.8 in or 6 ft 0 in");
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct InParts {
    pub(crate) number: AnyNumber,
    pub(crate) unit: Powers,
    /// From the largest down, each a whole multiple of the next.
    pub(crate) parts: &'static [Powers],
}

impl InParts {
    /// The size of `unit` in the last part.
    fn size(&self, unit: Powers) -> Option<Magnitude> {
        let mut size = Magnitude::ONE;
        let fits =
            unit.multiply_into(&mut size, Ratio::ONE) && self.parts.last()?.multiply_into(&mut size, Ratio::MINUS_ONE);
        if fits { Some(size) } else { None }
    }

    /// How many of the last part make this one.
    fn steps(&self, part: Powers) -> Option<u128> {
        Some(self.size(part)?.as_fraction()?.0)
    }

    /// The quantity in the last part, rounded as it will print, after its whole number. `None` if that is not finite or
    /// past 128 bits.
    fn total(&self, places: Option<usize>) -> Option<(u128, Digits)> {
        // The first part is the largest, so if its steps can be counted, those of every part can.
        self.steps(*self.parts.first()?)?;
        if f64::from_any_number(self.number) == 0.0 {
            return Some((0, Digits::ZERO));
        }
        let (number, factor) = (PrintedNumber::new(self.number)?, self.size(self.unit)?);
        // A whole count of the last part is exact, however many digits it has.
        let total = if factor.is_one() && number.is_whole() { number } else { number.times(&factor)?.without_noise() };
        let printed = total.as_printed(places);
        Some((printed.whole_part()?, printed))
    }

    /// The prime that stands for a part of an angle. Without degrees before them, primes would read as feet and inches.
    fn prime(&self, part: Powers, notation: Notation) -> Option<&'static str> {
        let symbol = |mut unit: Powers| match unit.next() {
            Some((Base::Unit(None, unit), _)) => unit.symbol,
            _ => "",
        };
        match (notation, symbol(*self.parts.first()?), symbol(part)) {
            (Notation::Unicode, "°", "arcmin") => Some("′"),
            (Notation::Unicode, "°", "arcsec") => Some("″"),
            _ => None,
        }
    }

    fn write(&self, f: &mut Formatter<'_>, notation: Notation) -> fmt::Result {
        let places = f.precision();
        let Some((whole, total)) = self.total(places) else {
            return write_typed(f, &|f| Display::fmt(&self.number, f), self.unit, StandsFor::Difference, notation);
        };
        let is_negative = f64::from_any_number(self.number) < 0.0 && !total.is_zero();
        let sign = match (is_negative, f.sign_plus()) {
            (true, _) => "-",
            (false, true) => "+",
            (false, false) => "",
        };
        let parts = |f: &mut Formatter<'_>| {
            let mut rest = whole;
            f.write_str(sign)?;
            for (index, &part) in self.parts.iter().enumerate() {
                let (steps, prime) = (self.steps(part).ok_or(fmt::Error)?, self.prime(part, notation));
                write!(f, "{}{}", if index == 0 || prime.is_some() { "" } else { " " }, rest / steps)?;
                rest %= steps;
                if index + 1 == self.parts.len() {
                    total.write_fraction(f, places)?;
                }
                match prime {
                    Some(prime) => f.write_str(prime)?,
                    None => write_typed(f, &|_| Ok(()), part, StandsFor::Difference, notation)?,
                }
            }
            Ok(())
        };
        pad(f, format_args!("{}", Shown(&parts)), Alignment::Right)
    }
}

impl Display for InParts {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(f, Notation::of(f))
    }
}

impl Debug for InParts {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(f, Notation::Unicode)
    }
}
