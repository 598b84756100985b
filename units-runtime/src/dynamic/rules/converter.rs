//! A conversion that has been worked out, ready for any number of values.

use units_syntax::exact::{AffineF64, Magnitude, Offset};

use super::conversion::{Pair, factor};
use super::levels::{Scale, quotient};
use super::outlined::OutlinedUnit;
use crate::dynamic::error::{Error, error};
use crate::dynamic::unit::{Curve, DynUnit, Terms};

/// Converts numbers from one unit to another, giving bit for bit what the typed conversion gives.
///
/// The units are checked when it is made, so applying it cannot fail. As with any float arithmetic, a result past the
/// range of `f64` is infinite. The level of zero is −∞, and that of a negative number is NaN.
///
/// ```
/// use units::dynamic::Registry;
///
/// let converter = Registry::standard().converter("in", "cm")?;
/// assert_eq!(converter.apply(100.0), 254.0);
/// # Ok::<(), units::dynamic::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Converter {
    plan: AffineF64,
    /// The curve to undo before the plan, and the one to apply after it. `None` if the plan is all.
    curves: Option<[Option<Stage>; 2]>,
}

/// The curve of a unit, and how many of the unit's steps make one of the curve's own.
#[derive(Clone, Copy, Debug)]
struct Stage {
    curve: Curve,
    steps: f64,
}

impl Stage {
    fn of(scale: &Scale) -> Self {
        Self { curve: scale.curve, steps: scale.step.reciprocal().to_f64() }
    }
}

// A `Magnitude` takes 650 bytes of stack and an `Offset` 5 KB. So that a conversion takes only what it needs, the functions
// that hold them are kept out of line.
impl Converter {
    /// The converter from one unit to another. [`Registry::converter`](crate::dynamic::Registry::converter) takes them as text.
    ///
    /// # Errors
    ///
    /// If the dimensions differ, the kinds clash, one unit is a point and the other a difference, or the factor is
    /// out of the range of `f64`. Between a level and a linear unit, also if neither `std` nor `libm` is enabled.
    pub fn new(from: &DynUnit, to: &DynUnit) -> Result<Self, Error> {
        if let Some(converter) = OutlinedUnit::of(from).and_then(|from| Self::between(&from, &OutlinedUnit::of(to)?)) {
            return Ok(converter);
        }
        let pair = Pair::convertible(from, to)?;
        if from.is_level() || to.is_level() {
            return Self::curved(pair);
        }
        Self::in_steps(&from.terms, &to.terms, pair.has_point().then_some(pair))?.ok_or_else(|| out_of_range(pair))
    }

    /// Converts where at least one unit has a curve.
    #[inline(never)]
    fn curved(pair: Pair<'_>) -> Result<Self, Error> {
        let Pair { from, to } = pair;
        let scales = [Scale::of(from)?, Scale::of(to)?];
        if let [Some(ours), Some(theirs)] = &scales
            && let Some(converter) = Self::shifting(pair, ours, theirs)?
        {
            return Ok(converter);
        }
        if scales.iter().flatten().any(|scale| !scale.curve.is_available()) {
            let error = error!(Limit, "cannot convert {from} to {to} without logarithms");
            return Err(error.advise(format_args!("enable the feature `std` or `libm`")));
        }

        // Between the curves stands a linear conversion, in which a level counts as its reference.
        let size = |scale: &Option<Scale>, unit: &DynUnit| match scale {
            Some(scale) => Ok(scale.reference),
            None => unit.terms.magnitude(),
        };
        let (ours, theirs) = (size(&scales[0], from)?, size(&scales[1], to)?);
        let factor = quotient(&ours, &theirs).ok_or_else(Error::factor_limit)?;
        let linear = if pair.has_point() { Self::with_zeros(&factor, pair, &theirs)? } else { Self::scaling(&factor) };
        let Self { plan, .. } = linear.ok_or_else(|| out_of_range(pair))?;
        let curves = scales.each_ref().map(|scale| scale.as_ref().map(Stage::of));
        if curves.iter().flatten().any(|stage| !stage.steps.is_normal()) {
            return Err(out_of_range(pair));
        }
        Ok(Self { plan, curves: Some(curves) })
    }

    /// The converter that the outlines of two units give, if they are enough to find it.
    #[inline(always)]
    pub(crate) fn between(from: &OutlinedUnit, to: &OutlinedUnit) -> Option<Self> {
        from.plan(to).map(Self::of_plan)
    }

    #[inline(always)]
    pub(crate) fn of_plan(plan: AffineF64) -> Self {
        Self { plan, curves: None }
    }

