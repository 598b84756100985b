//! What to tell someone whose two units have different dimensions.

use alloc::format;
use alloc::string::String;

use super::Registry;
use super::dimension::{Axis, Exponents};
use super::product::Product;

/// Standard symbols that people write for another unit: the symbol, what it is, and the other unit.
const FALSE_FRIENDS: [(&str, &str, &str); 9] = [
    ("C", "coulomb", "°C"),
    ("F", "farad", "°F"),
    ("g", "gram", "gn"),
    ("lb", "pound of mass", "lbf"),
    ("oz", "ounce of mass", "floz"),
    ("mb", "millibarn", "mbar"),
    ("kt", "kilotonne", "kn"),
    ("mK", "millikelvin", "m K"),
    ("m°C", "millidegree", "m °C"),
];

#[deferred]
pub(super) fn advice(from: &Product, left: &Exponents<'_>, right: &Exponents<'_>) -> Option<String> {
    let has_currency = |side: &Exponents<'_>| side.powers().iter().any(|power| matches!(power.0, Axis::Currency(_)));
    let only_angles_differ = |ours: &Exponents<'_>, theirs: &Exponents<'_>| {
        ours.powers().iter().all(|power| theirs.get(power.0) == power.1 || power.0.words() == "angle")
    };
    if has_currency(left) || has_currency(right) {
        Some("a currency converts to nothing else".into())
    } else if left.describe() == right.describe() {
        Some("those dimensions have one name but were declared separately".into())
    } else if only_angles_differ(left, right) && only_angles_differ(right, left) {
        Some("an angle is a dimension, so multiply or divide by `rad` or `rev`".into())
    } else {
        false_friend(from, right)
    }
}

/// A symbol whose other meaning would give the wanted dimension.
#[deferred]
fn false_friend(from: &Product, wanted: &Exponents<'_>) -> Option<String> {
    for (symbol, meaning, other) in FALSE_FRIENDS {
        let written = Registry::standard().unit(symbol).ok()?.product();
        let atom = &written.terms().first()?.atom;
        if let Some(term) = from.terms().iter().find(|term| term.atom.compare(atom).is_eq()) {
            let mut meant = from.clone();
            meant.multiply_by(&written, term.exponent.negated());
            meant.multiply_by(&Registry::standard().unit(other).ok()?.product(), term.exponent);
            if Exponents::dimension_of(&meant).ok()?.equals(wanted) {
                return Some(format!("`{symbol}` is the {meaning}: did you mean `{other}`?"));
            }
        }
    }
    None
}
