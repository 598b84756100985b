//! A unit type as constant data, so that the code that converts into it is not generic.

use units_syntax::Ratio;

use crate::algebra::atom::UnitExpr;
use crate::algebra::level::{LevelExpr, LevelSymbol};
use crate::algebra::list::List;
use crate::algebra::mark::marked_kinds;
use crate::algebra::origin::{Origin, OriginOf};
use crate::dynamic::error::{Error, error};
use crate::dynamic::lookup::Scope;
use crate::dynamic::quantity::convert;
use crate::dynamic::rules::{Converter, OutlinedUnit};
use crate::dynamic::unit::{DynUnit, Outline, Role};
use crate::format::StandsFor;
use crate::format::own_text::is_text_of;
use crate::model::Powers;

/// The unit of a `Quantity`, a `Point` or a `Level`.
pub struct Target {
    powers: Powers,
    /// The kinds that the type was given with a colon.
    marks: Powers,
    /// `None` for a level, and for a unit that does not fit an outline.
    outline: Option<Outline>,
    kinds: Powers,
    /// The standard units, and the type's own.
    pub(super) scope: Scope<'static>,
    stands_for: StandsFor,
}

impl Target {
    #[inline]
    pub(super) const fn quantity<U: UnitExpr>() -> &'static Self {
        const { &Self::new::<U>(StandsFor::Difference) }
    }

    #[inline]
    pub(super) const fn point<U: UnitExpr>() -> &'static Self {
        const { &Self::new::<U>(StandsFor::Point) }
    }

    #[inline]
    pub(super) const fn level<U: LevelExpr>() -> &'static Self {
        Self::point::<LevelSymbol<U>>()
    }

    const fn new<U: UnitExpr>(stands_for: StandsFor) -> Self {
        let outline = Outline::of_declared(U::POWERS, U::Dimension::POWERS, OriginOf::<U>::ZERO);
        Self {
            powers: U::POWERS,
            marks: marked_kinds::<U>(),
            outline: if U::POWERS.is_level() { None } else { outline },
            kinds: U::Kinds::POWERS,
            scope: Scope::of_type(U::POWERS),
            stands_for,
        }
    }

    pub(super) fn is_point(&self) -> bool {
        self.stands_for == StandsFor::Point
    }

    /// Only `One` takes a number with no unit. For a percentage, a bare `15` would be 1500 %.
    pub(super) fn takes_bare_numbers(&self) -> bool {
        self.powers.0.is_none()
    }

    pub(super) fn unit(&self) -> DynUnit {
        DynUnit::of_type(self.powers, self.is_point()).marked(self.marks)
    }

    /// Whether the type prints its unit as `text`, or a release did.
    pub(super) fn prints_as(&self, text: &str) -> bool {
        is_text_of(self.powers, self.stands_for, text)
    }

    /// The unit of the type, if numbers in `from` may become values of it.
    pub(super) fn unit_for(&self, from: &DynUnit) -> Result<DynUnit, Error> {
        let unit = self.unit();
        let (found, expected, role) = match (from.role, self.stands_for) {
            _ if unit.is_level() => return Ok(unit),
            (Role::Point, StandsFor::Difference) => ("point", "difference", Role::Difference),
            (Role::Difference, StandsFor::Point) => ("difference", "point", Role::Point),
            _ => return Ok(unit),
        };
        // A wrong dimension is the graver fault.
        Converter::new(&from.with_role(Role::Plain), &unit)?;
        let error = error!(PointOrDifference, "expected a {expected}, but found a {found} in {from}");
        // `ΔK` has no point of its own to offer.
        let other = if from.terms.zero().is_some() { from.with_role(role) } else { unit };
        Err(error.advise(format_args!("write a {expected} in `{other:#}`")))
    }

    /// What converts numbers in `from` to values of the type, where outlines are enough to find that.
    #[inline(always)]
    pub(super) fn outline_converter(&self, from: &OutlinedUnit) -> Option<Converter> {
        let role = if self.is_point() { Role::Point } else { Role::Difference };
        let mut to = OutlinedUnit::without_kinds(self.outline?, role);
        to.multiply_kinds(self.kinds, Ratio::ONE)?;
        Converter::between(from, &to)
    }

    /// What converts numbers in `from` to values of the type.
    #[inline(never)]
    pub(super) fn converter(&self, from: &DynUnit) -> Result<Converter, Error> {
        match OutlinedUnit::of(from).and_then(|from| self.outline_converter(&from)) {
            Some(converter) => Ok(converter),
            None => Converter::new(from, &self.unit_for(from)?),
        }
    }

    /// Whether numbers in `from` can become values of the type.
    pub(super) fn fits(&self, from: &DynUnit) -> bool {
        self.converter(from).is_ok()
    }

    pub(super) fn convert(&self, value: f64, from: &DynUnit) -> Result<f64, Error> {
        match self.converter(from)?.checked(value) {
            Some(converted) => Ok(converted),
            // The same conversion by way of the units says why there is no result.
            None => convert(value, from, &self.unit()),
        }
    }
}
