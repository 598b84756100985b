//! Exact fractions in `const`, with the range of both `i128` and `u128`.

use units_syntax::exact::gcd;

const OVERFLOW: &str = "a step of this formula would overflow 128 bits";

/// Always in lowest terms.
#[derive(Clone, Copy)]
pub struct Fraction {
    is_negative: bool,
    above: u128,
    below: u128,
}

impl Fraction {
    pub const fn new(is_negative: bool, above: u128, below: u128) -> Self {
        let common = gcd(above, below);
        Self { is_negative, above: above / common, below: below / common }
    }

    /// Whether it is negative, and its size, if it is a whole number.
    pub const fn whole(self) -> Option<(bool, u128)> {
        if self.below == 1 { Some((self.is_negative, self.above)) } else { None }
    }

    pub const fn negated(self) -> Self {
        Self { is_negative: !self.is_negative, ..self }
    }

    #[track_caller]
    pub const fn reciprocal(self) -> Self {
        assert!(self.above != 0, "this formula divides an integer by zero");
        Self { above: self.below, below: self.above, ..self }
    }

    #[track_caller]
    pub const fn times(self, other: Self) -> Self {
        // Cancelling crosswise first keeps the products as small as the result.
        let (first, second) = (Self::new(false, self.above, other.below), Self::new(false, other.above, self.below));
        let is_negative = self.is_negative != other.is_negative;
        Self::new(is_negative, product(first.above, second.above), product(first.below, second.below))
    }

    #[track_caller]
    pub const fn plus(self, other: Self) -> Self {
        let below = product(self.below / gcd(self.below, other.below), other.below);
        let (left, right) = (product(self.above, below / self.below), product(other.above, below / other.below));
        if self.is_negative == other.is_negative {
            Self::new(self.is_negative, left.checked_add(right).expect(OVERFLOW), below)
        } else {
            Self::new(if left < right { other.is_negative } else { self.is_negative }, left.abs_diff(right), below)
        }
    }
}

#[track_caller]
const fn product(left: u128, right: u128) -> u128 {
    left.checked_mul(right).expect(OVERFLOW)
}
