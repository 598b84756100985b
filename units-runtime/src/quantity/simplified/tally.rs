//! The factors of a unit, multiplied out into a size, a dimension and kinds.

use units_syntax::Ratio;
use units_syntax::exact::Magnitude;

use super::product::{Dimensions, Product};
use super::vocabulary::{is_common, is_known, named_unit};
use crate::format::Named;
use crate::model::{Base, Kind, Powers};

const MOST_OFFERED: usize = 6;

/// One unit among the factors. Its size leaves out its prefix.
pub(crate) struct UnitFactor<'a> {
    pub(crate) named: Named<'a>,
    pub(crate) size: Magnitude,
    pub(crate) dimension: Dimensions,
    pub(crate) kinds: Powers,
    pub(crate) is_currency: bool,
}

/// A unit of size 1 that was among the factors, or that stands for one of them as the newton does for the pound-force.
/// The result is written in these where it can be.
#[derive(Clone, Copy)]
pub(super) struct Offered<'a> {
    pub(super) named: Named<'a>,
    pub(super) dimension: Dimensions,
    pub(super) exponent: Ratio,
}

pub(crate) struct Tally<'a> {
    /// The factors that no other unit can stand for: currencies, and those with a kind outside the vocabulary. The
    /// other fields count only their prefixes.
    pub(super) kept: Product<Named<'a>>,
    pub(super) size: Magnitude,
    pub(super) dimension: Dimensions,
    pub(super) kinds: Product<&'static Kind>,
    /// The first few. One that finds no room is only a name that the result will not use.
    pub(super) offered: [Option<Offered<'a>>; MOST_OFFERED],
    /// Whether any factor was a derived unit.
    pub(super) has_derived: bool,
}

impl<'a> Tally<'a> {
    pub(super) fn new() -> Self {
        let (kept, dimension, kinds) = (Product::ONE, Product::ONE, Product::ONE);
        Self { kept, size: Magnitude::ONE, dimension, kinds, offered: [None; MOST_OFFERED], has_derived: false }
    }

    pub(crate) fn number(&mut self, number: u64, exponent: Ratio) -> Option<()> {
        if self.size.multiply(number, exponent) { Some(()) } else { None }
    }

    /// Counts the mark of a kind, after all the units, as the kind of the vocabulary that it is or is under.
    pub(crate) fn mark(&mut self, kind: &'static Kind, exponent: Ratio) -> Option<()> {
        let root = kind.ancestors().last().unwrap_or(kind);
        if is_known(root) && self.kinds.exponent(root).is_zero() {
            self.kinds.multiply(root, exponent)?;
        }
        Some(())
    }

    pub(crate) fn unit(&mut self, unit: &UnitFactor<'a>, exponent: Ratio) -> Option<()> {
        if let Some(prefix) = unit.named.prefix
            && !prefix.magnitude.multiply_into(&mut self.size, exponent)
        {
            return None;
        }
        let named = Named { prefix: None, ..unit.named };
        let kinds =
            unit.kinds.filter_map(|(base, power)| if let Base::Kind(kind) = base { Some((kind, power)) } else { None });
        if unit.is_currency || !kinds.clone().all(|(kind, _)| is_known(kind)) {
            return self.kept.multiply(named, exponent);
        }
        if !self.size.multiply_by(&unit.size, exponent) {
            return None;
        }
        self.dimension = self.dimension.times(&unit.dimension, exponent)?;
        self.has_derived |= named.is_derived;
        for (kind, power) in kinds.clone() {
            self.kinds.multiply(kind, power.checked_mul(exponent)?)?;
        }
        if !kinds.clone().all(|(kind, _)| is_common(kind)) {
            return Some(());
        }
        let is_coherent = unit.size.is_one() && !named.has_zero;
        let offer = if is_coherent { Some(named) } else { named_unit(&unit.dimension) };
        if let (Some(named), Some(slot)) = (offer, self.offered.iter_mut().find(|slot| slot.is_none())) {
            *slot = Some(Offered { named, dimension: unit.dimension, exponent });
        }
        Some(())
    }
}
