//! Signed fractions that fit machine integers: the short path of every plan.

/// Marks functions that are a few instructions on a 64-bit processor, and hundreds of bytes for each call on a smaller one.
macro_rules! inline_if_short {
    ($($function:item)*) => {$(
        #[cfg_attr(target_pointer_width = "64", inline(always))]
        #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
        $function
    )*};
}

inline_if_short! {
    /// The quotient and the remainder. Processors divide 64 bits in one instruction, and 128 in a call.
    pub(super) const fn divide(left: u128, right: u128) -> (u128, u128) {
        if (left | right) >> 64 == 0 {
            ((left as u64 / right as u64) as u128, (left as u64 % right as u64) as u128)
        } else {
            (left / right, left % right)
        }
    }

    /// The product, or `None` on overflow.
    pub(super) const fn multiply(left: u128, right: u128) -> Option<u128> {
        left.checked_mul(right)
    }

    /// The product of two words.
    pub(super) const fn widening(left: u64, right: u64) -> u128 {
        left as u128 * right as u128
    }

    /// The greatest common divisor.
    pub const fn gcd(mut left: u128, mut right: u128) -> u128 {
        while (left | right) >> 64 != 0 {
            if right == 0 {
                return left;
            }
            (left, right) = (right, divide(left, right).1);
        }
        let (mut left, mut right) = (left as u64, right as u64);
        while right > 1 {
            (left, right) = (right, left % right);
        }
        if right == 1 { 1 } else { left as u128 }
    }

    /// A positive fraction in lowest terms.
    pub(super) const fn reduced((top, bottom): (u128, u128)) -> (u128, u128) {
        match gcd(top, bottom) {
            1 => (top, bottom),
            shared => (divide(top, shared).0, divide(bottom, shared).0),
        }
    }
}

/// `base^exponent`, or `None` on overflow.
#[inline]
pub(super) const fn power(base: u128, exponent: u32) -> Option<u128> {
    let (mut result, mut bit) = (1, u32::BITS - exponent.leading_zeros());
    while bit > 0 {
        bit -= 1;
        result = some!(multiply(result, result));
        if exponent >> bit & 1 == 1 {
            result = some!(multiply(result, base));
        }
    }
    Some(result)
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
    signed(value < 0, some!(multiply(value.unsigned_abs(), multiplier)))
}

#[inline]
pub(super) const fn sum(left: Fraction, right: Fraction) -> Option<Fraction> {
    let (left_rest, right_rest) = reduced((left.1, right.1));
    let top = some!(some!(times(left.0, right_rest)).checked_add(some!(times(right.0, left_rest))));
    let (size, bottom) = reduced((top.unsigned_abs(), some!(multiply(left.1, right_rest))));
    Some((some!(signed(top < 0, size)), bottom))
}

/// The product with a positive fraction in lowest terms.
#[inline]
pub(super) const fn product(left: Fraction, right: (u128, u128)) -> Option<Fraction> {
    let (first, second) = (reduced((left.0.unsigned_abs(), right.1)), reduced((right.0, left.1)));
    Some((some!(signed(left.0 < 0, some!(multiply(first.0, second.0)))), some!(multiply(first.1, second.1))))
}
