//! What a number in a unit stands for.

use super::terms::{Term, Terms};

#[derive(Clone, Copy, PartialEq, Hash)]
pub enum Role {
    /// The unit has no zero, so the number is a difference, or a distance from absolute zero, as needed.
    Plain,
    /// As `Plain`, but known to count from absolute zero: `psia`, or a point that was converted to `K`. That shows only
    /// in sums, so it prints and compares as `Plain` does.
    Absolute,
    /// A place on a scale with a zero of its own: `°C`.
    Point,
    /// A distance between two such places: `Δ°C`, `°C/h`.
    Difference,
}

impl Role {
    /// A point and a difference do not convert to each other.
    #[inline]
    pub fn converts_to(self, other: Self) -> bool {
        !matches!((self, other), (Self::Point, Self::Difference) | (Self::Difference, Self::Point))
    }

    /// A lone unit with a zero is a point unless `is_difference`. In a compound it is always a difference.
    #[inline]
    pub fn of(terms: &Terms, is_difference: bool) -> Self {
        if !terms.iter().filter_map(Term::entry).any(|entry| entry.is_relative()) {
            Self::Plain
        } else if !is_difference && terms.zero().is_some() {
            Self::Point
        } else {
            Self::Difference
        }
    }

    /// The role as far as it tells two units apart.
    #[inline]
    pub fn shown(self) -> Self {
        if self == Self::Absolute { Self::Plain } else { self }
    }
}
