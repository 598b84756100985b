//! From a text to a decimal or a fixed-point number. The value is worked out exactly, with no float, and rounded once.

use units_syntax::exact::{Fraction, LongFraction, LongScale, Offset};
use units_syntax::grammar::Numeral;

use super::integer::ExactConversion;
use super::reader::{Reader, Writer};
use super::target::Target;
use crate::algebra::atom::UnitExpr;
use crate::algebra::level::LevelExpr;
use crate::dynamic::error::{Error, Quoted, error};
use crate::dynamic::notation::{Part, Value, trim};
use crate::storage::rounded::Rounded;

pub fn parse_quantity<U: UnitExpr, T: Rounded>(text: &str) -> Result<T, Error> {
    read(text, Target::quantity::<U>(), Writer::Person)
}

pub fn parse_point<U: UnitExpr, T: Rounded>(text: &str) -> Result<T, Error> {
    read(text, Target::point::<U>(), Writer::Person)
}

pub fn parse_level<U: LevelExpr, T: Rounded>(text: &str) -> Result<T, Error> {
    read(text, Target::level::<U>(), Writer::Person)
}

/// The number that `text` gives in the target's unit.
pub(super) fn read<T: Rounded>(text: &str, target: &'static Target, writer: Writer) -> Result<T, Error> {
    let parts = Reader::new(target, writer).quantity(text)?;
    let (text, name) = (Quoted(trim(text)), T::name());
    let is_negative = parts.first.value.double.is_sign_negative();
    let mut total = Some(LongFraction::new(Fraction::ZERO));
    for Part { value, unit } in core::iter::once(&parts.first).chain(&parts.smaller) {
        let Some(ExactConversion { factor, offset: Some(offset) }) = ExactConversion::new(unit, target)? else {
            let error = error!(Inexact, "{text} has no exact value in {}, as `{name}` needs", target.unit());
            return Err(error.advise(format_args!("read it as an `f64`")));
        };
        let scale = LongScale::new(&factor, &Offset::ZERO).ok_or_else(Error::factor_limit)?;
        total = total.and_then(|total| {
            let size = scale.apply(&size_of(value)?)?;
            let part = if is_negative { size.negated() } else { size };
            total.checked_add(&part)?.checked_add(&LongFraction::new(offset))
        });
    }
    let number = total.and_then(|total| T::nearest(&total));
    number.ok_or_else(|| error!(Range, "{text} in {} is out of the range of `{name}`", target.unit()))
}

/// The number without its sign. `None` if it is not finite, or has hundreds of digits when it is written out.
fn size_of(value: &Value<'_>) -> Option<LongFraction> {
    let Some(size) = value.exact_size() else { return digit_by_digit(value.numeral()?) };
    let fraction = Fraction::new(false, size.numerator, size.denominator.into());
    LongFraction::new(fraction).times_power(2, size.twos)?.times_power(5, size.fives)
}

/// For more digits than a `u128` holds, as a fixed-point number of 128 bits prints.
fn digit_by_digit(numeral: Numeral<'_>) -> Option<LongFraction> {
    let mut number = LongFraction::new(Fraction::ZERO);
    for digit in numeral.digit_values() {
        number = number.times_power(10, 1)?.checked_add(&LongFraction::new(Fraction::whole(false, digit.into())))?;
    }
    number.times_power(10, numeral.tens)
}
