//! Tells apart two declarations that have one symbol and one id.
//!
//! An id is a hash of the text of a block. Two revisions of a crate give `tick = 8 osc` the same id even where `osc`,
//! from another block, has changed. Such units must not cancel, or be added as if they were one.

use core::cmp::Ordering;

use crate::model::{Base, Definition, Powers, Zero};

/// Some total order, in which two units are equal only if they mean the same.
#[cold]
pub fn compare_meanings(left: &Definition, right: &Definition) -> Ordering {
    compare_powers(left.dimension, right.dimension)
        .then_with(|| compare_powers(left.magnitude, right.magnitude))
        .then_with(|| compare_powers(left.kinds, right.kinds))
        .then_with(|| compare_zeros(left.zero, right.zero))
        .then(left.level.cmp(&right.level))
}

/// The lists of declarations are sorted, so they are compared in step.
pub fn compare_powers(left: Powers, right: Powers) -> Ordering {
    let keys = |powers: Powers| powers.map(|(base, power)| (key(base), power.numerator(), power.denominator()));
    keys(left).cmp(keys(right))
}

/// Tells a base from the others of its list, which are all of one variant.
fn key(base: Base) -> u64 {
    match base {
        Base::Number(number) => number,
        Base::Unit(_, unit) => unit.id,
        Base::Dimension(dimension) => dimension.id,
        Base::Kind(kind) => kind.id,
    }
}

fn compare_zeros(left: Option<&Zero>, right: Option<&Zero>) -> Ordering {
    let (Some(left), Some(right)) = (left, right) else { return left.is_some().cmp(&right.is_some()) };
    let by_sign = left.negative.cmp(&right.negative);
    by_sign
        .then_with(|| compare_powers(left.distance, right.distance))
        .then_with(|| compare_zeros(left.from, right.from))
}
