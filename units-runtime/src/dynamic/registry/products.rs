//! The registered unit that is the product or the quotient of two.

use alloc::vec::Vec;

use units_syntax::Ratio;

use crate::algebra::atom::UnitExpr;
use crate::catalogue::iec::WattHour;
use crate::dynamic::error::{Error, error};
use crate::dynamic::lookup::Contents;
use crate::dynamic::rules::{Dimension, carries_all, clash};
use crate::dynamic::unit::standard::PREFIXES;
use crate::dynamic::unit::{Atom, DynUnit, Term, Terms};

/// The scales of a database are rounded, so Fantom takes two within a thousandth of each other for the same.
const TOLERANCE: f64 = 1e3;

/// `exponent` is 1 for a product and -1 for a quotient.
pub fn named(contents: &Contents, left: &DynUnit, right: &DynUnit, exponent: Ratio) -> Result<DynUnit, Error> {
    let is_product = exponent == Ratio::ONE;
    let sign = if is_product { '×' } else { '/' };
    if !contents.has_standard && (left.dim().is_empty() || right.dim().is_empty()) {
        return Err(error!(Dimension, "cannot match {left} {sign} {right}: one of them is dimensionless"));
    }
    let compound = if is_product { left.try_mul(right)? } else { left.try_div(right)? };
    let wanted = &compound.terms;
    let is_simple = wanted.is_empty() || compound.entry().is_some() || wanted.len() == 1 && wanted.lone().is_some();
    if contents.has_standard && is_simple {
        return Ok(compound);
    }
    let scale = if is_product { left.scale() * right.scale() } else { left.scale() / right.scale() };
    let matches = matches(contents, wanted, scale, [left, right].iter().any(|unit| has_prefix(&unit.terms)))?;
    let is_neutral = |name: &DynUnit| invents_kind(&name.terms, wanted) == Ok(false);
    // Where the first name is ruled out, a later one would be an oddity, such as `Bd` for `1/s`.
    if !matches.first().is_none_or(is_neutral) {
        return Ok(compound);
    }
    let is_named_after_both = |unit: &&DynUnit| match (left.name(), right.name(), unit.name()) {
        (Some(left), Some(right), Some(name)) if is_product => name == [left, "_", right].concat(),
        (Some(left), Some(right), Some(name)) => name.contains(&[left, "_per_", right].concat()),
        _ => false,
    };
    match (matches.iter().filter(|name| is_neutral(name)).find(is_named_after_both), &matches[..]) {
        (Some(unit), _) | (None, [unit]) => Ok(unit.clone()),
        // The catalogue lists the SI's own unit first.
        (None, several) if contents.has_standard => Ok(several.first().unwrap_or(&compound).clone()),
        (None, []) => Err(error!(UnknownUnit, "no registered unit matches {left} {sign} {right}")),
        (None, [first, second, ..]) => {
            Err(error!(UnknownUnit, "{left} {sign} {right} is ambiguous: it matches both {first} and {second}"))
        }
    }
}

/// Whether a name would hold a product to a kind that its factors leave open, as `Gy` would `J/kg`, which may be `Sv`.
///
/// Only energy and real power, the two kinds of the watt-hour, settle each other: `J/s` is `W`, and `W s` is `J`.
fn invents_kind(name: &Terms, product: &Terms) -> Result<bool, Error> {
    let energy_and_power = Terms::of_type(WattHour::POWERS);
    let has_kind = !carries_all(&Terms::default(), product)?;
    let is_settled = has_kind && carries_all(&energy_and_power, product)? && carries_all(&energy_and_power, name)?;
    Ok(!is_settled && !carries_all(product, name)?)
}

fn has_prefix(unit: &Terms) -> bool {
    unit.iter().any(|term| matches!(term.atom, Atom::Unit(Some(_), _)))
}

/// The units of the wanted dimension and size. Prefixed ones count only if `with_prefixes` and no other matches.
fn matches(contents: &Contents, wanted: &Terms, scale: f64, with_prefixes: bool) -> Result<Vec<DynUnit>, Error> {
    let size = wanted.magnitude()?;
    let is_rounded = wanted.iter().filter_map(Term::entry).any(|entry| entry.is_from_text());
    let (mut bare, mut prefixed) = (Vec::new(), Vec::new());
    for entry in contents.entries() {
        let under = |prefix| Terms::of_atom(Atom::Unit(prefix, entry.clone()));
        let has_size = |unit: &Terms| match unit.magnitude() {
            Ok(its) if is_rounded || entry.is_from_text() => is_near(its.to_f64(), scale),
            its => its.is_ok_and(|its| its == size),
        };
        let unit = under(None);
        // Fantom sees a currency as one more pure number, which keeps a pure number from being any one unit.
        let is_excluded = entry.is_currency || entry.zero.is_some() && !entry.is_from_text();
        if is_excluded || !Dimension::is_shared(&unit, wanted)? || clash(&unit, wanted)?.is_some() {
            continue;
        }
        if has_size(&unit) {
            bare.push(DynUnit::natural(unit));
        } else if with_prefixes && !entry.is_from_text() {
            let forms = PREFIXES.iter().filter(|prefix| entry.takes(prefix)).map(|prefix| under(Some(*prefix)));
            prefixed.extend(forms.filter(has_size).map(DynUnit::natural));
        }
    }
    Ok(if bare.is_empty() { prefixed } else { bare })
}

fn is_near(left: f64, right: f64) -> bool {
    (left - right).abs() <= (left / TOLERANCE).min(right / TOLERANCE)
}
