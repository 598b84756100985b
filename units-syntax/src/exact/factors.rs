//! Prime factorisation, in bounded time.

use super::arithmetic::{divide, gcd, widening};

/// The product of the first 27 primes is past `u128`.
const MOST_PRIMES: usize = 26;
/// Trial division goes this far while the number is past `u64`.
const LONG_TRIAL: u64 = 1 << 16;
/// It goes this far otherwise.
const SHORT_TRIAL: u64 = 1 << 8;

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
    while number > 1 && divisor < if number >> 64 == 0 || effort == Effort::Least { SHORT_TRIAL } else { LONG_TRIAL } {
        while let (quotient, 0) = divide(number, divisor.into()) {
            number = quotient;
            factors.insert(divisor);
        }
        divisor += 1 + divisor % 2;
    }
    factors.split(u64::try_from(number).ok()?, effort);
    Some(factors)
}

impl Factors {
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
        let most_steps = if effort == Effort::Full { u64::MAX } else { 1 << 13 };
        match (effort != Effort::Least && !is_prime(number)).then(|| proper_divisor(number, most_steps)).flatten() {
            Some(divisor) => {
                self.split(divisor, effort);
                self.split(number / divisor, effort);
            }
            None => self.insert(number),
        }
    }
}

/// The Miller-Rabin test for an odd number above 37, with witnesses that decide every `u64`.
fn is_prime(number: u64) -> bool {
    let twos = (number - 1).trailing_zeros();
    [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37].into_iter().all(|mut square: u64| {
        let (mut power, mut exponent) = (1, (number - 1) >> twos);
        while exponent != 0 {
            if exponent & 1 == 1 {
                power = product_modulo(power, square, number);
            }
            square = product_modulo(square, square, number);
            exponent >>= 1;
        }
        power == 1
            || (0..twos).any(|_| {
                let found = power == number - 1;
                power = product_modulo(power, power, number);
                found
            })
    })
}

/// Pollard's rho method with Brent's cycle search, for a composite number.
fn proper_divisor(number: u64, mut most_steps: u64) -> Option<u64> {
    // One `gcd` serves a batch of steps. A batch that finds every prime at once is followed by smaller ones.
    let (mut increment, mut batch) = (1, 128);
    loop {
        let (mut anchor, mut walker, mut product, mut steps) = (2, 2, 1, 0_u64);
        let divisor = loop {
            walker = divide(widening(walker, walker) + increment, number.into()).1 as u64;
            product = product_modulo(product, walker.abs_diff(anchor), number);
            steps += 1;
            most_steps = most_steps.checked_sub(1)?;
            if steps.is_power_of_two() {
                anchor = walker;
            }
            if steps % batch == 0 {
                match gcd(product.into(), number.into()) as u64 {
                    1 => {}
                    divisor => break divisor,
                }
            }
        };
        if divisor != number {
            return Some(divisor);
        }
        increment += 1;
        batch = batch.div_ceil(8);
    }
}

fn product_modulo(left: u64, right: u64, modulus: u64) -> u64 {
    divide(widening(left, right), modulus.into()).1 as u64
}
