//! The rule for kinds, as `algebra::kinds` has it for types.

use units_syntax::Ratio;

use super::dimension::{Dimension, Exponents};
use crate::dynamic::error::Error;
use crate::dynamic::unit::Terms;
use crate::model::{Base, Kind, Powers};

#[derive(Clone, Copy)]
pub struct Carried(&'static Kind);

impl PartialEq for Carried {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.0.id == other.0.id
    }
}

/// The kinds that a unit carries, less those that cancel.
pub type Kinds = Exponents<Carried>;

#[deferred]
impl Kinds {
    fn carried_by(terms: &Terms) -> Result<Self, Error> {
        let mut kinds = Self::default();
        for term in terms.iter() {
            kinds.multiply(term.entry().map_or(Powers(None), |entry| entry.kinds), term.exponent)?;
        }
        Ok(kinds)
    }

    #[inline]
    pub fn multiply(&mut self, kinds: Powers, exponent: Ratio) -> Result<(), Error> {
        for (base, power) in kinds {
            if let Base::Kind(kind) = base {
                self.add(Carried(kind), power, exponent)?;
            }
        }
        Ok(())
    }

    /// A kind of each side, if one carries a kind that the other lacks and the other a different kind of its dimension.
    #[inline]
    pub fn clash(&self, other: &Self) -> Option<[&'static Kind; 2]> {
        if self.powers().is_empty() || other.powers().is_empty() {
            return None;
        }
        self.first_clash(other).or_else(|| other.first_clash(self).map(|[theirs, ours]| [ours, theirs]))
    }

    fn each(&self) -> impl Iterator<Item = &'static Kind> {
        self.powers().iter().map(|(kind, _)| kind.0)
    }

    /// A kind here that `other` lacks, and a kind of the same dimension that it has.
    fn first_clash(&self, other: &Self) -> Option<[&'static Kind; 2]> {
        self.each()
            .filter(|kind| other.get(Carried(kind)).is_zero())
            .find_map(|kind| Some([kind, other.each().find(|rival| is_same_dimension(kind, rival))?]))
    }
}

/// The dimensions of declarations are sorted, so they are compared in step.
#[deferred]
fn is_same_dimension(left: &Kind, right: &Kind) -> bool {
    let key = |(base, power)| (if let Base::Dimension(dimension) = base { dimension.id } else { 0 }, power);
    left.dimension.map(key).eq(right.dimension.map(key))
}

/// As [`Kinds::clash`], for two units.
#[deferred]
pub fn clash(left: &Terms, right: &Terms) -> Result<Option<[&'static Kind; 2]>, Error> {
    Ok(Kinds::carried_by(left)?.clash(&Kinds::carried_by(right)?))
}

/// How firmly a unit is held to a kind.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Hold {
    None,
    /// It carries some kind, as `J/s` does.
    Partly,
    /// It carries a kind of its whole dimension, as `W` does.
    Wholly,
}

#[deferred]
pub fn hold(unit: &Terms) -> Result<Hold, Error> {
    let dimension = Dimension::of(unit)?;
    let by_kind = |kind| if Dimension::of_kind(kind) == dimension { Hold::Wholly } else { Hold::Partly };
    Ok(Kinds::carried_by(unit)?.each().map(by_kind).max().unwrap_or(Hold::None))
}

/// Whether `unit` carries every kind that `other` does.
#[deferred]
pub fn carries_all(unit: &Terms, other: &Terms) -> Result<bool, Error> {
    let carried = Kinds::carried_by(unit)?;
    Ok(Kinds::carried_by(other)?.each().all(|kind| !carried.get(Carried(kind)).is_zero()))
}
