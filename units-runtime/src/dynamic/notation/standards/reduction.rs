//! Conversions as a standard sees them: with no kinds, and with fewer base dimensions than the catalogue has.

use crate::dynamic::error::{Error, ErrorKind, Quoted, error};
use crate::dynamic::lookup::{Contents, Scope};
use crate::dynamic::quantity::convert;
use crate::dynamic::rules::{Converter, Dimension};
use crate::dynamic::unit::{Atom, DynUnit, Entry, Terms, standard};
use crate::model::{Base, Powers};

/// The symbols of the catalogue's base units that a standard derives, each with what it is there.
pub type Identities = &'static [(&'static str, Powers)];

/// A unit as numbers and base units. `None` if it has a dimension that the catalogue lacks.
pub fn in_base_units(entry: &Entry, identities: Identities) -> Option<Terms> {
    let mut terms = Terms::default();
    for (base, exponent) in entry.magnitude.iter().chain(entry.dimension.iter()) {
        match base {
            Base::Number(number) => terms.multiply(Atom::Number(number), exponent),
            Base::Dimension(dimension) if standard::dimensions().any(|known| known.id == dimension.id) => {
                if let Some(&(_, derived)) = identities.iter().find(|(symbol, _)| *symbol == dimension.coherent) {
                    terms.multiply_powers(derived, exponent);
                } else {
                    let found = Scope::of(Contents::STANDARD).symbol(dimension.coherent)?;
                    terms.multiply_unit(found.prefix, found.entry, exponent);
                }
            }
            _ => return None,
        }
    }
    (!entry.is_currency).then_some(terms)
}

/// The same unit in terms on which the rules of the model and those of the standard agree.
pub fn reduced(terms: &Terms, identities: Identities) -> Terms {
    let mut reduced = terms.clone();
    for term in terms.iter() {
        // A unit with a zero has no kind and no derived dimension, and must keep its zero.
        if let Some(entry) = term.entry().filter(|entry| entry.zero.is_none())
            && let Some(replacement) = in_base_units(entry, identities)
        {
            reduced.multiply(term.atom.clone(), term.exponent.negated());
            reduced.multiply_by(&replacement, term.exponent);
            if let Atom::Unit(Some(prefix), _) = term.atom {
                reduced.multiply_powers(prefix.magnitude, term.exponent);
            }
        }
    }
    reduced
}

/// Two [`reduced`] units, and the texts that they were read from.
pub struct Conversion<'a> {
    pub texts: [&'a str; 2],
    pub units: [DynUnit; 2],
}

impl Conversion<'_> {
    pub fn converter(&self) -> Result<Converter, Error> {
        Converter::new(&self.units[0], &self.units[1]).map_err(|error| self.reworded(error))
    }

    pub fn convert(&self, value: f64) -> Result<f64, Error> {
        self.converter()?;
        convert(value, &self.units[0], &self.units[1]).map_err(|_| {
            let [from, to] = self.texts.map(Quoted);
            error!(Range, "{value:e} in {from} has no value in {to} that is in the range of `f64`")
        })
    }

    /// The error in the caller's spellings, since the reduced units would mean little to them.
    fn reworded(&self, error: Error) -> Error {
        let [from, to] = self.texts.map(Quoted);
        match (error.kind(), self.units.each_ref().map(|unit| Dimension::of(&unit.terms))) {
            (ErrorKind::Dimension, [Ok(ours), Ok(theirs)]) => {
                error!(Dimension, "cannot convert {from} ({}) to {to} ({})", ours.describe(), theirs.describe())
            }
            (ErrorKind::Range, _) => error!(Range, "the factor from {from} to {to} is out of the range of `f64`"),
            _ => error,
        }
    }
}
