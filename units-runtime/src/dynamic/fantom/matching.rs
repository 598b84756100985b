//! The registered unit that is the product or the quotient of two.

use alloc::vec::Vec;

use units_syntax::Ratio;

use crate::dynamic::dimension::{Axis, Exponents};
use crate::dynamic::entry::Entry;
use crate::dynamic::error::error;
use crate::dynamic::kinds::clash;
use crate::dynamic::product::{Atom, Product};
use crate::dynamic::standard::PREFIXES;
use crate::dynamic::{DynUnit, Error, Registry};
use crate::model::Prefix;

/// The scales of a database are rounded, so Fantom takes two within a thousandth of each other for the same.
const TOLERANCE: f64 = 1e3;

/// `exponent` is 1 for a product and -1 for a quotient.
#[deferred]
pub(in crate::dynamic) fn named(
    registry: &Registry,
    left: &DynUnit,
    right: &DynUnit,
    exponent: Ratio,
) -> Result<DynUnit, Error> {
    let is_product = exponent == Ratio::ONE;
    let sign = if is_product { '×' } else { '/' };
    if !registry.has_standard && (left.dim().is_empty() || right.dim().is_empty()) {
        return Err(error!(Dimension, "cannot match {left} {sign} {right}: one of them is dimensionless"));
    }
    let compound = if is_product { left.try_mul(right)? } else { left.try_div(right)? };
    let wanted = compound.product();
    let is_simple =
        wanted.terms().is_empty() || compound.entry().is_some() || wanted.terms().len() == 1 && wanted.lone().is_some();
    if registry.has_standard && is_simple {
        return Ok(compound);
    }
    let scale = if is_product { left.scale() * right.scale() } else { left.scale() / right.scale() };
    let matches = matches(registry, &wanted, scale, [left, right].iter().any(|unit| has_prefix(&unit.product())))?;
    let is_named_after_both = |unit: &&DynUnit| match (left.name(), right.name(), unit.name()) {
        (Some(left), Some(right), Some(name)) if is_product => name == [left, "_", right].concat(),
        (Some(left), Some(right), Some(name)) => name.contains(&[left, "_per_", right].concat()),
        _ => false,
    };
    match (matches.iter().find(is_named_after_both), &matches[..]) {
        (Some(unit), _) | (None, [unit]) => Ok(unit.clone()),
        // The catalogue lists the SI's own unit first.
        (None, several) if registry.has_standard => Ok(several.first().unwrap_or(&compound).clone()),
        (None, []) => Err(error!(UnknownUnit, "no registered unit matches {left} {sign} {right}")),
        (None, [first, second, ..]) => {
            Err(error!(UnknownUnit, "{left} {sign} {right} is ambiguous: it matches both {first} and {second}"))
        }
    }
}

#[deferred]
fn has_prefix(unit: &Product) -> bool {
    unit.terms().iter().any(|term| matches!(term.atom, Atom::Unit(Some(_), _)))
}

/// The units of the wanted dimension and size. Prefixed ones count only if `with_prefixes` and no other matches.
#[deferred]
fn matches(registry: &Registry, wanted: &Product, scale: f64, with_prefixes: bool) -> Result<Vec<DynUnit>, Error> {
    let (dimension, size) = (Exponents::dimension_of(wanted)?, wanted.magnitude()?);
    let is_rounded = wanted.terms().iter().any(|term| matches!(term.entry(), Some(Entry::Defined(_))));
    let (mut bare, mut prefixed) = (Vec::new(), Vec::new());
    for entry in registry.entries() {
        let under = |prefix: Option<&'static Prefix>| {
            let mut unit = Product::default();
            unit.multiply(Atom::Unit(prefix, entry.clone()), Ratio::ONE);
            unit
        };
        let has_size = |unit: &Product| match unit.magnitude() {
            Ok(its) if is_rounded || matches!(entry, Entry::Defined(_)) => is_near(its.to_f64(), scale),
            its => its.is_ok_and(|its| its == size),
        };
        let unit = under(None);
        let its = Exponents::dimension_of(&unit)?;
        // Fantom sees a currency as one more pure number, which keeps a pure number from being any one unit.
        let is_currency = its.powers().iter().any(|power| matches!(power.0, Axis::Currency(_)));
        if is_currency || !its.equals(&dimension) || clash(&unit, wanted)?.is_some() {
            continue;
        }
        match entry {
            Entry::Declared(_) if entry.has_zero() => {}
            _ if has_size(&unit) => bare.push(DynUnit::natural(&unit)),
            Entry::Declared(_) if with_prefixes => {
                let forms = PREFIXES.iter().filter(|prefix| entry.takes(prefix)).map(|prefix| under(Some(prefix)));
                prefixed.extend(forms.filter(has_size).map(|unit| DynUnit::natural(&unit)));
            }
            _ => {}
        }
    }
    Ok(if bare.is_empty() { prefixed } else { bare })
}

#[deferred]
fn is_near(left: f64, right: f64) -> bool {
    (left - right).abs() <= (left / TOLERANCE).min(right / TOLERANCE)
}
