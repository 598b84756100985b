//! Finds a standard's words for one of our units, and the factor that they leave over.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::Display;

use units_syntax::Ratio;
use units_syntax::exact::Magnitude;
use units_syntax::prefix::SI;

use super::reduction::in_base_units;
use super::{lone, powers};
#[allow(clippy::wildcard_imports, reason = "`u!` looks up hidden names")]
use crate::catalogue::all::*;
use crate::dynamic::error::{Error, ErrorKind, error};
use crate::dynamic::rules::{Dimension, carries_all, factor};
use crate::dynamic::unit::{Atom, DynUnit, EntryRef, Term, Terms, standard};
use crate::model::{Powers, Prefix};

/// The words of a standard.
pub trait Vocabulary {
    const NAME: &str;

    /// Each unit's spelling and definition. Of two that are equal, the first is written.
    fn units() -> impl Iterator<Item = (&'static str, Powers)>;

    /// How a prefix would be spelled on a unit, whether or not the standard reads it so.
    fn prefixed(prefix: &Prefix, unit: &str) -> String;

    /// What one word means.
    fn read(word: &str) -> Option<Terms>;
}

/// Units of the catalogue that abbreviate a product: the unit, the factor that takes its prefix, and the other factors.
const PRODUCTS: &[[Powers; 3]] = &[
    [powers!(Wh), powers!(W), powers!(h)],
    [powers!(Ah), powers!(A), powers!(h)],
    [powers!(VA), powers!(V), powers!(A)],
    [powers!(var), powers!(V), powers!(A)],
    [powers!(VAh), powers!(V), powers!(A * h)],
    [powers!(varh), powers!(V), powers!(A * h)],
    [powers!(Nm), powers!(N), powers!(m)],
    [powers!(M), powers!(mol), powers!(1 / L)],
    [powers!(molal), powers!(mol), powers!(1 / kg)],
    [powers!(bps), powers!(bit), powers!(1 / s)],
    [powers!(rpm), powers!(rev), powers!(1 / min)],
    [powers!(rps), powers!(rev), powers!(1 / s)],
    [powers!(mph), powers!(mi), powers!(1 / h)],
    [powers!(kph), powers!(km), powers!(1 / h)],
    [powers!(fpm), powers!(ft), powers!(1 / min)],
    [powers!(lpm), powers!(L), powers!(1 / min)],
    [powers!(gpm), powers!(gal), powers!(1 / min)],
    [powers!(cfm), powers!(ft3), powers!(1 / min)],
    [powers!(mpg), powers!(mi), powers!(1 / gal)],
    [powers!(ftlbf), powers!(ft), powers!(lbf)],
    [powers!(lbft), powers!(lbf), powers!(ft)],
    [powers!(ha), powers!(hm2), Powers(None)],
    [powers!(cc), powers!(cm3), Powers(None)],
    [powers!(micron), powers!(um), Powers(None)],
];

/// A unit in the words of a standard.
pub struct Written {
    pub factor: Magnitude,
    /// Words and their exponents, those above the line first.
    pub words: Vec<(String, i32)>,
    /// Whether the words must keep the zero of the unit. Otherwise they must have none.
    keeps_zero: bool,
}

impl Written {
    pub fn new<V: Vocabulary>(terms: &Terms, keeps_zero: bool) -> Result<Self, Error> {
        terms.check_limit()?;
        let mut written = Self { factor: Magnitude::ONE, words: Vec::new(), keeps_zero };
        let rest = written.absorb_number::<V>(terms);
        written.push_terms::<V>(rest.as_ref().unwrap_or(terms), Ratio::ONE)?;
        written.words.retain(|word| word.1 != 0);
        written.words.sort_by_key(|word| word.1 < 0);
        Ok(written)
    }

    /// A multiple of one word.
    pub fn multiple(factor: &Magnitude, word: String) -> Self {
        Self { factor: *factor, words: alloc::vec![(word, 1)], keeps_zero: false }
    }

