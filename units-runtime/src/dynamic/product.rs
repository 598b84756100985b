//! A unit as a list of powers, in the order and the normal form of a unit type.

use core::cmp::Ordering;

use units_syntax::Ratio;
use units_syntax::exact::{Magnitude, PI, factorize};
use units_syntax::grammar::{Decimal, within_limit};

use super::entry::Entry;
use super::error::error;
use super::small::Small;
use super::{Error, standard};
use crate::model::{Base, Powers, Prefix};

#[derive(Clone)]
pub(super) enum Atom {
    /// A prime, or [`PI`].
    Number(u64),
    /// The unit takes the prefix.
    Unit(Option<&'static Prefix>, Entry),
}

#[deferred]
impl Atom {
    /// Primes, then π, then units by their symbols, each before its prefixed forms.
    pub(super) fn compare(&self, other: &Self) -> Ordering {
        let rank = |prefix: Option<&'static Prefix>| prefix.map(|it| (it.standard.unwrap_or(u8::MAX), it.identifier));
        match (self, other) {
            (Self::Number(left), Self::Number(right)) => (*left == PI, left).cmp(&(*right == PI, right)),
            (Self::Number(_), Self::Unit(..)) => Ordering::Less,
            (Self::Unit(..), Self::Number(_)) => Ordering::Greater,
            (Self::Unit(left_prefix, left), Self::Unit(right_prefix, right)) => {
                left.compare(right).then_with(|| rank(*left_prefix).cmp(&rank(*right_prefix)))
            }
        }
    }
}

#[derive(Clone)]
pub(super) struct Term {
    pub(super) atom: Atom,
    pub(super) exponent: Ratio,
}

#[deferred]
impl Default for Term {
    fn default() -> Self {
        Self { atom: Atom::Number(1), exponent: Ratio::ZERO }
    }
}

#[deferred]
impl Term {
    pub(super) fn entry(&self) -> Option<&Entry> {
        match &self.atom {
            Atom::Number(_) => None,
            Atom::Unit(_, entry) => Some(entry),
        }
    }
}

/// Sorted terms, with no atom twice and no exponent of zero.
#[derive(Clone, Default)]
pub(super) struct Product {
    terms: Small<Term, 8>,
    /// Set for good once an exponent has overflowed, so that a caller checks once, at the end.
    overflowed: bool,
}

#[deferred]
impl Product {
    pub(super) fn of_type(powers: Powers) -> Self {
        let mut product = Self::default();
        product.multiply_powers(powers, Ratio::ONE);
        product
    }

    pub(super) fn terms(&self) -> &[Term] {
        &self.terms
    }

    pub(super) fn check_limit(&self) -> Result<(), Error> {
        let is_within = !self.overflowed && self.terms.iter().all(|term| within_limit(term.exponent));
        if is_within { Ok(()) } else { Err(Error::exponent_limit()) }
    }

    /// Adds a term that is known to sort last.
    pub(super) fn append(&mut self, term: Term) {
        self.terms.push(term);
    }

    pub(super) fn multiply(&mut self, atom: Atom, exponent: Ratio) {
        if exponent.is_zero() {
            return;
        }
        match self.terms.binary_search_by(|term| term.atom.compare(&atom)) {
            Err(place) => self.terms.insert(place, Term { atom, exponent }),
            Ok(place) => match self.terms[place].exponent.checked_add(exponent) {
                None => self.overflowed = true,
                Some(Ratio::ZERO) => self.terms.remove(place),
                Some(sum) => self.terms[place].exponent = sum,
            },
        }
    }

    /// A prefix that the unit does not take becomes a number, so that what prints can be read back.
    pub(super) fn multiply_unit(&mut self, mut prefix: Option<&'static Prefix>, entry: Entry, exponent: Ratio) {
        if let Some(foreign) = prefix.take_if(|prefix| !entry.takes(prefix) || entry.is_shadowed(prefix)) {
            self.multiply_powers(foreign.magnitude, exponent);
        }
        self.multiply(Atom::Unit(prefix, entry), exponent);
    }

