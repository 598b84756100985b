//! The dimension of a definition: `kg1*m2*sec-2`.

use alloc::vec::Vec;

use units_syntax::Ratio;
use units_syntax::grammar::{Scanner, is_minus, within_limit};

use super::bases::{base, is_called};
use crate::dynamic::error::{Error, Quoted, error};
use crate::dynamic::lookup::Contents;
use crate::dynamic::notation::trim;
use crate::dynamic::unit::standard;
use crate::model::Dimension;

/// Reads `dim`, a slice of `line`. The bases come in one order however they were written, so that one dimension always
/// has one hash.
pub fn read_dim(contents: &Contents, line: &str, dim: &str) -> Result<Vec<(&'static Dimension, Ratio)>, Error> {
    let mut powers: Vec<(&'static Dimension, Ratio)> = Vec::new();
    let mut seen = Vec::new();
    for power in dim.split('*').map(trim) {
        let (dimension, exponent) = read_power(contents, power).map_err(|error| error.at(line, power))?;
        if seen.contains(&dimension.id) {
            return Err(error!(Syntax, "the dimension has the base `{}` twice", base(dimension)).at(line, power));
        }
        seen.push(dimension.id);
        if !exponent.is_zero() {
            powers.insert(powers.partition_point(|(earlier, _)| earlier.id < dimension.id), (dimension, exponent));
        }
    }
    Ok(powers)
}

/// Reads one base with its exponent.
fn read_power(contents: &Contents, power: &str) -> Result<(&'static Dimension, Ratio), Error> {
    let name =
        power.trim_end_matches(|last: char| last.is_ascii_digit() || is_minus(last) || matches!(last, '/' | '+'));
    let Some(dimension) = find_base(contents, name) else {
        let error = error!(Syntax, "unknown base {} in the dimension", Quoted(name));
        return Err(error.advise(format_args!("the bases are kg, m, sec, K, A, mol and cd, as in `kg1*m2*sec-2`")));
    };
    let mut scanner = Scanner::new(&power[name.len()..]);
    let is_negative = scanner.sign();
    let above = scanner.digits();
    let below = if scanner.take_text("/") { scanner.digits() } else { Some("1") };
    let below = below.filter(|digits| digits.bytes().any(|digit| digit != b'0'));
    let (Some(above), Some(below), "") = (above, below, scanner.rest()) else {
        return Err(error!(Syntax, "expected an exponent after the base of the dimension, as in `{name}1`"));
    };
    let size = above.parse().ok().zip(below.parse().ok()).and_then(|(above, below)| Ratio::new(above, below));
    let size = size.filter(|&size| within_limit(size)).ok_or_else(Error::exponent_limit)?;
    Ok((dimension, if is_negative { size.negated() } else { size }))
}

/// In a registry without the standard units, a system with a metre of its own gives that meaning to `m`.
fn find_base(contents: &Contents, name: &str) -> Option<&'static Dimension> {
    let standard = standard::dimensions().find(|dimension| is_called(dimension, name));
    let added = contents.added.dimensions.iter().copied().find(|dimension| is_called(dimension, name));
    if contents.has_standard { standard.or(added) } else { added.or(standard) }
}
