//! One registered unit: declared by `units!`, or defined by a line of text.

use alloc::boxed::Box;
use alloc::sync::Arc;
use core::cmp::Ordering;

use units_syntax::Ratio;
use units_syntax::exact::Magnitude;
use units_syntax::grammar::{is_symbol, split_difference};
use units_syntax::prefix::{SI, STANDARD};

use super::fantom::Exact;
use super::small::{Small, SmallText};
use super::text::is_well_known;
use crate::model::{Definition, Dimension, Prefix};

#[derive(Clone)]
pub(super) enum Entry {
    Declared(&'static Definition),
    Defined(Arc<Defined>),
}

/// A unit in Fantom's format.
pub(super) struct Defined {
    /// The name first and the symbol last. Never empty.
    pub(super) ids: Box<[Box<str>]>,
    pub(super) dimension: Box<[(&'static Dimension, Ratio)]>,
    pub(super) scale: Exact,
    pub(super) offset: Exact,
    /// A currency is a dimension of its own.
    pub(super) is_currency: bool,
}

#[deferred]
impl Defined {
    pub(super) fn name(&self) -> &str {
        &self.ids[0]
    }

    pub(super) fn symbol(&self) -> &str {
        &self.ids[self.ids.len() - 1]
    }

    /// The format does not say which ids are words. One with a capital is taken for a symbol, whose case matters.
    fn is_name(&self, id: &str) -> bool {
        id.len() > 2
            && (id == self.name() || id.contains('_'))
            && id.chars().all(|character| character == '_' || character.is_lowercase())
    }

    /// Whether the unit is listed with a prefix, as `kilometer, km` is.
    fn is_prefixed(&self) -> bool {
        STANDARD.iter().any(|prefix| {
            // `kilohm` and `megohm` drop the vowel.
            let starts =
                |name: &&str| self.name().starts_with(&name[..name.len().min(4) - usize::from(name == &"mega")]);
            prefix.names.iter().any(starts)
                && self.symbol().starts_with([first(prefix.symbol), first(prefix.identifier)])
        })
    }

    fn compare(&self, other: &Self) -> Ordering {
        let powers = |&(base, power): &(&Dimension, Ratio)| (base.id, power.numerator(), power.denominator());
        (&self.ids, self.is_currency)
            .cmp(&(&other.ids, other.is_currency))
            .then(self.scale.value().total_cmp(&other.scale.value()))
            .then(self.offset.value().total_cmp(&other.offset.value()))
            .then_with(|| self.dimension.iter().map(powers).cmp(other.dimension.iter().map(powers)))
    }
}

#[deferred]
fn first(text: &str) -> char {
    text.chars().next().unwrap_or_default()
}

#[deferred]
impl Entry {
    pub(super) fn name(&self) -> &str {
        match self {
            Self::Declared(unit) => unit.names.first().unwrap_or(&unit.symbol),
            Self::Defined(unit) => unit.name(),
        }
    }

    pub(super) fn symbol(&self) -> &str {
        match self {
            Self::Declared(unit) => unit.symbol,
            Self::Defined(unit) => unit.symbol(),
        }
    }

    /// The name first and the symbol last.
    pub(super) fn ids(&self) -> Small<&str, 8> {
        let mut ids = Small::default();
        match self {
            Self::Defined(unit) => unit.ids.iter().for_each(|id| ids.push(&**id)),
            Self::Declared(unit) => {
                ids.push(self.name());
                for group in [unit.names, unit.also, &[unit.identifier]] {
                    for id in group {
                        if *id != unit.symbol && !ids.contains(id) {
                            ids.push(*id);
                        }
                    }
                }
                if *ids != [unit.symbol] {
                    ids.push(unit.symbol);
                }
            }
        }
        ids
    }

    /// The last id that the grammar reads as one symbol, which `m/s²` is not, and that is ASCII if that is asked for.
    pub(super) fn factor_symbol(&self, ascii: bool) -> Option<&str> {
        let ids = self.ids();
        ids.iter().rev().copied().find(|id| is_symbol(id) && (!ascii || id.is_ascii()))
    }

    /// Whether one of its ids is a word, which takes a plural and any letter case.
    pub(super) fn is_name(&self, id: &str) -> bool {
        match self {
            Self::Declared(unit) => unit.names.contains(&id),
            Self::Defined(unit) => unit.is_name(id),
        }
    }

    /// Whether one of its ids takes the symbol of a prefix. An id may be both a name and a symbol, as `bar` is.
    pub(super) fn is_symbol(&self, id: &str) -> bool {
        match self {
            Self::Declared(unit) => id == unit.symbol || id == unit.identifier || unit.also.contains(&id),
            Self::Defined(unit) => id == unit.symbol() || !unit.is_name(id),
        }
    }

    pub(super) fn takes(&self, prefix: &Prefix) -> bool {
        match (self, prefix.standard) {
            (Self::Declared(unit), Some(bit)) => unit.prefixes.standard >> bit & 1 == 1,
            (Self::Declared(unit), None) => unit.prefixes.custom.iter().any(|own| {
                let mut quotient = Magnitude::ONE;
                own.identifier == prefix.identifier
                    && own.magnitude.multiply_into(&mut quotient, Ratio::ONE)
                    && prefix.magnitude.multiply_into(&mut quotient, Ratio::MINUS_ONE)
                    && quotient.is_one()
            }),
            // What Fantom lists without a dimension (pH, decibel, byte) does not scale as the prefixes say.
            (Self::Defined(unit), Some(bit)) => {
                SI >> bit & 1 == 1
                    && (unit.is_currency || !unit.dimension.is_empty())
                    && is_symbol(unit.symbol())
                    && !self.is_difference()
                    && !unit.is_prefixed()
                    && !is_well_known(self.prefixed_symbol(prefix).as_str())
            }
            (Self::Defined(_), None) => false,
        }
    }

    /// Whether its symbol under this prefix reads as another unit, as `min` does for the inch.
    pub(super) fn is_shadowed(&self, prefix: &Prefix) -> bool {
        matches!((self, prefix.standard), (Self::Declared(unit), Some(bit)) if unit.prefixes.shadowed >> bit & 1 == 1)
    }

    pub(super) fn prefixed_symbol(&self, prefix: &Prefix) -> SmallText {
        let mut text = SmallText::default();
        text.push_str(prefix.symbol);
        text.push_str(self.symbol());
        text
    }

    pub(super) fn has_zero(&self) -> bool {
        match self {
            Self::Declared(unit) => unit.zero.is_some(),
            Self::Defined(unit) => unit.offset.value() != 0.0,
        }
    }

    /// Whether it is defined as a difference, as `Δ°C` is in Fantom's database.
    pub(super) fn is_difference(&self) -> bool {
        matches!(self, Self::Defined(unit) if split_difference(unit.symbol()).0)
    }

    /// The order of the factors of a unit type.
    pub(super) fn compare(&self, other: &Self) -> Ordering {
        self.symbol().cmp(other.symbol()).then_with(|| match (self, other) {
            (Self::Declared(left), Self::Declared(right)) => left.id.cmp(&right.id),
            (Self::Declared(_), Self::Defined(_)) => Ordering::Less,
            (Self::Defined(_), Self::Declared(_)) => Ordering::Greater,
            (Self::Defined(left), Self::Defined(right)) => left.compare(right),
        })
    }
}
