//! Chooses the operations that multiply a float by an exact factor.

use crate::exact::arithmetic::{divide, widening};
use crate::exact::magnitude::Magnitude;
use crate::exact::round::{Format, Rounded};
use crate::exact::short::ShortMagnitude;

/// The operations that multiply by a factor. Each operand is a float's encoding, so that both formats share this.
#[derive(Clone, Copy, Debug)]
pub enum Scale {
    Identity,
    Multiply(u64),
    Divide(u64),
    /// For a factor out of range: two powers of two, then a normal number. Only the last rounds, unless the result
    /// is 0 or infinite anyway.
    Steps(u64, u64, u64),
}

impl Scale {
    #[inline]
    pub const fn new(factor: &Magnitude, format: Format) -> Self {
        match factor.as_fraction() {
            Some(fraction) => Self::of_fraction(fraction, format),
            None => Self::multiply(factor.rounded(format.unbounded()), format),
        }
    }

    /// As [`new`](Self::new), where machine words are enough.
    #[inline]
    pub const fn short(factor: &ShortMagnitude, format: Format) -> Option<Self> {
        Some(match factor.as_fraction() {
            Some(fraction) => Self::of_fraction(fraction, format),
            None => Self::multiply(some!(factor.rounded_with_pi(format.unbounded())), format),
        })
    }

    /// The fraction need not be in lowest terms. Dividing by 1000 rounds once, where multiplying by 0.001 would round
    /// twice, so the reciprocal of a whole number becomes a division.
    #[inline]
    const fn of_fraction((top, bottom): (u128, u128), format: Format) -> Self {
        if top == bottom {
            Self::Identity
        } else if top < bottom
            && let (whole, 0) = divide(bottom, top)
            && format.holds(whole)
        {
            Self::Divide(format.encode_quotient(whole, 1))
        } else if format.holds_up_to(top | bottom) {
            Self::Multiply(format.encode_quotient(top, bottom))
        } else {
            Self::multiply(format.unbounded().round_fraction(top, bottom, 0), format)
        }
    }

    /// The scaling of a point. People check these against whole numbers, so it divides by the reciprocal where only
    /// that keeps them whole: in `f32`, `180 * (5/9)` is 100.00001 but `180 / 1.8` is 100.
    #[inline]
    pub const fn for_point((top, bottom): (u128, u128), format: Format) -> Self {
        if format.holds_up_to(top | bottom)
            && !rounds_closely(top, bottom, format)
            && rounds_closely(bottom, top, format)
        {
            return Self::Divide(format.encode_quotient(bottom, top));
        }
        Self::of_fraction((top, bottom), format)
    }

    /// Multiplication by a number that has all of the format's digits, and any exponent.
    #[inline]
    pub const fn multiply(factor: Rounded, format: Format) -> Self {
        let one = 1 << (format.digits - 1);
        let order = factor.exponent + format.digits as i64 - 1;
        // The binary order is shared out among up to three normal numbers, and the last takes as much as it can.
        let last = normal_order(order, format);
        let first = normal_order(order - last, format);
        // What this cuts off is past the point where every result is 0 or infinite.
        let second = normal_order(order - last - first, format);
        if first != 0 {
            Self::Steps(
                normal(one, first, format),
                normal(one, second, format),
                normal(factor.significand, last, format),
            )
        } else if order == 0 && factor.significand == one {
            Self::Identity
        } else {
            Self::Multiply(normal(factor.significand, order, format))
        }
    }
}

/// Whether a fraction of two numbers below `2^digits` rounds with a relative error of at most `2^-(digits + 1)`,
/// which is too little to move a result that the format holds exactly.
#[inline]
const fn rounds_closely(top: u128, bottom: u128, format: Format) -> bool {
    let rounded = format.decode(format.encode_quotient(top, bottom));
    let exact = top << rounded.exponent.unsigned_abs();
    exact.abs_diff(widening(rounded.significand, bottom as u64)) <= exact >> (format.digits + 1)
}

/// The nearest binary order that a normal number has.
#[inline]
const fn normal_order(order: i64, format: Format) -> i64 {
    let highest = format.highest_order();
    if order > highest {
        highest
    } else if order < 1 - highest {
        1 - highest
    } else {
        order
    }
}

/// The encoding of the number in `2^order..2^(order + 1)` that has this significand.
#[inline]
const fn normal(significand: u64, order: i64, format: Format) -> u64 {
    format.encode(Rounded { significand, exponent: order + 1 - format.digits as i64 })
}
