//! Unsigned integers of fixed capacity, for what does not fit `u128`.

use core::cmp::Ordering;

use super::arithmetic::widening;

/// Room for the product of two 512-bit numbers, and for the extra limb that long division needs.
const LIMBS: usize = 18;

/// An unsigned integer. Callers keep results within [`Natural::MAX_BITS`].
#[derive(Clone, Copy, Debug)]
pub(super) struct Natural {
    /// Least significant first, and zero from `len` on.
    limbs: [u64; LIMBS],
    len: usize,
}

impl Natural {
    pub const MAX_BITS: u32 = (LIMBS as u32 - 1) * 64;
    pub const ZERO: Self = Self { limbs: [0; LIMBS], len: 0 };
    pub const ONE: Self = Self::new(1);

    #[inline]
    pub const fn new(value: u128) -> Self {
        Self::from_limbs(&[value as u64, (value >> 64) as u64])
    }

    #[inline]
    pub const fn from_limbs(limbs: &[u64]) -> Self {
        let mut result = Self::ZERO;
        while result.len < limbs.len() {
            result.limbs[result.len] = limbs[result.len];
            result.len += 1;
        }
        result.trimmed()
    }

    /// Drops the leading limbs that are zero.
    #[inline]
    const fn trimmed(mut self) -> Self {
        while self.len > 0 && self.limbs[self.len - 1] == 0 {
            self.len -= 1;
        }
        self
    }

    #[inline]
    pub const fn is_zero(&self) -> bool {
        self.len == 0
    }

    #[inline]
    pub const fn bits(&self) -> u32 {
        if self.len == 0 { 0 } else { self.len as u32 * 64 - self.limbs[self.len - 1].leading_zeros() }
    }

    /// The lowest 128 bits.
    #[inline]
    pub const fn low(&self) -> u128 {
        (self.limbs[1] as u128) << 64 | self.limbs[0] as u128
    }

    #[inline]
    pub const fn to_u128(self) -> Option<u128> {
        if self.len <= 2 { Some(self.low()) } else { None }
    }

    /// The power of two that divides this, or 0 for zero.
    #[inline]
    pub const fn trailing_zeros(&self) -> u32 {
        let mut index = 0;
        while index < self.len {
            if self.limbs[index] != 0 {
                return index as u32 * 64 + self.limbs[index].trailing_zeros();
            }
            index += 1;
        }
        0
    }

    #[inline]
    pub const fn compare(&self, other: &Self) -> Ordering {
        let mut index = if self.len > other.len { self.len } else { other.len };
        while index > 0 {
            index -= 1;
            if self.limbs[index] != other.limbs[index] {
                return if self.limbs[index] < other.limbs[index] { Ordering::Less } else { Ordering::Greater };
            }
        }
        Ordering::Equal
    }

    #[inline]
    pub const fn plus(mut self, other: &Self) -> Self {
        let (mut index, mut carry) = (0, 0);
        while index < other.len || carry != 0 {
            carry += self.limbs[index] as u128 + other.limbs[index] as u128;
            self.limbs[index] = carry as u64;
            carry >>= 64;
            index += 1;
        }
        if index > self.len {
            self.len = index;
        }
        self
    }

    /// The difference from a number that is no larger.
    #[inline]
    pub const fn minus(mut self, other: &Self) -> Self {
        let (mut index, mut borrow) = (0, 0);
        while index < other.len || borrow != 0 {
            borrow += self.limbs[index] as i128 - other.limbs[index] as i128;
            self.limbs[index] = borrow as u64;
            borrow >>= 64;
            index += 1;
        }
        self.trimmed()
    }

    /// The sum of two numbers, each with whether it is negative. Zero is never negative.
    #[inline]
    pub const fn signed_sum(left: (bool, &Self), right: (bool, &Self)) -> (bool, Self) {
        let (negative, size) = if left.0 == right.0 {
            (left.0, left.1.plus(right.1))
        } else if left.1.compare(right.1).is_ge() {
            (left.0, left.1.minus(right.1))
        } else {
            (right.0, right.1.minus(left.1))
        };
        (negative && !size.is_zero(), size)
    }