    fn candidates<V: Vocabulary>(&self) -> impl Iterator<Item = (&'static str, Powers)> + use<V> {
        let keeps_zero = self.keeps_zero;
        V::units().filter(move |(_, powers)| powers.has_unit_with_zero() == keeps_zero)
    }

    /// Writes the unit of the standard that accounts for the whole number in `terms`, as `mm[Hg]` does in
    /// `133.322 Pa/s`, and gives the other terms. A short number beside other units is more likely meant as written:
    /// `mg/(5 mL)` is no dose by the teaspoon.
    fn absorb_number<V: Vocabulary>(&mut self, terms: &Terms) -> Option<Terms> {
        let (above, below) = numbers(terms).magnitude().ok()?.as_fraction().unwrap_or((u128::MAX, 1));
        let is_round = |number: u128| number == 10_u128.pow(number.ilog10());
        let is_short = above.max(below) < 1000;
        if is_round(above) && is_round(below) {
            return None;
        }
        let absorb = |(word, powers): (&str, Powers), is_prefixed: bool| {
            let mut unit = Terms::of_type(powers);
            let exponent = [Ratio::ONE, Ratio::MINUS_ONE].into_iter().find(|&it| contains(terms, &unit, it))?;
            let mut rest = terms.clone();
            rest.multiply_by(&unit, exponent.negated());
            if !is_prefixed {
                let is_absorbed = rest.is_empty() || !is_short && numbers(&rest).is_empty();
                return is_absorbed.then(|| (word.into(), exponent, rest));
            }
            let mut size = Magnitude::ONE;
            numbers(&rest).multiply_into(&mut size, exponent).ok()?;
            let prefix =
                prefix_of(&size).filter(|it| !is_short && it.standard.is_some_and(|bit| SI >> bit & 1 == 1))?;
            unit.multiply_powers(prefix.magnitude, Ratio::ONE);
            rest.multiply_powers(prefix.magnitude, exponent.negated());
            Some((spelled::<V>(prefix, word, &unit)?, exponent, rest))
        };
        let multiples = || self.candidates::<V>().filter(|unit| lone(unit.1).is_none());
        let (word, exponent, rest) =
            [false, true].into_iter().find_map(|is_prefixed| multiples().find_map(|unit| absorb(unit, is_prefixed)))?;
        self.words.push((word, exponent.numerator()));
        Some(rest)
    }

    fn push_terms<V: Vocabulary>(&mut self, terms: &Terms, exponent: Ratio) -> Result<(), Error> {
        for term in terms.iter() {
            let exponent = term.exponent.checked_mul(exponent).ok_or_else(Error::exponent_limit)?;
            match &term.atom {
                Atom::Number(_) => Terms::of_atom(term.atom.clone()).multiply_into(&mut self.factor, exponent)?,
                Atom::Unit(prefix, entry) => self.push_unit::<V>(*prefix, entry, exponent)?,
            }
        }
        Ok(())
    }

