//! The rule for kinds, as `algebra::kinds` has it for types.

use units_syntax::Ratio;

use super::dimension::Dimension;
use crate::dynamic::error::Error;
use crate::dynamic::unit::{Kinds, Marks, Terms, compare_powers};
use crate::model::{Base, Kind, Powers};

impl Kinds {
    /// The kinds that a unit carries, less those that cancel.
    fn carried_by(terms: &Terms) -> Result<Self, Error> {
        let mut kinds = Self::of_factors(terms)?;
        kinds.mark(&terms.marks)?;
        Ok(kinds)
    }

    /// The kinds of a unit without its marks.
    pub fn of_factors(terms: &Terms) -> Result<Self, Error> {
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
                self.add(kind, power, exponent)?;
            }
        }
        Ok(())
    }

    #[inline]
    pub fn mark(&mut self, marks: &Marks) -> Result<(), Error> {
        marks.all().iter().try_for_each(|&(kind, power)| self.add(kind, power, Ratio::ONE))
    }

    /// A kind of each side, if one carries a kind that the other lacks and the other a rival of it.
    #[inline]
    pub fn clash(&self, other: &Self) -> Option<[&'static Kind; 2]> {
        if self.powers().is_empty() || other.powers().is_empty() {
            return None;
        }
        self.first_clash(other).or_else(|| other.first_clash(self).map(|[theirs, ours]| [ours, theirs]))
    }

    fn each(&self) -> impl Iterator<Item = &'static Kind> {
        self.powers().iter().map(|&(kind, _)| kind)
    }

    fn contains(&self, kind: &'static Kind) -> bool {
        !self.get(kind).is_zero()
    }

    /// A kind here that `other` lacks and has nothing to stand in for, and a rival of it that `other` has.
    fn first_clash(&self, other: &Self) -> Option<[&'static Kind; 2]> {
        // A kind below ours stands in for it. So does one above, unless that is needed for the same kind on our side.
        let stands_in = |theirs, ours| is_above(ours, theirs) || (is_above(theirs, ours) && !self.contains(theirs));
        let is_rival = |theirs: &Kind, ours: &Kind| {
            compare_powers(ours.dimension, theirs.dimension).is_eq() && !is_above(theirs, ours)
        };
        self.each()
            .filter(|&ours| !other.contains(ours) && !other.each().any(|theirs| stands_in(theirs, ours)))
            .find_map(|ours| Some([ours, other.each().find(|&theirs| is_rival(theirs, ours))?]))
    }
}

/// Whether `upper` is an ancestor of `lower` in a tree of kinds.
fn is_above(upper: &Kind, lower: &Kind) -> bool {
    lower.ancestors().any(|ancestor| ancestor == upper)
}

/// As [`Kinds::clash`], for two units.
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

pub fn hold(unit: &Terms) -> Result<Hold, Error> {
    let dimension = Dimension::of(unit)?;
    let by_kind = |kind| if Dimension::of_kind(kind) == dimension { Hold::Wholly } else { Hold::Partly };
    Ok(Kinds::carried_by(unit)?.each().map(by_kind).max().unwrap_or(Hold::None))
}

/// How many ancestors the kinds of a unit have, each counted by itself.
pub fn depth(unit: &Terms) -> Result<usize, Error> {
    Ok(Kinds::carried_by(unit)?.each().map(|kind| kind.ancestors().count()).sum())
}

/// Whether `unit` carries every kind that `other` does.
pub fn carries_all(unit: &Terms, other: &Terms) -> Result<bool, Error> {
    let carried = Kinds::carried_by(unit)?;
    Ok(Kinds::carried_by(other)?.each().all(|kind| carried.contains(kind)))
}
