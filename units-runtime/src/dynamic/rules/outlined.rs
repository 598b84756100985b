//! The quick way to a conversion, by outlines and without terms.

use units_syntax::Ratio;
use units_syntax::exact::{AffineF64, ShortOffset};
use units_syntax::grammar::Decimal;

use crate::dynamic::unit::{Atom, DynUnit, Entry, Kinds, Outline, Role, SAVES_FLASH, standard};
use crate::model::{Base, Powers, Prefix};

/// A unit that is only going to be converted. Where a [`DynUnit`] has terms, this has their [`Outline`] and their kinds.
///
/// A reader can multiply into one as it goes, which spares sorting terms that nobody will print. Each method gives
/// `None` where it cannot tell. The caller then turns to the terms, which give the exact factor or the error.
pub struct OutlinedUnit {
    /// Its zero is that of the last factor that had one, and counts only if the role is that of a point.
    outline: Outline,
    kinds: Kinds,
    pub role: Role,
}

impl OutlinedUnit {
    /// The unit one.
    #[inline(always)]
    pub fn new() -> Self {
        Self::without_kinds(Outline::ONE, Role::Plain)
    }

    #[inline(always)]
    pub fn without_kinds(outline: Outline, role: Role) -> Self {
        Self { outline, kinds: Kinds::default(), role }
    }

    pub fn of(unit: &DynUnit) -> Option<Self> {
        unit.terms.check_limit().ok()?;
        let mut outlined = Self::without_kinds(Outline::ONE, unit.role);
        outlined.kinds.mark(&unit.terms.marks).ok()?;
        for term in unit.terms.iter() {
            match &term.atom {
                Atom::Number(number) => outlined.multiply_number(*number, term.exponent)?,
                Atom::Unit(prefix, entry) => outlined.multiply_unit(*prefix, entry, term.exponent)?,
            }
        }
        Some(outlined)
    }

    /// True only if no unit has been multiplied into it.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.outline.is_empty()
    }

    pub fn multiply_number(&mut self, number: u64, exponent: Ratio) -> Option<()> {
        self.outline.multiply_base(Base::Number(number), exponent).then_some(())
    }

    pub fn multiply_decimal(&mut self, number: Decimal, exponent: Ratio) -> Option<()> {
        self.outline.multiply_decimal(number, exponent).then_some(())
    }

    #[inline(always)]
    pub fn multiply_unit(&mut self, prefix: Option<&Prefix>, entry: &Entry, exponent: Ratio) -> Option<()> {
        let worked_out;
        let factor = if SAVES_FLASH {
            worked_out = entry.work_out_outline()?;
            &worked_out
        } else {
            entry.outline.get()?
        };
        if entry.zero.is_some() {
            self.outline.zero = factor.zero;
        }
        self.multiply_kinds(entry.kinds, exponent)?;
        if let Some(prefix) = prefix
            && !standard::multiply_by_prefix(&mut self.outline, prefix, exponent)
        {
            return None;
        }
        self.outline.multiply(factor, exponent).then_some(())
    }

    /// Most units have no kinds, and then this makes no call.
    #[inline(always)]
    pub fn multiply_kinds(&mut self, kinds: Powers, exponent: Ratio) -> Option<()> {
        if kinds.0.is_some() { self.kinds.multiply(kinds, exponent).ok() } else { Some(()) }
    }

    /// The plan that converts numbers in this unit to `to`.
    #[inline(always)]
    pub fn plan(&self, to: &Self) -> Option<AffineF64> {
        let factor = self.outline.over(&to.outline)?;
        if !self.role.converts_to(to.role) || self.kinds.clash(&to.kinds).is_some() {
            return None;
        }
        if self.role != Role::Point && to.role != Role::Point {
            return AffineF64::short_scaling(&factor);
        }
        AffineF64::from_short(&factor, self.zero().steps_from(to.zero(), &to.outline.size())?)
    }

    /// Where its numbers count from.
    #[inline]
    fn zero(&self) -> ShortOffset {
        if self.role == Role::Point { self.outline.zero } else { ShortOffset::ZERO }
    }
}
