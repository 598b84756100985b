//! One line of Fantom's format: `ids; dimension; scale; offset`.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;
use core::hash::Hash;

use units_syntax::grammar::{Numeral, Scanner, is_minus, is_symbol, split_difference};
use units_syntax::hash::Fnv;
use units_syntax::prefix::{SI, STANDARD, StandardPrefix};

use super::bases::CURRENCY;
use super::dimension::read_dim;
use super::exact::magnitude;
use crate::dynamic::error::{Error, Quoted, error};
use crate::dynamic::lookup::Contents;
use crate::dynamic::notation::human::is_well_known;
use crate::dynamic::notation::trim;
use crate::dynamic::unit::{Entry, EntryRef, PowerList, Zero, standard};
use crate::model::Base;

/// Reads a definition whose ids are free in the contents.
pub fn read_definition(contents: &Contents, line: &str, is_currency: bool) -> Result<EntryRef, Error> {
    Error::check_length(line)?;
    let mut fields = line.split(';').map(trim);
    // A field that is left out is an empty slice at the end of the line, where an error can point.
    let [ids, dim, scale, offset] = core::array::from_fn(|_| fields.next().unwrap_or(&line[line.len()..]));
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
    let is_prefixed = STANDARD.iter().any(|prefix| starts_with_prefix(entry, prefix));
    if is_prefixed || entry.is_difference || !is_symbol(entry.symbol()) {
        return 0;
    }
    let mut free = 0;
    for (bit, prefix) in standard::PREFIXES.into_iter().enumerate() {
        if !is_well_known(&entry.prefixed_symbol(prefix)) {
            free |= 1 << bit;
        }
    }
    free & SI
}

/// Whether both the name and the symbol of a unit start as this prefix does.
fn starts_with_prefix(entry: &Entry, prefix: &StandardPrefix) -> bool {
    /// This much of a prefix's name is enough to know it by.
    const STEM_LENGTH: usize = 4;
    // `megohm` drops the vowel.
    let stem = |name: &'static str| if name == "mega" { "meg" } else { name.get(..STEM_LENGTH).unwrap_or(name) };
    let initial = entry.symbol().chars().next();
    prefix.names.iter().any(|name| entry.name().starts_with(stem(name)))
        && [prefix.symbol, prefix.identifier].iter().any(|symbol| symbol.chars().next() == initial)
}

fn check_id(id: &str) -> Result<(), Error> {
    // Digits are beyond Fantom's format. They are allowed where the grammar would not take them for an exponent.
    let is_allowed = |character: char| match character {
        'a'..='z' | 'A'..='Z' | '_' | '%' | '/' | '$' => true,
        '0'..='9' => is_symbol(id),
        _ => {
            !character.is_ascii()
                && !character.is_whitespace()
                && !character.is_control()
                && character != char::REPLACEMENT_CHARACTER
        }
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

/// Reads the scale or the offset, which is `default` if it is left out.
fn read_number(field: &str, text: &str, default: f64) -> Result<f64, Error> {
    if text.is_empty() {
        return Ok(default);
    }
    let plain: String = text.chars().map(|character| if is_minus(character) { '-' } else { character }).collect();
    match plain.parse::<f64>() {
        Ok(value) if value.is_normal() => Ok(value),
        Ok(0.0) if Scanner::new(&plain).numeral().is_some_and(Numeral::is_zero) => Ok(0.0),
        Ok(_) => Err(error!(Range, "the {field} {} is out of range", Quoted(text))),
        Err(_) if text.contains(',') => {
            let error = error!(Syntax, "the {field} {} has a comma", Quoted(text));
            Err(error.advise(format_args!("use a point for decimals, and nothing between thousands")))
        }
        Err(_) => Err(error!(Syntax, "the {field} {} is not a number", Quoted(text))),
    }
}
