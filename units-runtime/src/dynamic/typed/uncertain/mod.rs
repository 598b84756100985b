//! From the text of a measurement into a type.

mod written;

use alloc::format;
use core::str::FromStr;

use self::written::{Figure, Written, split};
use super::read_double;
use super::target::{Target, power_of_ten};
use crate::algebra::One;
use crate::algebra::atom::UnitExpr;
use crate::dynamic::error::{Error, Quoted, error};
use crate::dynamic::notation::trim;
use crate::dynamic::rules::Converter;
use crate::dynamic::unit::{DynUnit, Role};
use crate::quantity::{Point, Quantity};
use crate::uncertainty::Uncertain;

const PURE: &Target = Target::quantity::<One>();

struct Reader<'a> {
    text: &'a str,
    target: &'a Target,
    is_point: bool,
}

impl Reader<'_> {
    fn read(&self) -> Result<Uncertain, Error> {
        Error::check_length(self.text)?;
        let (nominal, uncertainty, written) = match split(self.text)? {
            Written::Exact => return read_double(self.text, self.target).map(Uncertain::exact),
            Written::Bracketed { nominal, uncertainty, unit } => self.in_one_unit(nominal, uncertainty, unit)?,
            Written::Open { nominal, uncertainty, unit } => {
                // A pure number could take `± 5 %` either way, and so could `100 ± 5 % Ω`.
                let first = unit.split(char::is_whitespace).next().unwrap_or(unit);
                if (first != unit || self.target.unit().terms.is_empty()) && self.is_share(first) {
                    return Err(self.ambiguous(first));
                }
                self.in_one_unit(nominal, uncertainty, unit)?
            }
            Written::Relative { nominal, share, share_unit, unit } => {
                let nominal = self.convert(nominal, &self.target.converter(&self.unit(unit)?)?)?;
                (nominal, self.share_of(nominal, share, share_unit)?, share)
            }
            Written::Separate { quantity, uncertainty, unit } => {
                let nominal = read_double(quantity, self.target).map_err(|error| self.moved(error, quantity, 0))?;
                if !self.is_share(unit) {
                    (nominal, self.difference(uncertainty, &self.unit(unit)?)?, uncertainty)
                } else if PURE.converter(&self.target.unit()).is_ok() {
                    return Err(self.ambiguous(unit));
                } else {
                    (nominal, self.share_of(nominal, uncertainty, unit)?, uncertainty)
                }
            }
        };
        // The sign is taken from the text, since a share of zero would lose it.
        let checked = if written.value.double < 0.0 { written.value.double } else { uncertainty };
        Uncertain::try_new(nominal, checked).map_err(|cause| error!(Range, "{cause}").at(self.text, written.value.text))
    }

    fn in_one_unit<'a>(
        &self,
        nominal: Figure<'_>,
        uncertainty: Figure<'a>,
        unit: &str,
    ) -> Result<(f64, f64, Figure<'a>), Error> {
        let unit = self.unit(unit)?;
        let nominal = self.convert(nominal, &self.target.converter(&unit)?)?;
        Ok((nominal, self.difference(uncertainty, &unit)?, uncertainty))
    }

    /// The unit that `written` names. It is read after a number, so that the rules for a quantity's unit hold.
    fn unit(&self, written: &str) -> Result<DynUnit, Error> {
        const NUMBER: &str = "1 ";
        if written.is_empty() && !self.target.unit().terms.is_empty() {
            let whole = trim(self.text);
            let error = error!(Dimension, "expected a unit after the uncertainty").at(self.text, &whole[whole.len()..]);
            return Err(error.advise(format_args!("for example, `(1.23 ± 0.04) {}`", self.target.unit())));
        }
        let text = format!("{NUMBER}{written}");
        let unit = self.target.read(&text, |first, smaller| {
            Ok((first.value.text == trim(NUMBER) && smaller.is_empty()).then(|| first.unit.clone()))
        });
        match unit.map_err(|error| self.moved(error, written, NUMBER.len()))? {
            Some(unit) if unit.is_level() => {
                let error = error!(Dimension, "cannot convert the uncertainty of a level in {unit}");
                Err(error.at(self.text, written).advise(format_args!("write it in a linear unit")))
            }
            Some(unit) => Ok(unit),
            None => Err(error!(Syntax, "expected one unit, found {}", Quoted(written)).at(self.text, written)),
        }
    }

    /// Places in the whole text an error from reading `part`, which had `added` bytes put before it.
    fn moved(&self, error: Error, part: &str, added: usize) -> Error {
        let Some(span) = error.span() else { return error };
        error.at(self.text, part.get(span.start.saturating_sub(added)..span.end.saturating_sub(added)).unwrap_or(part))
    }

    /// An uncertainty is a difference, although `± 0.5 °C` is written as a point is.
    fn difference(&self, figure: Figure<'_>, unit: &DynUnit) -> Result<f64, Error> {
        let [from, to] = [unit, &self.target.unit()].map(|unit| unit.with_role(Role::Difference));
        self.convert(figure, &Converter::new(&from, &to)?)
    }

    /// Whether this is a unit such as % or ppm.
    fn is_share(&self, unit: &str) -> bool {
        !unit.is_empty() && self.unit(unit).is_ok_and(|unit| PURE.converter(&unit).is_ok())
    }

    fn share_of(&self, nominal: f64, share: Figure<'_>, unit: &str) -> Result<f64, Error> {
        if !self.is_share(unit) {
            let error = error!(Syntax, "expected `)` or `%` after the uncertainty").at(self.text, unit);
            return Err(error.advise(format_args!("write the unit after the brackets, as in `(1.23 ± 0.04) m`")));
        }
        if self.is_point {
            let error = error!(PointOrDifference, "a share of a point depends on its scale").at(self.text, unit);
            return Err(error.advise(format_args!("write the uncertainty in a unit, as in `20 °C ± 0.5 K`")));
        }
        let size = nominal.abs() * self.convert(share, &PURE.converter(&self.unit(unit)?)?)?;
        let overflows = size.is_infinite() && nominal.is_finite() && share.value.double.is_finite();
        if overflows { Err(self.out_of_range(share)) } else { Ok(size) }
    }

    fn ambiguous(&self, unit: &str) -> Error {
        let error = error!(Syntax, "{} could be the unit of the value, or a share of the value", Quoted(unit));
        error
            .at(self.text, unit)
            .advise(format_args!("write `(50 ± 2) {unit}` for a unit, or `(50 ± 2 {unit})` for a share"))
    }

    /// Powers of ten only move the point of the number, so that it is rounded once.
    fn convert(&self, figure: Figure<'_>, converter: &Converter) -> Result<f64, Error> {
        let Figure { value, tens } = figure;
        let is_unscaled = tens == 0 || !value.double.is_finite();
        power_of_ten(converter)
            .and_then(|power| value.shifted(tens + power))
            .or_else(|| converter.checked(if is_unscaled { value.double } else { value.shifted(tens)? }))
            .ok_or_else(|| self.out_of_range(figure))
    }

    fn out_of_range(&self, figure: Figure<'_>) -> Error {
        error!(Range, "the number is out of the range of `f64` in {}", self.target.unit())
            .at(self.text, figure.value.text)
    }
}

/// Reads `1.23(4) m`, `1.23 ± 0.04 m`, `(1.23 ± 0.04) m`, `1.23 m ± 4 cm` or `1.23 m ± 5 %` as a new, independent
/// measurement, and converts it to `U`. `+-` and `+/-` stand for `±`. A text with no uncertainty is exact.
impl<U: UnitExpr> FromStr for Quantity<U, Uncertain> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Reader { text, target: Target::quantity::<U>(), is_point: false }.read().map(Self::wrap)
    }
}

/// Reads a point as a [`Quantity`] is read, except that its uncertainty cannot be a share.
impl<U: UnitExpr> FromStr for Point<U, Uncertain> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Reader { text, target: Target::point::<U>(), is_point: true }.read().map(Self::wrap)
    }
}

/// Reads a pure number as a [`Quantity`] is read.
impl FromStr for Uncertain {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Reader { text, target: PURE, is_point: false }.read()
    }
}