    fn push_unit<V: Vocabulary>(
        &mut self,
        prefix: Option<&'static Prefix>,
        entry: &EntryRef,
        exponent: Ratio,
    ) -> Result<(), Error> {
        let [unit, bare] = [prefix, None].map(|prefix| Terms::of_atom(Atom::Unit(prefix, entry.clone())));
        let refusal = |reason| unwritable::<V>(&DynUnit::natural(bare.clone()), reason);
        if !exponent.is_whole() {
            return Err(refusal("it has no roots, only whole powers"));
        }
        let is_entry = |powers| lone(powers).is_some_and(|unit| unit.id == entry.id);
        let own = self.candidates::<V>().find(|unit| is_entry(unit.1));
        if own.is_none()
            && let Some(&[_, first, others]) = PRODUCTS.iter().find(|product| is_entry(product[0]))
        {
            let mut lead = Terms::default();
            super::multiply(&mut lead, prefix, first, Ratio::ONE);
            self.push_terms::<V>(&lead, exponent)?;
            return self.push_terms::<V>(&Terms::of_type(others), exponent);
        }
        let mut stand_ins = own.into_iter().chain(self.candidates::<V>().filter(|it| stands_for(it.1, &bare)));
        let equal = stand_ins.find(|it| is_equal(&Terms::of_type(it.1), &bare));
        let Some((word, powers)) = equal.or_else(|| self.coherent::<V>(&bare)) else {
            if self.keeps_zero {
                return Err(refusal("it has no scale with that zero"));
            }
            let alien = || refusal("it has no unit of that dimension");
            // A base unit that has come this far is not among the standard's words.
            let mut terms = in_base_units(entry, &[])
                .filter(|terms| terms.lone().is_none_or(|base| base.id != entry.id))
                .ok_or_else(alien)?;
            terms.multiply_powers(prefix.map_or(Powers(None), |prefix| prefix.magnitude), Ratio::ONE);
            let is_unwritten = |error: &Error| error.kind() == ErrorKind::UnknownUnit;
            return self.push_terms::<V>(&terms, exponent).map_err(|it| if is_unwritten(&it) { alien() } else { it });
        };
        let word = if let Some(prefixed) = prefix.and_then(|prefix| spelled::<V>(prefix, word, &unit)) {
            prefixed
        } else {
            unit.multiply_into(&mut self.factor, exponent)?;
            Terms::of_type(powers).multiply_into(&mut self.factor, exponent.negated())?;
            word.into()
        };
        match self.words.iter_mut().find(|known| known.0 == word) {
            Some(known) => known.1 = known.1.saturating_add(exponent.numerator()),
            None => self.words.push((word, exponent.numerator())),
        }
        Ok(())
    }

    /// The named unit, such as the pascal, that is shorter to write than the base units of this one.
    fn coherent<V: Vocabulary>(&self, unit: &Terms) -> Option<(&'static str, Powers)> {
        (!self.keeps_zero && Dimension::of(unit).ok()?.powers().len() > 2).then_some(())?;
        let is_coherent = |powers| lone(powers).is_some_and(|unit| unit.magnitude.0.is_none());
        self.candidates::<V>().find(|&(_, powers)| is_coherent(powers) && stands_for(powers, unit))
    }
}

/// The error for a unit that a standard cannot write.
pub fn unwritable<V: Vocabulary>(unit: &dyn Display, reason: &str) -> Error {
    error!(UnknownUnit, "{} cannot write `{unit}`: {reason}", V::NAME)
}

/// The standard prefix of this size.
pub fn prefix_of(size: &Magnitude) -> Option<&'static Prefix> {
    standard::PREFIXES.into_iter().find(|prefix| {
        let mut quotient = *size;
        prefix.magnitude.multiply_into(&mut quotient, Ratio::MINUS_ONE) && quotient.is_one()
    })
}

/// A prefix on a word, if the standard reads that as `unit`. To UDUNITS, `Pa` is no peta-are.
fn spelled<V: Vocabulary>(prefix: &Prefix, word: &str, unit: &Terms) -> Option<String> {
    let prefixed = V::prefixed(prefix, word);
    is_equal(&V::read(&prefixed)?, unit).then_some(prefixed)
}

pub fn is_equal(left: &Terms, right: &Terms) -> bool {
    Dimension::is_shared(left, right) == Ok(true) && factor(left, right).is_ok_and(|factor| factor.is_one())
}

/// Whether a multiple of a standard's unit may be written for `unit`. It must claim no kind and no zero of its own, and
/// a number needs no name.
fn stands_for(powers: Powers, unit: &Terms) -> bool {
    let theirs = Terms::of_type(powers);
    !powers.has_unit_with_zero()
        && Dimension::is_shared(&theirs, unit) == Ok(true)
        && Dimension::of(unit).is_ok_and(|dimension| !dimension.powers().is_empty())
        && carries_all(unit, &theirs) == Ok(true)
}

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
