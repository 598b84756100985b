//! The words that keep a unit's role in storage where its printed text does not show it, as in `14.7 psi (abs)`.

use crate::dynamic::error::{Error, error};
use crate::dynamic::notation::trim;
use crate::dynamic::unit::{DynUnit, Role};
use crate::format::own_text::{ABSOLUTE_MARK, DIFFERENCE_MARK, POINT_MARK};

const MARKS: [(&str, Role); 3] =
    [(ABSOLUTE_MARK, Role::Absolute), (POINT_MARK, Role::Point), (DIFFERENCE_MARK, Role::Difference)];

/// What to store after the printed text of `unit`, so that it comes back with its role. For most units that is nothing.
#[cfg(feature = "serde")]
pub fn of(unit: &DynUnit) -> &'static str {
    let has_role_by_its_terms = Role::of(&unit.terms, false) != Role::Plain;
    if has_role_by_its_terms || unit.is_difference() && unit.symbol().contains('Δ') {
        return "";
    }
    MARKS.iter().find(|(_, role)| *role == unit.role).map_or("", |(mark, _)| mark)
}

/// The text of a unit without its mark, and the role that the mark stands for.
pub fn split(text: &str) -> (&str, Option<Role>) {
    for (mark, role) in MARKS {
        // A pure number has nothing before its mark.
        if text == trim(mark) {
            return ("", Some(role));
        }
        if let Some(factors) = text.strip_suffix(mark) {
            return (factors, Some(role));
        }
    }
    (text, None)
}

/// Gives a unit the role of its mark. Only a unit that has no role of its own can take one.
pub fn apply(unit: DynUnit, mark: Option<Role>) -> Result<DynUnit, Error> {
    match mark {
        None => Ok(unit),
        Some(role) if unit.role == Role::Plain && !unit.is_level() => Ok(DynUnit { role, ..unit }),
        Some(_) => Err(error!(PointOrDifference, "{unit} already says what its numbers count from")
            .advise(format_args!("leave out the brackets after it"))),
    }
}
