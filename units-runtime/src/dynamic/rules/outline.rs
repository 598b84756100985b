//! What a conversion needs to know of a unit, in machine words and without its terms.

use units_syntax::Ratio;
use units_syntax::exact::{AffineF64, ShortOffset};

use super::kinds::Kinds;
use crate::dynamic::unit::{Atom, DynUnit, Entry, Measure, Role, Summary, standard};
use crate::model::{Base, Powers, Prefix};

/// A product of [`Measure`]s, with its kinds and its zero.
///
/// A front end can multiply into one as it reads, which spares sorting terms that nobody will print. Each method gives
/// `None` where it cannot tell. The caller then turns to the terms, which give the exact factor or the error.
pub struct Outline {
    measure: Measure,
    kinds: Kinds,
    pub role: Role,
    /// The zero of the last factor that had one, in the coherent unit.
    zero: ShortOffset,
}

impl Outline {
    /// The outline of the unit one.
    #[inline(always)]
    pub fn new() -> Self {
        Self { measure: Measure::ONE, kinds: Kinds::default(), role: Role::Plain, zero: ShortOffset::ZERO }
    }

    /// An outline with no kinds, from what the compiler has worked out.
    #[inline(always)]
    pub fn of_summary((measure, zero): Summary, role: Role) -> Self {
        Self { measure, role, zero, kinds: Kinds::default() }
    }

    pub fn of(unit: &DynUnit) -> Option<Self> {
        unit.terms.check_limit().ok()?;
        let mut outline = Self { role: unit.role, ..Self::new() };
        outline.kinds.mark(&unit.terms.marks).ok()?;
        for term in unit.terms.iter() {
            match &term.atom {
                Atom::Number(number) => outline.multiply_number(*number, term.exponent)?,
                Atom::Unit(prefix, entry) => outline.multiply_unit(*prefix, entry, term.exponent)?,
            }
        }
        Some(outline)
    }

    /// True only if no unit has been multiplied into it.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.measure.bound == 0
    }

    pub fn multiply_number(&mut self, number: u64, exponent: Ratio) -> Option<()> {
        self.measure.multiply_base(Base::Number(number), exponent).then_some(())
    }

    #[inline(always)]
    pub fn multiply_unit(&mut self, prefix: Option<&Prefix>, entry: &Entry, exponent: Ratio) -> Option<()> {
        let worked_out;
        let (measure, zero) = if let Some(kept) = entry.summary.first() {
            kept.as_ref()?
        } else {
            worked_out = entry.summarize()?;
            &worked_out
        };
        if entry.zero.is_some() {
            self.zero = *zero;
        }
        self.multiply_kinds(entry.kinds, exponent)?;
        let fits = prefix.is_none_or(|prefix| standard::multiply_by_prefix(&mut self.measure, prefix, exponent));
        (fits && self.measure.multiply(measure, exponent)).then_some(())
    }

    /// Most units have no kinds, and then this makes no call.
    #[inline(always)]
    pub fn multiply_kinds(&mut self, kinds: Powers, exponent: Ratio) -> Option<()> {
        if kinds.0.is_some() { self.kinds.multiply(kinds, exponent).ok() } else { Some(()) }
    }

    /// The plan that converts numbers in this unit to `to`.
    #[inline(always)]
    pub fn plan(&self, to: &Self) -> Option<AffineF64> {
        let factor = self.measure.over(&to.measure)?;
        (self.role.converts_to(to.role) && self.kinds.clash(&to.kinds).is_none()).then_some(())?;
        if self.role != Role::Point && to.role != Role::Point {
            return AffineF64::short_scaling(&factor);
        }
        let zero = |unit: &Self| if unit.role == Role::Point { unit.zero } else { ShortOffset::ZERO };
        AffineF64::from_short(&factor, zero(self).steps_from(zero(to), &to.measure.size())?)
    }
}
