//! A value in parts that add up: `5 ft 3 in`, `1h30m`, `12°30′15″`.

use smallvec::SmallVec;
use units_syntax::grammar::{is_blank, symbol_length};

use super::doubts::Position;
use super::lenient::{is_degree, read_leniently};
use super::strict::read_strictly;
use super::trim;
use super::value::{Value, read_value};
use crate::catalogue::si::Second;
use crate::dynamic::error::{Error, Quoted, error};
use crate::dynamic::lookup::Scope;
use crate::dynamic::quantity::DynQuantity;
use crate::dynamic::rules::{Converter, Dimension};
use crate::dynamic::unit::DynUnit;

/// One number of a quantity, with its unit.
pub struct Part<'a> {
    pub value: Value<'a>,
    pub unit: DynUnit,
}

/// From the largest unit down. The sign of the first is that of all.
pub type Parts<'a> = SmallVec<[Part<'a>; 3]>;

pub fn sum(first: &Part<'_>, smaller: &[Part<'_>]) -> Result<DynQuantity, Error> {
    smaller.iter().try_fold(DynQuantity::new(first.value.double, first.unit.clone()), |sum, Part { value, unit }| {
        sum.try_add(&DynQuantity::new(value.double.copysign(first.value.double), unit.clone()))
    })
}

/// What the symbols of a value in parts may stand for.
#[derive(Clone, Copy, PartialEq)]
enum Context {
    /// Primes and quotes are minutes and seconds of arc.
    Angle,
    /// `m` is the minute and `w` the week, as Go and Prometheus write them.
    Duration,
    /// Primes and quotes are feet and inches.
    Other,
}

/// Reads `rest`, which follows the number `first`. `None` unless it is units of one dimension and numbers in turn.
pub fn read_several<'a>(
    scope: Scope<'_>,
    text: &str,
    first: Value<'a>,
    rest: &'a str,
) -> Option<Result<Parts<'a>, Error>> {
    let written = split_parts(text, first, rest)?;
    let is_time = |symbol: &str| {
        let unit = part_unit(scope, text, symbol, Context::Other);
        symbol == "w"
            || unit.is_some_and(|unit| Dimension::is_shared(&unit.terms, &DynUnit::of::<Second>().terms) == Ok(true))
    };
    // Nobody writes minutes as in `3 m2s`, with a blank before the `m` and none after it.
    let is_power =
        rest.starts_with(is_blank) && matches!(trim(rest).as_bytes(), [b'm', b'2'..=b'4', b'a'..=b'z' | b' ', ..]);
    let context = match written[0].1 {
        first if is_degree(first) => Context::Angle,
        _ if !is_power && written.iter().any(|part| is_time(part.1)) => Context::Duration,
        _ => Context::Other,
    };
    let (mut parts, mut fault) = (Parts::new(), None);
    for (place, &(value, symbol)) in written.iter().enumerate() {
        let unit = part_unit(scope, text, symbol, context)?;
        if let Some(Part { unit: larger, .. }) = parts.last() {
            let steps = Converter::new(larger, &unit).ok()?.apply(1.0);
            if steps <= 1.0 || unit.is_point() || larger.is_point() {
                fault.get_or_insert_with(|| {
                    error!(Syntax, "{} is not a smaller step than the unit before it", Quoted(symbol)).at(text, symbol)
                });
            } else if (written[place - 1].1, symbol) == ("y", "m") {
                let error = error!(Syntax, "after years, `m` could be months or minutes").at(text, symbol);
                fault.get_or_insert(error.advise(format_args!("write `mo` or `min`")));
            }
        }
        parts.push(Part { value, unit });
    }
    Some(fault.map_or(Ok(parts), Err))
}

/// Two or more numbers, each with the words after it.
fn split_parts<'a>(text: &str, first: Value<'a>, mut rest: &'a str) -> Option<SmallVec<[(Value<'a>, &'a str); 4]>> {
    (!rest.is_ascii() || rest.bytes().any(|byte| byte.is_ascii_digit())).then_some(())?;
    let (mut written, mut value) = (SmallVec::new(), first);
    loop {
        let (symbol, after) = split_unit(trim(rest))?;
        written.push((value, symbol));
        if after.is_empty() {
            return (written.len() > 1).then_some(written);
        }
        (value, rest) = read_value(text, after).ok()?;
    }
}

/// The words up to the next number, and the text from that number on.
fn split_unit(text: &str) -> Option<(&str, &str)> {
    let is_word = |character: char| symbol_length(character.encode_utf8(&mut [0; 4])) > 0;
    let (unit, rest) = text.split_at(text.find(|it| !is_word(it) && !is_blank(it) && it != '.').unwrap_or(text.len()));
    // A hyphen after `5'` joins the inches, as builders write them.
    let rest = rest
        .strip_prefix(',')
        .or_else(|| rest.strip_prefix('-').filter(|_| unit.ends_with(['\'', '′', '’'])))
        .map_or(rest, trim);
    let rest = rest.strip_prefix("and ").unwrap_or(rest);
    let unit = trim(unit);
    let unit = unit.strip_suffix(" and").filter(|_| !rest.is_empty()).unwrap_or(unit);
    // The point of `5 ft .5 in` is the number's, and would be lost here.
    let steals_point = unit.ends_with('.') && text[unit.len()..].starts_with(|next: char| next.is_ascii_digit());
    (!unit.is_empty() && !steals_point && (rest.is_empty() || rest.starts_with(char::is_numeric)))
        .then_some((unit, rest))
}

fn part_unit(scope: Scope<'_>, text: &str, written: &str, context: Context) -> Option<DynUnit> {
    let symbol = match (written, context) {
        ("m", Context::Duration) => "min",
        ("w", Context::Duration) => "wk",
        ("'" | "′" | "’", Context::Angle) => "arcmin",
        ("\"" | "″" | "”" | "''" | "′′", Context::Angle) => "arcsec",
        ("'" | "′" | "’", _) => "ft",
        ("\"" | "″" | "”" | "''" | "′′", _) => "in",
        _ => written,
    };
    read_strictly(scope, symbol, Position::AfterValue)
        .or_else(|| read_leniently(scope, text, written, Position::AfterValue).ok())
}
