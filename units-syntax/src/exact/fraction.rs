//! Signed fractions that fit machine integers.

use super::arithmetic::{multiply, reduced, signed};

/// A fraction in lowest terms. Its sign is kept apart, so it holds every `u128` and every `i128`.
///
/// Zero is never negative, so two fractions are equal exactly when their values are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fraction {
    is_negative: bool,
    numerator: u128,
    denominator: u128,
}

impl Fraction {
    /// The number 0.
    pub const ZERO: Self = Self::whole(false, 0);

    /// `±numerator / denominator`, which need not be in lowest terms.
    ///
    /// # Panics
    ///
    /// If the denominator is zero.
    #[inline]
    pub const fn new(is_negative: bool, numerator: u128, denominator: u128) -> Self {
        assert!(denominator != 0, "a fraction has a denominator");
        let (numerator, denominator) = reduced((numerator, denominator));
        Self::in_lowest_terms(is_negative, numerator, denominator)
    }

    /// The whole number with this sign and size.
    #[inline]
    pub const fn whole(is_negative: bool, size: u128) -> Self {
        Self::in_lowest_terms(is_negative, size, 1)
    }

    /// As [`new`](Self::new), for parts that are known to share no factor.
    #[inline]
    pub(super) const fn in_lowest_terms(is_negative: bool, numerator: u128, denominator: u128) -> Self {
        Self { is_negative: is_negative && numerator != 0, numerator, denominator }
    }

    /// Whether this is below 0.
    #[inline]
    pub const fn is_negative(self) -> bool {
        self.is_negative
    }

    /// The numerator, without the sign.
    #[inline]
    pub const fn numerator(self) -> u128 {
        self.numerator
    }

    /// The denominator, at least 1.
    #[inline]
    pub const fn denominator(self) -> u128 {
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

    /// The same number as an `i128`, if it is whole and fits.
    #[inline]
    pub const fn to_i128(self) -> Option<i128> {
        if self.is_whole() { signed(self.is_negative, self.numerator) } else { None }
    }

    /// The same size with the other sign.
    #[inline]
    pub const fn negated(self) -> Self {
        Self::in_lowest_terms(!self.is_negative, self.numerator, self.denominator)
    }

    /// The sum, or `None` if it overflows on the least common denominator.
    #[inline]
    pub const fn checked_add(self, other: Self) -> Option<Self> {
        // Each denominator is multiplied by the factors that only the other has.
        let (only_mine, only_theirs) = reduced((self.denominator, other.denominator));
        let denominator = some!(multiply(self.denominator, only_theirs));
        let mine = some!(multiply(self.numerator, only_theirs));
        let theirs = some!(multiply(other.numerator, only_mine));
        let numerator =
            if self.is_negative == other.is_negative { some!(mine.checked_add(theirs)) } else { mine.abs_diff(theirs) };
        let is_negative = if mine >= theirs { self.is_negative } else { other.is_negative };
        let (numerator, denominator) = reduced((numerator, denominator));
        Some(Self::in_lowest_terms(is_negative, numerator, denominator))
    }

    /// The difference, or `None` if it overflows on the least common denominator.
    #[inline]
    pub const fn checked_sub(self, other: Self) -> Option<Self> {
        self.checked_add(other.negated())
    }

    /// The product, or `None` if that does not fit.
    #[inline]
    pub const fn checked_mul(self, other: Self) -> Option<Self> {
        // Cancelling crosswise first leaves products that are in lowest terms, so nothing overflows on the way.
        let (my_numerator, their_denominator) = reduced((self.numerator, other.denominator));
        let (their_numerator, my_denominator) = reduced((other.numerator, self.denominator));
        let numerator = some!(multiply(my_numerator, their_numerator));
        let denominator = some!(multiply(my_denominator, their_denominator));
        Some(Self::in_lowest_terms(self.is_negative != other.is_negative, numerator, denominator))
    }

    /// The quotient, or `None` if `other` is zero or the quotient does not fit.
    #[inline]
    pub const fn checked_div(self, other: Self) -> Option<Self> {
        if other.is_zero() {
            return None;
        }
        self.checked_mul(Self::in_lowest_terms(other.is_negative, other.denominator, other.numerator))
    }
}
