//! Magnitudes and offsets that fit machine words, as those of most units do.
//!
//! A [`Magnitude`](super::Magnitude) holds any size, but takes hundreds of bytes. A plan from these costs a few
//! multiplications. Each operation gives `None` when its result does not fit.

use super::arithmetic::{multiply, widening};
use super::fraction::Fraction;
use super::round::{Format, Rounded};
use super::tens::FIVES;

/// Two successive convergents of the continued fraction of π. It lies between them, and they agree to 21 digits.
const JUST_BELOW_PI: (u128, u128) = (21_053_343_141, 6_701_487_259);
const JUST_ABOVE_PI: (u128, u128) = (1_783_366_216_531, 567_663_097_408);

/// The positive number `above / below * 2^twos * 5^fives * π^pis`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[expect(missing_docs, reason = "the formula says what each field is")]
pub struct ShortMagnitude {
    pub above: u64,
    pub below: u64,
    pub twos: i16,
    pub fives: i16,
    pub pis: i16,
}

impl ShortMagnitude {
    /// The empty product.
    pub const ONE: Self = Self { above: 1, below: 1, twos: 0, fives: 0, pis: 0 };

    /// The numerator and the denominator, which need not be in lowest terms. `None` too if there is a π.
    #[inline]
    pub(super) const fn as_fraction(&self) -> Option<(u128, u128)> {
        if self.pis == 0 { self.rational_part() } else { None }
    }

    #[inline]
    const fn rational_part(&self) -> Option<(u128, u128)> {
        let (fives, twos) = (self.fives.unsigned_abs() as usize, self.twos.unsigned_abs() as u32);
        if fives >= FIVES.len() {
            return None;
        }
        let (up, down) = if self.fives < 0 { (1, FIVES[fives]) } else { (FIVES[fives], 1) };
        let (top, bottom) = (widening(self.above, up), widening(self.below, down));
        if self.twos < 0 && twos <= bottom.leading_zeros() {
            Some((top, bottom << twos))
        } else if self.twos >= 0 && twos <= top.leading_zeros() {
            Some((top << twos, bottom))
        } else {
            None
        }
    }

    /// Rounds a fraction times or over π, if the fractions on either side of π round alike, as they nearly always do.
    #[inline]
    pub(super) const fn rounded_with_pi(&self, format: Format) -> Option<Rounded> {
        let low = some!(self.rounded_with(JUST_BELOW_PI, format));
        let high = some!(self.rounded_with(JUST_ABOVE_PI, format));
        if low.significand == high.significand && low.exponent == high.exponent { Some(low) } else { None }
    }

    /// Rounds this with `above / below` in the place of π.
    #[inline]
    const fn rounded_with(&self, (above, below): (u128, u128), format: Format) -> Option<Rounded> {
        let (up, down) = match self.pis {
            1 => (above, below),
            -1 => (below, above),
            _ => return None,
        };
        let (top, bottom) = some!(self.rational_part());
        Some(format.round_fraction(some!(multiply(top, up)), some!(multiply(bottom, down)), 0))
    }
}

/// An [`Offset`](super::Offset) that is a [`Fraction`] of two 63-bit numbers. It is stored in a third of the room, since
/// every unit has one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ShortOffset {
    numerator: i64,
    denominator: u64,
}

impl ShortOffset {
    /// The empty sum.
    pub const ZERO: Self = Self { numerator: 0, denominator: 1 };

    #[inline]
    const fn new(fraction: Fraction) -> Option<Self> {
        if (fraction.numerator() | fraction.denominator()) > i64::MAX as u128 {
            return None;
        }
        let size = fraction.numerator() as i64;
        Some(Self {
            numerator: if fraction.is_negative() { -size } else { size },
            denominator: fraction.denominator() as u64,
        })
    }

    #[inline]
    pub(super) const fn fraction(self) -> Fraction {
        Fraction::in_lowest_terms(self.numerator < 0, self.numerator.unsigned_abs() as u128, self.denominator as u128)
    }

    /// This plus or minus `amount`.
    #[inline]
    pub const fn plus(self, is_negative: bool, amount: &ShortMagnitude) -> Option<Self> {
        let (top, bottom) = some!(amount.as_fraction());
        Self::new(some!(self.fraction().checked_add(Fraction::new(is_negative, top, bottom))))
    }

    /// How many times `step` this lies above `other`.
    #[inline]
    pub const fn steps_from(self, other: Self, step: &ShortMagnitude) -> Option<Self> {
        if self.numerator == other.numerator && self.denominator == other.denominator {
            return Some(Self::ZERO);
        }
        let (above, below) = some!(step.as_fraction());
        // Cross-multiplying cannot overflow for such short numbers, and leaves only one reduction to make.
        let difference =
            self.numerator as i128 * other.denominator as i128 - other.numerator as i128 * self.denominator as i128;
        let top = some!(multiply(difference.unsigned_abs(), below));
        Self::new(Fraction::new(
            difference < 0,
            top,
            some!(multiply(widening(self.denominator, other.denominator), above)),
        ))
    }
}
