//! A product of powers that needs no allocator.

use units_syntax::Ratio;

use crate::format::Named;
use crate::model::{Base, Dimension, Kind};

/// As many different symbols as a unit type may have. A unit that needs more is not simplified.
const CAPACITY: usize = 16;

/// What a [`Product`] can raise.
pub(crate) trait Factor: Copy {
    fn is(self, other: Self) -> bool;
}

impl Factor for &Dimension {
    fn is(self, other: Self) -> bool {
        self.id == other.id
    }
}

impl Factor for &Kind {
    fn is(self, other: Self) -> bool {
        self.id == other.id
    }
}

impl Factor for Named<'_> {
    fn is(self, other: Self) -> bool {
        self.symbol.unicode == other.symbol.unicode
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Product<F>([Option<(F, Ratio)>; CAPACITY]);

pub(crate) type Dimensions = Product<&'static Dimension>;

impl<F: Factor> Product<F> {
    pub(super) const ONE: Self = Self([None; CAPACITY]);

    pub(super) fn iter(&self) -> impl Iterator<Item = (F, Ratio)> + Clone {
        self.0.iter().flatten().copied()
    }

    pub(crate) fn len(&self) -> usize {
        self.iter().count()
    }

    pub(super) fn exponent(&self, wanted: F) -> Ratio {
        self.iter().find(|(factor, _)| factor.is(wanted)).map_or(Ratio::ZERO, |(_, exponent)| exponent)
    }

    /// `None` if there is no room, or the exponent overflows.
    pub(super) fn multiply(&mut self, factor: F, exponent: Ratio) -> Option<()> {
        let sum = self.exponent(factor).checked_add(exponent)?;
        let own = self.0.iter().position(|slot| slot.is_some_and(|(known, _)| known.is(factor)));
        let place = own.or_else(|| self.0.iter().position(Option::is_none))?;
        self.0[place] = (!sum.is_zero()).then_some((factor, sum));
        Some(())
    }

    pub(super) fn times(mut self, other: &Self, exponent: Ratio) -> Option<Self> {
        for (factor, power) in other.iter() {
            self.multiply(factor, power.checked_mul(exponent)?)?;
        }
        Some(self)
    }

    pub(super) fn equals(&self, other: &Self) -> bool {
        self.len() == other.len() && self.iter().all(|(factor, power)| other.exponent(factor) == power)
    }
}

impl Dimensions {
    pub(crate) fn of(powers: impl Iterator<Item = (Base, Ratio)>) -> Option<Self> {
        let mut product = Self::ONE;
        for (base, exponent) in powers {
            let Base::Dimension(dimension) = base else { return None };
            product.multiply(dimension, exponent)?;
        }
        Some(product)
    }
}

impl Product<Named<'_>> {
    /// Puts the factors in the order in which every unit prints.
    pub(super) fn sort(&mut self) {
        self.0.sort_unstable_by_key(|slot| slot.map(|(unit, _)| unit.symbol.unicode));
    }
}
