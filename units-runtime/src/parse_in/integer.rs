//! From a written number to an integer in another unit, exactly.
//!
//! The full reader does this with [`Fraction`]s, whose reductions and divisions take 4 KB of flash on a Cortex-M0. Here
//! the result must be whole, so every division must come out even, and that takes far less code.

use units_syntax::exact::Fraction;
use units_syntax::grammar::Decimal;

use super::ParseInError;
use crate::storage::cast::cast;
use crate::storage::{Conversion, Scalar};

const PRIMES_OF_TEN: [u128; 2] = [2, 5];

/// A conversion over one denominator: `(x * multiplier + addend) / divisor`.
pub(super) struct Plan {
    multiplier: u128,
    /// A whole number.
    addend: Fraction,
    divisor: u128,
}

impl Plan {
    pub(super) const fn of<C: Conversion>() -> Self {
        const NO_FRACTION: &str = "`parse_in!` cannot read this unit into an integer, since their conversion is \
                                   irrational or needs more than 128 bits; read a float instead";
        let (above, below) = C::FACTOR_FRACTION.expect(NO_FRACTION);
        let offset = C::EXACT_OFFSET.to_fraction().expect(NO_FRACTION);
        Self {
            multiplier: above.checked_mul(offset.denominator()).expect(NO_FRACTION),
            addend: Fraction::whole(offset.is_negative(), offset.numerator().checked_mul(below).expect(NO_FRACTION)),
            divisor: below.checked_mul(offset.denominator()).expect(NO_FRACTION),
        }
    }

    /// It is kept out of line so that all the rows share it.
    #[inline(never)]
    pub(super) fn apply<T: Scalar>(&self, is_negative: bool, size: &Decimal) -> Result<T, ParseInError> {
        let (product, addend) = (whole_product(size, self.multiplier)?, self.addend.numerator());
        let (is_negative, sum) = if is_negative == self.addend.is_negative() {
            (is_negative, product.checked_add(addend).ok_or(ParseInError::OutOfRange)?)
        } else if product >= addend {
            (is_negative, product - addend)
        } else {
            (!is_negative, addend - product)
        };
        let size = even_quotient(sum, self.divisor).ok_or(ParseInError::NotWhole)?;

        let largest = if is_negative { cast::<T, i128>(T::min_value()).unsigned_abs() } else { cast(T::max_value()) };
        if size > largest {
            return Err(ParseInError::OutOfRange);
        }
        Ok(cast(if is_negative { size.wrapping_neg() } else { size }))
    }
}

/// `size * multiplier`. If that is not whole, neither is the result, since the addend and the divisor are.
fn whole_product(size: &Decimal, mut multiplier: u128) -> Result<u128, ParseInError> {
    let mut digits = size.digits;
    if digits == 0 {
        return Ok(0);
    }
    // Each decimal place is divided out before anything is multiplied, so that only a product that is too large overflows.
    for _ in size.exponent..0 {
        for prime in PRIMES_OF_TEN {
            match even_quotient(multiplier, prime) {
                Some(quotient) => multiplier = quotient,
                None => digits = even_quotient(digits, prime).ok_or(ParseInError::NotWhole)?,
            }
        }
    }
    for _ in 0..size.exponent {
        digits = multiply(digits, 10)?;
    }
    multiply(digits, multiplier)
}

/// It is kept out of line since a 32-bit processor needs hundreds of bytes for it.
#[inline(never)]
fn multiply(left: u128, right: u128) -> Result<u128, ParseInError> {
    left.checked_mul(right).ok_or(ParseInError::OutOfRange)
}

/// The quotient, if the division leaves no remainder. The divisor is not zero.
///
/// This subtracts the largest doubling of the divisor that fits until none does, since `/` on `u128` links over 1 KB.
#[inline(never)]
fn even_quotient(dividend: u128, divisor: u128) -> Option<u128> {
    let (mut quotient, mut remainder) = (0, dividend);
    while remainder >= divisor {
        let (mut multiple, mut count) = (divisor, 1);
        while multiple <= remainder / 2 {
            multiple *= 2;
            count *= 2;
        }
        remainder -= multiple;
        quotient += count;
    }
    if remainder == 0 { Some(quotient) } else { None }
}
