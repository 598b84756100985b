//! A run-time unit as a source for the one rule that simplifies a result.

use core::fmt::{self, Formatter};

use units_syntax::Ratio;
use units_syntax::exact::Magnitude;

use super::quantity::DynQuantity;
use super::unit::{Atom, DynUnit};
use crate::format::digits::Figures;
use crate::format::{Named, Notation, NumberWriter};
use crate::quantity::simplified::{Dimensions, Simplified, Source, Tally, UnitFactor};
use crate::storage::cast::AnyNumber;

impl Source for DynUnit {
    fn count<'a>(&'a self, tally: &mut Tally<'a>) -> Option<()> {
        if self.is_point() || self.is_level() {
            return None;
        }
        for term in self.terms.iter() {
            match &term.atom {
                Atom::Number(number) => tally.number(*number, term.exponent)?,
                Atom::Unit(prefix, entry) => {
                    let (mut size, dimension) = (Magnitude::ONE, Dimensions::of(entry.dimension.iter())?);
                    if !entry.magnitude.multiply_into(&mut size, Ratio::ONE) {
                        return None;
                    }
                    let named = Named {
                        id: entry.id,
                        prefix: *prefix,
                        symbol: entry.spellings().spelling(false),
                        prefixes: entry.prefixes,
                        is_derived: dimension.len() > 1,
                        has_zero: entry.zero.is_some(),
                    };
                    let unit =
                        UnitFactor { named, size, dimension, kinds: entry.kinds, is_currency: entry.is_currency };
                    tally.unit(&unit, term.exponent)?;
                }
            }
        }
        self.terms.marks.all().iter().try_for_each(|&(kind, exponent)| tally.mark(kind, exponent))
    }

    fn write_unchanged(&self, f: &mut Formatter<'_>, number: NumberWriter<'_>, notation: Notation) -> fmt::Result {
        self.write(f, Some(number), notation)
    }
}

impl DynQuantity {
    /// For printing as a person would write it, as [`Quantity::simplified`](crate::Quantity::simplified) does. A point
    /// or a level stays on its scale.
    ///
    /// ```
    /// use units::dynamic::DynQuantity;
    ///
    /// let power = "230 V".parse::<DynQuantity>()?.try_mul(&"10 A".parse()?)?;
    /// assert_eq!(power.simplified().to_string(), "2.3 kW");
    /// # Ok::<(), units::dynamic::Error>(())
    /// ```
    pub fn simplified(&self) -> Simplified<'_> {
        Simplified { figures: Figures::exact(AnyNumber::Double(self.value())), unit: self.unit() }
    }
}
