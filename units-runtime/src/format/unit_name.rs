//! The text of a unit type apart from its number.

use core::fmt::{self, Display, Formatter};

use super::{Notation, StandsFor, UnitText, pieces, write_typed};
use crate::algebra::atom::UnitExpr;
use crate::model::Powers;

/// Prints as the unit of a quantity or of a point: `km`, `Δ°C`, or `1` for a pure number.
#[derive(Clone, Copy)]
pub(crate) struct UnitName {
    unit: Powers,
    stands_for: StandsFor,
}

impl UnitName {
    pub(crate) const fn of<U: UnitExpr>(stands_for: StandsFor) -> Self {
        Self { unit: U::POWERS, stands_for }
    }

    /// What follows the number: the unit with its space, if it takes one, or nothing for a pure number.
    pub(crate) fn suffix(self) -> impl Display {
        Suffix(self)
    }
}

impl Display for UnitName {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        UnitText { pieces: pieces(self.unit), stands_for: self.stands_for, notation: Notation::of(f) }.fmt(f)
    }
}

struct Suffix(UnitName);

impl Display for Suffix {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_typed(f, &|_| Ok(()), self.0.unit, self.0.stands_for, Notation::of(f))
    }
}
