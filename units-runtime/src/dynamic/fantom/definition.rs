//! One line of Fantom's format: `ids; dimension; scale; offset`.

use alloc::format;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;

use units_syntax::Ratio;
use units_syntax::grammar::{is_minus, is_symbol, within_limit};

use super::exact::{Exact, Float};
use crate::dynamic::dimension::{Axis, Exponents};
use crate::dynamic::entry::{Defined, Entry};
use crate::dynamic::error::{Quoted, error};
use crate::dynamic::product::Product;
use crate::dynamic::text::trim;
use crate::dynamic::{DynUnit, Error, Registry, standard};
use crate::model::Dimension;

/// Fantom's bases, in the order that it prints them.
const BASES: [&str; 7] = ["kg", "m", "sec", "K", "A", "mol", "cd"];
/// Stands for the dimension of a currency, which Fantom leaves empty, so that one read back is no pure number.
const CURRENCY: &str = "currency1";

/// Reads a definition whose ids are free in the registry.
#[deferred]
pub(in crate::dynamic) fn read_definition(registry: &Registry, line: &str, is_currency: bool) -> Result<Entry, Error> {
    Error::check_length(line)?;
    let mut fields = line.split(';').map(trim);
    let [ids, dim, scale, offset] = [(); 4].map(|()| fields.next().unwrap_or(&line[line.len()..]));
    if let Some(extra) = fields.find(|field| !field.is_empty()) {
        let error = error!(Syntax, "unexpected fifth field").at(line, extra);
        return Err(error.advise(format_args!("a definition is `ids; dimension; scale; offset`")));
    }
    let mut list = Vec::new();
    for id in ids.split(',').map(trim) {
        check_id(id).and_then(|()| registry.check_free(id)).map_err(|error| error.at(line, id))?;
        list.push(id.into());
    }
    let is_currency = is_currency || dim == CURRENCY;
    let dimension = if dim.is_empty() || dim == CURRENCY { Vec::new() } else { read_dim(registry, line, dim)? };
    let size = read_number("scale", scale, Exact::ONE).map_err(|error| error.at(line, scale))?;
    if size.value() <= 0.0 {
        return Err(error!(Syntax, "the scale must be above zero").at(line, scale));
    }
    let offset = read_number("offset", offset, Exact::ZERO).map_err(|error| error.at(line, offset))?;
    let unit = Defined { ids: list.into(), dimension: dimension.into(), scale: size, offset, is_currency };
    Ok(Entry::Defined(Arc::new(unit)))
}

#[deferred]
fn check_id(id: &str) -> Result<(), Error> {
    // Digits are beyond Fantom's format. They are allowed where the grammar would not take them for an exponent.
    let is_allowed = |character: char| match character {
        'a'..='z' | 'A'..='Z' | '_' | '%' | '/' | '$' => true,
        '0'..='9' => is_symbol(id),
        _ => !character.is_ascii() && !character.is_whitespace() && !character.is_control() && character != '\u{fffd}',
    };
    match id.chars().find(|&character| !is_allowed(character)) {
        None if id.is_empty() => Err(error!(Syntax, "expected an id")),
        None => Ok(()),
        Some(found) => {
            let error = error!(Syntax, "the id {} cannot hold `{}`", Quoted(id), found.escape_debug());
            Err(error.advise(format_args!(
                "a definition is `name, symbol; dimension; scale; offset`, as in `foot, ft; m1; 0.3048`"
            )))
        }
    }
}

