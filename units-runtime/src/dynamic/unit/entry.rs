//! One registered unit.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::ptr;

use units_syntax::Ratio;
use units_syntax::exact::Magnitude;

use super::curve::Curve;
use super::flash::StoredOutline;
use super::meaning::compare_meanings;
use super::outline::Outline;
use super::power_list::PowerList;
use super::spellings::{Spellings, Word};
use super::zero::Zero;
use crate::model::{Definition, Powers, Prefix, Prefixes};

/// A registered unit, whether `units!` declared it or a line of text defined it.
#[derive(Clone)]
pub struct Entry {
    /// A hash of the definition, which tells this unit from every other of its symbol.
    pub id: u64,
    pub spellings: Spellings,
    pub prefixes: Prefixes,
    pub dimension: PowerList,
    pub kinds: Powers,
    /// The exact size, in the coherent unit of the dimension.
    pub magnitude: PowerList,
    /// What [`work_out_outline`](Self::work_out_outline) gives, kept so that a conversion need not repeat that.
    pub outline: StoredOutline,
    /// Where its scale starts, if not at absolute zero.
    pub zero: Option<Zero>,
    /// For a level, how its numbers follow from multiples of its reference. The dimension, the kinds and the magnitude
    /// are then those of the reference, and there is no outline and no zero.
    pub curve: Option<Curve>,
    /// A currency is a dimension of its own, besides any that it lists.
    pub is_currency: bool,
    /// Whether it is defined as a difference, as `Δ°C` is in Fantom's database.
    pub is_difference: bool,
}

impl Entry {
    pub const fn declared(unit: &'static Definition) -> Self {
        let (curve, outline) = match unit.level {
            Some(multiplier) => (Some(Curve::in_decibels(multiplier)), None),
            None => (None, Outline::of_declared(unit.magnitude, unit.dimension, unit.zero)),
        };
        Self {
            id: unit.id,
            spellings: Spellings::Declared(unit),
            prefixes: unit.prefixes,
            dimension: PowerList::Static(unit.dimension),
            kinds: unit.kinds,
            magnitude: PowerList::Static(unit.magnitude),
            outline: StoredOutline::new(outline),
            curve,
            zero: if let Some(zero) = unit.zero { Some(Zero::declared(zero)) } else { None },
            is_currency: false,
            is_difference: false,
        }
    }

    /// A plain unit that a text defined, with its name first among the `spellings` and its symbol last. It has no outline
    /// until the caller has set its other fields and called [`store_outline`](Self::store_outline).
    pub fn from_text(id: u64, spellings: Vec<Box<str>>, dimension: PowerList, magnitude: PowerList) -> Self {
        Self {
            id,
            spellings: Spellings::Listed(spellings),
            prefixes: Prefixes { standard: 0, shadowed: 0, custom: &[] },
            dimension,
            kinds: Powers(None),
            magnitude,
            outline: StoredOutline::new(None),
            zero: None,
            curve: None,
            is_currency: false,
            is_difference: false,
        }
    }

    pub fn store_outline(&mut self) {
        self.outline = StoredOutline::new(self.work_out_outline());
    }

    /// Multiplies its lists out. `None` for a currency or a level, or if they do not fit.
    pub fn work_out_outline(&self) -> Option<Outline> {
        if self.is_currency || self.curve.is_some() {
            return None;
        }
        let mut outline = Outline::FACTOR;
        if let Some(zero) = &self.zero {
            outline.zero = zero.to_short()?;
        }
        let fits = self.magnitude.multiply_outline(&mut outline) && self.dimension.multiply_outline(&mut outline);
        fits.then_some(outline)
    }

    pub fn spellings(&self) -> &Spellings {
        &self.spellings
    }

    /// Its first long name, or its symbol if it has none.
    pub fn name(&self) -> &str {
        self.spellings.name()
    }

    #[inline]
    pub fn symbol(&self) -> &str {
        self.spellings.symbol()
    }

    /// Whether a line of text defined it, so that its scale may be rounded.
    pub fn is_from_text(&self) -> bool {
        matches!(self.spellings, Spellings::Listed(_))
    }

    /// Whether it has a zero of its own or is defined as a difference, so that a product with it is a difference.
    #[inline]
    pub fn is_relative(&self) -> bool {
        self.zero.is_some() || self.is_difference
    }

    /// Whether it was declared with this prefix.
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
        [prefix.symbol, self.symbol()].into_iter().collect()
    }

    /// The order of the factors of a unit type.
    #[inline]
    pub fn compare(&self, other: &Self) -> Ordering {
        let (left, right) = (self.symbol().as_bytes(), other.symbol().as_bytes());
        // The first bytes nearly always differ, and comparing them needs no call.
        let order = left.first().cmp(&right.first()).then_with(|| left.cmp(right)).then(self.id.cmp(&other.id));
        match (order, &self.spellings, &other.spellings) {
            (Ordering::Equal, Spellings::Declared(ours), Spellings::Declared(theirs)) if !ptr::eq(*ours, *theirs) => {
                compare_meanings(ours, theirs)
            }
            _ => order,
        }
    }
}
