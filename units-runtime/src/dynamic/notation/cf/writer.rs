//! Our units in the notation of UDUNITS.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::doubts::Doubt;
use super::names::{find, name_of, prefixed};
use super::origin::{Origin, decimal};
use super::table::{LOGARITHMS, ROWS, Row, Shape, is_time};
use crate::dynamic::error::Error;
use crate::dynamic::notation::standards::{
    Digits, Vocabulary, Wording, in_base_units, is_equal, is_own, multiply_ratio, numbers_and_prefixes, prefix_of,
    unwritable,
};
use crate::dynamic::unit::{Curve, DynUnit, Entry, Terms};
use crate::model::{Powers, Prefix};

/// A longer spelling than this is a name. `degC` is one too, but it is used as a symbol is.
const LONGEST_SYMBOL: usize = 4;
/// UDUNITS refuses a larger exponent.
const LARGEST_EXPONENT: u32 = 255;
/// The steps of time axes, by their symbols and by the names that other readers of CF files expect.
const TIME_STEPS: [(&str, &str); 6] = [
    ("d", "days"),
    ("h", "hours"),
    ("min", "minutes"),
    ("s", "seconds"),
    ("ms", "milliseconds"),
    ("us", "microseconds"),
];

struct Udunits;

impl Vocabulary for Udunits {
    const NAME: &str = "UDUNITS";

    fn units() -> impl Iterator<Item = (&'static str, Powers)> {
        ROWS.iter().filter(|row| row.shape == Shape::Plain).map(|row| (row.spelling(), row.powers))
    }

    /// A name takes the name of a prefix, and a symbol its symbol.
    fn prefixed(prefix: &Prefix, unit: &str) -> String {
        format!("{}{unit}", if unit.len() > LONGEST_SYMBOL { name_of(prefix) } else { prefix.identifier })
    }

    fn read(word: &str) -> Option<Terms> {
        let (prefixes, row) = find(word)?;
        (row.shape == Shape::Plain && Doubt::about(word, false).is_none()).then(|| prefixed(&prefixes, row.powers))
    }
}

pub fn write(unit: &DynUnit) -> Result<String, Error> {
    match unit.terms.lone() {
        Some(entry @ &Entry { curve: Some(curve), .. }) => curved(unit, entry, curve),
        Some(entry) if unit.is_point() && is_own(entry) => Ok(own_text(entry).into()),
        Some(entry) if unit.is_point() && entry.zero.is_some() => point(unit),
        _ => linear(&unit.terms),
    }
}

/// The symbol of an entry that was made for an expression of UDUNITS is that expression, in parentheses.
fn own_text(entry: &Entry) -> &str {
    let symbol = entry.symbol();
    symbol.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(symbol)
}

/// A product of powers, as the CF conventions write them: `kg m-2 s-1`.
pub fn linear(terms: &Terms) -> Result<String, Error> {
    join(Wording::new::<Udunits>(terms, false)?, &DynUnit::natural(terms.clone()))
}

fn join(Wording { factor, mut words, .. }: Wording, unit: &DynUnit) -> Result<String, Error> {
    let factor = Digits::new(&factor).ok_or_else(|| unwritable::<Udunits>(unit, "its factor has no decimal form"))?;
    let mut above = factor.above.iter().map(|&number| u128::from(number));
    let mut number = decimal(above.next().unwrap_or(1), factor.tens);
    for more in above {
        number.extend([" ", &more.to_string()]);
    }
    for divisor in &factor.below {
        number.extend(["/", &divisor.to_string()]);
    }
    if factor.pis != 0 {
        words.insert(0, ("pi".into(), factor.pis));
    }
    let mut parts = Vec::new();
    if number != "1" || words.is_empty() {
        parts.push(if factor.below.is_empty() || words.is_empty() { number } else { format!("({number})") });
    }
    for (word, exponent) in words {
        if exponent.unsigned_abs() > LARGEST_EXPONENT {
            return Err(unwritable::<Udunits>(unit, "its exponents end at ±255"));
        }
        // Without a caret, the exponent would run into a digit that ends the word.
        let caret = if word.ends_with(|last: char| last.is_ascii_digit()) { "^" } else { "" };
        parts.push(if exponent == 1 { word } else { format!("{word}{caret}{exponent}") });
    }
    for next in 1..parts.len() {
        // `degree K` would be refused as a temperature. Only a power of π divides before such a pair.
        if Doubt::about(&parts[next - 1..=next].join(" "), factor.pis < 0).is_some() {
            parts[next - 1] = parts[next - 1].replace("degree", "arc_degree");
        }
    }
    Ok(parts.join(" "))
}

