//! Which results are points, and which differences.

use super::dimension::Dimension;
use crate::dynamic::unit::{Atom, DynUnit, EntryRef, Role, Term, Terms};

/// Whether a number in this unit is a step along a scale that has points, as in `ΔK` or `°C min/h`.
///
/// The `°C` in `J/°C` is a difference too, but a heat capacity is never taken for a point, so it needs no mark.
pub fn is_step(unit: &DynUnit) -> bool {
    if !unit.is_difference() {
        return false;
    }
    let scales = || unit.terms.iter().filter_map(Term::entry).filter(|entry| entry.is_relative());
    let has_whole_dimension = |entry: &EntryRef| {
        Dimension::is_shared(&Terms::of_atom(Atom::Unit(None, entry.clone())), &unit.terms) == Ok(true)
    };
    // With no such factor, as in `ΔK`, it was marked as a difference on purpose.
    scales().next().is_none() || scales().any(has_whole_dimension)
}

/// The role of a number in `from` once it is converted to `to`, which keeps what was known of it.
pub fn converted(from: &DynUnit, to: &DynUnit) -> Role {
    match (from.role, to.role) {
        _ if to.is_level() => Role::Plain,
        (Role::Point | Role::Absolute, Role::Plain) => Role::Absolute,
        (Role::Difference, Role::Plain | Role::Absolute) if is_step(from) => Role::Difference,
        (_, role) => role,
    }
}

/// The role of a sum. `None` if the operands cannot be added.
pub fn of_sum(left: Role, right: Role) -> Option<Role> {
    Some(match (left, right) {
        (Role::Point, Role::Point | Role::Absolute) | (Role::Absolute, Role::Point) => return None,
        (Role::Point, _) | (_, Role::Point) => Role::Point,
        // Partial pressures add up to an absolute one.
        (Role::Absolute, _) | (_, Role::Absolute) => Role::Absolute,
        (Role::Difference, Role::Difference) => Role::Difference,
        _ => Role::Plain,
    })
}

/// The role of a difference. `None` if the operands cannot be subtracted.
pub fn of_difference(left: Role, right: Role) -> Option<Role> {
    Some(match (left, right) {
        (Role::Plain, Role::Point) | (Role::Difference, Role::Point | Role::Absolute) => return None,
        (_, Role::Point | Role::Absolute) | (Role::Difference, Role::Difference) => Role::Difference,
        (Role::Point, _) | (Role::Absolute, Role::Difference) => left,
        _ => Role::Plain,
    })
}
