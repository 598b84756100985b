//! A conversion that has been worked out, ready for any number of values.

use units_syntax::exact::{AffineF64, Offset};

use super::conversion::{Pair, factor};
use super::outline::Outline;
use crate::dynamic::error::{Error, error};
use crate::dynamic::unit::{DynUnit, Terms};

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
pub struct Converter(AffineF64);

#[deferred]
impl Converter {
    /// The converter from one unit to another. [`Registry::converter`](crate::dynamic::Registry::converter) takes them as text.
    ///
    /// # Errors
    ///
    /// If the dimensions differ, the kinds clash, one unit is a point and the other a difference, or the factor is
    /// out of the range of `f64`.
    pub fn new(from: &DynUnit, to: &DynUnit) -> Result<Self, Error> {
        if let Some(converter) = Outline::of(from).and_then(|from| Self::between(&from, &Outline::of(to)?)) {
            return Ok(converter);
        }
        let pair = Pair::convertible(from, to)?;
        Self::in_steps(&from.terms, &to.terms, pair.has_point().then_some(pair))?
            .ok_or_else(|| error!(Range, "the factor from {from} to {to} is out of the range of `f64`"))
    }

    #[inline]
    pub(crate) fn between(from: &Outline, to: &Outline) -> Option<Self> {
        from.plan(to).map(Self)
    }

    /// Converts steps of `from` to steps of `to`, and adds the offset between any `zeros`. `None` if the factor is out
    /// of range.
    ///
    /// It is kept out of line, so that a conversion in machine words does not take the stack that exact numbers need.
    #[cold]
    pub(crate) fn in_steps(from: &Terms, to: &Terms, zeros: Option<Pair<'_>>) -> Result<Option<Self>, Error> {
        let factor = factor(from, to)?;
        let plan = match zeros {
            Some(pair) => AffineF64::new(&factor, &pair.offset(to)?),
            None => AffineF64::new(&factor, &Offset::ZERO),
        };
        let size = if plan.shifts() { factor.to_f64() } else { plan.apply(1.0) };
        Ok(size.is_normal().then_some(Self(plan)))
    }

    /// Converts one value.
    #[inline]
    #[must_use]
    pub fn apply(&self, value: f64) -> f64 {
        self.0.apply(value)
    }

    /// Converts each value in place, in a loop that vectorises.
    #[inline]
    pub fn apply_slice(&self, values: &mut [f64]) {
        self.0.apply_slice(values);
    }

    /// `None` if the result overflows or vanishes. NaN and infinity pass through.
    #[inline]
    pub(crate) fn checked(&self, value: f64) -> Option<f64> {
        let result = self.apply(value);
        let vanishes = result == 0.0 && value != 0.0 && !self.0.shifts();
        (!vanishes && (result.is_finite() || !value.is_finite())).then_some(result)
    }

    pub(crate) fn is_identity(&self) -> bool {
        !self.0.shifts() && self.apply(1.0) == 1.0
    }
}
