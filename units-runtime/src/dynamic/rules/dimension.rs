//! The dimension of a run-time unit.

use alloc::string::{String, ToString};
use alloc::vec::Vec;

use units_syntax::Ratio;

use crate::dynamic::error::Error;
use crate::dynamic::unit::{Exponents, Terms};
use crate::format::{Notation, Piece, PrintedTerm, Spelling, StandsFor, UnitText};
use crate::model::{self, Base};

/// What a dimension raises to powers.
#[derive(Clone, Copy)]
pub enum Axis<'a> {
    Base(&'static model::Dimension),
    /// A currency of a database, by its name.
    Currency(&'a str),
}

impl PartialEq for Axis<'_> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Base(left), Self::Base(right)) => left.id == right.id,
            (Self::Currency(left), Self::Currency(right)) => left == right,
            _ => false,
        }
    }
}

impl Axis<'_> {
    /// `None` for a currency.
    pub fn base(self) -> Option<&'static model::Dimension> {
        match self {
            Self::Base(dimension) => Some(dimension),
            Self::Currency(_) => None,
        }
    }

    /// Its name in a message.
    pub fn words(self) -> String {
        match self {
            Self::Base(dimension) => words(dimension.name),
            Self::Currency(name) => alloc::format!("the currency {name}"),
        }
    }
}

/// The base dimensions and currencies of a unit, with their exponents.
pub type Dimension<'a> = Exponents<Axis<'a>>;

impl<'a> Dimension<'a> {
    pub fn of(terms: &'a Terms) -> Result<Self, Error> {
        let mut dimension = Self::default();
        dimension.multiply(terms, false)?;
        Ok(dimension)
    }

    pub fn of_kind(kind: &model::Kind) -> Self {
        let base =
            |(base, power)| if let Base::Dimension(base) = base { Some((Axis::Base(base), power)) } else { None };
        kind.dimension.filter_map(base).collect()
    }

    /// Whether two units have the same dimension.
    #[inline]
    pub fn is_shared(left: &'a Terms, right: &'a Terms) -> Result<bool, Error> {
        let mut quotient = Self::default();
        quotient.multiply(left, false)?;
        quotient.multiply(right, true)?;
        Ok(quotient.powers().is_empty())
    }

    fn multiply(&mut self, terms: &'a Terms, divides: bool) -> Result<(), Error> {
        for term in terms.iter() {
            let Some(entry) = term.entry() else { continue };
            let exponent = if divides { term.exponent.negated() } else { term.exponent };
            for (base, power) in entry.dimension.iter() {
                if let Base::Dimension(base) = base {
                    self.add(Axis::Base(base), power, exponent)?;
                }
            }
            if entry.is_currency {
                self.add(Axis::Currency(entry.name()), Ratio::ONE, exponent)?;
            }
        }
        Ok(())
    }

    pub fn has_currency(&self) -> bool {
        self.powers().iter().any(|(axis, _)| matches!(axis, Axis::Currency(_)))
    }

    /// `length/time²`, for a message.
    pub fn describe(&self) -> String {
        let mut sorted = self.clone();
        sorted.sort_by_key(Axis::words);
        let names: Vec<String> = sorted.powers().iter().map(|(axis, _)| axis.words()).collect();
        if names.is_empty() {
            return "dimensionless".into();
        }
        let pieces = sorted.powers().iter().zip(&names).map(|(&(axis, exponent), name)| {
            let id = axis.base().map_or(0, |dimension| dimension.id);
            Piece::Unit(PrintedTerm::new(id, Spelling::NONE, Spelling::new(name, name), exponent, false))
        });
        UnitText { pieces, stands_for: StandsFor::Point, notation: Notation::Unicode }.to_string()
    }
}

/// `AbsorbedDose` as `absorbed dose`.
pub fn words(name: &str) -> String {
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
