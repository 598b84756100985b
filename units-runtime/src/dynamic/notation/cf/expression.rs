//! What an expression of UDUNITS stands for, and how its operators combine those.

use units_syntax::Ratio;
use units_syntax::grammar::Decimal;

use super::epoch::Epoch;
use super::names::prefixed;
use super::origin::{Origin, too_long};
use super::table::{IDENTITIES, Row, Shape, is_time};
use crate::dynamic::error::{Error, error};
use crate::dynamic::notation::standards::{multiply_number, reduced};
use crate::dynamic::unit::{DynUnit, Terms};
use crate::model::{Powers, Prefix};

/// A part of a text that has been read. It is not yet a unit, since more may be done to it.
pub struct Expression<'a> {
    /// The step, or the reference of a logarithm.
    pub terms: Terms,
    /// Whether its numbers count the other way.
    pub is_negative: bool,
    pub form: Form<'a>,
}

/// How the numbers of an expression relate to its terms.
pub enum Form<'a> {
    /// A multiple of its terms. A unit with a zero counts as its difference.
    Linear,
    /// A unit of the catalogue with a zero of its own.
    Point,
    /// A scale that starts so many steps from absolute zero.
    Shifted(Origin),
    /// A time axis, with the text of its epoch.
    Axis(Epoch, &'a str),
    /// A base, and the numbers that multiply the logarithm.
    Logarithm(f64, Terms),
}

impl<'a> Expression<'a> {
    pub fn one() -> Self {
        Self { terms: Terms::default(), is_negative: false, form: Form::Linear }
    }

    pub fn of_number(is_negative: bool, size: Decimal) -> Result<Self, Error> {
        let mut number = Self { is_negative, ..Self::one() };
        multiply_number(&mut number.terms, size, Ratio::ONE)?;
        Ok(number)
    }

    pub fn of_row(prefixes: &[&'static Prefix], row: &Row) -> Self {
        if row.shape == Shape::Bel {
            // The prefixes scale the level, and not its reference.
            let form = Form::Logarithm(10.0, prefixed(prefixes, Powers(None)));
            return Self { terms: Terms::of_type(row.powers), is_negative: false, form };
        }
        let terms = prefixed(prefixes, row.powers);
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
        let is_odd = exponent.numerator() % 2 != 0;
        self.is_negative ^= other.is_negative && is_odd;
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
}
