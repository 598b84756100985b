//! An exact factor, split into the numbers that a standard can write.

use alloc::vec::Vec;

use units_syntax::exact::{Magnitude, PI};
use units_syntax::grammar::MAX_LENGTH;

/// The product of `above` over that of `below`, times `10^tens` and `π^pis`.
#[derive(Default)]
pub struct Digits {
    pub above: Vec<u64>,
    pub below: Vec<u64>,
    pub tens: i32,
    pub pis: i32,
}

/// A decimal with more digits than this many twos or fives give is longer than the fraction that it stands for.
const MOST_SPARE_POWERS: u32 = 16;
/// A fraction keeps this many zeros in its numbers, as 1/60 does one.
const MOST_KEPT_ZEROS: i32 = 3;

impl Digits {
    /// It is a decimal where that is short: 1/8 is 125 × 10⁻³. `None` for a root, or for more digits than a text may
    /// have.
    pub fn new(magnitude: &Magnitude) -> Option<Self> {
        let powers = magnitude.powers();
        if powers.iter().any(|(_, exponent)| !exponent.is_whole()) {
            return None;
        }
        let power_of =
            |wanted| powers.iter().find(|(base, _)| *base == wanted).map_or(0, |(_, power)| power.numerator());
        let others = || powers.iter().filter(|(base, _)| !matches!(*base, 2 | 5 | PI));
        let (twos, fives) = (power_of(2), power_of(5));
        let tens = power_of_ten(twos, fives, others().any(|(_, exponent)| exponent.is_negative()));

        let mut digits = Self { tens, pis: power_of(PI), ..Self::default() };
        digits.multiply(2, twos - tens)?;
        digits.multiply(5, fives - tens)?;
        for &(prime, exponent) in others() {
            digits.multiply(prime, exponent.numerator())?;
        }
        Some(digits)
    }

    /// Each number stays within `u64`, which a reader can always split into primes again.
    fn multiply(&mut self, prime: u64, exponent: i32) -> Option<()> {
        let side = if exponent < 0 { &mut self.below } else { &mut self.above };
        for _ in 0..exponent.unsigned_abs() {
            match side.last_mut() {
                Some(last) if last.checked_mul(prime).is_some() => *last *= prime,
                _ => side.push(prime),
            }
            if side.len() >= MAX_LENGTH {
                return None;
            }
        }
        Some(())
    }
}

/// The power of ten to take out of a factor that has these powers of two and five.
fn power_of_ten(twos: i32, fives: i32, has_other_divisor: bool) -> i32 {
    let (least, most) = (twos.min(fives), twos.max(fives));
    if !has_other_divisor && most.abs_diff(least) <= MOST_SPARE_POWERS {
        // This leaves a whole number, so the factor is written as a decimal.
        return least;
    }
    // The zeros at the end of the numerator, or negated, those of the denominator.
    let zeros = 0.clamp(least, most);
    if zeros.abs() > MOST_KEPT_ZEROS { zeros } else { 0 }
}
