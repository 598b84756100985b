//! The groups that units are listed under.

use alloc::vec::Vec;

use crate::dynamic::dimension::{Axis, Exponents, words};
use crate::dynamic::error::{Quoted, error};
use crate::dynamic::kinds::clash;
use crate::dynamic::product::Product;
use crate::dynamic::standard::{self, QUANTITIES};
use crate::dynamic::text::nearest;
use crate::dynamic::{DynUnit, Error, Registry};
use crate::model::Dimension;

#[deferred]
fn standard_quantities(registry: &Registry) -> &'static [(&'static str, &'static str)] {
    if registry.has_standard { QUANTITIES } else { &[] }
}

/// The base dimensions of added systems, less those that the standard quantities cover.
#[deferred]
fn own_dimensions(registry: &Registry) -> impl Iterator<Item = &'static Dimension> {
    let is_covered = |id| registry.has_standard && standard::dimensions().any(|known| known.id == id);
    registry.index.dimensions.iter().copied().filter(move |dimension| !is_covered(dimension.id))
}

#[deferred]
pub(in crate::dynamic) fn quantities(registry: &Registry) -> Vec<&str> {
    let mut names: Vec<&str> = standard_quantities(registry).iter().map(|&(name, _)| name).collect();
    names.extend(registry.sections.iter().map(|(name, _)| &**name));
    names.extend(own_dimensions(registry).map(|dimension| dimension.name));
    names
}

#[deferred]
pub(in crate::dynamic) fn quantity(registry: &Registry, name: &str) -> Result<Vec<DynUnit>, Error> {
    let key = name.trim().to_lowercase();
    let members =
        |is_member: &dyn Fn(&Product) -> bool| registry.list().filter(|unit| is_member(&unit.product())).collect();
    if let Some(&place) = registry.section_places.get(&*key) {
        let units = registry.sections[place].1.iter();
        return Ok(units.map(|&place| DynUnit::registered(registry.index.entries[place].clone())).collect());
    }
    if let Some((_, unit)) = standard_quantities(registry).iter().find(|(name, _)| *name == key) {
        let model = Registry::standard().unit(unit)?.product();
        let dimension = Exponents::dimension_of(&model)?;
        return Ok(members(&|unit| {
            Exponents::dimension_of(unit).is_ok_and(|its| its.equals(&dimension))
                && matches!(clash(unit, &model), Ok(None))
        }));
    }
    if let Some(base) = own_dimensions(registry).find(|base| base.name.to_lowercase() == key || words(base.name) == key)
    {
        let is_base =
            |its: Exponents<'_>| its.powers().len() == 1 && its.get(Axis::Dimension(base)) == units_syntax::Ratio::ONE;
        return Ok(members(&|unit| Exponents::dimension_of(unit).is_ok_and(is_base)));
    }
    let error = error!(UnknownUnit, "unknown quantity {}", Quoted(name));
    Err(match nearest(name, &mut quantities(registry).into_iter()) {
        Some(known) => error.advise(format_args!("did you mean {}?", Quoted(known))),
        None => error,
    })
}
