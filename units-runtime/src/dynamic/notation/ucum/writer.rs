//! Our units as UCUM codes.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use units_syntax::Ratio;

use super::atom::Class;
use super::parser::find;
use super::table::ATOMS;
use crate::dynamic::error::Error;
use crate::dynamic::notation::standards::{Factor, Vocabulary, Written, is_own, multiply, unwritable};
use crate::dynamic::unit::{DynUnit, Terms};
use crate::model::{Powers, Prefix};

pub struct Ucum;

impl Vocabulary for Ucum {
    const NAME: &str = "UCUM";

    fn units() -> impl Iterator<Item = (&'static str, Powers)> {
        ATOMS.iter().filter(|atom| !matches!(atom.class, Class::Curved(_))).map(|atom| (atom.code, atom.powers))
    }

    fn prefixed(prefix: &Prefix, unit: &str) -> String {
        format!("{}{unit}", prefix.identifier)
    }

    fn read(word: &str) -> Option<Terms> {
        let ((prefix, atom), mut terms) = (find(word)?, Terms::default());
        multiply(&mut terms, prefix, atom.powers, Ratio::ONE);
        Some(terms)
    }
}

/// The code of a unit with no curve.
pub fn write(unit: &DynUnit) -> Result<String, Error> {
    let has_zero = unit.is_point() && unit.terms.lone().is_some_and(|entry| entry.zero.is_some() || is_own(entry));
    join(Written::new::<Ucum>(&unit.terms, has_zero)?, unit)
}

/// Joins the factor and the words. UCUM's numbers are whole, so 0.0254 is `254.10*-4`.
pub fn join(Written { factor, words, .. }: Written, unit: &DynUnit) -> Result<String, Error> {
    let short = factor.as_fraction().filter(|&(above, below)| above.max(below) < 1000);
    let mut parts: Vec<(String, i32)> = Vec::new();
    if let Some((above, below)) = short {
        parts.extend([(above, 1), (below, -1)].iter().filter(|it| it.0 != 1).map(|it| (it.0.to_string(), it.1)));
    } else {
        let mut factor = Factor::new(&factor).ok_or_else(|| unwritable::<Ucum>(unit, "its factor has no code"))?;
        parts.extend(factor.above.iter().map(|number| (number.to_string(), 1)));
        if let (Some((last, _)), 1..=2) = (parts.last_mut(), factor.tens) {
            last.extend((0..core::mem::take(&mut factor.tens)).map(|_| '0'));
        }
        parts.extend(factor.below.iter().map(|number| (number.to_string(), -1)));
        parts.extend((factor.tens != 0).then(|| (format!("10*{}", factor.tens), 1)));
        parts.extend((factor.pis != 0).then(|| ("[pi]".into(), factor.pis)));
    }
    parts.extend(words);
    parts.sort_by_key(|part| part.1 < 0);
    // Readers disagree on how far a leading `/` reaches, so it gets one divisor at most.
    let mut code = String::from(if matches!(&parts[..], [(_, ..0), _, ..]) { "1" } else { "" });
    for (word, exponent) in parts {
        if exponent < 0 || !code.is_empty() {
            code.push(if exponent < 0 { '/' } else { '.' });
        }
        code.push_str(&word);
        if exponent.unsigned_abs() != 1 {
            code.push_str(&exponent.unsigned_abs().to_string());
        }
    }
    Ok(if code.is_empty() { "1".into() } else { code })
}
