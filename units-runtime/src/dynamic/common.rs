//! The common unit of a sum, chosen as `algebra::common` chooses it for types.

use units_syntax::Ratio;

use super::Error;
use super::entry::Entry;
use super::kinds::hold;
use super::product::{Atom, Product, factor_limit};

/// The largest unit that divides both.
#[deferred]
pub(super) fn common_unit(left: &Product, right: &Product) -> Result<Product, Error> {
    let (left_size, right_size) = (left.magnitude()?, right.magnitude()?);
    let mut size = left_size.common(&right_size).ok_or_else(factor_limit)?;
    let has_zero = |unit: &Product| unit.lone().is_some_and(Entry::has_zero);
    let by_hold = hold(right)?.cmp(&hold(left)?).then(has_zero(left).cmp(&has_zero(right)));
    match (size == left_size && by_hold.is_le(), size == right_size && by_hold.is_ge()) {
        (true, true) if left.compare(right).is_lt() => return Ok(left.clone()),
        (true, false) => return Ok(left.clone()),
        (_, true) => return Ok(right.clone()),
        (false, false) => {}
    }
    let (left, right) = (stripped(left), stripped(right));
    let by_primes = primes(&left)?.cmp(&primes(&right)?);
    let mut common = if by_hold.then(by_primes).then_with(|| left.compare(&right)).is_lt() { left } else { right };
    common.multiply_into(&mut size, Ratio::MINUS_ONE)?;
    for &(base, exponent) in size.powers() {
        common.multiply(Atom::Number(base), exponent);
    }
    common.check_limit()?;
    Ok(common)
}

/// The factors without prefixes and numbers.
#[deferred]
fn stripped(unit: &Product) -> Product {
    let mut stripped = Product::default();
    for term in unit.terms() {
        if let Some(entry) = term.entry() {
            stripped.multiply(Atom::Unit(None, entry.clone()), term.exponent);
        }
    }
    stripped
}

/// How many primes the factors have, each counted by itself.
#[deferred]
fn primes(unit: &Product) -> Result<usize, Error> {
    unit.terms().iter().try_fold(0, |count, term| {
        let mut factor = Product::default();
        factor.multiply(term.atom.clone(), Ratio::ONE);
        Ok(count + factor.magnitude()?.powers().len())
    })
}
