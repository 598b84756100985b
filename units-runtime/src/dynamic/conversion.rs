//! Whether two units convert, and the exact factor and offset between them.

use alloc::format;
use alloc::string::String;

use units_syntax::Ratio;
use units_syntax::exact::{Magnitude, Offset};

use super::advice::advice;
use super::dimension::Exponents;
use super::entry::Entry;
use super::error::error;
use super::kinds::clash;
use super::product::{Product, factor_limit};
use super::unit::Role;
use super::{DynUnit, Error};

/// Two units of one dimension whose kinds do not clash.
pub(super) struct Pair<'a> {
    units: [&'a DynUnit; 2],
    pub(super) from: Product,
    pub(super) to: Product,
}

/// What was being tried, for a message: a verb, and the word between the two units.
#[derive(Clone, Copy)]
pub(super) struct Attempt(&'static str, &'static str);

impl Attempt {
    pub(super) const CONVERT: Self = Self("convert", "to");
    pub(super) const ADD: Self = Self("add", "and");
    pub(super) const SUBTRACT: Self = Self("take the difference of", "and");
}

#[deferred]
impl<'a> Pair<'a> {
    pub(super) fn new(from: &'a DynUnit, to: &'a DynUnit, Attempt(verb, link): Attempt) -> Result<Self, Error> {
        let pair = Self { units: [from, to], from: from.product(), to: to.product() };
        pair.from.check_limit()?;
        pair.to.check_limit()?;
        let (left, right) = (Exponents::dimension_of(&pair.from)?, Exponents::dimension_of(&pair.to)?);
        if !left.equals(&right) {
            let (first, second) = (label(from, &left.describe()), label(to, &right.describe()));
            let error = error!(Dimension, "cannot {verb} {first} {link} {second}");
            return Err(match advice(&pair.from, &left, &right) {
                Some(advice) => error.advise(format_args!("{advice}")),
                None => error,
            });
        }
        if let Some([ours, theirs]) = clash(&pair.from, &pair.to)? {
            let (first, second) = (label(from, &ours.words()), label(to, &theirs.words()));
            let error = error!(Kind, "cannot {verb} {first} {link} {second}");
            return Err(error.advise(format_args!("they are different kinds of quantity")));
        }
        Ok(pair)
    }

    /// As [`new`](Self::new), and a point converts only to a point or to a unit that has no zero.
    pub(super) fn convertible(from: &'a DynUnit, to: &'a DynUnit) -> Result<Self, Error> {
        let pair = Self::new(from, to, Attempt::CONVERT)?;
        match (from.role(), to.role()) {
            (Role::Point, Role::Difference) => {
                Err(error!(PointOrDifference, "cannot convert a point in {from} to a difference in {to}"))
            }
            (Role::Difference, Role::Point) => {
                Err(error!(PointOrDifference, "cannot convert a difference in {from} to a point in {to}"))
            }
            _ => Ok(pair),
        }
    }

    pub(super) fn has_point(&self) -> bool {
        self.units.iter().any(|unit| unit.role() == Role::Point)
    }

    /// The first unit's zero, counted from the second's in steps of `step`.
    pub(super) fn offset(&self, step: &Product) -> Result<Offset, Error> {
        let (mut offset, per_step) = (Offset::ZERO, step.magnitude()?.reciprocal());
        for (unit, product, negate) in [(self.units[0], &self.from, false), (self.units[1], &self.to, true)] {
            if unit.role() == Role::Point
                && let Some(entry) = product.lone()
                && !add_zero(&mut offset, entry, negate, &per_step)
            {
                return Err(factor_limit());
            }
        }
        Ok(offset)
    }
}

/// What a number in `from` is multiplied by to be in `to`.
#[deferred]
pub(super) fn factor(from: &Product, to: &Product) -> Result<Magnitude, Error> {
    let mut factor = from.magnitude()?;
    to.multiply_into(&mut factor, Ratio::MINUS_ONE)?;
    Ok(factor)
}

#[deferred]
fn add_zero(offset: &mut Offset, entry: &Entry, negate: bool, per_step: &Magnitude) -> bool {
    match entry {
        Entry::Declared(unit) => core::iter::successors(unit.zero, |zero| zero.from).all(|zero| {
            let mut distance = *per_step;
            zero.distance.multiply_into(&mut distance, Ratio::ONE) && offset.add(zero.negative != negate, &distance)
        }),
        Entry::Defined(unit) => {
            let (mut distance, height) = (*per_step, unit.offset.value());
            height == 0.0
                || unit.offset.multiply_into(&mut distance, Ratio::ONE)
                    && offset.add((height < 0.0) != negate, &distance)
        }
    }
}

#[deferred]
fn label(unit: &DynUnit, measure: &str) -> String {
    if unit.is_one() { "a number with no unit".into() } else { format!("{unit} ({measure})") }
}
