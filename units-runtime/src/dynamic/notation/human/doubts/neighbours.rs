//! Whether two units with only a gap between them are a product that somebody meant.
//!
//! They may instead be one name (`us_pint`), a prefix and a unit (`M Ohm`), a unit and an element (`kg C`), an
//! abbreviation (`a.s.l.`) or a request (`m in ft`). An underscore may also stand for a slash or a subscript.

use units_syntax::grammar::{Span, is_blank, is_minus};

use super::doubt::Doubt;
use crate::dynamic::lookup::Scope;
use crate::dynamic::notation::human::place::has_negative_power;
use crate::dynamic::unit::{EntryRef, Word};

/// The products that people write with an underscore or with full stops, by the symbols of their units under any prefix.
const PRODUCTS: [(&[&str], &[&str]); 5] = [
    (&["W", "A", "VA", "var", "J", "V", "N", "Pa", "hp", "lx"], &["s", "h"]),
    (&["N", "Ω", "gf", "lbf", "ozf"], &["m", "ft", "in"]),
    (&["ft", "in"], &["lbf", "ozf"]),
    (&["V"], &["A"]),
    (&["acre"], &["ft", "in"]),
];

/// What commonly ends a divisor, as in `J/kg_K`.
const DIVISORS: [&str; 14] = ["K", "°C", "°F", "°R", "s", "min", "h", "d", "yr", "mol", "sr", "Hz", "m", "ft"];

/// The elements whose mass is commonly reported, and whose symbols are units too.
const ELEMENTS: [&str; 4] = ["C", "N", "P", "S"];

/// Letters that are a unit and a prefix, and the units before which people mean the prefix.
const LOOSE_PREFIXES: [(&[&str], &[&str]); 3] = [
    (&["M", "G", "T", "K"], &["Ω", "Hz", "W", "Wh", "VA", "V", "Pa", "J", "eV", "B", "bit", "bps", "Bd"]),
    (&["m"], &["Ω", "V", "A", "Ah", "W", "F", "H", "L", "g", "bar"]),
    (&["u", "\u{b5}", "\u{3bc}"], &["Ω", "V", "A", "Ah", "W", "F", "H", "L", "g", "m", "s", "S", "mol", "Sv", "T"]),
];

/// Words that join a value to the unit that it is wanted in. They are also the inch and the attosecond.
const REQUESTS: [&str; 2] = ["in", "as"];

/// The products with an inch in the middle, such as `lbf in s²` and `Btu in h⁻¹`: what stands before it, and what after.
const AROUND_INCH: [(&str, &str); 6] =
    [("lb", "s"), ("lbf", "s"), ("oz", "s"), ("ozf", "s"), ("kip", "s"), ("Btu", "h")];

/// A unit as it was written.
#[derive(Clone)]
pub struct Neighbour<'a> {
    pub written: &'a str,
    /// Where it starts in the text of the whole unit.
    pub start: usize,
    /// `None` for a spelling that stands for a product.
    pub entry: Option<EntryRef>,
}

impl Neighbour<'_> {
    /// The symbol without its prefix.
    fn symbol(&self) -> &str {
        self.entry.as_ref().map_or(self.written, |entry| entry.symbol())
    }

    fn end(&self) -> usize {
        self.start + self.written.len()
    }

    fn is_name(&self) -> bool {
        const SHORT_NAMES: [&str; 5] = ["day", "ohm", "bar", "amp", "sec"];
        let later_letters = self.written.chars().skip(1).filter(char::is_ascii_alphabetic).count();
        later_letters > 2 || SHORT_NAMES.iter().any(|name| name.eq_ignore_ascii_case(self.written))
    }

    fn is_letter(&self) -> bool {
        matches!(self.written.as_bytes(), [letter] if letter.is_ascii_alphabetic())
    }
}

/// A quick test on two symbols side by side, which is true of all that [`about_product`] or a phrase could object to.
///
/// `deg C` is not a degree times a coulomb, nor `fl oz` a femtolitre times an ounce, `bar g` is no bar gram,
/// and `mol %` is a share.
#[inline]
pub fn may_be_phrase(unit: &str, first: Span, second: Span) -> bool {
    let (left, right) = (&unit[first.start..first.end], &unit[second.start..second.end]);
    let starts_phrase = |symbol: &str| matches!(symbol, "deg" | "°" | "º" | "˚" | "fl");
    let is_last = second.end == unit.len();
    starts_phrase(left)
        || starts_phrase(right)
        || is_last && matches!(right, "g" | "G" | "ac")
        || right == "%"
        || is_country(left, right)
        || matches!(left.as_bytes(), [.., b'g' | b't']) && ELEMENTS.contains(&right)
        || first.start == 0
            && !unit[first.end..].starts_with('.')
            && LOOSE_PREFIXES.iter().any(|(letters, _)| letters.contains(&left))
}

/// A quick test on a symbol that follows another, which is true of all that [`about_request`] could object to.
#[inline]
pub fn may_be_request(unit: &str, span: Span) -> bool {
    unit[span.end..].starts_with(is_blank) && REQUESTS.contains(&&unit[span.start..span.end])
}

