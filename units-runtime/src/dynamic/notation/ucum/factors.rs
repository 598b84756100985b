//! A code as terms, and from there as a unit under the catalogue's rules or under UCUM's.

use super::atom::{Atom, Class};
use super::parser::{Operand, parse};
use super::special::{self, Gain};
#[allow(clippy::wildcard_imports, reason = "`u!` looks up hidden names")]
use crate::catalogue::all::*;
use crate::dynamic::error::Error;
use crate::dynamic::notation::standards::{Identities, multiply, multiply_number, powers, reduced};
use crate::dynamic::unit::{Curve, DynUnit, Terms};
use crate::model::Powers;

const AVOGADRO: Powers = powers!(6.02214076e23);

/// In UCUM the mole, the equivalent and the bit are numbers, and the steradian is a square radian.
const IDENTITIES: Identities = &[("mol", AVOGADRO), ("eq", AVOGADRO), ("B", powers!(8)), ("sr", powers!(rad2))];

/// The factors of a code, and apart from them any special unit with a curve.
pub struct ParsedCode {
    terms: Terms,
    special: Option<(&'static Atom, Curve)>,
}

impl ParsedCode {
    pub fn of(code: &str) -> Result<Self, Error> {
        // UCUM lacks this code, but OpenTelemetry prescribes it.
        if code == "rpm" {
            return Ok(Self { terms: Terms::of_type(powers!(rpm)), special: None });
        }
        let (mut terms, mut special) = (Terms::default(), None);
        parse(code, |operand, exponent| {
            match operand {
                Operand::Number(number) => multiply_number(&mut terms, number, exponent)?,
                Operand::Unit(prefix, atom @ &Atom { class: Class::Curved(curve), .. }) => {
                    special = Some((atom, curve));
                    multiply(&mut terms, prefix, Powers(None), exponent);
                }
                Operand::Unit(prefix, atom) => multiply(&mut terms, prefix, atom.powers, exponent),
            }
            Ok(())
        })?;
        terms.finish().map_err(|error| error.at(code, code))?;
        Ok(Self { terms, special })
    }

    /// The unit under the catalogue's rules.
    pub fn unit(self) -> Result<DynUnit, Error> {
        let Some((atom, curve)) = self.special else { return Ok(DynUnit::natural(self.terms)) };
        match Gain::of_atom(atom) {
            Some(gain) => gain.times(&self.terms),
            None => special::as_defined(atom, curve, &Terms::of_type(atom.powers), self.terms),
        }
    }

    /// The unit in terms on which the catalogue's rules and UCUM's agree.
    pub fn reduced(self) -> Result<DynUnit, Error> {
        match self.special {
            Some((atom, curve)) => {
                special::as_defined(atom, curve, &reduced(&Terms::of_type(atom.powers), IDENTITIES), self.terms)
            }
            None => Ok(DynUnit::natural(reduced(&self.terms, IDENTITIES))),
        }
    }
}
