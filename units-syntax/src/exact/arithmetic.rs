//! Arithmetic on `u128`, written so that it is quick on a 64-bit processor and small on any other.

/// Inlines functions on a 64-bit processor, where each is a few instructions. On a smaller one, each call would take
/// hundreds of bytes.
macro_rules! inline_on_64_bits {
    ($($function:item)*) => {$(
        #[cfg_attr(target_pointer_width = "64", inline(always))]
        #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
        $function
    )*};
}

inline_on_64_bits! {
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

    /// The greatest common divisor, by Euclid's algorithm, which goes over to 64 bits as soon as the numbers fit them.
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

/// `base^exponent` by repeated squaring, or `None` on overflow.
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

/// The number with this sign and size, if it fits `i128`.
#[inline]
pub(super) const fn signed(is_negative: bool, size: u128) -> Option<i128> {
    if is_negative { 0_i128.checked_sub_unsigned(size) } else { 0_i128.checked_add_unsigned(size) }
}
