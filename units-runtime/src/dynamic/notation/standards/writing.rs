//! Finds a standard's words for one of our units, and the factor that they leave over.

use alloc::string::String;
use alloc::vec::Vec;

use units_syntax::Ratio;
use units_syntax::exact::Magnitude;

use super::multiples::find_multiple;
use super::reduction::in_base_units;
use super::terms::{is_equal, lone, multiply, powers};
use super::vocabulary::{Meaning, Vocabulary, unwritable};
#[allow(clippy::wildcard_imports, reason = "`u!` looks up hidden names")]
use crate::catalogue::all::*;
use crate::dynamic::error::{Error, ErrorKind};
use crate::dynamic::rules::{Dimension, carries_all};
use crate::dynamic::unit::{Atom, DynUnit, Entry, EntryRef, Terms};
use crate::model::{Powers, Prefix};

/// A unit with at most this many base dimensions is written in base units, where the standard has no word for it.
const MOST_BASE_UNITS: usize = 2;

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
pub struct Wording {
    pub factor: Magnitude,
    /// Words and their exponents, those above the line first.
    pub words: Vec<(String, i32)>,
    /// Whether the words must keep the zero of the unit. Otherwise they must have none.
    keeps_zero: bool,
}

impl Wording {
    pub fn new<V: Vocabulary>(terms: &Terms, keeps_zero: bool) -> Result<Self, Error> {
        terms.check_limit()?;
        let mut wording = Self { factor: Magnitude::ONE, words: Vec::new(), keeps_zero };
        if let Some(multiple) = find_multiple::<V>(terms, keeps_zero) {
            wording.push_word(multiple.word, multiple.exponent);
            wording.push_terms::<V>(&multiple.rest, Ratio::ONE)?;
        } else {
            wording.push_terms::<V>(terms, Ratio::ONE)?;
        }
        wording.words.retain(|&(_, exponent)| exponent != 0);
        wording.words.sort_by_key(|&(_, exponent)| exponent < 0);
        Ok(wording)
    }

    /// A multiple of one word.
    pub fn multiple(factor: &Magnitude, word: String) -> Self {
        Self { factor: *factor, words: alloc::vec![(word, 1)], keeps_zero: false }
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

    /// Writes a unit in the first way that works: as the standard's own word for it, as the product that it abbreviates,
    /// as a word of the same size, as a multiple of a coherent unit, or in base units.
    fn push_unit<V: Vocabulary>(
        &mut self,
        prefix: Option<&'static Prefix>,
        entry: &EntryRef,
        exponent: Ratio,
    ) -> Result<(), Error> {
        if !exponent.is_whole() {
            return Err(refusal::<V>(entry, "it has no roots, only whole powers"));
        }
        let own_word = V::candidates(self.keeps_zero).find(|meaning| is_just(meaning.powers, entry));
        if own_word.is_none()
            && let Some(&[_, first, others]) = PRODUCTS.iter().find(|[unit, ..]| is_just(*unit, entry))
        {
            let mut prefixed = Terms::default();
            multiply(&mut prefixed, prefix, first, Ratio::ONE);
            self.push_terms::<V>(&prefixed, exponent)?;
            return self.push_terms::<V>(&Terms::of_type(others), exponent);
        }
        let bare = Terms::of_atom(Atom::Unit(None, entry.clone()));
        match own_word.or_else(|| self.equal::<V>(&bare)).or_else(|| self.coherent::<V>(&bare)) {
            Some(meaning) => self.push_as::<V>(meaning, prefix, entry, exponent),
            None if self.keeps_zero => Err(refusal::<V>(entry, "it has no scale with that zero")),
            None => self.push_base_units::<V>(prefix, entry, exponent),
        }
    }

    /// The first word that has the size of this unit, and may stand for it.
    fn equal<V: Vocabulary>(&self, unit: &Terms) -> Option<Meaning> {
        V::candidates(self.keeps_zero)
            .find(|meaning| stands_for(meaning.powers, unit) && is_equal(&Terms::of_type(meaning.powers), unit))
    }

    /// The named unit, such as the pascal, that is shorter to write than the base units of this one.
    fn coherent<V: Vocabulary>(&self, unit: &Terms) -> Option<Meaning> {
        if self.keeps_zero || Dimension::of(unit).ok()?.powers().len() <= MOST_BASE_UNITS {
            return None;
        }
        let is_coherent = |powers| lone(powers).is_some_and(|unit| unit.magnitude.0.is_none());
        V::candidates(false).find(|meaning| is_coherent(meaning.powers) && stands_for(meaning.powers, unit))
    }

    /// Writes a unit as a word with its prefix, or else as the bare word with the rest in the factor.
    fn push_as<V: Vocabulary>(
        &mut self,
        meaning: Meaning,
        prefix: Option<&'static Prefix>,
        entry: &EntryRef,
        exponent: Ratio,
    ) -> Result<(), Error> {
        let unit = Terms::of_atom(Atom::Unit(prefix, entry.clone()));
        if let Some(word) = prefix.and_then(|prefix| V::prefixed_as(prefix, meaning.word, &unit)) {
            self.push_word(word, exponent);
            return Ok(());
        }
        unit.multiply_into(&mut self.factor, exponent)?;
        Terms::of_type(meaning.powers).multiply_into(&mut self.factor, exponent.negated())?;
        self.push_word(meaning.word.into(), exponent);
        Ok(())
    }

    fn push_base_units<V: Vocabulary>(
        &mut self,
        prefix: Option<&'static Prefix>,
        entry: &EntryRef,
        exponent: Ratio,
    ) -> Result<(), Error> {
        let no_such_dimension = || refusal::<V>(entry, "it has no unit of that dimension");
        let mut terms = in_base_units(entry, &[]).ok_or_else(no_such_dimension)?;
        if terms.lone().is_some_and(|base| base.id == entry.id) {
            // This is a base unit itself, and it is not among the standard's words.
            return Err(no_such_dimension());
        }
        if let Some(prefix) = prefix {
            terms.multiply_powers(prefix.magnitude, Ratio::ONE);
        }
        match self.push_terms::<V>(&terms, exponent) {
            // The error should name the caller's unit, and not a base unit of it.
            Err(error) if error.kind() == ErrorKind::UnknownUnit => Err(no_such_dimension()),
            outcome => outcome,
        }
    }

    fn push_word(&mut self, word: String, exponent: Ratio) {
        match self.words.iter_mut().find(|(known, _)| *known == word) {
            Some((_, sum)) => *sum = sum.saturating_add(exponent.numerator()),
            None => self.words.push((word, exponent.numerator())),
        }
    }
}

fn refusal<V: Vocabulary>(entry: &EntryRef, reason: &str) -> Error {
    unwritable::<V>(&DynUnit::registered(entry.clone()), reason)
}

/// Whether a definition is this unit and nothing else.
fn is_just(powers: Powers, entry: &Entry) -> bool {
    lone(powers).is_some_and(|unit| unit.id == entry.id)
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
