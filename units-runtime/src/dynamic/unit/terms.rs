//! A unit as a list of powers, in the order and the normal form of a unit type.

use core::cmp::Ordering;
use core::ops::Deref;

use smallvec::SmallVec;
use units_syntax::Ratio;
use units_syntax::exact::{Effort, Magnitude, PI, factorize_with};
use units_syntax::grammar::{Decimal, within_limit};

use super::entry::Entry;
use super::entry_ref::EntryRef;
use super::marks::{self, Marks};
use super::standard;
use super::zero::Zero;
use crate::dynamic::error::{Error, error};
use crate::model::{Base, Powers, Prefix};

/// What a term raises to a power.
#[derive(Clone)]
pub enum Atom {
    /// A prime, [`PI`], or a number that was too hard to factor.
    Number(u64),
    /// A unit, perhaps under a prefix that it takes.
    Unit(Option<&'static Prefix>, EntryRef),
}

impl Atom {
    fn is_level(&self) -> bool {
        matches!(self, Self::Unit(_, entry) if entry.curve.is_some())
    }

    /// Primes, then π, then units by their symbols, each before its prefixed forms.
    #[inline]
    pub fn compare(&self, other: &Self) -> Ordering {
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
pub struct Term {
    pub atom: Atom,
    pub exponent: Ratio,
}

impl Term {
    #[inline]
    pub fn entry(&self) -> Option<&EntryRef> {
        match &self.atom {
            Atom::Number(_) => None,
            Atom::Unit(_, entry) => Some(entry),
        }
    }
}

/// Sorted terms, with no atom twice and no exponent of zero.
#[derive(Clone, Default)]
pub struct Terms {
    factors: SmallVec<[Term; 4]>,
    pub marks: Marks,
    /// Set for good once an exponent has overflowed, so that a caller checks once, at the end.
    is_past_limit: bool,
}

impl Deref for Terms {
    type Target = [Term];

    #[inline]
    fn deref(&self) -> &[Term] {
        &self.factors
    }
}

impl Terms {
    #[inline]
    pub fn of_atom(atom: Atom) -> Self {
        let mut terms = Self::default();
        terms.factors.push(Term { atom, exponent: Ratio::ONE });
        terms
    }

    pub fn of_type(powers: Powers) -> Self {
        let mut terms = Self::default();
        terms.multiply_powers(powers, Ratio::ONE);
        terms
    }

    /// Checks the exponents once all factors are in, since one may pass the limit and come back. Also checks that
    /// only numbers multiply a level.
    #[inline]
    pub fn finish(&mut self) -> Result<(), Error> {
        self.is_past_limit |= !self.iter().all(|term| within_limit(term.exponent));
        match self.iter().filter_map(Term::entry).find(|entry| entry.curve.is_some()) {
            Some(level) if self.lone().is_none() => Err(in_compound(level)),
            _ => self.check_limit(),
        }
    }

    #[inline]
    pub fn check_limit(&self) -> Result<(), Error> {
        if self.is_past_limit { Err(Error::exponent_limit()) } else { Ok(()) }
    }

    /// Multiplies by a power of an atom, which cancels against an identical one.
    #[inline]
    pub fn multiply(&mut self, atom: Atom, exponent: Ratio) {
        if exponent.is_zero() {
            return;
        }
        let mut place = self.len();
        for earlier in self.iter().rev() {
            match earlier.atom.compare(&atom) {
                Ordering::Less => break,
                // A level never cancels, so that `finish` finds it in `dBm/dBm`.
                Ordering::Equal if atom.is_level() => break,
                Ordering::Equal => return self.raise_term(place - 1, exponent),
                Ordering::Greater => place -= 1,
            }
        }
        // For so few terms, swaps are quicker than `insert`.
        self.factors.push(Term { atom, exponent });
        let terms = &mut self.factors[place..];
        for later in (1..terms.len()).rev() {
            terms.swap(later - 1, later);
        }
    }

    fn raise_term(&mut self, place: usize, exponent: Ratio) {
        match self[place].exponent.checked_add(exponent) {
            None => self.is_past_limit = true,
            Some(Ratio::ZERO) => drop(self.factors.remove(place)),
            Some(sum) => self.factors[place].exponent = sum,
        }
    }

    /// A prefix becomes a number if the unit does not take it, or if the two would spell another unit. What prints can
    /// then be read back.
    #[inline]
    pub fn multiply_unit(&mut self, mut prefix: Option<&'static Prefix>, entry: EntryRef, exponent: Ratio) {
        let misleads = |prefix| entry.is_shadowed(prefix) || standard::misleads(prefix, &entry);
        if let Some(foreign) = prefix.take_if(|prefix| !entry.takes(prefix) || misleads(prefix)) {
            self.multiply_powers(foreign.magnitude, exponent);
        }
        self.multiply(Atom::Unit(prefix, entry), exponent);
    }

    /// A part of the number that the effort does not split stays one factor. Its size is right all the same.
    pub fn multiply_decimal(&mut self, decimal: Decimal, exponent: Ratio, effort: Effort) -> Result<(), Error> {
        let is_long = decimal.digits > u128::from(u32::MAX) && effort != Effort::Least;
        let rest = if is_long { self.take_standard_primes(decimal.digits, exponent) } else { decimal.digits };
        let primes = factorize_with(rest, effort)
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

    /// Moves the primes of the catalogue out of a number that may be too hard to factor, and gives what is left. Such
    /// numbers are what the common unit of measured units, such as the dalton and the solar mass, prints with.
    fn take_standard_primes(&mut self, mut number: u128, exponent: Ratio) -> u128 {
        for (base, _) in standard::ENTRIES.iter().flat_map(|entry| entry.magnitude.iter()) {
            while let Base::Number(prime) = base
                && prime != PI
                && number.is_multiple_of(prime.into())
            {
                number /= u128::from(prime);
                self.multiply(Atom::Number(prime), exponent);
            }
        }
        number
    }

    pub fn multiply_by(&mut self, other: &Self, exponent: Ratio) {
        self.is_past_limit |= other.is_past_limit;
        for term in other.iter() {
            let power = self.raise(term.exponent, exponent);
            self.multiply(term.atom.clone(), power);
        }
        for &(kind, power) in other.marks.all() {
            let power = self.raise(power, exponent);
            self.is_past_limit |= !self.marks.multiply(kind, power);
        }
    }

    pub fn multiply_powers(&mut self, powers: Powers, exponent: Ratio) {
        for (base, power) in powers {
            let power = self.raise(power, exponent);
            match base {
                Base::Number(number) => self.multiply(Atom::Number(number), power),
                Base::Unit(prefix, unit) => self.multiply_unit(prefix, standard::entry(unit), power),
                Base::Kind(kind) => self.is_past_limit |= !self.marks.multiply(kind, power),
                Base::Dimension(_) => {}
            }
        }
    }

    /// The product of two exponents. An overflow is noted for [`check_limit`](Self::check_limit) to report.
    fn raise(&mut self, power: Ratio, exponent: Ratio) -> Ratio {
        let product = power.checked_mul(exponent);
        self.is_past_limit |= product.is_none();
        product.unwrap_or(Ratio::ZERO)
    }

    /// The one unit to the first power, if numbers are all that multiplies it.
    #[inline]
    pub fn lone(&self) -> Option<&Entry> {
        match &**self {
            [.., Term { atom: Atom::Unit(..), .. }, _] => None,
            [.., Term { atom: Atom::Unit(_, entry), exponent: Ratio::ONE }] => Some(entry),
            _ => None,
        }
    }

    /// Multiplies `magnitude` by the size of this to the power `exponent`. A level has no size, so that no code can take
    /// it for a multiple of its reference.
    pub fn multiply_into(&self, magnitude: &mut Magnitude, exponent: Ratio) -> Result<(), Error> {
        for term in self.iter() {
            let power = term.exponent.checked_mul(exponent).ok_or_else(Error::exponent_limit)?;
            let fits = match &term.atom {
                Atom::Number(number) => magnitude.multiply(*number, power),
                Atom::Unit(_, entry) if entry.curve.is_some() => return Err(without_factor(entry)),
                Atom::Unit(prefix, entry) => {
                    prefix.is_none_or(|prefix| prefix.magnitude.multiply_into(magnitude, power))
                        && entry.magnitude.multiply_into(magnitude, power)
                }
            };
            if !fits {
                return Err(Error::factor_limit());
            }
        }
        Ok(())
    }

    pub fn magnitude(&self) -> Result<Magnitude, Error> {
        let mut magnitude = Magnitude::ONE;
        self.multiply_into(&mut magnitude, Ratio::ONE)?;
        Ok(magnitude)
    }

    /// Whether this is one unit with a curve, perhaps times a number.
    #[inline]
    pub fn is_level(&self) -> bool {
        self.lone().is_some_and(|entry| entry.curve.is_some())
    }

    /// The zero of the [`lone`](Self::lone) unit, if there is such a unit and it has one.
    #[inline]
    pub fn zero(&self) -> Option<&Zero> {
        self.lone()?.zero.as_ref()
    }

    /// The product of the numbers and the prefixes alone.
    pub fn multiples(&self) -> Result<Magnitude, Error> {
        let mut size = Magnitude::ONE;
        let fits = self.iter().all(|term| match term.atom {
            Atom::Number(number) => size.multiply(number, term.exponent),
            Atom::Unit(prefix, _) => prefix.is_none_or(|it| it.magnitude.multiply_into(&mut size, term.exponent)),
        });
        if fits { Ok(size) } else { Err(Error::factor_limit()) }
    }

    /// Fewer factors first, then in the order of their atoms and exponents. As in a type, the marks count as factors,
    /// between the numbers and the units.
    pub fn compare(&self, other: &Self) -> Ordering {
        let (ours, theirs) = (self.marks.all(), other.marks.all());
        let mut order = (self.len() + ours.len()).cmp(&(other.len() + theirs.len()));
        let mut by_marks = theirs.len().cmp(&ours.len());
        for (&(left, left_power), &(right, right_power)) in ours.iter().zip(theirs) {
            let by_kind = marks::sort_key(left).cmp(&marks::sort_key(right));
            by_marks = by_marks.then(by_kind).then(left_power.compare(right_power));
        }
        for (left, right) in self.iter().zip(other.iter()) {
            if left.entry().is_some() && right.entry().is_some() {
                order = order.then(by_marks);
            }
            order = order.then_with(|| left.atom.compare(&right.atom)).then(left.exponent.compare(right.exponent));
        }
        order.then(by_marks)
    }
}

#[cold]
fn in_compound(level: &Entry) -> Error {
    let error = error!(Syntax, "the level `{}` cannot be raised to a power or be part of a compound", level.symbol());
    error.advise(format_args!("use a linear unit, or a gain as in `dB/km`"))
}

#[cold]
fn without_factor(level: &Entry) -> Error {
    let error = error!(Inexact, "no exact factor converts the level `{}`", level.symbol());
    error.advise(format_args!("read it as a `Level`, or into a float"))
}
