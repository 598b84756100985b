//! The common unit of a sum, chosen as `algebra::common` chooses it for types.

use units_syntax::Ratio;

use super::kinds::{depth, hold};
use crate::dynamic::error::Error;
use crate::dynamic::unit::{Atom, Kinds, Terms};

/// The largest unit that divides both.
pub fn common_unit(left: &Terms, right: &Terms) -> Result<Terms, Error> {
    let (left_size, right_size) = (left.magnitude()?, right.magnitude()?);
    let mut size = left_size.common(&right_size).ok_or_else(Error::factor_limit)?;
    let has_zero = |unit: &Terms| unit.lone().is_some_and(|entry| entry.zero.is_some());
    let by_kind = hold(right)?.cmp(&hold(left)?).then(depth(left)?.cmp(&depth(right)?));
    let by_hold = by_kind.then(has_zero(left).cmp(&has_zero(right)));
    match (size == left_size && by_hold.is_le(), size == right_size && by_hold.is_ge()) {
        (true, true) if left.compare(right).is_lt() => return Ok(left.clone()),
        (true, false) => return Ok(left.clone()),
        (_, true) => return Ok(right.clone()),
        (false, false) => {}
    }
    let (higher, lower, lower_size) =
        if by_hold.is_lt() { (left, right, right_size) } else { (right, left, left_size) };
    if by_hold.is_ne()
        && size == lower_size
        && (has_zero(higher) || !has_zero(lower))
        && Kinds::of_factors(left)? == Kinds::of_factors(right)?
    {
        let mut common = lower.clone();
        common.marks = higher.marks.clone();
        return Ok(common);
    }
    let (left, right) = (stripped(left), stripped(right));
    let by_primes = primes(&left)?.cmp(&primes(&right)?);
    let mut common = if by_hold.then(by_primes).then_with(|| left.compare(&right)).is_lt() { left } else { right };
    common.multiply_into(&mut size, Ratio::MINUS_ONE)?;
    for &(base, exponent) in size.powers() {
        common.multiply(Atom::Number(base), exponent);
    }
    common.finish()?;
    Ok(common)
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
