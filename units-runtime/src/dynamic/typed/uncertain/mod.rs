//! From the text of a measurement into a type.

mod figures;

use alloc::format;
use core::str::FromStr;

use units_syntax::measurement::possible_share;

use self::figures::{Figure, Layout, split};
use super::float::convert_value;
use super::number::read_fully;
use super::reader::{Reader, Writer};
use super::target::Target;
use crate::algebra::One;
use crate::algebra::atom::UnitExpr;
use crate::dynamic::error::{Error, ErrorKind, Quoted, error};
use crate::dynamic::notation::human::UnitInText;
use crate::dynamic::notation::trim;
use crate::dynamic::rules::Converter;
use crate::dynamic::unit::{DynUnit, Role};
use crate::quantity::{Point, Quantity};
use crate::uncertainty::Uncertain;

const PURE: &Target = Target::quantity::<One>();

pub fn read(text: &str, reader: Reader<'_>) -> Result<Uncertain, Error> {
    MeasurementReader { text, reader }.read()
}

struct MeasurementReader<'a> {
    text: &'a str,
    reader: Reader<'a>,
}

impl MeasurementReader<'_> {
    fn read(&self) -> Result<Uncertain, Error> {
        Error::check_length(self.text)?;
        let (nominal, uncertainty, written) = match split(self.text)? {
            Layout::Exact => return read_fully(self.text, &self.reader).map(Uncertain::exact),
            Layout::Bracketed { nominal, uncertainty, unit } => self.in_one_unit(nominal, uncertainty, unit)?,
            Layout::Open { nominal, uncertainty, unit } => {
                // A pure number could take `± 5 %` either way, and so could `100 ± 5 % Ω`.
                let first = possible_share(unit).unwrap_or(unit);
                if (first != unit || self.reader.target.unit().terms.is_empty()) && self.is_share(first) {
                    return Err(self.ambiguous(first, unit, trim(&unit[first.len()..])));
                }
                self.in_one_unit(nominal, uncertainty, unit)?
            }
            Layout::Relative { nominal, share, share_unit, unit } => {
                let nominal = self.convert(nominal, &self.reader.target.converter(&self.unit(unit)?)?)?;
                (nominal, self.share_of(nominal, share, share_unit)?, share)
            }
            Layout::Separate { quantity, own_unit, uncertainty, unit } => {
                let nominal = read_fully(quantity, &self.reader).map_err(|error| self.moved(error, quantity))?;
                if !self.is_share(unit) {
                    (nominal, self.difference(uncertainty, &self.unit(unit)?)?, uncertainty)
                } else if PURE.converter(&self.reader.target.unit()).is_ok() {
                    return Err(self.ambiguous(unit, own_unit, own_unit));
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
        let nominal = self.convert(nominal, &self.reader.target.converter(&unit)?)?;
        Ok((nominal, self.difference(uncertainty, &unit)?, uncertainty))
    }

    /// The unit that `written` names, which follows a number.
    fn unit(&self, written: &str) -> Result<DynUnit, Error> {
        if written.is_empty() && !self.reader.target.unit().terms.is_empty() {
            let whole = trim(self.text);
            let error = error!(Dimension, "expected a unit after the uncertainty").at(self.text, &whole[whole.len()..]);
            return Err(error.advise(format_args!("for example, `(1.23 ± 0.04) {}`", self.reader.target.unit())));
        }
        let unit = self.reader.unit(UnitInText::apart(self.text, written)).map_err(|error| {
            // Such a text would be more of the value, were there no uncertainty before it.
            let has_number =
                written.split(' ').any(|word| !word.is_empty() && word.bytes().all(|it| it.is_ascii_digit()));
            if has_number && error.kind() == ErrorKind::Syntax {
                return error!(Syntax, "expected one unit, found {}", Quoted(written)).at(self.text, written);
            }
            error
        })?;
        if unit.is_level() {
            let error = error!(Dimension, "cannot convert the uncertainty of a level in {unit}");
            return Err(error.at(self.text, written).advise(format_args!("write it in a linear unit")));
        }
        Ok(unit)
    }

    /// Places in the whole text an error from reading `part` by itself.
    fn moved(&self, error: Error, part: &str) -> Error {
        let Some(span) = error.span() else { return error };
        error.at(self.text, part.get(span).unwrap_or(part))
    }

    /// An uncertainty is a difference, although `± 0.5 °C` is written as a point is.
    fn difference(&self, figure: Figure<'_>, unit: &DynUnit) -> Result<f64, Error> {
        let [from, to] = [unit, &self.reader.target.unit()].map(|unit| unit.with_role(Role::Difference));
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
        if self.reader.target.is_point() {
            let error = error!(PointOrDifference, "a share of a point depends on its scale").at(self.text, unit);
            return Err(error.advise(format_args!("write the uncertainty in a unit, as in `20 °C ± 0.5 K`")));
        }
        let size = nominal.abs() * self.convert(share, &PURE.converter(&self.unit(unit)?)?)?;
        let overflows = size.is_infinite() && nominal.is_finite() && share.value.double.is_finite();
        if overflows { Err(self.out_of_range(share)) } else { Ok(size) }
    }

    /// The error for a `share` such as `%`. The value is in `unit` if that is a unit, and otherwise in `unit_without_it`.
    fn ambiguous(&self, share: &str, unit: &str, unit_without_it: &str) -> Error {
        let error = error!(Syntax, "{} could be the unit of the value, or a share of the value", Quoted(share));
        let as_share = format!("(50 ± 2 {share}) {unit_without_it}");
        let advice = format!("write `(50 ± 2) {unit}` for a unit, or `{}` for a share", trim(&as_share));
        error.at(self.text, share).advise(format_args!("{advice}"))
    }

    fn convert(&self, figure: Figure<'_>, converter: &Converter) -> Result<f64, Error> {
        convert_value(&figure.value, figure.tens, converter).ok_or_else(|| self.out_of_range(figure))
    }

    fn out_of_range(&self, figure: Figure<'_>) -> Error {
        error!(Range, "the number is out of the range of `f64` in {}", self.reader.target.unit())
            .at(self.text, figure.value.text)
    }
}

/// Reads `1.23(4) m`, `1.23 ± 0.04 m`, `(1.23 ± 0.04) m`, `1.23 (±0.04) m`, `1.23 m ± 4 cm` or `1.23 m ± 5 %` as a new,
/// independent measurement, and converts it to `U`. `+-` and `+/-` stand for `±`. A text with no uncertainty is exact.
impl<U: UnitExpr> FromStr for Quantity<U, Uncertain> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        read(text, Reader::new(Target::quantity::<U>(), Writer::Person)).map(Self::wrap)
    }
}

/// Reads a point as a [`Quantity`] is read, except that its uncertainty cannot be a share.
impl<U: UnitExpr> FromStr for Point<U, Uncertain> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        read(text, Reader::new(Target::point::<U>(), Writer::Person)).map(Self::wrap)
    }
}

/// Reads a pure number as a [`Quantity`] is read.
impl FromStr for Uncertain {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        read(text, Reader::new(PURE, Writer::Person))
    }
}
