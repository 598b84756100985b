//! A result as a person would write it. One rule serves typed and run-time quantities: each is a [`Source`] of factors,
//! `tally` multiplies those out, and `naming` chooses the unit from the `vocabulary`.

mod candidates;
mod naming;
mod product;
mod tally;
mod vocabulary;

use core::fmt::{self, Debug, Display, Formatter};

use units_syntax::Ratio;
use units_syntax::exact::Magnitude;

pub(crate) use self::product::Dimensions;
pub(crate) use self::tally::{Tally, UnitFactor};
use super::Quantity;
use super::estimate::Estimate;
use crate::algebra::atom::UnitExpr;
use crate::algebra::mark::marked_kinds;
use crate::format::digits::Figures;
use crate::format::{Named, Notation, NumberWriter, StandsFor, write_rescaled, write_typed};
use crate::model::{Base, Powers};

/// A unit type, or a run-time unit.
pub(crate) trait Source: Sync {
    /// Gives each factor to `tally`. `None` if the unit must stay as it is.
    fn count<'a>(&'a self, tally: &mut Tally<'a>) -> Option<()>;
    fn write_unchanged(&self, f: &mut Formatter<'_>, number: NumberWriter<'_>, notation: Notation) -> fmt::Result;
}

/// The factors of a unit type, and the kinds of its marks.
struct Typed(Powers, Powers);

impl Source for Typed {
    fn count<'a>(&'a self, tally: &mut Tally<'a>) -> Option<()> {
        for (base, exponent) in self.0.chain(self.1) {
            match base {
                Base::Number(number) => tally.number(number, exponent)?,
                Base::Unit(prefix, unit) => {
                    let mut size = Magnitude::ONE;
                    if !unit.magnitude.multiply_into(&mut size, Ratio::ONE) {
                        return None;
                    }
                    let (named, dimension) = (Named::declared(prefix, unit), Dimensions::of(unit.dimension)?);
                    tally.unit(
                        &UnitFactor { named, size, dimension, kinds: unit.kinds, is_currency: false },
                        exponent,
                    )?;
                }
                Base::Kind(kind) => tally.mark(kind, exponent)?,
                Base::Dimension(_) => return None,
            }
        }
        Some(())
    }

    fn write_unchanged(&self, f: &mut Formatter<'_>, number: NumberWriter<'_>, notation: Notation) -> fmt::Result {
        write_typed(f, number, self.0, StandsFor::Difference, notation)
    }
}

/// A quantity that prints as a person would write it. [`simplified`](Quantity::simplified) makes one.
///
/// It takes a precision, a sign, a width and `{:#}` as a quantity does, and never allocates.
///
/// ```
/// # use units::prelude::*;
/// let speed = (q!(100 km) / q!(2 h)).simplified();
/// assert_eq!(format!("{speed:.1}"), "13.9 m/s");
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Simplified<'a> {
    pub(crate) figures: Figures,
    pub(crate) unit: &'a dyn Source,
}

impl Simplified<'_> {
    fn write(&self, f: &mut Formatter<'_>, notation: Notation) -> fmt::Result {
        let mut tally = Tally::new();
        let written = self.unit.count(&mut tally).and_then(|()| {
            let unit = naming::choose(&tally)?;
            write_rescaled(f, self.figures, &tally.size, unit.iter(), notation)
        });
        written.unwrap_or_else(|| self.unit.write_unchanged(f, &|f| Display::fmt(&self.figures, f), notation))
    }
}

impl Display for Simplified<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(f, Notation::of(f))
    }
}

impl Debug for Simplified<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(f, Notation::Unicode)
    }
}

/// Readable results.
impl<U: UnitExpr, T: Estimate> Quantity<U, T> {
    /// For printing a result as a person would write it: in the SI's unit for it, with the prefix that suits the value.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!((q!(5 V) / q!(10 kohm)).simplified().to_string(), "500 µA");
    /// assert_eq!((q!(230 V) * q!(10 A)).simplified().to_string(), "2.3 kW");
    /// assert_eq!((q!(2 mSv/h) * q!(3 h)).simplified().to_string(), "6 mSv");
    /// ```
    ///
    /// It keeps what the quantity is: an energy per area is J/m² and not N/m, lm/W and `Nm` stay, and 1/s is not Hz.
    #[inline]
    pub fn simplified(self) -> Simplified<'static> {
        Simplified {
            figures: T::figures_of_estimate(&self.value),
            unit: const { &Typed(U::POWERS, marked_kinds::<U>()) },
        }
    }
}
