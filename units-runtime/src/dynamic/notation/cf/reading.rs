//! What an expression of UDUNITS stands for, and how its operators combine those.

use alloc::format;

use units_syntax::Ratio;
use units_syntax::grammar::Decimal;

use super::epoch::Epoch;
use super::origin::{Origin, too_long};
use super::table::{Row, Shape};
use super::writer;
#[allow(clippy::wildcard_imports, reason = "`u!` looks up hidden names")]
use crate::catalogue::all::*;
use crate::dynamic::error::{Error, error};
use crate::dynamic::notation::standards::{
    Identities, curved, is_equal, multiply, multiply_number, own_entry, powers, reduced,
};
use crate::dynamic::rules::Dimension;
use crate::dynamic::unit::{Atom, Curve, DynUnit, Entry, EntryRef, Role, Terms, standard};
use crate::model::{Powers, Prefix};

/// To UDUNITS, angles and the bit are numbers.
const IDENTITIES: Identities = &[("rad", Powers(None)), ("sr", Powers(None)), ("B", powers!(8))];

pub struct Reading<'a> {
    /// The step, or the reference of a logarithm.
    pub terms: Terms,
    /// Whether its numbers count the other way.
    is_negative: bool,
    pub form: Form<'a>,
}

pub enum Form<'a> {
    /// A multiple of its terms. A unit with a zero counts as its difference.
    Linear,
    /// A unit of the catalogue with a zero of its own.
    Point,
    Shifted(Origin),
    /// A time axis, with the text of its epoch.
    Axis(Epoch, &'a str),
    /// A base, and the numbers that multiply the logarithm.
    Logarithm(f64, Terms),
}

impl<'a> Reading<'a> {
    pub fn one() -> Self {
        Self { terms: Terms::default(), is_negative: false, form: Form::Linear }
    }

    pub fn of_number(is_negative: bool, size: Decimal) -> Result<Self, Error> {
        let mut number = Self { is_negative, ..Self::one() };
        multiply_number(&mut number.terms, size, Ratio::ONE)?;
        Ok(number)
    }

    pub fn of_row(prefixes: &[&'static Prefix], row: &Row) -> Self {
        let (mut terms, mut prefixes) = (Terms::default(), prefixes.iter().copied());
        let nearest = prefixes.next_back();
        prefixes.for_each(|prefix| terms.multiply_powers(prefix.magnitude, Ratio::ONE));
        if row.shape == Shape::Bel {
            multiply(&mut terms, nearest, Powers(None), Ratio::ONE);
            return Self { terms: Terms::of_type(row.powers), is_negative: false, form: Form::Logarithm(10.0, terms) };
        }
        multiply(&mut terms, nearest, row.powers, Ratio::ONE);
        let form = if row.powers.has_unit_with_zero() { Form::Point } else { Form::Linear };
        Self { terms, is_negative: row.shape == Shape::Negative, form }
    }

    pub fn is_time(&self) -> bool {
        is_time(&self.terms)
    }

    fn is_number(&self) -> bool {
        matches!(self.form, Form::Linear) && self.terms.iter().all(|term| term.entry().is_none())
    }

    /// This times `other^exponent`. A product has no origin, so `2 degC` is two kelvins.
    pub fn times(mut self, other: Self, exponent: Ratio) -> Result<Self, Error> {
        if self.is_number() && matches!(other.form, Form::Logarithm(..)) && exponent == Ratio::ONE {
            return other.times(self, exponent);
        }
        self.is_negative ^= other.is_negative && exponent.numerator() % 2 != 0;
        match (&mut self.form, &other.form) {
            (Form::Logarithm(_, step), _) if other.is_number() => step.multiply_by(&other.terms, exponent),
            (Form::Logarithm(..), _) | (_, Form::Logarithm(..)) => {
                return Err(error!(Syntax, "a logarithmic unit takes no exponent, and no factor but a number"));
            }
            (Form::Axis(..), _) | (_, Form::Axis(..)) => {
                return Err(error!(Syntax, "a time axis takes no exponent and no factor"));
            }
            _ => {
                self.terms.multiply_by(&other.terms, exponent);
                self.form = Form::Linear;
            }
        }
        Ok(self)
    }

    pub fn raised(self, exponent: Ratio) -> Result<Self, Error> {
        if exponent == Ratio::ONE { Ok(self) } else { Self::one().times(self, exponent) }
    }

    pub fn shifted(self, by: Origin) -> Result<Self, Error> {
        let start = match self.form {
            _ if by == Origin::default() => return Ok(self),
            Form::Linear if !self.is_negative => Origin::default(),
            Form::Point => Origin::of(&DynUnit::natural(self.terms.clone())).ok_or_else(too_long)?,
            Form::Shifted(origin) => origin,
            _ => return Err(error!(Syntax, "a negative or logarithmic unit or a time axis takes no origin")),
        };
        Ok(Self { form: Form::Shifted(start.plus(by)?), ..self })
    }

    pub fn since(self, epoch: Epoch, text: &'a str) -> Result<Self, Error> {
        self.check_plain("the step of a time axis")?;
        Ok(Self { form: Form::Axis(epoch, text), ..self })
    }

    pub fn logarithm(self, base: f64) -> Result<Self, Error> {
        self.check_plain("the reference of a logarithm")?;
        Ok(Self { form: Form::Logarithm(base, Terms::default()), ..self })
    }

    fn check_plain(&self, role: &str) -> Result<(), Error> {
        if self.is_negative || !matches!(self.form, Form::Linear) {
            return Err(error!(Syntax, "{role} must be positive, with no origin and no logarithm"));
        }
        Ok(())
    }

    /// The same in terms on which the rules of the model and those of UDUNITS agree.
    pub fn reduced(self) -> Self {
        Self { terms: reduced(&self.terms, IDENTITIES), ..self }
    }

    /// The unit, where `text` is what was read.
    pub fn unit(self, text: &str) -> Result<DynUnit, Error> {
        if let Form::Axis(epoch, stamp) = self.form {
            let start = Origin::scaled(epoch.unix_nanoseconds().map_err(|error| error.at(text, stamp))?, -9);
            return axis(self.terms, epoch, start).map_err(|error| error.at(text, text));
        }
        self.unit_of_no_axis().map_err(|error| error.at(text, text))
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

pub fn is_time(terms: &Terms) -> bool {
    Dimension::is_shared(&reduced(terms, IDENTITIES), &Terms::of_type(powers!(s))) == Ok(true)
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
