//! Gathers the factors that a reader finds.

use units_syntax::Ratio;
use units_syntax::exact::{Effort, PI};
use units_syntax::grammar::Decimal;

use crate::dynamic::error::{Error, error};
use crate::dynamic::lookup::{Found, Scope};
use crate::dynamic::rules::OutlinedUnit;
use crate::dynamic::unit::{Atom, DynUnit, Role, Terms};

/// What a reader multiplies its factors into. Each method tells whether it could take the factor.
pub trait Sink {
    fn take_unit(&mut self, scope: Scope<'_>, found: Found, exponent: Ratio) -> bool;
    fn take_number(&mut self, number: Decimal, exponent: Ratio) -> bool;
    fn take_pi(&mut self, exponent: Ratio) -> bool;
    /// Takes what a spelling says of the whole unit: `Δ` makes it a difference, and the `a` of `psia` absolute.
    fn take_role(&mut self, role: Role) -> bool;
}

/// Makes a [`DynUnit`].
#[derive(Default)]
pub struct Builder {
    terms: Terms,
    spelled_role: Option<Role>,
    /// How many units the text names, those that cancel included.
    mentions: usize,
    long_numbers: usize,
}

impl Builder {
    /// A prefix becomes a number if the prefixed symbol is an added unit's own, so that what prints reads back.
    pub fn multiply_unit(&mut self, scope: Scope<'_>, Found { mut prefix, entry, .. }: Found, exponent: Ratio) {
        if scope.is_extended()
            && let Some(taken) = prefix.take_if(|prefix| scope.entry(&entry.prefixed_symbol(prefix)).is_some())
        {
            self.terms.multiply_powers(taken.magnitude, exponent);
        }
        self.mentions += 1;
        self.terms.multiply_unit(prefix, entry, exponent);
    }

    pub fn multiply_number(&mut self, number: Decimal, exponent: Ratio) -> Result<(), Error> {
        // No unit prints with more long numbers than the two of a fraction, and more must not take long to factor.
        self.long_numbers += usize::from(number.digits > u128::from(u16::MAX));
        let effort = if self.long_numbers <= 2 { Effort::Bounded } else { Effort::Least };
        self.terms.multiply_decimal(number, exponent, effort)
    }

    pub fn multiply_pi(&mut self, exponent: Ratio) {
        self.terms.multiply(Atom::Number(PI), exponent);
    }

    /// Multiplies by the factors that one spelling stands for.
    pub fn multiply_by(&mut self, other: &Self, exponent: Ratio) {
        self.mentions += 1;
        if let Some(role) = other.spelled_role {
            self.set_role(role);
        }
        self.terms.multiply_by(&other.terms, exponent);
    }

    /// Once a spelling has said that the unit is a difference, no other undoes that.
    pub fn set_role(&mut self, role: Role) {
        if self.spelled_role != Some(Role::Difference) {
            self.spelled_role = Some(role);
        }
    }

    #[inline]
    pub fn finish(mut self) -> Result<DynUnit, Error> {
        self.terms.finish()?;
        let is_compound = self.mentions > 1;
        if is_compound && self.terms.is_level() {
            let error = error!(Syntax, "a level cannot be part of a compound, even if the other units cancel");
            return Err(error.advise(format_args!("write the level alone")));
        }
        let role = match self.spelled_role.filter(|_| self.terms.lone().is_some()) {
            // `ΔK` stays a difference, although `K` has no zero.
            Some(role) if role == Role::Difference || !is_compound => role,
            _ => Role::of(&self.terms, is_compound),
        };
        Ok(DynUnit { terms: self.terms, role })
    }
}

impl Sink for Builder {
    fn take_unit(&mut self, scope: Scope<'_>, found: Found, exponent: Ratio) -> bool {
        self.multiply_unit(scope, found, exponent);
        true
    }

    fn take_number(&mut self, number: Decimal, exponent: Ratio) -> bool {
        self.multiply_number(number, exponent).is_ok()
    }

    fn take_pi(&mut self, exponent: Ratio) -> bool {
        self.multiply_pi(exponent);
        true
    }

    fn take_role(&mut self, role: Role) -> bool {
        self.set_role(role);
        true
    }
}

/// It leaves differences such as `°C/h` to the [`Builder`], since what is a difference depends on which terms cancel.
impl Sink for OutlinedUnit {
    #[inline(always)]
    fn take_unit(&mut self, _: Scope<'_>, Found { prefix, entry, .. }: Found, exponent: Ratio) -> bool {
        if self.role == Role::Point || entry.is_difference || exponent.is_zero() {
            return false;
        }
        if entry.zero.is_some() {
            if !self.is_empty() || exponent != Ratio::ONE {
                return false;
            }
            self.role = Role::Point;
        }
        self.multiply_unit(prefix, &entry, exponent).is_some()
    }

    fn take_number(&mut self, number: Decimal, exponent: Ratio) -> bool {
        self.multiply_decimal(number, exponent).is_some()
    }

    fn take_pi(&mut self, exponent: Ratio) -> bool {
        self.multiply_number(PI, exponent).is_some()
    }

    fn take_role(&mut self, role: Role) -> bool {
        role == Role::Absolute
    }
}
