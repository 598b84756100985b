//! Reads integers in exact arithmetic, never through a float.

use units_syntax::Ratio;
use units_syntax::exact::{Magnitude, Offset, factorize, gcd};

use super::target::Target;
use crate::dynamic::error::{Error, ErrorKind, Quoted, error};
use crate::dynamic::notation::{Part, Value, trim};
use crate::dynamic::rules::{Pair, factor};
use crate::storage::Scalar;
use crate::storage::cast::cast;

/// A fraction in lowest terms, with a sign apart so that it holds all of `u128`.
#[derive(Clone, Copy)]
struct Fraction {
    is_negative: bool,
    above: u128,
    below: u128,
}

impl Fraction {
    const ZERO: Self = Self { is_negative: false, above: 0, below: 1 };

    fn checked_add(self, other: Self) -> Option<Self> {
        if self.above == 0 {
            return Some(other);
        }
        let shared = gcd(self.below, other.below);
        let (left, right) =
            (self.above.checked_mul(other.below / shared)?, other.above.checked_mul(self.below / shared)?);
        let above = if self.is_negative == other.is_negative { left.checked_add(right)? } else { left.abs_diff(right) };
        let below = (self.below / shared).checked_mul(other.below)?;
        let (is_negative, shared) =
            (if left >= right { self.is_negative } else { other.is_negative }, gcd(above, below));
        Some(Self { is_negative, above: above / shared, below: below / shared })
    }
}

/// Why there is no integer: [`ErrorKind::Range`] or [`ErrorKind::Inexact`].
type Outcome<T> = Result<T, ErrorKind>;

/// The value times the factor. The outer error is for a factor past the limits.
fn scaled(value: &Value<'_>, is_negative: bool, mut factor: Magnitude) -> Result<Outcome<Fraction>, Error> {
    let too_long = || {
        if (value.double * factor.to_f64()).abs() < 3.402_823_669_209_385e38 {
            ErrorKind::Inexact
        } else {
            ErrorKind::Range
        }
    };
    let Some((digits, denominator, twos, fives)) = value.exact() else { return Ok(Err(too_long())) };
    if digits == 0 {
        return Ok(Ok(Fraction::ZERO));
    }
    let fault = too_long();
    let mut fits = factor.multiply(2, Ratio::whole(twos)) && factor.multiply(5, Ratio::whole(fives));
    for (prime, count) in factorize(denominator.into()).into_iter().flatten() {
        fits &= factor.multiply(prime, Ratio::whole(-count.cast_signed()));
    }
    if !fits {
        return Err(Error::factor_limit());
    }
    let fraction = factor.as_fraction().and_then(|(above, below)| {
        let shared = gcd(digits, below);
        Some(Fraction { is_negative, above: (digits / shared).checked_mul(above)?, below: below / shared })
    });
    Ok(fraction.ok_or(fault))
}

/// The offset between the zeros of two units. It is kept out of line for the stack that it takes.
#[cfg_attr(not(debug_assertions), inline(never))]
fn offset(pair: Pair<'_>) -> Result<Outcome<Fraction>, Error> {
    let mut offset = Offset::ZERO;
    pair.add_offset(&mut offset, &pair.to.terms.magnitude()?)?;
    let fraction = offset.as_fraction().ok_or(ErrorKind::Inexact);
    Ok(fraction.map(|(above, below)| Fraction { is_negative: above < 0, above: above.unsigned_abs(), below }))
}

fn total(first: &Part<'_>, smaller: &[Part<'_>], target: &Target) -> Result<Outcome<Fraction>, Error> {
    let mut sum = Ok(Fraction::ZERO);
    let mut add = |term: Outcome<Fraction>| sum = sum.and_then(|sum| sum.checked_add(term?).ok_or(ErrorKind::Range));
    for Part { value, unit: from } in core::iter::once(first).chain(smaller) {
        let to = target.unit_for(from)?;
        let pair = Pair::convertible(from, &to)?;
        add(scaled(value, first.value.is_negative, factor(&from.terms, &to.terms)?)?);
        if pair.has_point() {
            add(offset(pair)?);
        }
    }
    Ok(sum)
}

/// The sign and the size of an integer that is at least `-lowest` and at most `highest`.
fn read(text: &str, target: &Target, name: &str, (lowest, highest): (u128, u128)) -> Result<(bool, u128), Error> {
    let fits = |sum: Fraction| sum.above / sum.below <= if sum.is_negative { lowest } else { highest };
    match target.read(text, |first, smaller| total(first, smaller, target))? {
        Ok(sum) if fits(sum) && sum.below == 1 => Ok((sum.is_negative, sum.above)),
        Ok(sum) if !fits(sum) => Err(out_of_range(text, target, name)),
        Err(ErrorKind::Range) => Err(out_of_range(text, target, name)),
        _ => {
            Err(error!(Inexact, "{} is not a whole number of {}, as `{name}` needs", Quoted(trim(text)), target.unit()))
        }
    }
}

fn out_of_range(text: &str, target: &Target, name: &str) -> Error {
    error!(Range, "{} in {} is out of the range of `{name}`", Quoted(trim(text)), target.unit())
}

#[inline]
pub(super) fn read_integer<T: Scalar>(text: &str, target: &Target) -> Result<T, Error> {
    let range = (cast::<T, i128>(T::min_value()).unsigned_abs(), cast(T::max_value()));
    let (is_negative, size) = read(text, target, core::any::type_name::<T>(), range)?;
    Ok(cast(if is_negative { size.wrapping_neg() } else { size }))
}
