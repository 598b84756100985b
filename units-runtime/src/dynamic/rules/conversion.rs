//! Whether two units convert, and the exact factor and offset between them.

use alloc::format;
use alloc::string::String;

use units_syntax::Ratio;
use units_syntax::exact::{Magnitude, Offset};

use super::advice::advice;
use super::dimension::{Dimension, words};
use super::kinds::clash;
use crate::dynamic::error::{Error, error};
use crate::dynamic::unit::{DynUnit, Role, Terms, Zero};

/// Two units of one dimension whose kinds do not clash.
#[derive(Clone, Copy)]
pub struct Pair<'a> {
    pub from: &'a DynUnit,
    pub to: &'a DynUnit,
}

/// What was being tried, for a message: a verb, and the word between the two units.
#[derive(Clone, Copy)]
pub struct Attempt {
    pub verb: &'static str,
    pub link: &'static str,
}

impl Attempt {
    pub const CONVERT: Self = Self { verb: "convert", link: "to" };
    pub const ADD: Self = Self { verb: "add", link: "and" };
    pub const SUBTRACT: Self = Self { verb: "take the difference of", link: "and" };
}

impl<'a> Pair<'a> {
    pub fn new(from: &'a DynUnit, to: &'a DynUnit, attempt: Attempt) -> Result<Self, Error> {
        from.terms.check_limit()?;
        to.terms.check_limit()?;
        let pair = Self { from, to };
        if !Dimension::is_shared(&from.terms, &to.terms)? {
            return Err(pair.dimension_error(attempt, &Dimension::of(&from.terms)?, &Dimension::of(&to.terms)?));
        }
        if let Some([ours, theirs]) = clash(&from.terms, &to.terms)? {
            return Err(pair.kind_error(attempt, [ours.name, theirs.name]));
        }
        Ok(pair)
    }

    /// As [`new`](Self::new), and a point converts only to a point or to a unit that has no zero.
    pub fn convertible(from: &'a DynUnit, to: &'a DynUnit) -> Result<Self, Error> {
        let pair = Self::new(from, to, Attempt::CONVERT)?;
        if from.role.converts_to(to.role) {
            return Ok(pair);
        }
        let (ours, theirs) = if from.is_point() { ("point", "difference") } else { ("difference", "point") };
        Err(error!(PointOrDifference, "cannot convert a {ours} in {from} to a {theirs} in {to}"))
    }

    #[cold]
    fn dimension_error(self, Attempt { verb, link }: Attempt, left: &Dimension<'a>, right: &Dimension<'a>) -> Error {
        let (first, second) = (label(self.from, &left.describe()), label(self.to, &right.describe()));
        let advice = advice(&self.from.terms, &self.to.terms, [left, right]).unwrap_or_default();
        error!(Dimension, "cannot {verb} {first} {link} {second}").advise(format_args!("{advice}"))
    }

    #[cold]
    fn kind_error(self, Attempt { verb, link }: Attempt, [ours, theirs]: [&str; 2]) -> Error {
        let (first, second) = (label(self.from, &words(ours)), label(self.to, &words(theirs)));
        error!(Kind, "cannot {verb} {first} {link} {second}")
            .advise(format_args!("they are different kinds of quantity"))
    }

    #[inline]
    pub fn has_point(self) -> bool {
        self.from.is_point() || self.to.is_point()
    }

    /// The first unit's zero, counted from the second's in steps of `step`.
    pub fn offset(self, step: &Terms) -> Result<Offset, Error> {
        let mut offset = Offset::ZERO;
        self.add_offset(&mut offset, &step.magnitude()?)?;
        Ok(offset)
    }

    /// Adds the [`offset`](Self::offset) to a sum in place, since a copy of that would take much stack.
    pub fn add_offset(self, offset: &mut Offset, step: &Magnitude) -> Result<(), Error> {
        let per_step = step.reciprocal();
        for (unit, is_subtracted) in [(self.from, false), (self.to, true)] {
            if unit.is_point()
                && let Some(zero) = unit.terms.zero()
            {
                add_distance(offset, zero, &per_step, is_subtracted)?;
                // A zero may be counted from another, and that from a third.
                for earlier in core::iter::successors(zero.from, |zero| zero.from) {
                    add_distance(offset, &Zero::declared(earlier), &per_step, is_subtracted)?;
                }
            }
        }
        Ok(())
    }
}

/// Adds or subtracts the distance of a zero from the one before it, times `scale`.
fn add_distance(offset: &mut Offset, zero: &Zero, scale: &Magnitude, is_subtracted: bool) -> Result<(), Error> {
    let mut distance = *scale;
    if zero.distance.multiply_into(&mut distance, Ratio::ONE)
        && offset.add(zero.is_negative != is_subtracted, &distance)
    {
        Ok(())
    } else {
        Err(Error::factor_limit())
    }
}

impl DynUnit {
    /// Where the scale of a point starts, in coherent units: 273.15 for `°C`, and 0 for any other unit. A value in
    /// coherent units is `value * scale + offset`.
    #[must_use]
    pub fn offset(&self) -> f64 {
        let absolute = self.with_role(Role::Plain);
        Pair { from: self, to: &absolute }.offset(&Terms::default()).map_or(f64::NAN, |offset| offset.to_f64())
    }
}

/// What a number in `from` is multiplied by to be in `to`. A unit with a curve has no such factor.
pub fn factor(from: &Terms, to: &Terms) -> Result<Magnitude, Error> {
    let mut factor = from.magnitude()?;
    to.multiply_into(&mut factor, Ratio::MINUS_ONE)?;
    Ok(factor)
}

/// A unit for a message, with what it measures.
fn label(unit: &DynUnit, measure: &str) -> String {
    if unit.terms.is_empty() { "a number with no unit".into() } else { format!("{unit} ({measure})") }
}
