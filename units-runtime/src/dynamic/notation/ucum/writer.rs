//! Our units as UCUM codes.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use units_syntax::Ratio;
use units_syntax::exact::Magnitude;

use super::atom::{Atom, Class, marked};
use super::names::find;
use super::special::Gain;
use super::table::ATOMS;
use crate::dynamic::error::Error;
use crate::dynamic::notation::standards::{
    Digits, Vocabulary, Wording, in_base_units, is_equal, is_own, multiply, multiply_ratio, numbers_and_prefixes,
    prefix_of, unwritable,
};
use crate::dynamic::unit::{Curve, DynUnit, Entry, Terms};
use crate::model::{Powers, Prefix};

/// A fraction of numbers below this is written as it is, and not with a power of ten.
const SHORTEST_LONG_NUMBER: u128 = 1000;

struct Ucum;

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

pub fn write(unit: &DynUnit) -> Result<String, Error> {
    let entry = unit.terms.lone();
    if let Some(gain) = entry.and_then(Gain::of_entry)
        && let Some(steps) = gain.count.reciprocal()
    {
        return multiple_of_special(unit, gain.code, steps);
    }
    if let Some(entry @ &Entry { curve: Some(curve), .. }) = entry {
        let Some((code, steps)) = find_special(entry, curve) else {
            return Err(unwritable::<Ucum>(unit, "it has no special unit with that scale and reference"));
        };
        return multiple_of_special(unit, code, steps);
    }
    let has_zero = unit.is_point() && entry.is_some_and(|entry| entry.zero.is_some() || is_own(entry));
    join(Wording::new::<Ucum>(&unit.terms, has_zero)?, unit)
}

/// The code of the special unit with the reference and the curve of an entry, and how many of it make the entry.
fn find_special(entry: &Entry, curve: Curve) -> Option<(&'static str, Ratio)> {
    let reference = in_base_units(entry, &[])?;
    let try_atom = |atom: &Atom| {
        let Class::Curved(theirs) = atom.class else { return None };
        if Gain::of_atom(atom).is_some() || !is_equal(&reference, &Terms::of_type(atom.powers)) {
            return None;
        }
        Some((atom.code, theirs.steps_in(curve)?))
    };
    // A unit that came from UCUM keeps its code, although `[p'diop]` and `%[slope]` are equal.
    let own = entry.symbol().strip_suffix(marked!("")).and_then(find);
    own.and_then(|(_, atom)| try_atom(atom)).or_else(|| ATOMS.iter().find_map(try_atom))
}

/// The code of `unit`, whose entry is `steps` of the special unit `code`.
fn multiple_of_special(unit: &DynUnit, code: &str, steps: Ratio) -> Result<String, Error> {
    let mut size = numbers_and_prefixes(&unit.terms);
    multiply_ratio(&mut size, steps)?;
    let size = size.magnitude()?;
    if let Some(prefix) = prefix_of(&size) {
        let prefixed = Ucum::prefixed(prefix, code);
        if find(&prefixed).is_some_and(|(_, atom)| atom.code == code) {
            return Ok(prefixed);
        }
    }
    join(Wording::multiple(&size, code.into()), unit)
}

/// Joins the factor and the words with `.` and `/`.
fn join(Wording { factor, words, .. }: Wording, unit: &DynUnit) -> Result<String, Error> {
    let mut parts = numbers(&factor).ok_or_else(|| unwritable::<Ucum>(unit, "its factor has no code"))?;
    parts.extend(words);
    parts.sort_by_key(|&(_, exponent)| exponent < 0);
    // Readers disagree on how far a leading `/` reaches, so it gets one divisor at most.
    let has_only_divisors = parts.first().is_none_or(|&(_, exponent)| exponent < 0);
    let mut code = String::from(if has_only_divisors && parts.len() != 1 { "1" } else { "" });
    for (word, exponent) in parts {
        if exponent < 0 {
            code.push('/');
        } else if !code.is_empty() {
            code.push('.');
        }
        code.push_str(&word);
        if exponent.unsigned_abs() != 1 {
            code.push_str(&exponent.unsigned_abs().to_string());
        }
    }
    Ok(code)
}

/// A factor as numbers with exponents. UCUM's numbers are whole, so 0.0254 is `254.10*-4`.
fn numbers(factor: &Magnitude) -> Option<Vec<(String, i32)>> {
    if let Some((above, below)) = factor.as_fraction()
        && above.max(below) < SHORTEST_LONG_NUMBER
    {
        let sides = [(above, 1), (below, -1)].into_iter().filter(|&(number, _)| number != 1);
        return Some(sides.map(|(number, exponent)| (number.to_string(), exponent)).collect());
    }
    let Digits { above, below, mut tens, pis } = Digits::new(factor)?;
    let mut parts: Vec<(String, i32)> = above.iter().map(|number| (number.to_string(), 1)).collect();
    // One or two zeros are shorter than a power of ten.
    if let Some((last, _)) = parts.last_mut()
        && matches!(tens, 1 | 2)
    {
        last.push_str(if tens == 1 { "0" } else { "00" });
        tens = 0;
    }
    parts.extend(below.iter().map(|number| (number.to_string(), -1)));
    if tens != 0 {
        parts.push((format!("10*{tens}"), 1));
    }
    if pis != 0 {
        parts.push(("[pi]".into(), pis));
    }
    Some(parts)
}
