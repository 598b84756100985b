//! Entries for the scales that no product of the catalogue's units expresses.

use alloc::string::String;
use alloc::vec;

use units_syntax::Ratio;
use units_syntax::hash::Fnv;

use super::reduction::in_base_units;
use super::terms::{is_equal, multiply_ratio};
use crate::dynamic::error::Error;
use crate::dynamic::rules::{Axis, Dimension};
use crate::dynamic::unit::{Atom, Curve, DynUnit, Entry, EntryRef, PowerList, Terms, standard};
use crate::model::Base;

/// An entry with the size and the dimension of `terms`, for the caller to give a zero or a curve.
pub fn own_entry(symbol: &str, terms: &Terms) -> Result<Entry, Error> {
    let base = |&(axis, exponent): &(Axis<'_>, Ratio)| Some((Base::Dimension(axis.base()?), exponent));
    let dimension = PowerList::Owned(Dimension::of(terms)?.powers().iter().filter_map(base).collect());
    Ok(Entry::from_text(id_of_symbol(symbol), vec![symbol.into()], dimension, size(terms)?))
}

/// The id of a unit that only a standard has. Its symbol says all that there is to say of it.
pub const fn id_of_symbol(symbol: &str) -> u64 {
    Fnv::EMPTY.with(symbol.as_bytes()).value()
}

/// The size of some terms, as an entry holds it.
pub fn size(terms: &Terms) -> Result<PowerList, Error> {
    let magnitude = terms.magnitude()?;
    Ok(PowerList::Owned(magnitude.powers().iter().map(|&(prime, power)| (Base::Number(prime), power)).collect()))
}

/// Whether [`own_entry`] made this entry.
pub fn is_own(entry: &Entry) -> bool {
    entry.is_from_text() && entry.id == id_of_symbol(entry.symbol())
}

/// The unit with a curve over `reference`, times the numbers in `step`. It is a multiple of a level of the catalogue if
/// one has that reference, and only otherwise needs a symbol.
pub fn curved(
    curve: Curve,
    reference: &Terms,
    mut step: Terms,
    symbol: &dyn Fn() -> Result<String, Error>,
) -> Result<DynUnit, Error> {
    let entry = if let Some((level, steps)) = catalogue_level(curve, reference) {
        multiply_ratio(&mut step, steps)?;
        EntryRef::Static(level)
    } else {
        EntryRef::shared(Entry { curve: Some(curve), ..own_entry(&symbol()?, reference)? })
    };
    step.multiply(Atom::Unit(None, entry), Ratio::ONE);
    step.finish()?;
    Ok(DynUnit::natural(step))
}

/// The levels of the catalogue that stand in for a standard's. The list is closed, so that a new level changes how no
/// unit prints, and claims nothing that the text did not: `lg(re mJ)` has the reference of `dBm/Hz`, but is no noise.
const STAND_INS: [&str; 5] = ["dBm", "dBW", "dBV", "dBuV", "dBSPL"];

/// The level of the catalogue that has this reference, and how many of its steps make one of `curve`.
fn catalogue_level(curve: Curve, reference: &Terms) -> Option<(&'static Entry, Ratio)> {
    STAND_INS.into_iter().find_map(|symbol| {
        let (level, _) = standard::find(symbol)?;
        let steps = level.curve?.steps_in(curve)?;
        is_equal(&in_base_units(level, &[])?, reference).then_some((level, steps))
    })
}
