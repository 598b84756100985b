//! From the numbers of a text to integers, in exact arithmetic.

use units_syntax::Ratio;
use units_syntax::exact::{Fraction, Magnitude, Offset, factorize};
use units_syntax::grammar::Numeral;

use super::float::to_double;
use super::target::Target;
use crate::dynamic::error::{Error, Quoted, error};
use crate::dynamic::notation::{Part, Parts, Value, trim};
use crate::dynamic::rules::levels::Scale;
use crate::dynamic::rules::{Pair, factor};
use crate::dynamic::unit::DynUnit;
use crate::storage::Scalar;
use crate::storage::cast::{cast, try_cast};

/// The value of a text in the target's unit, or why no fraction holds it.
#[derive(Clone, Copy)]
enum Exact {
    Is(Fraction),
    TooLarge,
    /// It is irrational, or has too many digits. Either way it is no integer.
    Inexact,
}

impl Exact {
    fn plus(self, other: Self) -> Self {
        match (self, other) {
            (Self::Is(left), Self::Is(right)) => left.checked_add(right).map_or(Self::TooLarge, Self::Is),
            (Self::Is(_), failure) | (failure, _) => failure,
        }
    }
}

/// The conversion `x × factor + offset`, with nothing rounded.
pub struct ExactConversion {
    pub factor: Magnitude,
    /// `None` if it is irrational.
    pub offset: Option<Fraction>,
}

impl ExactConversion {
    /// `None` where the conversion takes a logarithm, as that of a power into a level does.
    ///
    /// It is kept out of line for the stack that an offset takes.
    #[inline(never)]
    pub fn new(from: &DynUnit, target: &Target) -> Result<Option<Self>, Error> {
        let to = target.unit_for(from)?;
        let pair = Pair::convertible(from, &to)?;
        if to.is_level() {
            return Self::between_levels(pair);
        }
        let factor = factor(&from.terms, &to.terms)?;
        let offset = if pair.has_point() { Self::offset(pair)? } else { Some(Fraction::ZERO) };
        Ok(Some(Self { factor, offset }))
    }

    #[inline(never)]
    fn offset(pair: Pair<'_>) -> Result<Option<Fraction>, Error> {
        let mut offset = Offset::ZERO;
        pair.add_offset(&mut offset, &pair.to.terms.magnitude()?)?;
        Ok(offset.to_fraction())
    }

    #[inline(never)]
    fn between_levels(pair: Pair<'_>) -> Result<Option<Self>, Error> {
        let (Some(ours), Some(theirs)) = (Scale::of(pair.from)?, Scale::of(pair.to)?) else { return Ok(None) };
        Ok(ours.shift_to(&theirs).map(|(factor, offset)| Self { factor, offset: offset.to_fraction() }))
    }
}

/// The integer of type `T` that `parts` make in the target's unit. `text` is for the message.
#[inline]
pub fn to_integer<T: Scalar>(text: &str, parts: &Parts<'_>, target: &Target) -> Result<T, Error> {
    let name = core::any::type_name::<T>();
    let exact = total(parts, target)?;
    match exact {
        Exact::Is(value) => match whole_part::<T>(value) {
            Some(integer) if value.is_whole() => Ok(integer),
            Some(_) => Err(not_whole(text, target, name)),
            None => Err(out_of_range(text, target, name)),
        },
        Exact::TooLarge => Err(out_of_range(text, target, name)),
        Exact::Inexact => Err(not_whole(text, target, name)),
    }
}

/// A fraction rounded towards zero, if that fits `T`.
fn whole_part<T: Scalar>(value: Fraction) -> Option<T> {
    let size = value.numerator() / value.denominator();
    if value.is_negative() { try_cast(Fraction::whole(true, size).to_i128()?) } else { try_cast(size) }
}

fn total(parts: &Parts<'_>, target: &Target) -> Result<Exact, Error> {
    let is_negative = parts.first.value.double.is_sign_negative();
    let mut total = Exact::Is(Fraction::ZERO);
    for Part { value, unit } in core::iter::once(&parts.first).chain(&parts.smaller) {
        let Some(ExactConversion { factor, offset }) = ExactConversion::new(unit, target)? else {
            return by_logarithm(parts, target);
        };
        total = total.plus(scaled(value, is_negative, factor)?).plus(offset.map_or(Exact::Inexact, Exact::Is));
    }
    Ok(total)
}

/// The size of `value` times `factor`, with the given sign. The error is for a factor past the limits.
fn scaled(value: &Value<'_>, is_negative: bool, mut factor: Magnitude) -> Result<Exact, Error> {
    let may_fit = (value.double * factor.to_f64()).abs() < cast::<_, f64>(u128::MAX);
    let failure = if may_fit { Exact::Inexact } else { Exact::TooLarge };
    let Some(size) = value.exact_size() else { return Ok(failure) };
    if size.numerator == 0 {
        return Ok(Exact::Is(Fraction::ZERO));
    }
    // The powers of ten go into the factor first, since they may cancel there: `1e-60 Qm` is one quectometre.
    let mut fits = factor.multiply(2, Ratio::whole(size.twos)) && factor.multiply(5, Ratio::whole(size.fives));
    for (prime, count) in factorize(size.denominator.into()).into_iter().flatten() {
        fits &= factor.multiply(prime, Ratio::whole(-count.cast_signed()));
    }
    if !fits {
        return Err(Error::factor_limit());
    }
    let Some((above, below)) = factor.as_fraction() else { return Ok(failure) };
    let product = Fraction::whole(is_negative, size.numerator).checked_mul(Fraction::new(false, above, below));
    Ok(product.map_or(failure, Exact::Is))
}

/// A logarithm is taken in `f64`. Its result is trusted to be whole only if no digit of the text was lost on the way.
fn by_logarithm(parts: &Parts<'_>, target: &Target) -> Result<Exact, Error> {
    /// A change in the twelfth digit of a power still shows in the `f64` of its level.
    const MOST_DIGITS: u32 = 12;

    let level = to_double(parts, target)?;
    if !level.is_finite() {
        return Ok(Exact::TooLarge);
    }
    let digits = parts.first.value.numeral().and_then(Numeral::decimal);
    let is_short =
        digits.map_or(parts.first.value.numeral().is_none(), |found| found.digits < 10_u128.pow(MOST_DIGITS));
    Ok(match try_cast::<f64, i64>(level) {
        Some(whole) if is_short => Exact::Is(Fraction::whole(whole < 0, whole.unsigned_abs().into())),
        _ => Exact::Inexact,
    })
}

fn not_whole(text: &str, target: &Target, name: &str) -> Error {
    error!(Inexact, "{} is not a whole number of {}, as `{name}` needs", Quoted(trim(text)), target.unit())
}

fn out_of_range(text: &str, target: &Target, name: &str) -> Error {
    error!(Range, "{} in {} is out of the range of `{name}`", Quoted(trim(text)), target.unit())
}
