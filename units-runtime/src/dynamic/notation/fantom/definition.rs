//! One line of Fantom's format: `ids; dimension; scale; offset`.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;
use core::hash::Hash;

use units_syntax::Ratio;
use units_syntax::grammar::{is_minus, is_symbol, split_difference, within_limit};
use units_syntax::hash::Fnv;
use units_syntax::prefix::{SI, STANDARD};

use super::bases::{CURRENCY, base, is_called};
use super::exact::magnitude;
use crate::dynamic::error::{Error, Quoted, error};
use crate::dynamic::lookup::Contents;
use crate::dynamic::notation::lenient::is_well_known;
use crate::dynamic::notation::trim;
use crate::dynamic::unit::{Entry, EntryRef, PowerList, Zero, standard};
use crate::model::{Base, Dimension};

/// Reads a definition whose ids are free in the contents.
pub fn read_definition(contents: &Contents, line: &str, is_currency: bool) -> Result<EntryRef, Error> {
    Error::check_length(line)?;
    let mut fields = line.split(';').map(trim);
    let [ids, dim, scale, offset] = [(); 4].map(|()| fields.next().unwrap_or(&line[line.len()..]));
    if let Some(extra) = fields.find(|field| !field.is_empty()) {
        let error = error!(Syntax, "unexpected fifth field").at(line, extra);
        return Err(error.advise(format_args!("a definition is `ids; dimension; scale; offset`")));
    }
    let mut list: Vec<Box<str>> = Vec::new();
    for id in ids.split(',').map(trim) {
        check_id(id).and_then(|()| contents.check_free(id)).map_err(|error| error.at(line, id))?;
        list.push(id.into());
    }
    let is_currency = is_currency || dim == CURRENCY;
    let dimension = if dim.is_empty() || dim == CURRENCY { Vec::new() } else { read_dim(contents, line, dim)? };
    let size = read_number("scale", scale, 1.0).map_err(|error| error.at(line, scale))?;
    if size <= 0.0 {
        return Err(error!(Syntax, "the scale must be above zero").at(line, scale));
    }
    let offset = read_number("offset", offset, 0.0).map_err(|error| error.at(line, offset))?;
    let mut hash = Fnv::EMPTY;
    (&list, is_currency, size.to_bits(), offset.to_bits()).hash(&mut hash);
    for (base, power) in &dimension {
        (base.id, power).hash(&mut hash);
    }
    let powers = PowerList::Owned(dimension.iter().map(|&(base, power)| (Base::Dimension(base), power)).collect());
    let mut entry = Entry::from_text(hash.value(), list, powers, magnitude(size));
    entry.zero = (offset != 0.0).then(|| Zero { is_negative: offset < 0.0, distance: magnitude(offset), from: None });
    entry.is_currency = is_currency;
    entry.is_difference = split_difference(entry.symbol()).0;
    entry.store_outline();
    // What Fantom lists without a dimension (pH, decibel, byte) does not scale as the prefixes say.
    if is_currency || !dimension.is_empty() {
        entry.prefixes.standard = prefixes(&entry);
    }
    Ok(EntryRef::shared(entry))
}

/// The SI prefixes that a defined unit takes: none if it has one, and none that makes a well-known symbol.
fn prefixes(entry: &Entry) -> u32 {
    let (name, symbol) = (entry.name(), entry.symbol());
    let is_prefixed = STANDARD.iter().any(|prefix| {
        // `kilohm` and `megohm` drop the vowel.
        let starts_name = |long: &&str| name.starts_with(&long[..long.len().min(4) - usize::from(*long == "mega")]);
        let starts_symbol = |short: &str| short.chars().next() == symbol.chars().next();
        prefix.names.iter().any(starts_name) && (starts_symbol(prefix.symbol) || starts_symbol(prefix.identifier))
    });
    if is_prefixed || entry.is_difference || !is_symbol(symbol) {
        return 0;
    }
    let is_free = |&bit: &usize| !is_well_known(&entry.prefixed_symbol(standard::PREFIXES[bit]));
    SI & (0..STANDARD.len()).filter(is_free).fold(0, |set, bit| set | 1 << bit)
}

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

fn read_dim(contents: &Contents, line: &str, dim: &str) -> Result<Vec<(&'static Dimension, Ratio)>, Error> {
    let mut powers: Vec<(&'static Dimension, Ratio)> = Vec::new();
    let mut seen = Vec::new();
    for ratio in dim.split('*').map(trim) {
        let (dimension, exponent) = read_ratio(contents, ratio).map_err(|error| error.at(line, ratio))?;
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

fn read_ratio(contents: &Contents, ratio: &str) -> Result<(&'static Dimension, Ratio), Error> {
    let name =
        ratio.trim_end_matches(|last: char| last.is_ascii_digit() || is_minus(last) || matches!(last, '/' | '+'));
    // A system with a metre of its own gives that meaning to `m`.
    let mut dimensions = contents.added.dimensions.iter().copied();
    let is_named = |dimension: &&Dimension| is_called(dimension, name);
    let standard = || standard::dimensions().find(is_named);
    let found = if contents.has_standard {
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

fn read_number(field: &str, text: &str, default: f64) -> Result<f64, Error> {
    if text.is_empty() {
        return Ok(default);
    }
    let plain: String = text.chars().map(|character| if is_minus(character) { '-' } else { character }).collect();
    let mantissa = plain.split(['e', 'E']).next().unwrap_or_default();
    match plain.parse::<f64>() {
        Ok(value) if value.is_normal() => Ok(value),
        Ok(0.0) if !mantissa.contains(|digit| matches!(digit, '1'..='9')) => Ok(0.0),
        Ok(_) => Err(error!(Range, "the {field} {} is out of range", Quoted(text))),
        Err(_) if text.contains(',') => {
            let error = error!(Syntax, "the {field} {} has a comma", Quoted(text));
            Err(error.advise(format_args!("use a point for decimals, and nothing between thousands")))
        }
        Err(_) => Err(error!(Syntax, "the {field} {} is not a number", Quoted(text))),
    }
}
