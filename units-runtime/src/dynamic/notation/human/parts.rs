//! A value in parts that add up: `5 ft 3 in`, `1h30m`, `12°30′15″`.

use smallvec::SmallVec;
use units_syntax::grammar::{is_blank, superscript_digit, symbol_length};

use super::numbers::{DecimalMark, read_value};
use super::place::{Position, UnitInText};
use super::unit::read_placed_unit;
use super::words::is_degree;
use crate::catalogue::astro::Year;
use crate::catalogue::si::Second;
use crate::dynamic::error::{Error, Quoted, error};
use crate::dynamic::lookup::Scope;
use crate::dynamic::notation::{Part, Parts, Value, trim};
use crate::dynamic::rules::{Converter, Dimension};
use crate::dynamic::unit::DynUnit;

/// The marks for feet or minutes of arc, and those for inches or seconds of arc.
const SINGLE_QUOTES: [&str; 3] = ["'", "′", "’"];
const DOUBLE_QUOTES: [&str; 5] = ["\"", "″", "”", "''", "′′"];

/// Each number with the words after it.
type Pairs<'a> = SmallVec<[(Value<'a>, &'a str); 4]>;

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

/// Whether a text that the grammar reads as one unit may be parts all the same, as the `ft3 in` of `5ft3 in` is.
#[inline]
pub fn may_follow(placed: UnitInText<'_>) -> bool {
    let is_one_word = || placed.unit.bytes().all(|byte| byte.is_ascii_graphic());
    if placed.position == Position::Alone || is_one_word() {
        return false;
    }
    let is_attached = matches!(placed.position, Position::Attached { .. });
    placed.unit.split(is_blank).skip(1).any(|word| is_attached || word.starts_with(starts_number))
}

/// Reads `rest`, which follows the number `first`. `None` unless it is units of one dimension and numbers in turn.
pub fn read<'a>(
    scope: Scope<'_>,
    text: &str,
    first: Value<'a>,
    rest: &'a str,
    mark: Option<DecimalMark>,
) -> Result<Option<Parts<'a>>, Error> {
    let Some(pairs) = split_pairs(text, first, rest, mark) else { return Ok(None) };
    let context = context(scope, text, &pairs, rest);
    let mut parts = SmallVec::<[Part<'a>; 2]>::new();
    let mut fault = None;
    for &(value, written) in &pairs {
        let Some(unit) = part_unit(scope, text, written, context) else { return Ok(None) };
        if let Some(larger) = parts.last() {
            let Ok(step) = Converter::new(&larger.unit, &unit) else { return Ok(None) };
            // A later part may yet show that this is no value in parts, so the fault waits.
            if let Err(error) = check_step(&larger.unit, &unit, step, written) {
                fault.get_or_insert(error.at(text, written));
            }
        }
        parts.push(Part { value, unit });
    }
    match fault {
        Some(error) => Err(error),
        None => Ok(Some(Parts { first: parts.remove(0), smaller: parts })),
    }
}

/// Checks the unit of a part, which is `written` so, against the `larger` one before it.
fn check_step(larger: &DynUnit, unit: &DynUnit, step: Converter, written: &str) -> Result<(), Error> {
    if step.apply(1.0) <= 1.0 || unit.is_point() || larger.is_point() {
        return Err(error!(Syntax, "{} is not a smaller step than the unit before it", Quoted(written)));
    }
    let follows_years = || Converter::new(larger, &DynUnit::of::<Year>()).is_ok_and(|years| years.apply(1.0) > 0.9);
    if written == "m" && follows_years() {
        let error = error!(Syntax, "after years, `m` could be months or minutes");
        return Err(error.advise(format_args!("write `mo` or `min`")));
    }
    Ok(())
}

fn context(scope: Scope<'_>, text: &str, pairs: &Pairs<'_>, rest: &str) -> Context {
    let is_time = |written: &str| {
        let second = DynUnit::of::<Second>();
        let unit = part_unit(scope, text, written, Context::Other);
        written == "w" || unit.is_some_and(|unit| Dimension::is_shared(&unit.terms, &second.terms) == Ok(true))
    };
    // Nobody writes minutes as in `3 m2s`, with a blank before the `m` and none after it.
    let is_power =
        rest.starts_with(is_blank) && matches!(trim(rest).as_bytes(), [b'm', b'2'..=b'4', b'a'..=b'z' | b' ', ..]);
    if is_degree(pairs[0].1) {
        Context::Angle
    } else if !is_power && pairs.iter().any(|(_, written)| is_time(written)) {
        Context::Duration
    } else {
        Context::Other
    }
}