    /// The plan, if that is all of the conversion, as it is unless there is a logarithm to take.
    #[inline(always)]
    pub(crate) fn only_plan(&self) -> Option<AffineF64> {
        if self.curves.is_none() { Some(self.plan) } else { None }
    }

    /// Converts steps of `from` to steps of `to`, and adds the offset between any `zeros`. `None` if the factor is out
    /// of range.
    #[inline(never)]
    pub(crate) fn in_steps(from: &Terms, to: &Terms, zeros: Option<Pair<'_>>) -> Result<Option<Self>, Error> {
        let factor = factor(from, to)?;
        match zeros {
            Some(pair) => Self::with_zeros(&factor, pair, &to.magnitude()?),
            None => Ok(Self::scaling(&factor)),
        }
    }

    #[inline(never)]
    fn scaling(factor: &Magnitude) -> Option<Self> {
        let plan = AffineF64::scaling(factor);
        plan.apply(1.0).is_normal().then_some(Self { plan, curves: None })
    }

    /// Scales, and adds the offset between the zeros of `pair`, counted in the `step` of the result.
    #[inline(never)]
    fn with_zeros(factor: &Magnitude, pair: Pair<'_>, step: &Magnitude) -> Result<Option<Self>, Error> {
        let mut offset = Offset::ZERO;
        pair.add_offset(&mut offset, step)?;
        Ok(Self::affine(factor, &offset))
    }

    /// Converts between two levels with no logarithm. `None` if their scales do not allow that.
    #[inline(never)]
    fn shifting(pair: Pair<'_>, from: &Scale, to: &Scale) -> Result<Option<Self>, Error> {
        let Some((factor, offset)) = &from.shift_to(to) else { return Ok(None) };
        Self::affine(factor, offset).ok_or_else(|| out_of_range(pair)).map(Some)
    }

    /// `None` if the factor is out of range.
    fn affine(factor: &Magnitude, offset: &Offset) -> Option<Self> {
        let plan = AffineF64::new(factor, offset);
        let size = if plan.shifts() { factor.to_f64() } else { plan.apply(1.0) };
        size.is_normal().then_some(Self { plan, curves: None })
    }

    /// Converts one value.
    #[inline(always)]
    #[must_use]
    pub fn apply(&self, value: f64) -> f64 {
        if self.curves.is_some() { self.apply_curved(value) } else { self.plan.apply(value) }
    }

    /// Converts each value in place. Where there is no logarithm to take, the loop vectorises.
    #[inline]
    pub fn apply_slice(&self, values: &mut [f64]) {
        if self.curves.is_none() {
            return self.plan.apply_slice(values);
        }
        for value in values {
            *value = self.apply_curved(*value);
        }
    }

    #[cold]
    fn apply_curved(&self, value: f64) -> f64 {
        let [from, to] = self.curves.unwrap_or_default();
        let linear = self.plan.apply(from.map_or(value, |Stage { curve, steps }| curve.undo(value / steps)));
        to.map_or(linear, |Stage { curve, steps }| curve.apply(linear) * steps)
    }

    /// `None` if the result overflows or vanishes, or the value has no level. NaN and infinity pass through.
    #[inline(always)]
    pub(crate) fn checked(&self, value: f64) -> Option<f64> {
        if self.curves.is_some() { self.checked_curved(value) } else { self.checked_plan(value) }
    }

    #[inline(always)]
    fn checked_plan(&self, value: f64) -> Option<f64> {
        let result = self.plan.apply(value);
        let vanishes = result == 0.0 && value != 0.0 && !self.plan.shifts();
        (!vanishes && (result.is_finite() || !value.is_finite())).then_some(result)
    }

    #[cold]
    fn checked_curved(&self, value: f64) -> Option<f64> {
        let [from, to] = self.curves.unwrap_or_default();
        let unless_overflown = |before: f64, after: f64| (after.is_finite() || !before.is_finite()).then_some(after);
        let linear = match from {
            Some(Stage { curve, steps }) => curve.checked_undo(unless_overflown(value, value / steps)?)?,
            None => value,
        };
        let linear = self.checked_plan(linear)?;
        let result = match to {
            Some(Stage { curve, steps }) => {
                let level = curve.apply(linear);
                unless_overflown(level, level * steps)?
            }
            None => linear,
        };
        (!result.is_nan() || value.is_nan()).then_some(result)
    }

    #[inline(always)]
    pub(crate) fn is_identity(&self) -> bool {
        self.curves.is_none() && !self.plan.shifts() && self.apply(1.0) == 1.0
    }
}

#[cold]
fn out_of_range(Pair { from, to }: Pair<'_>) -> Error {
    error!(Range, "the factor from {from} to {to} is out of the range of `f64`")
}
