//! One registered unit, with all that a conversion needs of it worked out in advance.

use alloc::boxed::Box;
use core::cmp::Ordering;
use core::ops::Deref;

use units_syntax::Ratio;
use units_syntax::exact::{Magnitude, ShortOffset};

use super::curve::Curve;
use super::ids::{Ids, Word};
use super::measure::Measure;
use crate::model::{self, Base, Definition, Powers, Prefix, Prefixes};

/// On a microcontroller, flash is scarcer than time. There nothing is stored or inlined only to make reading faster.
pub const SAVES_FLASH: bool = cfg!(target_os = "none");

/// A value that is kept, or nothing where the build [saves flash](SAVES_FLASH).
pub type Kept<T> = [T; !SAVES_FLASH as usize];

#[inline]
pub const fn kept<T: Copy>(value: T) -> Kept<T> {
    [value; _]
}

/// The measure of a unit, and the whole way from absolute zero to its zero, in machine words.
pub type Summary = (Measure, ShortOffset);

/// The summary of a declared unit or of a unit type, if it fits.
pub const fn summary_of(size: Powers, dimension: Powers, zero: Option<&model::Zero>) -> Option<Summary> {
    match (Measure::of(size, dimension), short_zero(zero)) {
        (Some(measure), Some(zero)) => Some((measure, zero)),
        _ => None,
    }
}

/// A registered unit, whether `units!` declared it or a line of text defined it.
#[derive(Clone)]
pub struct Entry {
    /// Tells this unit from every other of its symbol.
    pub id: u64,
    pub ids: Ids,
    pub prefixes: Prefixes,
    pub dimension: PowerList,
    pub kinds: Powers,
    /// The exact size, in the coherent unit of the dimension.
    pub magnitude: PowerList,
    /// What [`summarize`](Self::summarize) gives, unless the build [saves flash](SAVES_FLASH).
    pub summary: Kept<Option<Summary>>,
    /// Where its scale starts, if not at absolute zero.
    pub zero: Option<Zero>,
    /// For a level, how its numbers follow from multiples of its reference. The dimension, the kinds and the magnitude
    /// are then those of the reference, and there is no summary and no zero.
    pub curve: Option<Curve>,
    /// A currency is a dimension of its own, besides any that it lists.
    pub is_currency: bool,
    /// Whether it is defined as a difference, as `Δ°C` is in Fantom's database.
    pub is_difference: bool,
}

/// The zero of a scale: a distance from the zero of a declared one, or from absolute zero.
#[derive(Clone)]
pub struct Zero {
    pub is_negative: bool,
    pub distance: PowerList,
    pub from: Option<&'static model::Zero>,
}

/// A product of powers, in constant data or on the heap.
#[derive(Clone)]
pub enum PowerList {
    Static(Powers),
    Owned(Box<[(Base, Ratio)]>),
}

impl PowerList {
    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = (Base, Ratio)> {
        let (mut powers, mut owned) = match self {
            Self::Static(powers) => (*powers, [].iter()),
            Self::Owned(owned) => (Powers(None), owned.iter()),
        };
        core::iter::from_fn(move || powers.next().or_else(|| owned.next().copied()))
    }

    /// Multiplies `magnitude` by the size of this to a power. False if that is past its capacity.
    pub fn multiply_into(&self, magnitude: &mut Magnitude, exponent: Ratio) -> bool {
        self.iter().all(|(base, power)| {
            matches!((base, power.checked_mul(exponent)), (Base::Number(number), Some(power)) if magnitude.multiply(number, power))
        })
    }

    /// Multiplies `measure` by this. False if that does not fit.
    fn multiply_measure(&self, measure: &mut Measure) -> bool {
        self.iter().all(|(base, exponent)| measure.multiply_base(base, exponent))
    }
}

impl Zero {
    pub const fn declared(zero: &model::Zero) -> Self {
        let distance = PowerList::Static(zero.distance);
        Self { is_negative: zero.negative, distance, from: zero.from }
    }
}

/// The distance of a zero from absolute zero, if it fits machine words.
pub const fn short_zero(zero: Option<&model::Zero>) -> Option<ShortOffset> {
    let Some(zero) = zero else { return Some(ShortOffset::ZERO) };
    match (short_zero(zero.from), Measure::of(zero.distance, Powers(None))) {
        (Some(start), Some(distance)) => start.plus(zero.negative, &distance.size()),
        _ => None,
    }
}

