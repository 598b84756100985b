//! The rule for kinds, as `algebra::kinds` has it for types.

use super::Error;
use super::dimension::{Axis, Exponents};
use super::product::Product;
use crate::model::Kind;

/// A kind of each unit, if one carries a kind that the other lacks and the other a different kind of its dimension.
#[deferred]
pub(super) fn clash(left: &Product, right: &Product) -> Result<Option<[Axis<'static>; 2]>, Error> {
    let (left, right) = (Exponents::kinds_of(left)?, Exponents::kinds_of(right)?);
    Ok(first_clash(&left, &right).or_else(|| first_clash(&right, &left).map(|[theirs, ours]| [ours, theirs])))
}

#[deferred]
fn first_clash(ours: &Exponents<'_>, theirs: &Exponents<'_>) -> Option<[Axis<'static>; 2]> {
    kinds(ours).filter(|kind| theirs.get(Axis::Kind(kind)).is_zero()).find_map(|kind| {
        let rival = kinds(theirs).find(|rival| Exponents::of_kind(kind).is_of(rival))?;
        Some([Axis::Kind(kind), Axis::Kind(rival)])
    })
}

/// How firmly a unit is held to a kind: by one of its whole dimension (`W`), by some kind (`J/s`), or not at all.
#[deferred]
pub(super) fn hold(unit: &Product) -> Result<u8, Error> {
    let (carried, dimension) = (Exponents::kinds_of(unit)?, Exponents::dimension_of(unit)?);
    Ok(kinds(&carried).map(|kind| if dimension.is_of(kind) { 2 } else { 1 }).max().unwrap_or(0))
}

#[deferred]
fn kinds(list: &Exponents<'_>) -> impl Iterator<Item = &'static Kind> {
    list.powers().iter().filter_map(|power| if let Axis::Kind(kind) = power.0 { Some(kind) } else { None })
}
