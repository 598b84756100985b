//! The groups that units are listed under.

use alloc::vec::Vec;

use units_syntax::Ratio;

use super::standard_groups::QUANTITIES;
use crate::dynamic::error::{Error, Quoted, error};
use crate::dynamic::lookup::{Contents, Scope};
use crate::dynamic::notation::human::{nearest, read_unit};
use crate::dynamic::rules::{Axis, Dimension, clash, words};
use crate::dynamic::unit::{DynUnit, Terms, standard};
use crate::model;

fn standard_quantities(contents: &Contents) -> &'static [(&'static str, &'static str)] {
    if contents.has_standard { QUANTITIES } else { &[] }
}

/// The base dimensions of added systems, less those that the standard quantities cover.
fn own_dimensions(contents: &Contents) -> impl Iterator<Item = &'static model::Dimension> {
    let is_covered = |id| contents.has_standard && standard::dimensions().any(|known| known.id == id);
    contents.added.dimensions.iter().copied().filter(move |dimension| !is_covered(dimension.id))
}

pub fn names(contents: &Contents) -> Vec<&str> {
    let mut names: Vec<&str> = standard_quantities(contents).iter().map(|&(name, _)| name).collect();
    names.extend(contents.sections.iter().map(|(name, _)| &**name));
    names.extend(own_dimensions(contents).map(|dimension| dimension.name));
    names
}

pub fn members(contents: &Contents, name: &str) -> Result<Vec<DynUnit>, Error> {
    let key = name.trim().to_lowercase();
    let members = |is_member: &dyn Fn(&Terms) -> bool| contents.units().filter(|unit| is_member(&unit.terms)).collect();
    if let Some(&place) = contents.section_places.get(&*key) {
        return Ok(contents.sections[place].1.iter().cloned().map(DynUnit::registered).collect());
    }
    if let Some((_, unit)) = standard_quantities(contents).iter().find(|(name, _)| *name == key) {
        let model = read_unit(Scope::of(Contents::STANDARD), unit)?.terms;
        return Ok(members(&|unit| {
            Dimension::is_shared(unit, &model) == Ok(true) && matches!(clash(unit, &model), Ok(None))
        }));
    }
    if let Some(base) = own_dimensions(contents).find(|base| base.name.to_lowercase() == key || words(base.name) == key)
    {
        return Ok(members(&|unit| {
            Dimension::of(unit).is_ok_and(|its| its.powers() == [(Axis::Base(base), Ratio::ONE)])
        }));
    }
    let error = error!(UnknownUnit, "unknown quantity {}", Quoted(name));
    Err(match nearest(name, &mut names(contents).into_iter()) {
        Some(known) => error.advise(format_args!("did you mean {}?", Quoted(known))),
        None => error,
    })
}