#[deferred]
fn read_dim(registry: &Registry, line: &str, dim: &str) -> Result<Vec<(&'static Dimension, Ratio)>, Error> {
    let mut powers: Vec<(&'static Dimension, Ratio)> = Vec::new();
    let mut seen = Vec::new();
    for ratio in dim.split('*').map(trim) {
        let (dimension, exponent) = read_ratio(registry, ratio).map_err(|error| error.at(line, ratio))?;
        if seen.contains(&dimension.id) {
            return Err(error!(Syntax, "the dimension has the base `{}` twice", base(dimension)).at(line, ratio));
        }
        seen.push(dimension.id);
        if !exponent.is_zero() {
            powers.insert(powers.partition_point(|(earlier, _)| earlier.id < dimension.id), (dimension, exponent));
        }
    }
    Ok(powers)
}

#[deferred]
fn read_ratio(registry: &Registry, ratio: &str) -> Result<(&'static Dimension, Ratio), Error> {
    let name =
        ratio.trim_end_matches(|last: char| last.is_ascii_digit() || is_minus(last) || matches!(last, '/' | '+'));
    // A system with a metre of its own gives that meaning to `m`.
    let mut dimensions = registry.index.dimensions.iter().copied();
    let is_named = |dimension: &&Dimension| is_called(dimension, name);
    let standard = || standard::dimensions().find(is_named);
    let found = if registry.has_standard {
        standard().or_else(|| dimensions.find(is_named))
    } else {
        dimensions.find(is_named).or_else(standard)
    };
    let dimension = found.ok_or_else(|| {
        let error = error!(Syntax, "unknown base {} in the dimension", Quoted(name));
        error.advise(format_args!("the bases are kg, m, sec, K, A, mol and cd, as in `kg1*m2*sec-2`"))
    })?;
    let exponent = &ratio[name.len()..];
    let (negative, size) =
        exponent.strip_prefix(is_minus).map_or((false, exponent.trim_start_matches('+')), |size| (true, size));
    let (above, below) = size.split_once('/').unwrap_or((size, "1"));
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    if !is_digits(above) || !is_digits(below) || below.bytes().all(|digit| digit == b'0') {
        return Err(error!(Syntax, "expected an exponent after the base of the dimension, as in `{name}1`"));
    }
    let size = above.parse().ok().zip(below.parse().ok()).and_then(|(above, below)| Ratio::new(above, below));
    let size = size.filter(|&size| within_limit(size)).ok_or_else(Error::exponent_limit)?;
    Ok((dimension, if negative { size.negated() } else { size }))
}

#[deferred]
fn read_number(field: &str, text: &str, default: Exact) -> Result<Exact, Error> {
    if text.is_empty() {
        return Ok(default);
    }
    let plain: String = text.chars().map(|character| if is_minus(character) { '-' } else { character }).collect();
    let mantissa = plain.split(['e', 'E']).next().unwrap_or_default();
    match plain.parse::<f64>() {
        Ok(value) if value.is_normal() => Ok(Exact::new(value)),
        Ok(0.0) if !mantissa.contains(|digit| matches!(digit, '1'..='9')) => Ok(Exact::ZERO),
        Ok(_) => Err(error!(Range, "the {field} {} is out of range", Quoted(text))),
        Err(_) if text.contains(',') => {
            let error = error!(Syntax, "the {field} {} has a comma", Quoted(text));
            Err(error.advise(format_args!("use a point for decimals, and nothing between thousands")))
        }
        Err(_) => Err(error!(Syntax, "the {field} {} is not a number", Quoted(text))),
    }
}

#[deferred]
fn base(dimension: &Dimension) -> &'static str {
    if dimension.coherent == "s" { "sec" } else { dimension.coherent }
}

#[deferred]
fn is_called(dimension: &Dimension, name: &str) -> bool {
    name == base(dimension) || name == dimension.coherent
}

/// The bases of a unit in Fantom's order, without currencies.
#[deferred]
fn bases(unit: &Product) -> Vec<(&'static Dimension, Ratio)> {
    let rank =
        |dimension| (BASES.iter().position(|&name| name == base(dimension)).unwrap_or(BASES.len()), base(dimension));
    let mut bases: Vec<(&'static Dimension, Ratio)> = Vec::new();
    // A unit whose dimension overflows converts to nothing, and shows none.
    for power in Exponents::dimension_of(unit).unwrap_or_default().powers() {
        if let Axis::Dimension(dimension) = power.0 {
            bases.insert(bases.partition_point(|(earlier, _)| rank(earlier) < rank(dimension)), (dimension, power.1));
        }
    }
    bases
}

#[deferred]
pub(in crate::dynamic) fn dim(unit: &Product) -> String {
    let ratios: Vec<String> =
        bases(unit).iter().map(|(dimension, power)| format!("{}{power}", base(dimension))).collect();
    ratios.join("*")
}

#[deferred]
pub(in crate::dynamic) fn exponent(unit: &Product, name: &str) -> Ratio {
    bases(unit).iter().find(|(dimension, _)| is_called(dimension, name)).map_or(Ratio::ZERO, |&(_, power)| power)
}

#[deferred]
pub(in crate::dynamic) fn definition(unit: &DynUnit, entry: &Entry) -> String {
    let is_currency = matches!(entry, Entry::Defined(defined) if defined.is_currency && defined.dimension.is_empty());
    let (ids, dim) = (entry.ids().join(", "), if is_currency { CURRENCY.into() } else { unit.dim() });
    match (unit.scale(), unit.offset()) {
        (1.0, 0.0) if dim.is_empty() => ids,
        (1.0, 0.0) => format!("{ids}; {dim}"),
        (scale, 0.0) => format!("{ids}; {dim}; {}", Float(scale)),
        (scale, offset) => format!("{ids}; {dim}; {}; {}", Float(scale), Float(offset)),
    }
}
