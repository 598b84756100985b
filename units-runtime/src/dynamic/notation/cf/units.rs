//! An expression of UDUNITS as a unit of our model.
//!
//! A scale that the catalogue lacks gets an entry of its own. Its symbol is the expression as we would write it, in
//! parentheses, so that equal expressions give equal units.

use alloc::format;

use units_syntax::Ratio;

use super::epoch::{Epoch, NANOSECOND_PLACES};
use super::expression::{Expression, Form};
use super::origin::Origin;
use super::writer;
#[allow(clippy::wildcard_imports, reason = "`u!` looks up hidden names")]
use crate::catalogue::all::*;
use crate::dynamic::error::{Error, error};
use crate::dynamic::notation::standards::{curved, is_equal, own_entry, powers};
use crate::dynamic::unit::{Atom, Curve, DynUnit, Entry, EntryRef, Role, Terms, standard};

impl Expression<'_> {
    /// The unit, where `text` is what was read.
    pub fn unit(self, text: &str) -> Result<DynUnit, Error> {
        if let Form::Axis(epoch, stamp) = self.form {
            let nanoseconds = epoch.unix_nanoseconds().map_err(|error| error.at(text, stamp))?;
            let start = Origin::scaled(nanoseconds, -i32::from(NANOSECOND_PLACES));
            return axis(self.terms, epoch, start).map_err(|error| error.at(text, text));
        }
        self.unit_of_no_axis().map_err(|error| error.at(text, text))
    }

    /// The unit of the differences between values in this one.
    pub fn difference_unit(self) -> Result<DynUnit, Error> {
        if self.is_negative || matches!(self.form, Form::Axis(..) | Form::Logarithm(..)) {
            return Err(error!(
                PointOrDifference,
                "a negative or logarithmic unit or a time axis is no unit of differences"
            ));
        }
        let unit = DynUnit::computed(self.terms)?;
        // `K` has no zero to lose, and must be marked. A compound is never taken for a point.
        Ok(if unit.terms.lone().is_some() { unit.with_role(Role::Difference) } else { unit })
    }

    fn unit_of_no_axis(self) -> Result<DynUnit, Error> {
        let Self { mut terms, is_negative, form } = self;
        terms.finish()?;
        match form {
            Form::Point => Ok(DynUnit::natural(terms)),
            Form::Shifted(origin) => shifted(&terms, origin),
            Form::Logarithm(base, step) => {
                let multiplier = if is_negative { Ratio::MINUS_ONE } else { Ratio::ONE };
                let curve = Curve::Logarithm { base, multiplier, decibels: None };
                curved(curve, &terms, step, &|| Ok(format!("({})", writer::logarithm(base, is_negative, &terms)?)))
            }
            _ if is_negative => {
                curved(Curve::Negation, &terms, Terms::default(), &|| Ok(format!("(-1 {})", writer::linear(&terms)?)))
            }
            _ => DynUnit::computed(terms),
        }
    }
}

/// A point on the scale of time whose absolute zero is the start of 1970.
fn axis(mut step: Terms, epoch: Epoch, start: Origin) -> Result<DynUnit, Error> {
    step.finish()?;
    let symbol = format!("({} since {epoch})", writer::time_step(&step)?);
    Ok(point(Entry { zero: start.zero(&Terms::of_type(powers!(s)))?, ..own_entry(&symbol, &step)? }))
}

/// The scale of the catalogue with this step and origin, or else one of its own.
fn shifted(step: &Terms, origin: Origin) -> Result<DynUnit, Error> {
    let scales = standard::ENTRIES.iter().filter(|entry| entry.zero.is_some());
    let mut scales = scales.map(|entry| DynUnit::registered(EntryRef::Static(entry)));
    if let Some(known) = scales.find(|known| is_equal(&known.terms, step) && Origin::of(known) == Some(origin)) {
        return Ok(known);
    }
    let symbol = format!("({})", writer::shifted(step, origin)?);
    Ok(point(Entry { zero: origin.zero(step)?, ..own_entry(&symbol, step)? }))
}

fn point(entry: Entry) -> DynUnit {
    DynUnit { terms: Terms::of_atom(Atom::Unit(None, EntryRef::shared(entry))), role: Role::Point }
}
