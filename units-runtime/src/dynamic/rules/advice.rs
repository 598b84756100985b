//! What to tell someone whose two units have different dimensions.

use alloc::format;
use alloc::string::String;

use super::dimension::Dimension;
use crate::algebra::atom::UnitExpr;
use crate::catalogue::all as units;
use crate::catalogue::prefixes::types::{Kilo, Milli};
use crate::dynamic::unit::{DynUnit, Terms};
use crate::model::Powers;

/// Standard units whose symbols people write for another: the unit, its name, the other, and how to write that.
const FALSE_FRIENDS: [(Powers, &str, Powers, &str); 16] = [
    (units::Coulomb::POWERS, "coulomb", units::Celsius::POWERS, "`°C`"),
    (units::Farad::POWERS, "farad", units::Fahrenheit::POWERS, "`°F`"),
    (units::Gram::POWERS, "gram", units::StandardGravity::POWERS, "`gn`"),
    (units::Pound::POWERS, "pound of mass", units::PoundForce::POWERS, "`lbf`"),
    (units::Ounce::POWERS, "ounce of mass", units::FluidOunce::POWERS, "`floz`"),
    (Milli::<units::Barn>::POWERS, "millibarn", Milli::<units::Bar>::POWERS, "`mbar`"),
    (Kilo::<units::Tonne>::POWERS, "kilotonne", units::Knot::POWERS, "`kn`"),
    (Milli::<units::Kelvin>::POWERS, "millikelvin", <(units::Kelvin, units::Metre)>::POWERS, "`m K`"),
    (Milli::<units::Celsius>::POWERS, "millidegree", <(units::Metre, units::Celsius)>::POWERS, "`m °C`"),
    (units::Metre::POWERS, "metre", units::Minute::POWERS, "`min`"),
    (units::Kelvin::POWERS, "kelvin", units::Byte::POWERS, "`kB` or `KiB`"),
    (units::Molar::POWERS, "molar", units::Byte::POWERS, "`MB` or `MiB`"),
    (units::Gauss::POWERS, "gauss", units::Byte::POWERS, "`GB` or `GiB`"),
    (units::Tesla::POWERS, "tesla", units::Byte::POWERS, "`TB` or `TiB`"),
    (units::Gilbert::POWERS, "gilbert", units::Byte::POWERS, "`GiB`"),
    (units::Siemens::POWERS, "siemens", units::Second::POWERS, "`s`"),
];

/// The likely cause of a mismatch, given the two units and their dimensions.
pub fn advice<'a>(from: &Terms, to: &Terms, [left, right]: [&Dimension<'a>; 2]) -> Option<String> {
    let differ_only_in = |name: &str| {
        [(left, right), (right, left)].iter().all(|(ours, theirs)| {
            ours.powers().iter().all(|&(axis, power)| theirs.get(axis) == power || axis.words() == name)
        })
    };
    let is_gain = |dimension: &Dimension<'a>| matches!(dimension.powers(), [(axis, _)] if axis.words() == "gain");
    if left.has_currency() || right.has_currency() {
        Some("a currency converts to nothing else".into())
    } else if left.describe() == right.describe() {
        Some("those dimensions have one name but were declared separately".into())
    } else if from.is_level() && is_gain(right) || is_gain(left) && to.is_level() {
        Some("a level has a reference, and a gain has none".into())
    } else if differ_only_in("gain") {
        Some("a gain is one ratio of power and another of amplitude, so use `power_ratio` or `amplitude_ratio`".into())
    } else if differ_only_in("angle") {
        Some("an angle is a dimension, so multiply or divide by `rad` or `rev`".into())
    } else {
        false_friend(from, to)
    }
}

/// A symbol whose other meaning would give the wanted dimension.
fn false_friend(from: &Terms, to: &Terms) -> Option<String> {
    FALSE_FRIENDS.into_iter().find_map(|(written, meaning, other, other_text)| {
        let written = DynUnit::of_type(written, true);
        let term = from.iter().find(|term| term.atom.compare(&written.terms[0].atom).is_eq())?;
        let mut meant = from.clone();
        meant.multiply_by(&written.terms, term.exponent.negated());
        meant.multiply_powers(other, term.exponent);
        Dimension::is_shared(&meant, to)
            .ok()?
            .then(|| format!("`{written}` is the {meaning}: did you mean {other_text}?"))
    })
}
