//! The special units of UCUM that have a curve.

use alloc::format;
use alloc::string::String;

use units_syntax::Ratio;

use super::atom::{Atom, Class, marked};
use super::parser::find;
use super::table::ATOMS;
use super::writer::{Ucum, join};
#[allow(clippy::wildcard_imports, reason = "`u!` looks up hidden names")]
use crate::catalogue::all::*;
use crate::dynamic::error::Error;
use crate::dynamic::notation::standards::{
    Vocabulary, Written, curved, in_base_units, is_equal, lone, multiples, multiply_ratio, powers, prefix_of,
    unwritable,
};
use crate::dynamic::unit::{Curve, DynUnit, Terms};
use crate::model::Powers;

pub const BEL: Curve = Curve::Logarithm { base: 10.0, multiplier: Ratio::ONE, decibels: Some(Ratio::whole(10)) };
/// The bel of a quantity whose square is a power.
pub const FIELD_BEL: Curve =
    Curve::Logarithm { base: 10.0, multiplier: Ratio::whole(2), decibels: Some(Ratio::whole(10)) };
pub const NEPER: Curve = Curve::Logarithm { base: core::f64::consts::E, multiplier: Ratio::ONE, decibels: None };
pub const BINARY: Curve = Curve::Logarithm { base: 2.0, multiplier: Ratio::ONE, decibels: None };

/// The scale that counts how often something was diluted by `base`.
pub const fn dilution(base: f64) -> Curve {
    Curve::Logarithm { base, multiplier: Ratio::MINUS_ONE, decibels: None }
}

/// UCUM's levels of a pure number, which are gains in the catalogue: the code, the gain, and how many of it they are.
const GAINS: [(&str, Powers, i32); 2] = [("B", powers!(dB), 10), ("Np", powers!(Np), 1)];

/// A multiple of a special unit, as UCUM defines it.
pub fn as_defined(atom: &Atom, curve: Curve, reference: &Terms, step: Terms) -> Result<DynUnit, Error> {
    curved(curve, reference, step, &|| Ok(format!(marked!("{}"), atom.code)))
}

/// A multiple of a special unit, if that is a gain.
pub fn as_gain(atom: &Atom, step: &Terms) -> Option<Result<DynUnit, Error>> {
    let (_, gain, count) = GAINS.into_iter().find(|gain| gain.0 == atom.code)?;
    let mut terms = Terms::of_type(gain);
    terms.multiply_by(step, Ratio::ONE);
    Some(multiply_ratio(&mut terms, Ratio::whole(count)).and_then(|()| DynUnit::computed(terms)))
}

/// The code of a gain, or of a unit with a curve. `None` for any other unit.
pub fn write(unit: &DynUnit) -> Option<Result<String, Error>> {
    let entry = unit.terms.lone()?;
    let gain = GAINS.into_iter().find(|gain| lone(gain.1).is_some_and(|gain| gain.id == entry.id));
    let found = if let Some((code, _, count)) = gain {
        Ratio::new(1, count.into()).map(|steps| (code, steps))
    } else {
        let (curve, reference) = (entry.curve?, in_base_units(entry, &[]));
        let same = |atom: &Atom| {
            let Class::Curved(theirs) = atom.class else { return None };
            let is_gain = GAINS.iter().any(|gain| gain.0 == atom.code);
            (!is_gain && is_equal(reference.as_ref()?, &Terms::of_type(atom.powers))).then_some(())?;
            Some((atom.code, theirs.steps_in(curve)?))
        };
        // A unit that came from UCUM keeps its code, although `[p'diop]` and `%[slope]` are equal.
        let own = entry.symbol().strip_suffix(marked!("")).and_then(find);
        own.and_then(|(_, atom)| same(atom)).or_else(|| ATOMS.iter().find_map(same))
    };
    Some(match found {
        Some((code, steps)) => multiple(unit, code, steps),
        None => Err(unwritable::<Ucum>(unit, "it has no special unit with that scale and reference")),
    })
}

/// The code of `unit`, whose entry is `steps` of the special unit `code`.
fn multiple(unit: &DynUnit, code: &str, steps: Ratio) -> Result<String, Error> {
    let mut size = multiples(&unit.terms);
    multiply_ratio(&mut size, steps)?;
    let size = size.magnitude()?;
    let prefixed = prefix_of(&size).map(|prefix| Ucum::prefixed(prefix, code));
    prefixed
        .filter(|prefixed| find(prefixed).is_some_and(|(_, atom)| atom.code == code))
        .map_or_else(|| join(Written::multiple(&size, code.into()), unit), Ok)
}
