//! An integer wide enough for the sum of two products of any primitive integers.

/// The upper and the lower 64 bits of a word, which serve as digits in long multiplication and division.
#[inline]
const fn digits(word: u128) -> (u128, u128) {
    (word >> u64::BITS, word & u64::MAX as u128)
}

/// The word whose [`digits`] these are.
#[inline]
const fn from_digits(upper: u128, lower: u128) -> u128 {
    upper << u64::BITS | lower
}

/// The place of the highest bit of a word.
const HIGHEST_BIT: u32 = u128::BITS - 1;

/// `top × 2²⁵⁶ + high × 2¹²⁸ + low`, where only `top` has a sign.
///
/// Sums and products wrap, although no caller lets them overflow. Code that cannot panic has no effect but its result, so
/// the optimiser drops whatever part goes unused, and a sum of two `i32`s costs what it would by hand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct WideInteger {
    top: i8,
    high: u128,
    low: u128,
}

impl WideInteger {
    pub const ZERO: Self = Self::from_u128(0);

    #[inline]
    pub const fn from_u128(low: u128) -> Self {
        Self { top: 0, high: 0, low }
    }

    #[inline]
    pub const fn from_i128(value: i128) -> Self {
        let sign = value >> HIGHEST_BIT;
        Self { top: sign as i8, high: sign.cast_unsigned(), low: value.cast_unsigned() }
    }

    #[inline]
    pub const fn low(self) -> u128 {
        self.low
    }

    #[inline]
    pub const fn is_negative(self) -> bool {
        self.top < 0
    }

    #[inline]
    pub const fn plus(self, other: Self) -> Self {
        let (low, carry) = self.low.overflowing_add(other.low);
        let (high, first) = self.high.overflowing_add(other.high);
        let (high, second) = high.overflowing_add(carry as u128);
        Self { top: self.top.wrapping_add(other.top).wrapping_add((first || second) as i8), high, low }
    }

    #[inline]
    pub const fn minus(self, other: Self) -> Self {
        let (low, borrow) = self.low.overflowing_sub(other.low);
        let (high, first) = self.high.overflowing_sub(other.high);
        let (high, second) = high.overflowing_sub(borrow as u128);
        Self { top: self.top.wrapping_sub(other.top).wrapping_sub((first || second) as i8), high, low }
    }

    /// The product of a widened primitive and `factor`.
    #[inline]
    pub const fn times(self, factor: u128) -> Self {
        let ((upper, lower), (factor_upper, factor_lower)) = (digits(self.low), digits(factor));
        // Only the carries into the high word are worked out digit by digit. The low word is one wrapping product.
        let lowest = lower.wrapping_mul(factor_lower);
        let (first_carry, middle) = digits(upper.wrapping_mul(factor_lower).wrapping_add(digits(lowest).0));
        let (second_carry, _) = digits(lower.wrapping_mul(factor_upper).wrapping_add(middle));
        let high = upper.wrapping_mul(factor_upper).wrapping_add(first_carry).wrapping_add(second_carry);
        // The low word of a negative number is that number plus 2¹²⁸, so its product is too large by `factor × 2¹²⁸`.
        let excess = Self { top: 0, high: if self.is_negative() { factor } else { 0 }, low: 0 };
        Self { top: 0, high, low: self.low.wrapping_mul(factor) }.minus(excess)
    }

    #[inline]
    const fn negated_if(self, negate: bool) -> Self {
        if negate { Self::ZERO.minus(self) } else { self }
    }

    /// Half, rounded towards zero.
    #[inline]
    pub const fn halved(self) -> Self {
        // A shift rounds down, so a negative number is first raised by one.
        let Self { top, high, low } = self.plus(Self::from_u128(self.is_negative() as u128));
        Self {
            top: top >> 1,
            high: high >> 1 | (top.cast_unsigned() as u128) << HIGHEST_BIT,
            low: low >> 1 | high << HIGHEST_BIT,
        }
    }

    /// The quotient, rounded towards zero. `divisor` is not zero, and the quotient is below 2¹²⁸.
    #[inline]
    pub const fn quotient(self, divisor: u64) -> Self {
        let (size, divisor) = (self.negated_if(self.is_negative()), divisor as u128);
        let (upper_digit, lower_digit) = digits(size.low);
        let upper = from_digits(size.high, upper_digit);
        let lower = from_digits(upper % divisor, lower_digit);
        Self::from_u128(from_digits(upper / divisor, lower / divisor)).negated_if(self.is_negative())
    }

    /// The remainder, with the sign of `self`, by long division of one bit at a time.
    ///
    /// # Panics
    ///
    /// If `divisor` is zero, as `%` does.
    #[cold]
    pub fn remainder(self, divisor: Self) -> Self {
        assert!(divisor != Self::ZERO, "attempt to calculate the remainder with a divisor of zero");
        let (dividend, divisor) = (self.negated_if(self.is_negative()), divisor.negated_if(divisor.is_negative()));
        let mut rest = Self::ZERO;
        for word in [dividend.high, dividend.low] {
            for bit in (0..u128::BITS).rev() {
                rest = rest.plus(rest).plus(Self::from_u128((word >> bit) & 1));
                if rest >= divisor {
                    rest = rest.minus(divisor);
                }
            }
        }
        rest.negated_if(self.is_negative())
    }
}
