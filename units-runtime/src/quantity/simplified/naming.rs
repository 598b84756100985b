//! Chooses the unit that a simplified result is written in.
//!
//! 1. A rare kind keeps its unit, as in Sv/s, unless the whole is plainly something else: Nm/m is N, and Hz m is m/s.
//! 2. What is left is written with at most one named unit, and base units: in the way that has the fewest factors.

use units_syntax::Ratio;

use super::product::{Dimensions, Product};
use super::tally::Tally;
use super::vocabulary::{COMMON, FREQUENCY, LENGTH, PLAIN, RARE, TIME, base_unit};
use crate::format::{Named, Spelling};
use crate::model::{Definition, Dimension, Prefixes};

/// `None` if the unit has too many factors, or an exponent overflows.
pub(super) fn choose<'a>(tally: &Tally<'a>) -> Option<Product<Named<'a>>> {
    let (mut unit, mut rest) = (tally.kept, tally.dimension);
    if !absorbs_rare_kinds(tally) {
        for (kind, definition) in RARE {
            let exponent = tally.kinds.exponent(kind);
            unit.multiply(Named::declared(None, definition), exponent)?;
            rest = rest.times(&Dimensions::of(definition.dimension)?, exponent.negated())?;
        }
    }
    if let Some(name) = best_name(tally, &rest) {
        unit.multiply(name.unit, name.exponent)?;
        rest = name.rest;
    }
    for (dimension, exponent) in rest.iter() {
        unit.multiply(base_unit(dimension).unwrap_or_else(|| own_base_unit(tally, dimension)), exponent)?;
    }
    unit.sort();
    Some(unit)
}

fn absorbs_rare_kinds(tally: &Tally<'_>) -> bool {
    let whole = &tally.dimension;
    let is_one_of = |units: &[&Definition]| {
        units.iter().any(|unit| Dimensions::of(unit.dimension).is_some_and(|it| it.equals(whole)))
    };
    let is_base = whole.len() <= 1 && whole.iter().all(|(_, exponent)| exponent == Ratio::ONE);
    // So many a second is a rate like any other, but W/Hz is a spectral density and no energy.
    let is_rate = RARE.iter().all(|&(kind, _)| {
        let exponent = tally.kinds.exponent(kind);
        exponent.is_zero() || kind.id == FREQUENCY.id && !exponent.is_negative()
    });
    is_base || is_one_of(PLAIN) || is_rate && (is_motion(whole) || is_one_of(COMMON))
}

/// A speed, an acceleration and so on, which is never written as N/kg.
fn is_motion(dimension: &Dimensions) -> bool {
    dimension.len() == 2 && dimension.exponent(LENGTH) == Ratio::ONE && dimension.exponent(TIME).is_negative()
}

/// A power of a named unit, and the dimension that is left for base units.
struct Name<'a> {
    unit: Named<'a>,
    exponent: Ratio,
    rest: Dimensions,
}

fn best_name<'a>(tally: &Tally<'a>, whole: &Dimensions) -> Option<Name<'a>> {
    if is_motion(whole) {
        return None;
    }
    let mut best: Option<(_, Name<'a>)> = None;
    let mut consider = |unit: Named<'a>, dimension: &Dimensions, exponent: Ratio, was_written: bool| {
        let Some(rest) = whole.times(dimension, exponent.negated()) else { return };
        let factors = 1 + rest.len();
        // One who wrote only base units gets a compound with a name only if it is much shorter: kg m/s is not N s.
        let is_worthwhile = match (tally.has_derived || was_written, factors) {
            (true, _) => factors <= whole.len(),
            (false, 1) => true,
            (false, _) => factors + 2 <= whole.len(),
        };
        let powers: u64 = rest.iter().map(|(_, power)| u64::from(power.numerator().unsigned_abs())).sum();
        let is_inverse = exponent.is_negative();
        let rank = (factors, factors == 1 && exponent != Ratio::ONE, !was_written, is_inverse, powers);
        if is_worthwhile && best.as_ref().is_none_or(|(known, _)| rank < *known) {
            best = Some((rank, Name { unit, exponent, rest }));
        }
    };
    for offered in tally.offered.iter().flatten().filter(|offered| offered.named.is_derived) {
        consider(offered.named, &offered.dimension, offered.exponent, true);
        consider(offered.named, &offered.dimension, Ratio::ONE, true);
    }
    for unit in COMMON.iter().chain(PLAIN) {
        for exponent in [Ratio::ONE, Ratio::MINUS_ONE] {
            consider(Named::declared(None, unit), &Dimensions::of(unit.dimension)?, exponent, false);
        }
    }
    best.map(|(_, name)| name)
}

/// The base unit of a user's own dimension. Its prefixes are known only if it was among the factors.
fn own_base_unit<'a>(tally: &Tally<'a>, dimension: &'static Dimension) -> Named<'a> {
    let mut offered = tally.offered.iter().flatten().map(|offered| offered.named);
    offered.find(|unit| unit.symbol.unicode == dimension.coherent).unwrap_or(Named {
        prefix: None,
        symbol: Spelling::new(dimension.coherent, dimension.coherent),
        prefixes: Prefixes { standard: 0, shadowed: 0, custom: &[] },
        is_derived: false,
        has_zero: false,
    })
}