impl Entry {
    pub const fn declared(unit: &'static Definition) -> Self {
        Self {
            id: unit.id,
            ids: Ids::Declared(unit),
            prefixes: unit.prefixes,
            dimension: PowerList::Static(unit.dimension),
            kinds: unit.kinds,
            magnitude: PowerList::Static(unit.magnitude),
            summary: kept(if unit.level.is_some() {
                None
            } else {
                summary_of(unit.magnitude, unit.dimension, unit.zero)
            }),
            curve: if let Some(multiplier) = unit.level { Some(Curve::in_decibels(multiplier)) } else { None },
            zero: if let Some(zero) = unit.zero { Some(Zero::declared(zero)) } else { None },
            is_currency: false,
            is_difference: false,
        }
    }

    /// Multiplies its lists out. `None` for a currency or a level, or if they do not fit.
    pub fn summarize(&self) -> Option<Summary> {
        let (mut measure, mut distance) = (Measure::FACTOR, Measure::ONE);
        let fits = self.magnitude.multiply_measure(&mut measure) && self.dimension.multiply_measure(&mut measure);
        (fits && !self.is_currency && self.curve.is_none()).then_some(())?;
        let Some(zero) = &self.zero else { return Some((measure, ShortOffset::ZERO)) };
        zero.distance.multiply_measure(&mut distance).then_some(())?;
        Some((measure, short_zero(zero.from)?.plus(zero.is_negative, &distance.size())?))
    }

    /// Whether a line of text defined it, so that its scale may be rounded.
    pub fn is_from_text(&self) -> bool {
        matches!(self.ids, Ids::Listed(_))
    }

    #[inline]
    pub fn takes(&self, prefix: &Prefix) -> bool {
        prefix.standard.map_or_else(|| self.takes_custom(prefix), |bit| self.prefixes.standard >> bit & 1 == 1)
    }

    fn takes_custom(&self, prefix: &Prefix) -> bool {
        self.prefixes.custom.iter().any(|own| {
            let mut quotient = Magnitude::ONE;
            own.identifier == prefix.identifier
                && own.magnitude.multiply_into(&mut quotient, Ratio::ONE)
                && prefix.magnitude.multiply_into(&mut quotient, Ratio::MINUS_ONE)
                && quotient.is_one()
        })
    }

    /// Whether its symbol under this prefix reads as another unit, as `min` does for the inch.
    #[inline]
    pub fn is_shadowed(&self, prefix: &Prefix) -> bool {
        prefix.standard.is_some_and(|bit| self.prefixes.shadowed >> bit & 1 == 1)
    }

    pub fn prefixed_symbol(&self, prefix: &Prefix) -> Word {
        [prefix.symbol, self.ids.symbol()].into_iter().collect()
    }

    /// The order of the factors of a unit type.
    #[inline]
    pub fn compare(&self, other: &Self) -> Ordering {
        let (left, right) = (self.ids.symbol().as_bytes(), other.ids.symbol().as_bytes());
        left.first().cmp(&right.first()).then_with(|| left.cmp(right)).then(self.id.cmp(&other.id))
    }
}

#[cfg(target_has_atomic = "ptr")]
type Shared = alloc::sync::Arc<Entry>;
/// A processor with no atomic instructions has no `Arc`. A copy keeps units `Send` and `Sync` there, as an `Rc` would not.
#[cfg(not(target_has_atomic = "ptr"))]
type Shared = Box<Entry>;

/// A pointer to an entry that is cheap to clone and does not borrow a registry.
#[derive(Clone)]
pub enum EntryRef {
    Static(&'static Entry),
    Shared(Shared),
}

impl EntryRef {
    pub fn shared(entry: Entry) -> Self {
        Self::Shared(Shared::new(entry))
    }
}

impl Deref for EntryRef {
    type Target = Entry;

    #[inline]
    fn deref(&self) -> &Entry {
        match self {
            Self::Static(entry) => entry,
            Self::Shared(entry) => entry,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::standard::ENTRIES;

    #[test]
    fn a_microcontroller_works_out_the_summaries_that_other_builds_keep() {
        for entry in &ENTRIES {
            assert_eq!([entry.summarize()], entry.summary, "{}", entry.ids.symbol());
        }
    }
}
