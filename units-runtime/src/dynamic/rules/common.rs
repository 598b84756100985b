//! The common unit of a sum. `algebra::common` states the three rules, and applies them to types.

use core::cmp::Ordering;

use units_syntax::Ratio;
use units_syntax::exact::Magnitude;

use super::kinds::{depth, hold};
use crate::dynamic::error::Error;
use crate::dynamic::unit::{Atom, Kinds, Terms};

/// The largest unit that divides both.
pub fn common_unit(left: &Terms, right: &Terms) -> Result<Terms, Error> {
    let (left_size, right_size) = (left.magnitude()?, right.magnitude()?);
    let size = left_size.common(&right_size).ok_or_else(Error::factor_limit)?;
    let (left_divides, right_divides) = (size == left_size, size == right_size);
    let by_rank = compare_ranks(left, right)?;

    // A unit that divides the other and does not rank lower is the result.
    match (left_divides && by_rank.is_le(), right_divides && by_rank.is_ge()) {
        (true, true) if left.compare(right).is_lt() => return Ok(left.clone()),
        (true, false) => return Ok(left.clone()),
        (_, true) => return Ok(right.clone()),
        (false, false) => {}
    }

    // One that divides the other and ranks lower only by marks is the result, with the other's marks.
    let (higher, lower, lower_divides) =
        if by_rank.is_lt() { (left, right, right_divides) } else { (right, left, left_divides) };
    if by_rank.is_ne()
        && lower_divides
        && (higher.zero().is_some() || lower.zero().is_none())
        && Kinds::of_factors(left)? == Kinds::of_factors(right)?
    {
        let mut common = lower.clone();
        common.marks = higher.marks.clone();
        return Ok(common);
    }

    // Otherwise the result is a number times one of the two.
    let (left, right) = (stripped(left), stripped(right));
    let by_primes = primes(&left)?.cmp(&primes(&right)?);
    let prefers_left = by_rank.then(by_primes).then_with(|| left.compare(&right)).is_lt();
    resized(if prefers_left { left } else { right }, size)
}

/// `Less` if the first unit ranks higher: it is held more firmly to a kind, or to a kind nearer the root of its tree, or
/// it has no zero.
fn compare_ranks(left: &Terms, right: &Terms) -> Result<Ordering, Error> {
    let by_hold = hold(right)?.cmp(&hold(left)?);
    let by_depth = depth(left)?.cmp(&depth(right)?);
    let by_zero = left.zero().is_some().cmp(&right.zero().is_some());
    Ok(by_hold.then(by_depth).then(by_zero))
}

/// The unit times the number that gives it this size.
fn resized(mut unit: Terms, mut size: Magnitude) -> Result<Terms, Error> {
    unit.multiply_into(&mut size, Ratio::MINUS_ONE)?;
    for &(base, exponent) in size.powers() {
        unit.multiply(Atom::Number(base), exponent);
    }
    unit.finish()?;
    Ok(unit)
}

/// The factors without prefixes and numbers.
fn stripped(unit: &Terms) -> Terms {
    let mut stripped = Terms::default();
    stripped.marks = unit.marks.clone();
    for term in unit.iter() {
        if let Some(entry) = term.entry() {
            stripped.multiply(Atom::Unit(None, entry.clone()), term.exponent);
        }
    }
    stripped
}

/// How many primes the factors have, each counted by itself.
fn primes(unit: &Terms) -> Result<usize, Error> {
    unit.iter().try_fold(0, |count, term| Ok(count + Terms::of_atom(term.atom.clone()).magnitude()?.powers().len()))
}
