//! Finds the unit of a standard that accounts for the number in one of our units.
//!
//! UCUM's `mm[Hg]` is read as `133.322 Pa`. This is the way back, so that `133.322 Pa/s` is written `mm[Hg]/s`.

use alloc::string::String;

use units_syntax::Ratio;
use units_syntax::exact::Magnitude;
use units_syntax::prefix::SI;

use super::terms::{lone, prefix_of};
use super::vocabulary::{Meaning, Vocabulary};
use crate::dynamic::unit::{Term, Terms};

/// A number below this is short. Beside other units, it is likely meant as written: `mg/(5 mL)` is no dose by the
/// teaspoon.
const SHORTEST_TELLING_NUMBER: u128 = 1000;

/// A word that stands for the number in a unit and for some of its other factors.
pub struct Multiple {
    pub word: String,
    /// 1 or -1.
    pub exponent: Ratio,
    /// The factors that are left.
    pub rest: Terms,
}

/// Tries the standard's words as they are, and then with prefixes.
pub fn find_multiple<V: Vocabulary>(terms: &Terms, with_zero: bool) -> Option<Multiple> {
    let number = numbers(terms).magnitude().ok()?.as_fraction();
    if number.is_some_and(|(above, below)| is_power_of_ten(above) && is_power_of_ten(below)) {
        return None;
    }
    let is_short = number.is_some_and(|(above, below)| above.max(below) < SHORTEST_TELLING_NUMBER);
    let multiples = || V::candidates(with_zero).filter(|meaning| lone(meaning.powers).is_none());
    for meaning in multiples() {
        if let Some(multiple) = take_out(meaning, terms)
            && (multiple.rest.is_empty() || (!is_short && numbers(&multiple.rest).is_empty()))
        {
            return Some(multiple);
        }
    }
    if is_short {
        return None;
    }
    multiples().find_map(|meaning| with_prefix::<V>(meaning, take_out(meaning, terms)?))
}

/// Takes a word out of `terms`, if they have all its units on one side of the line.
fn take_out(meaning: Meaning, terms: &Terms) -> Option<Multiple> {
    let unit = Terms::of_type(meaning.powers);
    let exponent = [Ratio::ONE, Ratio::MINUS_ONE].into_iter().find(|&exponent| contains(terms, &unit, exponent))?;
    let mut rest = terms.clone();
    rest.multiply_by(&unit, exponent.negated());
    Some(Multiple { word: meaning.word.into(), exponent, rest })
}

/// Turns the number that a word left over into an SI prefix on that word.
fn with_prefix<V: Vocabulary>(meaning: Meaning, Multiple { exponent, mut rest, .. }: Multiple) -> Option<Multiple> {
    let mut size = Magnitude::ONE;
    numbers(&rest).multiply_into(&mut size, exponent).ok()?;
    let prefix = prefix_of(&size).filter(|prefix| prefix.standard.is_some_and(|bit| SI >> bit & 1 == 1))?;
    let mut unit = Terms::of_type(meaning.powers);
    unit.multiply_powers(prefix.magnitude, Ratio::ONE);
    rest.multiply_powers(prefix.magnitude, exponent.negated());
    Some(Multiple { word: V::prefixed_as(prefix, meaning.word, &unit)?, exponent, rest })
}

fn is_power_of_ten(number: u128) -> bool {
    number == 10_u128.pow(number.ilog10())
}

/// The factors that are numbers.
fn numbers(terms: &Terms) -> Terms {
    let mut numbers = Terms::default();
    for term in terms.iter().filter(|term| term.entry().is_none()) {
        numbers.multiply(term.atom.clone(), term.exponent);
    }
    numbers
}

/// Whether `part` has units, and `whole` has each on the same side of the line as `part^exponent` does.
fn contains(whole: &Terms, part: &Terms, exponent: Ratio) -> bool {
    let has = |wanted: &Term| {
        let is_below = wanted.exponent.is_negative() != exponent.is_negative();
        whole.iter().any(|term| term.atom.compare(&wanted.atom).is_eq() && term.exponent.is_negative() == is_below)
    };
    let mut units = part.iter().filter(|term| term.entry().is_some()).peekable();
    units.peek().is_some() && units.all(has)
}
