//! Signed fractions that fit machine integers: the short path of every plan.

/// The quotient and the remainder. Processors divide 64 bits in one instruction, and 128 in a call.
#[inline(always)]
pub(super) const fn divide(left: u128, right: u128) -> (u128, u128) {
    if (left | right) >> 64 == 0 {
        ((left as u64 / right as u64) as u128, (left as u64 % right as u64) as u128)
    } else {
        (left / right, left % right)
    }
}

/// The greatest common divisor.
#[inline]
pub const fn gcd(mut left: u128, mut right: u128) -> u128 {
    while right != 0 {
        (left, right) = (right, divide(left, right).1);
    }
    left
}

/// A positive fraction in lowest terms.
#[inline]
pub(super) const fn reduced((top, bottom): (u128, u128)) -> (u128, u128) {
    let shared = gcd(top, bottom);
    (divide(top, shared).0, divide(bottom, shared).0)
}

/// A numerator and a positive denominator, in lowest terms.
pub(super) type Fraction = (i128, u128);

#[inline]
pub(super) const fn signed(negative: bool, size: u128) -> Option<i128> {
    if negative { 0_i128.checked_sub_unsigned(size) } else { 0_i128.checked_add_unsigned(size) }
}

/// `value * multiplier`, or `None` on overflow.
#[inline]
pub(super) const fn times(value: i128, multiplier: u128) -> Option<i128> {
    signed(value < 0, some!(value.unsigned_abs().checked_mul(multiplier)))
}

#[inline]
pub(super) const fn sum(left: Fraction, right: Fraction) -> Option<Fraction> {
    let shared = gcd(left.1, right.1);
    let top = some!(some!(times(left.0, right.1 / shared)).checked_add(some!(times(right.0, left.1 / shared))));
    let bottom = some!(left.1.checked_mul(right.1 / shared));
    let divisor = gcd(top.unsigned_abs(), bottom);
    Some((some!(signed(top < 0, top.unsigned_abs() / divisor)), bottom / divisor))
}

/// The product with a positive fraction in lowest terms.
#[inline]
pub(super) const fn product(left: Fraction, right: (u128, u128)) -> Option<Fraction> {
    let size = left.0.unsigned_abs();
    let (first, second) = (gcd(size, right.1), gcd(right.0, left.1));
    let top = some!(divide(size, first).0.checked_mul(divide(right.0, second).0));
    Some((some!(signed(left.0 < 0, top)), some!(divide(left.1, second).0.checked_mul(divide(right.1, first).0))))
}
