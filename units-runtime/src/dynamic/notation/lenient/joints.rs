//! Whether two units with only a gap between them are a product that somebody meant.
//!
//! `_` and `-` also join the words of one name, such as `us_pint`, a subscript, such as `mo_g`, or stand for a slash.

use units_syntax::grammar::is_minus;

use crate::dynamic::lookup::Scope;
use crate::dynamic::notation::doubts::is_element;
use crate::dynamic::unit::{EntryRef, Word};

/// A unit as it was written, and its entry if it has one.
pub struct Neighbour<'a> {
    pub written: &'a str,
    pub entry: Option<EntryRef>,
}

impl Neighbour<'_> {
    fn symbol(&self) -> &str {
        self.entry.as_ref().map_or(self.written, |entry| entry.ids.symbol())
    }

    fn is_name(&self) -> bool {
        let letters = self.written.chars().skip(1).filter(char::is_ascii_alphabetic).count();
        letters > 2 || ["day", "ohm", "bar", "amp", "sec"].iter().any(|name| name.eq_ignore_ascii_case(self.written))
    }
}

/// The products that people write with an underscore, by the symbols of their units under any prefix.
const PRODUCTS: [(&[&str], &[&str]); 5] = [
    (&["W", "A", "VA", "var", "J", "V", "N", "Pa", "hp", "lx"], &["s", "h"]),
    (&["N", "Ω", "gf", "lbf", "ozf"], &["m", "ft", "in"]),
    (&["ft", "in"], &["lbf", "ozf"]),
    (&["V"], &["A"]),
    (&["acre"], &["ft", "in"]),
];

/// What commonly ends a divisor, as in `J/kg_K`.
const DIVISORS: [&str; 14] = ["K", "°C", "°F", "°R", "s", "min", "h", "d", "yr", "mol", "sr", "Hz", "m", "ft"];

/// Why `left`, `gap` and `right` are likelier something else than a product. `unit` is the whole text, and `before` what
/// stands before `left`.
pub fn other_reading(
    scope: Scope<'_>,
    unit: &str,
    before: &str,
    [left, right]: [&Neighbour<'_>; 2],
    gap: &str,
) -> Option<&'static str> {
    let (first, second) = (left.symbol(), right.symbol());
    let is_divisor = || before.contains('/') || before.as_bytes().windows(3).any(|it| it.eq_ignore_ascii_case(b"per"));
    let has_negative_power =
        || unit.split(is_minus).skip(1).any(|rest| rest.starts_with(|it: char| it.is_ascii_digit()));
    let spells_prefixed = || {
        before.is_empty()
            && matches!(left.written, "M" | "G" | "u" | "µ")
            && scope.symbol(&[left.written, right.written].into_iter().collect::<Word>()).is_some()
    };
    if (left.written, right.written, gap) == ("U", "S", ".") {
        Some("could be a product, or stand for `US`")
    } else if gap == "." {
        None
    } else if first == "°" && matches!(right.written, "W" | "S") {
        Some("could be a product or a bearing")
    } else if matches!(first, "g" | "t" | "lb") && is_element(right.written) {
        Some("could be a product, or a mass of an element or per degree")
    } else if gap.contains('_') {
        let is_meant = left.is_name() && right.is_name()
            || PRODUCTS.iter().any(|(firsts, seconds)| firsts.contains(&first) && seconds.contains(&second))
            || DIVISORS.contains(&second) && is_divisor()
            || has_negative_power();
        (!is_meant).then_some("could be a product, a quotient or the name of another unit")
    } else if gap.contains(is_minus) {
        let is_subscript =
            matches!((first, right.written), ("mo" | "yr", "g" | "t") | (_, "us")) || left.written == "us";
        (is_subscript || spells_prefixed()).then_some("could be a product or the name of another unit")
    } else {
        None
    }
}
