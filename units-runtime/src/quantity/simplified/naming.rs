//! Chooses the unit that a simplified result is written in.
//!
//! 1. A rare kind keeps its unit, as in Sv/s, unless the whole is plainly something else: Nm/m is N, and Hz m is m/s.
//! 2. What is left is written with the named units that `candidates` finds best.
//! 3. What is left then is written in base units.

use units_syntax::Ratio;

use super::candidates::{best_names, is_motion};
use super::product::{Dimensions, Product};
use super::tally::Tally;
use super::vocabulary::{COMMON, FREQUENCY, PLAIN, RARE, base_unit};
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
    let best = best_names(tally, &rest)?;
    unit = unit.times(&best.names, Ratio::ONE)?;
    for (dimension, exponent) in best.rest.iter() {
        unit.multiply(base_unit(dimension).unwrap_or_else(|| own_base_unit(tally, dimension)), exponent)?;
    }
    unit.sort(&best.names);
    Some(unit)
}

/// Whether the whole is plainly some other quantity, so that the rare kinds among its factors go.
fn absorbs_rare_kinds(tally: &Tally<'_>) -> bool {
    let whole = &tally.dimension;
    let is_one_of = |units: &[&Definition]| units.iter().any(|unit| whole.is_that_of(unit));
    let is_base = whole.len() <= 1 && whole.iter().all(|(_, exponent)| exponent == Ratio::ONE);
    // So many a second is a rate like any other, but W/Hz is a spectral density and no energy.
    let is_rate = RARE.iter().all(|&(kind, _)| {
        let exponent = tally.kinds.exponent(kind);
        exponent.is_zero() || kind.id == FREQUENCY.id && !exponent.is_negative()
    });
    is_base || is_one_of(PLAIN) || is_rate && (is_motion(whole) || is_one_of(COMMON))
}

/// The base unit of a user's own dimension. Its prefixes are known only if it was among the factors.
fn own_base_unit<'a>(tally: &Tally<'a>, dimension: &'static Dimension) -> Named<'a> {
    let mut offered = tally.offered.iter().flatten().map(|offered| offered.named);
    offered.find(|unit| unit.symbol.unicode == dimension.coherent).unwrap_or(Named {
        id: dimension.id,
        prefix: None,
        symbol: Spelling::new(dimension.coherent, dimension.coherent),
        prefixes: Prefixes { standard: 0, shadowed: 0, custom: &[] },
        is_derived: false,
        has_zero: false,
    })
}
