//! An integer wide enough for the sum of two products of any primitive integers.

/// `top × 2²⁵⁶ + high × 2¹²⁸ + low`. Sums and products cannot panic, so the optimiser drops whatever part goes unused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Wide {
    top: i8,
    high: u128,
    low: u128,
}

impl Wide {
    pub const ZERO: Self = Self::from_u128(0);

    #[inline]
    pub const fn from_u128(low: u128) -> Self {
        Self { top: 0, high: 0, low }
    }

    #[inline]
    pub const fn from_i128(value: i128) -> Self {
        Self { top: (value >> 127) as i8, high: (value >> 127).cast_unsigned(), low: value.cast_unsigned() }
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
        const HALF: u128 = u64::MAX as u128;
        let (a, b, c, d) = (self.low >> 64, self.low & HALF, factor >> 64, factor & HALF);
        let lower = a.wrapping_mul(d).wrapping_add(b.wrapping_mul(d) >> 64);
        let upper = b.wrapping_mul(c).wrapping_add(lower & HALF);
        let high = a.wrapping_mul(c).wrapping_add(lower >> 64).wrapping_add(upper >> 64);
        // The lowest bits of a negative number are that number plus 2¹²⁸.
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
        let Self { top, high, low } = self.plus(Self::from_u128(self.is_negative() as u128));
        Self { top: top >> 1, high: high >> 1 | (top.cast_unsigned() as u128) << 127, low: low >> 1 | high << 127 }
    }

    /// The quotient, rounded towards zero. `divisor` is not zero, and the quotient is below 2¹²⁸.
    #[inline]
    pub const fn quotient(self, divisor: u64) -> Self {
        let (size, divisor) = (self.negated_if(self.is_negative()), divisor as u128);
        let upper = size.high << 64 | size.low >> 64;
        let lower = (upper % divisor) << 64 | size.low & u64::MAX as u128;
        Self::from_u128(((upper / divisor) << 64) | (lower / divisor)).negated_if(self.is_negative())
    }

    /// The remainder, with the sign of `self`.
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
            for bit in (0..128).rev() {
                rest = rest.plus(rest).plus(Self::from_u128((word >> bit) & 1));
                if rest >= divisor {
                    rest = rest.minus(divisor);
                }
            }
        }
        rest.negated_if(self.is_negative())
    }
}