    /// The product, by schoolbook multiplication. The numbers are too short for a cleverer method to pay.
    #[inline]
    pub const fn times(&self, other: &Self) -> Self {
        let mut result = Self::ZERO;
        let mut row = 0;
        while row < self.len {
            let (limb, mut column, mut carry) = (self.limbs[row], 0, 0);
            while column < other.len {
                carry += widening(limb, other.limbs[column]) + result.limbs[row + column] as u128;
                result.limbs[row + column] = carry as u64;
                carry >>= 64;
                column += 1;
            }
            result.limbs[row + column] = carry as u64;
            row += 1;
        }
        result.len = self.len + other.len;
        result.trimmed()
    }

    #[inline]
    pub const fn shifted_left(&self, bits: u32) -> Self {
        let (skip, shift) = ((bits / 64) as usize, bits % 64);
        let (mut result, mut index, mut carry) = (Self::ZERO, 0, 0);
        while index < self.len || carry != 0 {
            carry |= (self.limbs[index] as u128) << shift;
            result.limbs[index + skip] = carry as u64;
            carry >>= 64;
            index += 1;
            result.len = index + skip;
        }
        result
    }

    /// Drops any number of low bits.
    #[inline]
    pub const fn shifted_right(&self, bits: u64) -> Self {
        let mut result = Self::ZERO;
        if bits >= self.len as u64 * 64 {
            return result;
        }
        let (skip, shift) = ((bits / 64) as usize, bits % 64);
        let (mut index, mut window) = (self.len, 0);
        while index > skip {
            index -= 1;
            window = window << 64 | self.limbs[index] as u128;
            result.limbs[index - skip] = (window >> shift) as u64;
        }
        result.len = self.len - skip;
        result.trimmed()
    }

    /// The quotient and the remainder, by long division in base 2⁶⁴ (Knuth's algorithm D). The divisor is not zero.
    ///
    /// Each digit of the quotient is guessed from the leading limbs, and that multiple of the divisor is subtracted. If
    /// the guess was too large, the rest goes below zero, and the divisor is added back until it no longer is.
    #[inline]
    pub const fn divided(&self, divisor: &Self) -> (Self, Self) {
        if self.len < divisor.len {
            return (Self::ZERO, *self);
        }
        // With the divisor's top bit set, a digit guessed from the top limbs is at most 2 too large.
        let len = divisor.len;
        let shift = divisor.limbs[len - 1].leading_zeros();
        let (mut rest, divisor) = (self.shifted_left(shift), divisor.shifted_left(shift));
        let mut quotient = Self::ZERO;
        quotient.len = self.len - len + 1;
        let mut place = quotient.len;
        while place > 0 {
            place -= 1;
            let top = (rest.limbs[place + len] as u128) << 64 | rest.limbs[place + len - 1] as u128;
            let guess = top / divisor.limbs[len - 1] as u128;
            let mut digit = if guess > u64::MAX as u128 { u64::MAX } else { guess as u64 };
            // Subtract `digit * divisor`. What is still owed at the end is how far the rest has gone below zero.
            let (mut index, mut owed) = (0, 0);
            while digit != 0 && index <= len {
                owed += widening(digit, divisor.limbs[index]);
                let difference = rest.limbs[place + index] as i128 - owed as u64 as i128;
                rest.limbs[place + index] = difference as u64;
                owed = (owed >> 64) + (difference < 0) as u128;
                index += 1;
            }
            // Add the divisor back.
            while owed != 0 {
                let (mut index, mut carry) = (0, 0);
                while index <= len {
                    carry += rest.limbs[place + index] as u128 + divisor.limbs[index] as u128;
                    rest.limbs[place + index] = carry as u64;
                    carry >>= 64;
                    index += 1;
                }
                owed -= carry;
                digit -= 1;
            }
            quotient.limbs[place] = digit;
        }
        rest.len = len;
        (quotient.trimmed(), rest.shifted_right(shift as u64))
    }
}
