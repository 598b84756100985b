//! The fractions that come closest to a factor, from its continued fraction.
//!
//! Euclid's algorithm on a numerator and a denominator gives the terms of their continued fraction. Cutting that off
//! after each term gives the convergents, which for π are 3, 22/7, 333/106 and 355/113. No fraction with a smaller
//! denominator is closer than a convergent is. So they show how short a fraction can stand in for a long factor.

use super::narrow::Narrow;
use super::natural::Natural;

/// The value of `bits` for operands of 32 bits, which count in halves.
const BITS_OF_32_BIT_OPERANDS: u32 = 33;

/// A walk along the convergents of a factor. Each pair holds the previous value and the current one.
pub(super) struct Convergents {
    /// The remainders of Euclid's algorithm.
    pub rests: (Natural, Natural),
    numerators: (Natural, Natural),
    pub denominators: (Natural, Natural),
}

impl Convergents {
    #[inline]
    pub const fn new(numerator: Natural, denominator: Natural) -> Self {
        Self {
            rests: (numerator, denominator),
            numerators: (Natural::ZERO, Natural::ONE),
            denominators: (Natural::ONE, Natural::ZERO),
        }
    }

    /// Moves to the next convergent, if there is one whose denominator is below `2^bits`.
    #[inline]
    pub const fn step_within(&mut self, bits: u32) -> bool {
        if self.rests.1.is_zero() {
            return false;
        }
        let (quotient, rest) = self.rests.0.divided(&self.rests.1);
        let denominator = quotient.times(&self.denominators.1).plus(&self.denominators.0);
        if denominator.bits() > bits {
            return false;
        }
        self.rests = (self.rests.1, rest);
        self.numerators = (self.numerators.1, quotient.times(&self.numerators.1).plus(&self.numerators.0));
        self.denominators = (self.denominators.1, denominator);
        true
    }

    /// Once no step is left within `bits`: the factor itself, or else the first fraction on the way to it whose
    /// denominator is at least `2^bits`. That is a semiconvergent: the previous convergent, with the current one added to
    /// its numerator and its denominator some number of times.
    #[inline]
    pub const fn simplest_beyond(&self, bits: u32) -> Option<Narrow> {
        let (mut top, mut bottom) = (some!(self.numerators.1.to_u128()), self.denominators.1.low());
        if !self.rests.1.is_zero() {
            let steps = ((1 << bits) - self.denominators.0.low()).div_ceil(bottom);
            top = some!(some!(top.checked_mul(steps)).checked_add(self.numerators.0.low()));
            bottom = bottom * steps + self.denominators.0.low();
            // If the product needs 128 bits, a fixed-point constant turns the division into a shift. The fraction is
            // over `2^-(2 bits + 1)` from either neighbour, so cutting it off after more places keeps it between them.
            let places = 2 * bits + 2;
            if bits == BITS_OF_32_BIT_OPERANDS && top > u32::MAX as u128 && top.leading_zeros() > places {
                (top, bottom) = ((top << places) / bottom, 1 << places);
            }
        }
        Some(Narrow { multiplier: top, addend: 0, divisor: bottom })
    }
}
