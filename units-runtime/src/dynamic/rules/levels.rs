//! The rules for units that have a [`Curve`], as `quantity::level` has them for types.

use units_syntax::Ratio;
use units_syntax::exact::{AffineF64, Magnitude, Offset, ScaleF64};

use super::conversion::{Attempt, Pair, factor};
use crate::catalogue::all::Decibel;
use crate::dynamic::error::{Error, error};
use crate::dynamic::unit::{Curve, DynUnit};
use crate::quantity::level::shift::{shift, size_of};

/// A unit with a curve, taken apart.
pub struct Scale {
    pub curve: Curve,
    /// The size of the quantity that the curve is applied to multiples of, in the coherent unit.
    pub reference: Magnitude,
    /// The prefix and the numbers before the unit. They scale the level and not the reference, as the `d` of `dB` does.
    pub step: Magnitude,
}

impl Scale {
    /// `None` for a unit with no curve.
    pub fn of(unit: &DynUnit) -> Result<Option<Self>, Error> {
        let Some((entry, curve)) = unit.terms.lone().and_then(|entry| Some((entry, entry.curve?))) else {
            return Ok(None);
        };
        if unit.is_difference() {
            let error = error!(PointOrDifference, "there is no unit {unit}");
            return Err(error.advise(format_args!("a difference of levels is a gain, in `dB`")));
        }
        let mut reference = Magnitude::ONE;
        if !entry.magnitude.multiply_into(&mut reference, Ratio::ONE) {
            return Err(Error::factor_limit());
        }
        Ok(Some(Self { curve, reference, step: unit.terms.multiples()? }))
    }

    /// `fraction` of the curve's own steps, counted in those of this scale.
    fn in_steps(&self, fraction: Ratio) -> Option<Magnitude> {
        quotient(&size_of(fraction), &self.step)
    }

    /// The factor and the offset that take numbers on this scale to `to`, where that needs no logarithm of them.
    pub fn shift_to(&self, to: &Self) -> Option<(Magnitude, Offset)> {
        let (Curve::Logarithm { base, multiplier: ours, .. }, Curve::Logarithm { base: other, multiplier: theirs, .. }) =
            (self.curve, to.curve)
        else {
            // Any other curve cancels only against itself, over the same reference.
            if self.curve.steps_in(to.curve).is_none() || self.reference != to.reference {
                return None;
            }
            return Some((quotient(&self.step, &to.step)?, Offset::ZERO));
        };
        if base != other || ours.is_negative() != theirs.is_negative() {
            return None;
        }
        // The offset is the logarithm of the ratio of the references, which `shift` takes only to the base 10.
        let ratio = quotient(&self.reference, &to.reference)?;
        if base != 10.0 && !ratio.is_one() {
            return None;
        }
        let steps = to.in_steps(theirs)?;
        Some((quotient(&steps, &self.in_steps(ours)?)?, shift(&ratio, &steps, theirs.is_negative())?))
    }

    /// The decibels in one step, if a difference on this scale is a gain.
    fn decibels(&self) -> Option<Magnitude> {
        let Curve::Logarithm { decibels, .. } = self.curve else { return None };
        quotient(&size_of(decibels?), &self.step.reciprocal())
    }
}

/// `None` if it is past the limits of a magnitude.
pub fn quotient(above: &Magnitude, below: &Magnitude) -> Option<Magnitude> {
    let mut quotient = *above;
    quotient.multiply_by(below, Ratio::MINUS_ONE).then_some(quotient)
}

/// The scale of a level, and the decibels in one step of it.
fn in_decibels(level: &DynUnit) -> Result<(Scale, Magnitude), Error> {
    if let Some(scale) = Scale::of(level)?
        && let Some(decibels) = scale.decibels()
    {
        return Ok((scale, decibels));
    }
    let error = error!(PointOrDifference, "cannot add to or subtract from a level in {level}");
    Err(error.advise(format_args!("its steps are not decibels, so convert it to a linear unit first")))
}

/// A gain in the unit `gain`, as a number of steps of `level`.
pub fn steps(value: f64, gain: &DynUnit, level: &DynUnit, attempt: Attempt) -> Result<f64, Error> {
    if gain.is_level() {
        let error = error!(PointOrDifference, "cannot add a level in {gain} to a level in {level}");
        return Err(error.advise(format_args!("add a gain, such as `3 dB`, or convert both to a linear unit")));
    }
    let decibel = DynUnit::of::<Decibel>();
    if Pair::new(gain, &decibel, attempt).is_err() {
        let Attempt { verb, link } = attempt;
        let error = error!(Dimension, "cannot {verb} a level in {level} {link} a quantity in {gain}");
        return Err(error.advise(format_args!("use a gain, such as `3 dB`, or convert the level to a linear unit")));
    }
    let factor = quotient(&factor(&gain.terms, &decibel.terms)?, &in_decibels(level)?.1);
    Ok(ScaleF64::new(&factor.ok_or_else(Error::factor_limit)?).apply(value))
}

/// The first level minus the second, in decibels.
pub fn gain((left, from): (f64, &DynUnit), (right, to): (f64, &DynUnit)) -> Result<f64, Error> {
    Pair::new(from, to, Attempt::SUBTRACT)?;
    let ((ours, our_step), (theirs, step)) = (in_decibels(from)?, in_decibels(to)?);
    // One decibel must stand for the same ratio on both scales.
    let agree = |(factor, _): &(Magnitude, Offset)| {
        quotient(&our_step, &step).and_then(|steps| quotient(factor, &steps)).is_some_and(|rest| rest.to_f64() == 1.0)
    };
    let (factor, offset) = ours.shift_to(&theirs).filter(agree).ok_or_else(|| {
        let error = error!(Kind, "cannot take the difference of {from} and {to}, whose decibels are different ratios");
        error.advise(format_args!("convert one to the other first"))
    })?;
    Ok(ScaleF64::new(&step).apply(AffineF64::new(&factor, &offset).apply(left) - right))
}
