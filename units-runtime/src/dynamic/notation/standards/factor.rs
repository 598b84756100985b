//! An exact factor, split into the numbers that a standard can write.

use alloc::vec::Vec;

use units_syntax::exact::{Magnitude, PI};
use units_syntax::grammar::MAX_LENGTH;

/// The product of `above` over that of `below`, times `10^tens` and `π^pis`.
#[derive(Default)]
pub struct Factor {
    pub above: Vec<u64>,
    pub below: Vec<u64>,
    pub tens: i32,
    pub pis: i32,
}

/// A decimal with more digits than this many twos or fives give is longer than the fraction that it stands for.
const MOST_SPARE_POWERS: u32 = 16;

impl Factor {
    /// It is a decimal where that is short: 1/8 is 125 × 10⁻³. `None` for a root, or for more digits than a text may
    /// have.
    pub fn new(magnitude: &Magnitude) -> Option<Self> {
        let power = |prime| magnitude.powers().iter().find(|it| it.0 == prime).map_or(0, |it| it.1.numerator());
        let (twos, fives) = (power(2), power(5));
        let (least, most) = (twos.min(fives), twos.max(fives));
        let has_other_divisor = magnitude.powers().iter().any(|it| !matches!(it.0, 2 | 5 | PI) && it.1.is_negative());
        let is_decimal = !has_other_divisor && most.abs_diff(least) <= MOST_SPARE_POWERS;
        // A fraction keeps a few zeros, as in 1/60.
        let tens = if is_decimal { least } else { Some(0.clamp(least, most)).filter(|it| it.abs() > 3).unwrap_or(0) };
        let mut factor = Self { tens, pis: power(PI), ..Self::default() };
        factor.multiply(2, twos - tens)?;
        factor.multiply(5, fives - tens)?;
        for &(prime, exponent) in magnitude.powers() {
            exponent.is_whole().then_some(())?;
            if !matches!(prime, 2 | 5 | PI) {
                factor.multiply(prime, exponent.numerator())?;
            }
        }
        Some(factor)
    }

    /// Each number stays within `u64`, which a reader can always split into primes again.
    fn multiply(&mut self, prime: u64, exponent: i32) -> Option<()> {
        let side = if exponent < 0 { &mut self.below } else { &mut self.above };
        for _ in 0..exponent.unsigned_abs() {
            match side.last_mut() {
                Some(last) if last.checked_mul(prime).is_some() => *last *= prime,
                _ => side.push(prime),
            }
            (side.len() < MAX_LENGTH).then_some(())?;
        }
        Some(())
    }
}
