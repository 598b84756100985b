//! Prime factorisation, in bounded time.
//!
//! Trial division takes out the small primes, which is all that most units need. What is left is tested with
//! [`is_prime`] and, if it is composite, split in two with [`proper_divisor`] until only primes remain.

use super::arithmetic::divide;
use super::primes::{is_prime, proper_divisor};

/// The product of the first 27 primes is past `u128`.
const MOST_PRIMES: usize = 26;
/// Trial division goes this far while the number is past `u64`, since the other methods work only in 64 bits.
const LONG_TRIAL: u64 = 1 << 16;
/// It goes this far otherwise.
const SHORT_TRIAL: u64 = 1 << 8;
/// The steps that [`Effort::Bounded`] spends on one divisor. Finding the prime `p` takes about `√p` of them.
const BOUNDED_STEPS: u64 = 1 << 13;

/// The primes of a number in ascending order, each with how often it divides the number.
#[derive(Clone, Debug)]
pub struct Factors {
    /// The first `len` are still to come, in descending order.
    primes: [(u64, u32); MOST_PRIMES],
    len: usize,
}

impl Iterator for Factors {
    type Item = (u64, u32);

    fn next(&mut self) -> Option<Self::Item> {
        self.len = self.len.checked_sub(1)?;
        Some(self.primes[self.len])
    }
}

/// How hard to look for the primes of a number. What is not split counts as one factor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    /// Only the primes below 2⁸, in about a microsecond.
    Least,
    /// Also those below 2¹⁶, and most below 2²⁴, in well under a millisecond.
    Bounded,
    /// All of them.
    Full,
}

/// The prime factors of `number`. `None` for 0, or if what is left without the primes below 2¹⁶ does not fit `u64`.
pub fn factorize(number: u128) -> Option<Factors> {
    factorize_with(number, Effort::Full)
}

/// As [`factorize`], as far as the effort goes.
pub fn factorize_with(mut number: u128, effort: Effort) -> Option<Factors> {
    if number == 0 {
        return None;
    }
    let mut factors = Factors { primes: [(0, 0); MOST_PRIMES], len: 0 };
    let mut divisor = 2;
    while number > 1 && divisor < trial_limit(number, effort) {
        while let (quotient, 0) = divide(number, divisor.into()) {
            number = quotient;
            factors.insert(divisor);
        }
        divisor += if divisor == 2 { 1 } else { 2 };
    }
    factors.split(u64::try_from(number).ok()?, effort);
    Some(factors)
}

fn trial_limit(number: u128, effort: Effort) -> u64 {
    if number > u128::from(u64::MAX) && effort != Effort::Least { LONG_TRIAL } else { SHORT_TRIAL }
}

impl Factors {
    /// Counts one more occurrence of a prime.
    fn insert(&mut self, prime: u64) {
        let mut place = 0;
        while place < self.len && self.primes[place].0 > prime {
            place += 1;
        }
        if self.primes.get(place).is_none_or(|entry| entry.0 != prime) {
            self.primes.copy_within(place..self.len, place + 1);
            self.primes[place] = (prime, 0);
            self.len += 1;
        }
        self.primes[place].1 += 1;
    }

    /// Inserts the primes of a number that has none below [`SHORT_TRIAL`].
    fn split(&mut self, number: u64, effort: Effort) {
        if number == 1 {
            return;
        }
        let divisor = match effort {
            Effort::Least => None,
            _ if is_prime(number) => None,
            Effort::Bounded => proper_divisor(number, BOUNDED_STEPS),
            Effort::Full => proper_divisor(number, u64::MAX),
        };
        match divisor {
            Some(divisor) => {
                self.split(divisor, effort);
                self.split(number / divisor, effort);
            }
            None => self.insert(number),
        }
    }
}