/// A doubt about three units in a row, of which the second may ask for a conversion.
pub fn about_request(unit: &str, [given, word, wanted]: [&Neighbour<'_>; 3]) -> Option<Doubt> {
    let is_set_apart = unit[..word.start].ends_with(is_blank) && unit[word.end()..].starts_with(is_blank);
    let is_request = is_set_apart && REQUESTS.iter().any(|request| request.eq_ignore_ascii_case(word.written));
    let is_product = AROUND_INCH.contains(&(given.symbol(), wanted.symbol()));
    if !is_request || is_product {
        return None;
    }
    Some(Doubt::new(
        Span { start: given.start, end: wanted.end() },
        "could be a product, or a request to convert",
        "give the value in one unit, or write `*` between the factors of a product",
    ))
}

/// A doubt about two units of `unit` with only a `gap` between them.
pub fn about_product(scope: Scope<'_>, unit: &str, [left, right]: [&Neighbour<'_>; 2], gap: &str) -> Option<Doubt> {
    let span = Span { start: left.start, end: right.end() };
    if gap != "." && is_loose_prefix(unit, left, right) && !gap.contains(is_minus) {
        let advice = "write a prefix with no gap before its unit, as in `kΩ`, or `*` between two units";
        return Some(Doubt::new(span, "could be a product, or a prefix and a unit", advice));
    }
    let cause = other_reading(scope, unit, [left, right], gap)?;
    Some(Doubt::new(span, cause, "write `*` or `/` between two units"))
}

fn other_reading(scope: Scope<'_>, unit: &str, [left, right]: [&Neighbour<'_>; 2], gap: &str) -> Option<&'static str> {
    if gap == "." {
        return abbreviation(unit, left, right);
    }
    if left.symbol() == "°" && matches!(right.written, "W" | "S") {
        return Some("could be a product or a bearing");
    }
    if matches!(left.symbol(), "g" | "t" | "lb") && ELEMENTS.contains(&right.written) {
        return Some("could be a product, or a mass of an element or per degree");
    }
    if gap.contains('_') {
        let is_meant = left.is_name() && right.is_name()
            || is_usual_product(left, right)
            || DIVISORS.contains(&right.symbol()) && is_in_divisor(&unit[..left.start])
            || has_negative_power(unit);
        return (!is_meant).then_some("could be a product, a quotient or the name of another unit");
    }
    let is_hyphenated_name =
        gap.contains(is_minus) && (is_subscript(left, right) || spells_prefixed(scope, left, right));
    is_hyphenated_name.then_some("could be a product or the name of another unit")
}

/// Two letters with a full stop between them, such as `U.S` or the end of `a.s.l.`.
fn abbreviation(unit: &str, left: &Neighbour<'_>, right: &Neighbour<'_>) -> Option<&'static str> {
    if is_country(left.written, right.written) {
        return Some("could be a product, or stand for `US` or `UK`");
    }
    let ends_with_stop =
        unit[right.end()..].strip_prefix('.').is_some_and(|after| !after.starts_with(char::is_alphanumeric));
    let is_abbreviation = left.is_letter() && right.is_letter() && ends_with_stop && !is_usual_product(left, right);
    is_abbreviation.then_some("could be a product or an abbreviation")
}

fn is_country(left: &str, right: &str) -> bool {
    matches!((left, right), ("U", "S" | "K") | ("u", "s"))
}

fn is_usual_product(left: &Neighbour<'_>, right: &Neighbour<'_>) -> bool {
    PRODUCTS.iter().any(|(firsts, seconds)| firsts.contains(&left.symbol()) && seconds.contains(&right.symbol()))
}

fn is_in_divisor(before: &str) -> bool {
    before.contains('/') || before.as_bytes().windows("per".len()).any(|word| word.eq_ignore_ascii_case(b"per"))
}

/// The Gregorian and the tropical month and year, and the `us` of `ft-us`.
fn is_subscript(left: &Neighbour<'_>, right: &Neighbour<'_>) -> bool {
    matches!((left.symbol(), right.written), ("mo" | "yr", "g" | "t") | (_, "us")) || left.written == "us"
}

/// Whether the two would be a prefixed symbol without the hyphen, as `M-ohm` would.
fn spells_prefixed(scope: Scope<'_>, left: &Neighbour<'_>, right: &Neighbour<'_>) -> bool {
    left.start == 0
        && matches!(left.written, "M" | "G" | "u" | "µ")
        && scope.symbol(&[left.written, right.written].into_iter().collect::<Word>()).is_some()
}

/// Whether a unit starts with a prefix that stands apart, as `10 M Ohm` and `5 m A` do.
fn is_loose_prefix(unit: &str, left: &Neighbour<'_>, right: &Neighbour<'_>) -> bool {
    let is_listed = LOOSE_PREFIXES
        .iter()
        .any(|(letters, units)| letters.contains(&left.written) && units.contains(&right.symbol()));
    // A resistivity prints as `m Ω`, and a kelvin starts longer units such as `K Pa/s` and `K W/m`.
    let is_real_product = match (left.written, right.written) {
        ("m", "Ω" | "ohm") => true,
        ("K", _) => right.end() < unit.len() && !matches!(right.symbol(), "Ω" | "B" | "bit"),
        _ => false,
    };
    let has_exponent = |neighbour: &Neighbour<'_>| {
        !unit[neighbour.end()..].chars().next().is_none_or(|next| is_blank(next) || matches!(next, '/' | '.' | '_'))
    };
    let has_prefix = right.written != right.symbol() && right.written.ends_with(right.symbol());
    left.start == 0 && is_listed && !is_real_product && !has_prefix && !has_exponent(left) && !has_exponent(right)
}
