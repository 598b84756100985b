//! An ordinary unit in 30 bytes, so that a `DynUnit` is small and needs no allocation.

use units_syntax::Ratio;

use super::summary::Summary;
use super::table::Code;
use crate::dynamic::entry::Entry;
use crate::dynamic::product::{Atom, Product, Term};

const CAPACITY: usize = 7;

#[derive(Clone, Copy, PartialEq)]
enum Power {
    Number(u16, i8),
    Unit(Code, i8),
}

/// The terms of a [`Product`] that has few, each a small prime or a unit of the catalogue, to a small whole power.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::dynamic) struct Packed {
    /// Those past the length are as in [`Packed::EMPTY`].
    powers: [Power; CAPACITY],
    length: u8,
}

#[deferred]
impl Packed {
    pub(in crate::dynamic) const EMPTY: Self = Self { powers: [Power::Unit(Code::NONE, 0); CAPACITY], length: 0 };

    pub(in crate::dynamic) fn of(product: &Product) -> Option<Self> {
        let mut packed = Self::EMPTY;
        for term in product.terms() {
            let exponent = small(term.exponent)?;
            packed.push(match term.atom {
                Atom::Number(number) => Power::Number(number.try_into().ok()?, exponent),
                Atom::Unit(prefix, Entry::Declared(unit)) => Power::Unit(Code::of(prefix, unit)?, exponent),
                Atom::Unit(_, Entry::Defined(_)) => return None,
            })?;
        }
        Some(packed)
    }

    fn push(&mut self, power: Power) -> Option<()> {
        *self.powers.get_mut(usize::from(self.length))? = power;
        self.length += 1;
        Some(())
    }

    /// Puts a unit in its place among others. `None` if it does not fit, or meets itself under any prefix.
    pub(super) fn insert(&mut self, code: Code, exponent: i8) -> Option<()> {
        self.push(Power::Unit(code.unmarked(), exponent))?;
        for place in (1..usize::from(self.length)).rev() {
            let Power::Unit(earlier, _) = self.powers[place - 1] else { break };
            match earlier.entry().symbol().cmp(code.entry().symbol()) {
                core::cmp::Ordering::Less => break,
                core::cmp::Ordering::Equal => return None,
                core::cmp::Ordering::Greater => self.powers.swap(place - 1, place),
            }
        }
        Some(())
    }

    fn powers(&self) -> &[Power] {
        &self.powers[..usize::from(self.length)]
    }

    pub(in crate::dynamic) fn is_empty(&self) -> bool {
        self.length == 0
    }

    pub(in crate::dynamic) fn unpack(&self, product: &mut Product) {
        for &power in self.powers() {
            let (atom, exponent) = match power {
                Power::Number(number, exponent) => (Atom::Number(number.into()), exponent),
                Power::Unit(code, exponent) => (Atom::Unit(code.prefix(), code.entry().clone()), exponent),
            };
            product.append(Term { atom, exponent: Ratio::whole(exponent.into()) });
        }
    }

    /// The one unit that this is, with no prefix or power.
    pub(in crate::dynamic) fn entry(&self) -> Option<&'static Entry> {
        match self.powers() {
            [Power::Unit(code, 1)] if code.prefix_number() == 0 => Some(code.entry()),
            _ => None,
        }
    }

    /// Whether this is one unit to the first power, perhaps prefixed.
    pub(super) fn is_lone(&self) -> bool {
        matches!(self.powers(), [Power::Unit(_, 1)])
    }

    pub(in crate::dynamic) fn summary(&self) -> Option<Summary> {
        let mut summary = Summary::ONE;
        for &power in self.powers() {
            match power {
                Power::Number(number, exponent) => summary.multiply_number(number.into(), exponent.into()),
                Power::Unit(code, exponent) => summary.multiply(code, exponent),
            }
        }
        summary.valid()
    }
}

#[deferred]
fn small(exponent: Ratio) -> Option<i8> {
    exponent.numerator().try_into().ok().filter(|_| exponent.is_whole())
}
