//! A conversion that has been worked out, ready for any number of values.

use units_syntax::exact::{AffineF64, Magnitude, Offset};

use super::conversion::{Pair, factor};
use super::error::error;
use super::unit::Role;
use super::{DynUnit, Error};

/// Converts numbers from one unit to another, giving bit for bit what the typed conversion gives.
///
/// The units are checked when it is made, so applying it cannot fail. As with any float arithmetic, a result past the
/// range of `f64` is infinite.
///
/// ```
/// use units::dynamic::Registry;
///
/// let converter = Registry::standard().converter("in", "cm")?;
/// assert_eq!(converter.apply(100.0), 254.0);
/// # Ok::<(), units::dynamic::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Converter(Plan);

#[derive(Clone, Copy, Debug)]
enum Plan {
    Multiply(f64),
    Divide(f64),
    General { affine: AffineF64, shifts: bool },
}

#[deferred]
impl Converter {
    /// The converter from one unit to another. [`Registry::converter`](super::Registry::converter) takes them as text.
    ///
    /// # Errors
    ///
    /// If the dimensions differ, the kinds clash, one unit is a point and the other a difference, or the factor is
    /// out of the range of `f64`.
    pub fn new(from: &DynUnit, to: &DynUnit) -> Result<Self, Error> {
        if from.role() != Role::Point
            && to.role() != Role::Point
            && let (Some(from), Some(to)) = (from.summary(), to.summary())
            && let Some(converter) = from.converter_to(&to)
        {
            return Ok(converter);
        }
        let pair = Pair::convertible(from, to)?;
        let factor = factor(&pair.from, &pair.to)?;
        let converter = if pair.has_point() {
            Self::exact(&factor, &pair.offset(&pair.to)?)
        } else {
            Self::exact(&factor, &Offset::ZERO)
        };
        converter.ok_or_else(|| error!(Range, "the factor from {from} to {to} is out of the range of `f64`"))
    }

    /// `None` if the factor is out of range.
    pub(super) fn exact(factor: &Magnitude, offset: &Offset) -> Option<Self> {
        let (affine, shifts) = (AffineF64::new(factor, offset), !offset.is_zero());
        let size = if shifts { factor.to_f64() } else { affine.apply(1.0) };
        size.is_normal().then_some(Self(Plan::General { affine, shifts }))
    }

    pub(super) const fn multiplying(factor: f64) -> Self {
        Self(Plan::Multiply(factor))
    }

    pub(super) const fn dividing(divisor: f64) -> Self {
        Self(Plan::Divide(divisor))
    }

    /// Converts one value.
    #[inline]
    #[must_use]
    pub fn apply(&self, value: f64) -> f64 {
        match self.0 {
            Plan::Multiply(factor) => value * factor,
            Plan::Divide(divisor) => value / divisor,
            Plan::General { affine, .. } => affine.apply(value),
        }
    }

    /// Converts each value in place, in a loop that vectorises.
    #[inline]
    pub fn apply_slice(&self, values: &mut [f64]) {
        match self.0 {
            Plan::Multiply(factor) => values.iter_mut().for_each(|value| *value *= factor),
            Plan::Divide(divisor) => values.iter_mut().for_each(|value| *value /= divisor),
            Plan::General { affine, .. } => affine.apply_slice(values),
        }
    }

    /// `None` if the result overflows or vanishes. NaN and infinity pass through.
    #[expect(clippy::inline_always, reason = "inlined, a plan that was just made never reaches memory")]
    #[inline(always)]
    pub(crate) fn checked(&self, value: f64) -> Option<f64> {
        let result = self.apply(value);
        if result.is_normal() {
            return Some(result);
        }
        let vanishes = result == 0.0 && value != 0.0 && !matches!(self.0, Plan::General { shifts: true, .. });
        (!vanishes && (result.is_finite() || !value.is_finite())).then_some(result)
    }

    pub(crate) fn is_identity(&self) -> bool {
        !matches!(self.0, Plan::General { shifts: true, .. }) && self.apply(1.0) == 1.0
    }
}
