//! A unit type as constant data, so that the code that converts into it is not generic.

use units_syntax::Ratio;
use units_syntax::exact::fraction_to_f64;

use crate::algebra::atom::UnitExpr;
use crate::algebra::list::List;
use crate::algebra::mark::marked_kinds;
use crate::algebra::origin::{Origin, OriginOf};
use crate::dynamic::error::{Error, Quoted, error};
use crate::dynamic::lookup::Scope;
use crate::dynamic::notation::{Part, Value, read_parts, sum, trim};
use crate::dynamic::quantity::DynQuantity;
use crate::dynamic::rules::{Converter, Outline};
use crate::dynamic::unit::{DynUnit, Role, Summary, summary_of};
use crate::model::Powers;

pub struct Target {
    powers: Powers,
    /// The kinds that the type was given with a colon.
    marks: Powers,
    summary: Option<Summary>,
    kinds: Powers,
    /// The standard units, and the type's own.
    pub scope: Scope<'static>,
    is_point: bool,
}

impl Target {
    #[inline]
    pub const fn quantity<U: UnitExpr>() -> &'static Self {
        const { &Self::new::<U>(false) }
    }

    #[inline]
    pub const fn point<U: UnitExpr>() -> &'static Self {
        const { &Self::new::<U>(true) }
    }

    const fn new<U: UnitExpr>(is_point: bool) -> Self {
        let summary = summary_of(U::POWERS, U::Dimension::POWERS, OriginOf::<U>::ZERO);
        Self {
            powers: U::POWERS,
            marks: marked_kinds::<U>(),
            summary,
            kinds: U::Kinds::POWERS,
            scope: Scope::of_type(U::POWERS),
            is_point,
        }
    }

    /// What converts numbers in `from` to values of the type, where outlines are enough to find that.
    #[inline(always)]
    pub fn outline_converter(&self, from: &Outline) -> Option<Converter> {
        let mut to = Outline::of_summary(self.summary?, if self.is_point { Role::Point } else { Role::Difference });
        to.multiply_kinds(self.kinds, Ratio::ONE)?;
        Converter::between(from, &to)
    }

    pub fn unit(&self) -> DynUnit {
        DynUnit::of_type(self.powers, self.is_point).marked(self.marks)
    }

    /// The unit of the type, if numbers in `from` may become values of it.
    pub fn unit_for(&self, from: &DynUnit) -> Result<DynUnit, Error> {
        let unit = self.unit();
        let (found, expected, role) = match (from.role, self.is_point) {
            (Role::Point, false) => ("point", "difference", Role::Difference),
            (Role::Difference, true) => ("difference", "point", Role::Point),
            _ => return Ok(unit),
        };
        // A wrong dimension is the graver fault.
        Converter::new(&from.with_role(Role::Plain), &unit)?;
        let error = error!(PointOrDifference, "expected a {expected}, but found a {found} in {from}");
        // `ΔK` has no point of its own to offer.
        let other =
            if from.terms.lone().is_some_and(|entry| entry.zero.is_some()) { from.with_role(role) } else { unit };
        Err(error.advise(format_args!("write a {expected} in `{other:#}`")))
    }

    /// What converts numbers in `from` to values of the type.
    #[cfg_attr(not(debug_assertions), inline(never))]
    pub fn converter(&self, from: &DynUnit) -> Result<Converter, Error> {
        let short = Outline::of(from).as_ref().and_then(|from| self.outline_converter(from));
        short.map_or_else(|| Converter::new(from, &self.unit_for(from)?), Ok)
    }

    pub fn convert(&self, value: f64, from: &DynUnit) -> Result<f64, Error> {
        self.converter(from)?.checked(value).ok_or_else(|| {
            let quantity = DynQuantity::new(value, from.clone());
            error!(Range, "{quantity:e} in {} is out of the range of `f64`", self.unit())
        })
    }

    #[inline]
    pub fn convert_parts(&self, first: &Part<'_>, smaller: &[Part<'_>]) -> Result<f64, Error> {
        if smaller.is_empty() {
            let value = rounded_once(&first.value, &self.converter(&first.unit)?);
            return value.map_or_else(|| self.convert(first.value.double, &first.unit), Ok);
        }
        sum(first, smaller).and_then(|sum| self.convert(sum.value(), sum.unit()))
    }

    /// As [`read_parts`]. A bare `15` is refused for a percentage, where it would be 1500 %.
    #[inline]
    pub fn read<R>(
        &self,
        text: &str,
        then: impl FnOnce(&Part<'_>, &[Part<'_>]) -> Result<R, Error>,
    ) -> Result<R, Error> {
        read_parts(self.scope, text, |first, smaller| {
            let number = first.value.text;
            if first.unit.terms.is_empty() && self.powers.0.is_some() && number == trim(text) {
                let error = error!(Dimension, "expected a unit after the number {}", Quoted(number));
                return Err(error.advise(format_args!("for example, `{number} {}`", self.unit())));
            }
            then(first, smaller)
        })
    }
}

/// Converts a number from text. A power of ten only moves its point, so that `8.2 GB` is 8200000000 B exactly.
#[inline(always)]
pub fn rounded_once(value: &Value<'_>, converter: &Converter) -> Option<f64> {
    match power_of_ten(converter).and_then(|power| value.shifted(power)) {
        None => converter.checked(value.double),
        shifted => shifted,
    }
}

/// The power of ten that a converter multiplies by, if that is all that it does.
#[inline(always)]
pub fn power_of_ten(converter: &Converter) -> Option<i32> {
    if converter.is_identity() {
        return Some(0);
    }
    let factor = converter.apply(1.0);
    // 10^n lies in 2^k..2^(k + 1) for only one n, which is k times log10(2), or 78913/2^18, rounded up.
    let twos = i32::try_from(factor.to_bits() >> (f64::MANTISSA_DIGITS - 1)).ok()? - (f64::MAX_EXP - 1);
    let power = (twos * 78_913 + (1 << 18) - 1) >> 18;
    (fraction_to_f64(1, 1, power) == factor && converter.apply(0.0) == 0.0 && converter.apply(-1.0) == -factor)
        .then_some(power)
}
