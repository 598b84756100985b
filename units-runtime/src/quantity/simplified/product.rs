//! A product of powers that needs no allocator.

use units_syntax::Ratio;

use crate::format::Named;
use crate::model::{Base, Definition, Dimension, Kind};

/// As many different symbols as a unit type may have. A unit that needs more is not simplified.
const MOST_FACTORS: usize = 16;

/// What a [`Product`] can raise.
pub(crate) trait Raisable: Copy {
    fn is(self, other: Self) -> bool;
}

impl Raisable for &Dimension {
    fn is(self, other: Self) -> bool {
        self.id == other.id
    }
}

impl Raisable for &Kind {
    fn is(self, other: Self) -> bool {
        self.id == other.id
    }
}

impl Raisable for Named<'_> {
    fn is(self, other: Self) -> bool {
        self.id == other.id && self.symbol.unicode == other.symbol.unicode
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Product<F, const CAPACITY: usize = MOST_FACTORS>([Option<(F, Ratio)>; CAPACITY]);

pub(crate) type Dimensions = Product<&'static Dimension>;

impl<F: Raisable, const CAPACITY: usize> Product<F, CAPACITY> {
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
        self.0[place] = if sum.is_zero() { None } else { Some((factor, sum)) };
        Some(())
    }

    pub(super) fn times<const N: usize>(mut self, other: &Product<F, N>, exponent: Ratio) -> Option<Self> {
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

    pub(super) fn is_that_of(&self, unit: &Definition) -> bool {
        Self::of(unit.dimension).is_some_and(|dimension| dimension.equals(self))
    }
}

impl<'a> Product<Named<'a>> {
    /// Puts the factors in the order in which every unit prints, except that those of `first` lead: Ω m, not m Ω.
    pub(super) fn sort<const N: usize>(&mut self, first: &Product<Named<'a>, N>) {
        self.0.sort_unstable_by_key(|slot| slot.map(|(unit, _)| (first.exponent(unit).is_zero(), unit.symbol.unicode)));
    }
}