    pub(super) fn multiply_decimal(&mut self, decimal: Decimal, exponent: Ratio) -> Result<(), Error> {
        let primes = factorize(decimal.digits)
            .or_else(|| factorize(self.take_standard_primes(decimal.digits, exponent)))
            .ok_or_else(|| error!(Limit, "this number is past the limit of what can be factored into primes"))?;
        for (prime, count) in primes {
            let power = self.raise(Ratio::whole(count.cast_signed()), exponent);
            self.multiply(Atom::Number(prime), power);
        }
        let tens = self.raise(Ratio::whole(decimal.exponent), exponent);
        self.multiply(Atom::Number(2), tens);
        self.multiply(Atom::Number(5), tens);
        Ok(())
    }

    /// Moves the primes of the catalogue out of a number that is too hard to factor, and gives what is left. Such
    /// numbers are what the common unit of measured units, such as the dalton and the solar mass, prints with.
    fn take_standard_primes(&mut self, mut number: u128, exponent: Ratio) -> u128 {
        for entry in standard::entries() {
            let Entry::Declared(unit) = entry else { continue };
            for (base, _) in unit.magnitude {
                while let Base::Number(prime) = base
                    && prime != PI
                    && number.is_multiple_of(prime.into())
                {
                    number /= u128::from(prime);
                    self.multiply(Atom::Number(prime), exponent);
                }
            }
        }
        number
    }

    pub(super) fn multiply_by(&mut self, other: &Self, exponent: Ratio) {
        self.overflowed |= other.overflowed;
        for term in other.terms() {
            let power = self.raise(term.exponent, exponent);
            self.multiply(term.atom.clone(), power);
        }
    }

    pub(super) fn multiply_powers(&mut self, powers: Powers, exponent: Ratio) {
        for (base, power) in powers {
            let power = self.raise(power, exponent);
            match base {
                Base::Number(number) => self.multiply(Atom::Number(number), power),
                Base::Unit(prefix, unit) => self.multiply_unit(prefix, Entry::Declared(unit), power),
                Base::Dimension(_) | Base::Kind(_) => {}
            }
        }
    }

    fn raise(&mut self, power: Ratio, exponent: Ratio) -> Ratio {
        let product = power.checked_mul(exponent);
        self.overflowed |= product.is_none();
        product.unwrap_or(Ratio::ZERO)
    }

    /// The one unit to the first power, if numbers are all that multiplies it.
    pub(super) fn lone(&self) -> Option<&Entry> {
        match self.terms() {
            [.., Term { atom: Atom::Unit(..), .. }, _] => None,
            [.., Term { atom: Atom::Unit(_, entry), exponent: Ratio::ONE }] => Some(entry),
            _ => None,
        }
    }

    /// Multiplies `magnitude` by the size of this to the power `exponent`.
    pub(super) fn multiply_into(&self, magnitude: &mut Magnitude, exponent: Ratio) -> Result<(), Error> {
        for term in self.terms() {
            let power = term.exponent.checked_mul(exponent).ok_or_else(Error::exponent_limit)?;
            let fits = match &term.atom {
                Atom::Number(number) => magnitude.multiply(*number, power),
                Atom::Unit(prefix, entry) => {
                    prefix.is_none_or(|prefix| prefix.magnitude.multiply_into(magnitude, power))
                        && match entry {
                            Entry::Declared(unit) => unit.magnitude.multiply_into(magnitude, power),
                            Entry::Defined(unit) => unit.scale.multiply_into(magnitude, power),
                        }
                }
            };
            if !fits {
                return Err(factor_limit());
            }
        }
        Ok(())
    }

    pub(super) fn magnitude(&self) -> Result<Magnitude, Error> {
        let mut magnitude = Magnitude::ONE;
        self.multiply_into(&mut magnitude, Ratio::ONE)?;
        Ok(magnitude)
    }

    /// Fewer factors first, then in the order of their atoms and exponents.
    pub(super) fn compare(&self, other: &Self) -> Ordering {
        let mut order = self.terms.len().cmp(&other.terms.len());
        for (left, right) in self.terms.iter().zip(other.terms()) {
            let cross = |a: Ratio, b: Ratio| i64::from(a.numerator()) * i64::from(b.denominator());
            order = order
                .then_with(|| left.atom.compare(&right.atom))
                .then(cross(left.exponent, right.exponent).cmp(&cross(right.exponent, left.exponent)));
        }
        order
    }
}

#[deferred]
pub(super) fn factor_limit() -> Error {
    error!(Limit, "the factor is past the limit of {} different primes, or on their exponents", Magnitude::CAPACITY)
}
