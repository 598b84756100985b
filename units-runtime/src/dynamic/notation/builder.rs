//! Gathers the factors that a front end finds.

use units_syntax::Ratio;
use units_syntax::exact::{Effort, PI};
use units_syntax::grammar::Decimal;

use crate::dynamic::error::Error;
use crate::dynamic::lookup::{Found, Scope};
use crate::dynamic::rules::Outline;
use crate::dynamic::unit::{Atom, DynUnit, Role, Terms};

/// What a front end multiplies its factors into. Each method gives `None` if it cannot take the factor.
pub trait Sink {
    fn unit(&mut self, scope: Scope<'_>, found: Found, exponent: Ratio) -> Option<()>;
    /// Takes a number, or π for `None`.
    fn number(&mut self, number: Option<Decimal>, exponent: Ratio) -> Option<()>;
    /// Takes what a spelling says of the whole unit: `Δ` makes it a difference, and the `a` of `psia` absolute.
    fn mark(&mut self, role: Role) -> Option<()>;
}

/// Makes a [`DynUnit`].
#[derive(Default)]
pub struct Builder {
    terms: Terms,
    mark: Option<Role>,
    /// How many units the text names, those that cancel included.
    mentions: usize,
    long_numbers: usize,
}

impl Sink for Builder {
    /// A prefix becomes a number if the prefixed symbol is an added unit's id, so that what prints reads back.
    fn unit(&mut self, scope: Scope<'_>, Found { mut prefix, entry, .. }: Found, exponent: Ratio) -> Option<()> {
        if scope.is_extended()
            && let Some(taken) = prefix.take_if(|prefix| scope.entry(&entry.prefixed_symbol(prefix)).is_some())
        {
            self.terms.multiply_powers(taken.magnitude, exponent);
        }
        self.mentions += 1;
        self.terms.multiply_unit(prefix, entry, exponent);
        Some(())
    }

    fn number(&mut self, number: Option<Decimal>, exponent: Ratio) -> Option<()> {
        self.try_number(number, exponent).ok()
    }

    fn mark(&mut self, role: Role) -> Option<()> {
        self.mark = self.mark.filter(|&earlier| earlier == Role::Difference).or(Some(role));
        Some(())
    }
}

impl Builder {
    pub fn try_number(&mut self, number: Option<Decimal>, exponent: Ratio) -> Result<(), Error> {
        if let Some(decimal) = number {
            // No unit prints with more long numbers than the two of a fraction, and more must not take long.
            self.long_numbers += usize::from(decimal.digits > u16::MAX.into());
            let effort = if self.long_numbers <= 2 { Effort::Bounded } else { Effort::Least };
            return self.terms.multiply_decimal(decimal, exponent, effort);
        }
        self.terms.multiply(Atom::Number(PI), exponent);
        Ok(())
    }

    /// Multiplies by the factors that one spelling stands for.
    pub fn multiply_by(&mut self, other: &Self, exponent: Ratio) {
        self.mentions += 1;
        other.mark.and_then(|role| self.mark(role));
        self.terms.multiply_by(&other.terms, exponent);
    }

    #[inline]
    pub fn finish(mut self) -> Result<DynUnit, Error> {
        self.terms.finish()?;
        // `ΔK` stays a difference, although `K` has no zero.
        let mark =
            self.mark.filter(|&role| self.terms.lone().is_some() && (role == Role::Difference || self.mentions == 1));
        let role = mark.unwrap_or_else(|| Role::of(&self.terms, self.mentions > 1));
        Ok(DynUnit { terms: self.terms, role })
    }
}

/// For a unit that is only converted. It leaves differences such as `°C/h` to the [`Builder`], since what is one depends
/// on which terms cancel.
impl Sink for Outline {
    #[inline(always)]
    fn unit(&mut self, _: Scope<'_>, Found { prefix, entry, .. }: Found, exponent: Ratio) -> Option<()> {
        if entry.zero.is_some() || entry.is_difference || exponent.is_zero() || self.role == Role::Point {
            (self.is_empty() && entry.zero.is_some() && exponent == Ratio::ONE).then_some(())?;
            self.role = Role::Point;
        }
        self.multiply_unit(prefix, &entry, exponent)
    }

    fn number(&mut self, number: Option<Decimal>, exponent: Ratio) -> Option<()> {
        let Some(Decimal { digits, exponent: tens }) = number else {
            return self.multiply_number(PI, exponent);
        };
        let tens = Ratio::whole(tens).checked_mul(exponent)?;
        self.multiply_number(digits.try_into().ok()?, exponent)?;
        self.multiply_number(2, tens)?;
        self.multiply_number(5, tens)
    }

    fn mark(&mut self, role: Role) -> Option<()> {
        (role == Role::Absolute).then_some(())
    }
}
