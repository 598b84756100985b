//! The dimension of a run-time unit.

use alloc::string::{String, ToString};
use alloc::vec::Vec;

use units_syntax::Ratio;

use super::Error;
use super::entry::Entry;
use super::product::Product;
use super::small::Small;
use crate::format::{Notation, Piece, PrintedTerm, Reading, Spelling, UnitText};
use crate::model::{Base, Dimension, Kind, Powers};

/// What a dimension or a list of kinds raises to powers.
#[derive(Clone, Copy)]
pub(super) enum Axis<'a> {
    Dimension(&'static Dimension),
    /// A currency of a database, by its name.
    Currency(&'a str),
    Kind(&'static Kind),
}

#[deferred]
impl PartialEq for Axis<'_> {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Dimension(left), Self::Dimension(right)) => left.id == right.id,
            (Self::Currency(left), Self::Currency(right)) => left == right,
            (Self::Kind(left), Self::Kind(right)) => left.id == right.id,
            _ => false,
        }
    }
}

#[deferred]
impl Axis<'_> {
    pub(super) fn words(self) -> String {
        match self {
            Self::Dimension(Dimension { name, .. }) | Self::Kind(Kind { name, .. }) => words(name),
            Self::Currency(name) => alloc::format!("the currency {name}"),
        }
    }
}

/// `AbsorbedDose` as `absorbed dose`.
#[deferred]
pub(super) fn words(name: &str) -> String {
    let (mut words, mut follows_lowercase) = (String::new(), false);
    for character in name.chars() {
        if follows_lowercase && character.is_uppercase() {
            words.push(' ');
        }
        follows_lowercase = character.is_lowercase();
        words.extend(character.to_lowercase());
    }
    words
}

#[derive(Clone, Copy)]
pub(super) struct Power<'a>(pub(super) Axis<'a>, pub(super) Ratio);

#[deferred]
impl Default for Power<'_> {
    fn default() -> Self {
        Self(Axis::Currency(""), Ratio::ZERO)
    }
}

/// A dimension, or the kinds that a unit carries. No exponent is zero.
#[derive(Default)]
pub(super) struct Exponents<'a>(Small<Power<'a>, 10>);

#[deferred]
impl<'a> Exponents<'a> {
    pub(super) fn dimension_of(product: &'a Product) -> Result<Self, Error> {
        let mut dimension = Self::default();
        for term in product.terms() {
            match term.entry() {
                None => {}
                Some(Entry::Declared(unit)) => dimension.add_all(unit.dimension, term.exponent)?,
                Some(Entry::Defined(unit)) => {
                    for &(base, power) in &unit.dimension {
                        dimension.add(Axis::Dimension(base), power, term.exponent)?;
                    }
                    if unit.is_currency {
                        dimension.add(Axis::Currency(unit.name()), Ratio::ONE, term.exponent)?;
                    }
                }
            }
        }
        Ok(dimension)
    }

    pub(super) fn kinds_of(product: &Product) -> Result<Self, Error> {
        let mut kinds = Self::default();
        for term in product.terms() {
            if let Some(Entry::Declared(unit)) = term.entry() {
                kinds.add_all(unit.kinds, term.exponent)?;
            }
        }
        Ok(kinds)
    }

    fn add_all(&mut self, powers: Powers, exponent: Ratio) -> Result<(), Error> {
        for (base, power) in powers {
            match base {
                Base::Dimension(dimension) => self.add(Axis::Dimension(dimension), power, exponent)?,
                Base::Kind(kind) => self.add(Axis::Kind(kind), power, exponent)?,
                Base::Number(_) | Base::Unit(..) => {}
            }
        }
        Ok(())
    }

    fn add(&mut self, axis: Axis<'a>, power: Ratio, exponent: Ratio) -> Result<(), Error> {
        let sum = power.checked_mul(exponent).and_then(|step| self.get(axis).checked_add(step));
        let sum = sum.ok_or_else(Error::exponent_limit)?;
        match self.0.iter().position(|power| power.0 == axis) {
            Some(place) if sum.is_zero() => self.0.remove(place),
            Some(place) => self.0[place].1 = sum,
            None => self.0.push(Power(axis, sum)),
        }
        Ok(())
    }

    pub(super) fn powers(&self) -> &[Power<'a>] {
        &self.0
    }

    pub(super) fn get(&self, axis: Axis<'_>) -> Ratio {
        self.0.iter().find(|power| power.0 == axis).map_or(Ratio::ZERO, |power| power.1)
    }

    pub(super) fn equals(&self, other: &Exponents<'_>) -> bool {
        self.0.len() == other.0.len() && self.0.iter().all(|power| other.get(power.0) == power.1)
    }

    /// Whether this is the dimension of a kind.
    pub(super) fn is_of(&self, kind: &Kind) -> bool {
        Self::of_kind(kind).equals(self)
    }

    pub(super) fn of_kind(kind: &Kind) -> Self {
        let mut dimension = Self::default();
        for (base, power) in kind.dimension {
            if let Base::Dimension(base) = base {
                dimension.0.push(Power(Axis::Dimension(base), power));
            }
        }
        dimension
    }

    /// `length/time²`, for a message.
    pub(super) fn describe(&self) -> String {
        let mut names: Vec<(String, Ratio)> = Vec::new();
        for power in self.powers() {
            let name = power.0.words();
            names.insert(names.partition_point(|(earlier, _)| *earlier < name), (name, power.1));
        }
        if names.is_empty() {
            return "dimensionless".into();
        }
        let mut pieces = Vec::new();
        for (name, exponent) in &names {
            let (prefix, symbol) = (Spelling::NONE, Spelling::new(name, name));
            pieces.push(Piece::Unit(PrintedTerm { prefix, symbol, exponent: *exponent, has_zero: false }));
        }
        UnitText { pieces: pieces.iter().copied(), reading: Reading::Point, notation: Notation::Unicode }.to_string()
    }
}