/// Two or more numbers, each with the words after it.
fn split_pairs<'a>(text: &str, first: Value<'a>, mut rest: &'a str, mark: Option<DecimalMark>) -> Option<Pairs<'a>> {
    let may_have_number = rest.bytes().any(|byte| byte.is_ascii_digit() || !byte.is_ascii());
    if !may_have_number || has_exponent(rest) {
        return None;
    }
    let (mut pairs, mut value) = (Pairs::new(), first);
    loop {
        let (written, after) = split_unit(trim(rest))?;
        pairs.push((value, written));
        if after.is_empty() {
            return (pairs.len() > 1).then_some(pairs);
        }
        (value, rest) = read_value(text, after, mark).ok()?;
    }
}

/// A digit or a fraction such as `½`. A superscript is an exponent.
fn starts_number(character: char) -> bool {
    character.is_numeric() && superscript_digit(character).is_none()
}

/// Whether the first digit after a value ends a symbol in a product, as in `3 m2/s`, `3 m2 mm` and `3m2.mm`.
fn has_exponent(rest: &str) -> bool {
    let Some(digit) = rest.bytes().position(|byte| byte.is_ascii_digit()) else { return false };
    let follows_letter = rest[..digit].ends_with(char::is_alphabetic);
    let after = &rest[digit + 1..];
    let joins_by_point = after.strip_prefix('.').is_some_and(|next| next.starts_with(|it: char| !it.is_ascii_digit()));
    let joins_by_slash = after.strip_prefix('/').is_some_and(|next| !next.starts_with(|it: char| it.is_ascii_digit()));
    follows_letter
        && (after.is_empty()
            || joins_by_slash
            || joins_by_point
            || after.starts_with(is_blank) && rest.starts_with(is_blank))
}

/// The words up to the next number, and the text from that number on.
fn split_unit(text: &str) -> Option<(&str, &str)> {
    let is_in_unit = |character: char| {
        symbol_length(character.encode_utf8(&mut [0; 4])) > 0 || is_blank(character) || character == '.'
    };
    let (words, mut rest) = text.split_at(text.find(|character| !is_in_unit(character)).unwrap_or(text.len()));
    // The point of `5 ft .5 in` is the number's, and would be lost here.
    if words.ends_with('.') && rest.starts_with(|next: char| next.is_ascii_digit()) {
        return None;
    }
    let mut unit = trim(words);
    // Builders put a hyphen between feet and inches, as in `5'-3"` and `5' - 3"`.
    let joint = if SINGLE_QUOTES.contains(&unit) { &[',', '-'][..] } else { &[','] };
    rest = rest.strip_prefix(joint).map_or(rest, trim);
    rest = rest.strip_prefix("and ").unwrap_or(rest);
    if !rest.is_empty() {
        unit = unit.strip_suffix(" and").unwrap_or(unit);
    }
    let is_split = !unit.is_empty() && (rest.is_empty() || rest.starts_with(starts_number));
    is_split.then_some((unit, rest))
}

fn part_unit(scope: Scope<'_>, text: &str, written: &str, context: Context) -> Option<DynUnit> {
    let (is_single, is_double) = (SINGLE_QUOTES.contains(&written), DOUBLE_QUOTES.contains(&written));
    let symbol = match context {
        Context::Duration if written == "m" => Some("min"),
        Context::Duration if written == "w" => Some("wk"),
        Context::Angle if is_single => Some("arcmin"),
        Context::Angle if is_double => Some("arcsec"),
        _ if is_single => Some("ft"),
        _ if is_double => Some("in"),
        _ => None,
    };
    // A registry of the user's own may lack those symbols, and have the marks themselves.
    let known = symbol.filter(|symbol| scope.symbol(symbol).is_some());
    read_placed_unit(scope, known.map_or(UnitInText::apart(text, written), UnitInText::alone)).ok()
}