/// A factor would take the zero from `degC`, so only one word can stand for a point without `@`.
fn point(unit: &DynUnit) -> Result<String, Error> {
    if let Ok(Wording { factor, mut words, .. }) = Wording::new::<Udunits>(&unit.terms, true)
        && factor.is_one()
        && let Some((word, _)) = words.pop()
    {
        return Ok(word);
    }
    let origin =
        Origin::of(unit).ok_or_else(|| unwritable::<Udunits>(unit, "no decimal number gives its zero exactly"))?;
    shifted(&unit.terms, origin)
}

pub fn shifted(step: &Terms, origin: Origin) -> Result<String, Error> {
    let origin = origin.text();
    // After a unit of time, a whole number would be a year.
    let point = if is_time(step) && !origin.contains(['.', 'e']) { ".0" } else { "" };
    Ok(format!("{} @ {origin}{point}", linear(step)?))
}

/// The step of a time axis, by the name that other readers of CF files expect.
pub fn time_step(step: &Terms) -> Result<String, Error> {
    let symbol = linear(step)?;
    Ok(TIME_STEPS.into_iter().find(|&(known, _)| known == symbol).map_or(symbol, |(_, name)| name.into()))
}

fn logarithm_name(base: f64) -> Option<&'static str> {
    LOGARITHMS.into_iter().find(|&(_, known)| known == base).map(|(name, _)| name)
}

pub fn logarithm(base: f64, is_negative: bool, reference: &Terms) -> Result<String, Error> {
    let name = logarithm_name(base)
        .ok_or_else(|| unwritable::<Udunits>(&base, "its logarithms are to the bases 2, e and 10"))?;
    Ok(format!("{}{name}(re {})", if is_negative { "-1 " } else { "" }, linear(reference)?))
}

/// A level or a unit that counts backwards, by its own word if UDUNITS has one.
fn curved(unit: &DynUnit, entry: &Entry, curve: Curve) -> Result<String, Error> {
    let refusal = || unwritable::<Udunits>(unit, "it has no such scale");
    let reference = in_base_units(entry, &[]).ok_or_else(refusal)?;
    let row = |shape| ROWS.iter().find(|row| row.shape == shape && is_equal(&Terms::of_type(row.powers), &reference));
    let (base, multiplier) = match curve {
        Curve::Negation => {
            return Ok(row(Shape::Negative).map(Row::spelling).map_or_else(|| own_text(entry).into(), String::from));
        }
        Curve::Logarithm { base, multiplier, .. } if logarithm_name(base).is_some() => (base, multiplier),
        _ => return Err(refusal()),
    };
    let mut step = numbers_and_prefixes(&unit.terms);
    multiply_ratio(&mut step, multiplier.reciprocal().ok_or_else(refusal)?)?;
    let step = step.magnitude()?;
    let bel = row(Shape::Bel).filter(|_| base == 10.0 && !multiplier.is_negative());
    let word = match (bel.map(Row::spelling).filter(|word| !word.is_empty()), prefix_of(&step)) {
        (Some(word), Some(prefix)) if prefix.identifier == "d" => return Ok(format!("d{word}")),
        (Some(word), _) if step.is_one() => word.into(),
        _ => logarithm(base, multiplier.is_negative(), &reference)
            .map_err(|_| unwritable::<Udunits>(unit, "it cannot give its reference exactly"))?,
    };
    join(Wording::multiple(&step, word), unit)
}
