//! Rational exponents.

use core::cmp::Ordering;
use core::fmt;

/// An exponent: a fraction in lowest terms, with a positive denominator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Ratio {
    numerator: i32,
    denominator: i32,
}

impl Ratio {
    /// The exponent of a factor that is absent.
    pub const ZERO: Self = Self::whole(0);
    /// The exponent of a plain factor.
    pub const ONE: Self = Self::whole(1);
    /// The exponent of a plain divisor.
    pub const MINUS_ONE: Self = Self::whole(-1);

    /// A whole exponent. `i32::MIN` has no negation and must not be given.
    #[inline]
    pub const fn whole(numerator: i32) -> Self {
        Self { numerator, denominator: 1 }
    }

    /// The fraction in lowest terms, or `None` if the denominator is zero or a part is then past `±i32::MAX`.
    #[inline]
    #[must_use]
    #[expect(clippy::cast_possible_truncation, reason = "the range is checked first")]
    pub const fn new(numerator: i64, denominator: i64) -> Option<Self> {
        let (mut top, mut bottom) = (numerator.unsigned_abs(), denominator.unsigned_abs());
        if bottom == 0 {
            return None;
        }
        if bottom != 1 {
            let (mut divisor, mut rest) = (top, bottom);
            while rest != 0 {
                (divisor, rest) = (rest, divisor % rest);
            }
            (top, bottom) = (top / divisor, bottom / divisor);
        }
        if top > i32::MAX as u64 || bottom > i32::MAX as u64 {
            return None;
        }
        let sign = if (numerator < 0) == (denominator < 0) { 1 } else { -1 };
        Some(Self { numerator: sign * top as i32, denominator: bottom as i32 })
    }

    /// The numerator, which carries the sign.
    #[inline]
    pub const fn numerator(self) -> i32 {
        self.numerator
    }

    /// The denominator, at least 1.
    #[inline]
    pub const fn denominator(self) -> i32 {
        self.denominator
    }

    /// Whether this is 0.
    #[inline]
    pub const fn is_zero(self) -> bool {
        self.numerator == 0
    }

    /// Whether the denominator is 1.
    #[inline]
    pub const fn is_whole(self) -> bool {
        self.denominator == 1
    }

    /// Whether this is below 0.
    #[inline]
    pub const fn is_negative(self) -> bool {
        self.numerator < 0
    }

    /// How this compares with `other`, in a `const` too.
    #[inline]
    pub const fn compare(self, other: Self) -> Ordering {
        let left = self.numerator as i64 * other.denominator as i64;
        let right = other.numerator as i64 * self.denominator as i64;
        if left < right {
            Ordering::Less
        } else if left > right {
            Ordering::Greater
        } else {
            Ordering::Equal
        }
    }

    /// The nearest `f64`.
    #[inline]
    pub const fn to_f64(self) -> f64 {
        self.numerator as f64 / self.denominator as f64
    }

    /// One over this, or `None` for 0.
    #[inline]
    pub const fn reciprocal(self) -> Option<Self> {
        Self::new(self.denominator as i64, self.numerator as i64)
    }

    /// The same exponent with the other sign.
    #[inline]
    pub const fn negated(self) -> Self {
        Self { numerator: -self.numerator, denominator: self.denominator }
    }

    /// The sum, or `None` on overflow.
    #[inline]
    pub const fn checked_add(self, other: Self) -> Option<Self> {
        if self.is_whole() && other.is_whole() {
            return Self::checked_whole(self.numerator.checked_add(other.numerator));
        }
        let (left, right) = (self.denominator as i64, other.denominator as i64);
        Self::new(self.numerator as i64 * right + other.numerator as i64 * left, left * right)
    }

    /// The product, or `None` on overflow.
    #[inline]
    pub const fn checked_mul(self, other: Self) -> Option<Self> {
        if self.is_whole() && other.is_whole() {
            return Self::checked_whole(self.numerator.checked_mul(other.numerator));
        }
        Self::new(self.numerator as i64 * other.numerator as i64, self.denominator as i64 * other.denominator as i64)
    }

    #[inline]
    const fn checked_whole(numerator: Option<i32>) -> Option<Self> {
        match numerator {
            None | Some(i32::MIN) => None,
            Some(numerator) => Some(Self::whole(numerator)),
        }
    }
}

impl fmt::Display for Ratio {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_whole() {
            write!(f, "{}", self.numerator)
        } else {
            write!(f, "{}/{}", self.numerator, self.denominator)
        }
    }
}
