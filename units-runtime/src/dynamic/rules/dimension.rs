//! The dimension of a run-time unit.

use alloc::string::{String, ToString};
use alloc::vec::Vec;

use smallvec::SmallVec;
use units_syntax::Ratio;

use crate::dynamic::error::Error;
use crate::dynamic::unit::Terms;
use crate::format::{Notation, Piece, PrintedTerm, Reading, Spelling, UnitText};
use crate::model::{self, Base};

/// Powers in no order, with no base twice and no exponent of zero.
pub struct Exponents<B>(SmallVec<[(B, Ratio); 8]>);

impl<B> Default for Exponents<B> {
    #[inline]
    fn default() -> Self {
        Self(SmallVec::new())
    }
}

impl<B: Copy + PartialEq> Exponents<B> {
    /// Multiplies by `base` to the power `power * exponent`.
    #[inline]
    pub fn add(&mut self, base: B, power: Ratio, exponent: Ratio) -> Result<(), Error> {
        let step = power.checked_mul(exponent).ok_or_else(Error::exponent_limit)?;
        match self.0.iter().position(|known| known.0 == base) {
            None => self.0.push((base, step)),
            Some(place) => match self.0[place].1.checked_add(step).ok_or_else(Error::exponent_limit)? {
                Ratio::ZERO => drop(self.0.swap_remove(place)),
                sum => self.0[place].1 = sum,
            },
        }
        Ok(())
    }

    #[inline]
    pub fn powers(&self) -> &[(B, Ratio)] {
        &self.0
    }

    pub fn get(&self, base: B) -> Ratio {
        self.0.iter().find(|power| power.0 == base).map_or(Ratio::ZERO, |power| power.1)
    }
}

impl<B: Copy + PartialEq> PartialEq for Exponents<B> {
    fn eq(&self, other: &Self) -> bool {
        self.0.len() == other.0.len() && self.0.iter().all(|&(base, power)| other.get(base) == power)
    }
}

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
    pub fn words(self) -> String {
        match self {
            Self::Base(dimension) => words(dimension.name),
            Self::Currency(name) => alloc::format!("the currency {name}"),
        }
    }
}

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
        Self(kind.dimension.filter_map(base).collect())
    }

    /// Whether two units have the same dimension.
    #[inline]
    pub fn is_shared(left: &'a Terms, right: &'a Terms) -> Result<bool, Error> {
        let mut quotient = Self::default();
        quotient.multiply(left, false)?;
        quotient.multiply(right, true)?;
        Ok(quotient.0.is_empty())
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
                self.add(Axis::Currency(entry.ids.name()), Ratio::ONE, exponent)?;
            }
        }
        Ok(())
    }

    pub fn has_currency(&self) -> bool {
        self.0.iter().any(|power| matches!(power.0, Axis::Currency(_)))
    }

    /// `length/time²`, for a message.
    pub fn describe(&self) -> String {
        let mut names: Vec<(String, Ratio)> = Vec::new();
        for &(axis, exponent) in self.powers() {
            let name = axis.words();
            names.insert(names.partition_point(|(earlier, _)| *earlier < name), (name, exponent));
        }
        if names.is_empty() {
            return "dimensionless".into();
        }
        let pieces = names.iter().map(|(name, exponent)| {
            let (prefix, symbol) = (Spelling::NONE, Spelling::new(name, name));
            Piece::Unit(PrintedTerm { prefix, symbol, exponent: *exponent, has_zero: false })
        });
        UnitText { pieces, reading: Reading::Point, notation: Notation::Unicode }.to_string()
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
