//! What the special units of UCUM that have a curve are in our model.

use alloc::format;

use units_syntax::Ratio;

use super::atom::{Atom, marked};
#[allow(clippy::wildcard_imports, reason = "`u!` looks up hidden names")]
use crate::catalogue::all::*;
use crate::dynamic::error::Error;
use crate::dynamic::notation::standards::{curved, in_base_units, is_equal, multiply_ratio, powers};
use crate::dynamic::unit::{Curve, DynUnit, Entry, Terms};
use crate::model::Powers;

/// One of UCUM's levels of a pure number, which the catalogue has as a gain.
#[derive(Clone, Copy)]
pub struct Gain {
    pub code: &'static str,
    /// The gain of the catalogue.
    unit: Powers,
    /// How many of that make one of the code.
    pub count: Ratio,
}

const GAINS: [Gain; 2] = [
    Gain { code: "B", unit: powers!(dB), count: Ratio::whole(10) },
    Gain { code: "Np", unit: powers!(Np), count: Ratio::ONE },
];

impl Gain {
    pub fn of_atom(atom: &Atom) -> Option<Self> {
        GAINS.into_iter().find(|gain| gain.code == atom.code)
    }

    /// The gain that is equal to this entry. UCUM has no word that tells `dBi` from `dB`.
    pub fn of_entry(entry: &Entry) -> Option<Self> {
        let unit = in_base_units(entry, &[])?;
        GAINS.into_iter().find(|gain| is_equal(&Terms::of_type(gain.unit), &unit))
    }

    /// The unit that is this times the numbers in `step`.
    pub fn times(self, step: &Terms) -> Result<DynUnit, Error> {
        let mut terms = Terms::of_type(self.unit);
        terms.multiply_by(step, Ratio::ONE);
        multiply_ratio(&mut terms, self.count)?;
        DynUnit::computed(terms)
    }
}

/// A multiple of a special unit, as UCUM defines it.
pub fn as_defined(atom: &Atom, curve: Curve, reference: &Terms, step: Terms) -> Result<DynUnit, Error> {
    curved(curve, reference, step, &|| Ok(format!(marked!("{}"), atom.code)))
}
