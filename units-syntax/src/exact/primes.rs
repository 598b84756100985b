//! Tells whether a large number is prime, and splits one that is not.
//!
//! Trial division of a 64-bit number could take four billion steps. These methods take at most some hundred thousand.

use super::arithmetic::{divide, gcd, widening};

/// No composite `u64` passes the Miller-Rabin test for all of the first twelve primes.
const WITNESSES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

/// The Miller-Rabin test, which these [`WITNESSES`] make certain. The number must be odd, and above the last of them.
pub(super) fn is_prime(number: u64) -> bool {
    WITNESSES.into_iter().all(|witness| passes_for(witness, number))
}

/// Whether `number` behaves as a prime does towards `witness`.
///
/// Modulo a prime, `witness^(number - 1)` is 1, by Fermat's little theorem, and the only square roots of 1 are ±1. We
/// reach that power by squaring an odd power again and again. So for a prime, either the odd power is 1 already, or one
/// of the steps on the way is −1.
fn passes_for(witness: u64, number: u64) -> bool {
    let minus_one = number - 1;
    let squarings = minus_one.trailing_zeros();
    let mut power = power_modulo(witness, minus_one >> squarings, number);
    if power == 1 {
        return true;
    }
    for _ in 0..squarings {
        if power == minus_one {
            return true;
        }
        power = product_modulo(power, power, number);
    }
    false
}

/// How many steps share one `gcd`, which costs far more than a step does.
const FIRST_BATCH: u64 = 128;
/// A batch that was too coarse is followed by one that is this many times smaller.
const BATCH_SHRINKAGE: u64 = 8;

/// A divisor other than 1 and the number itself, by Pollard's rho method. `None` if `most_steps` are not enough.
///
/// The number must be composite, or the search only ends with the steps.
///
/// The sequence `x → x² + increment` behaves like a random one. Modulo an unknown prime `p` of the number, it therefore
/// repeats after about `√p` steps, long before it repeats modulo the number. Two terms that agree modulo `p` differ by a
/// multiple of `p`, which their difference's `gcd` with the number brings to light.
pub(super) fn proper_divisor(number: u64, mut most_steps: u64) -> Option<u64> {
    let (mut increment, mut batch) = (1, FIRST_BATCH);
    loop {
        let divisor = walk_to_a_repeat(number, increment, batch, &mut most_steps)?;
        if divisor != number {
            return Some(divisor);
        }
        // Every prime repeated within one batch, so try another sequence and look more often.
        increment += 1;
        batch = batch.div_ceil(BATCH_SHRINKAGE);
    }
}

/// Follows one sequence until it repeats modulo some primes of the number, and gives their product.
///
/// This is Brent's cycle search: each term is compared with an anchor, which moves up at every power of two. The
/// differences are multiplied together, so that one `gcd` tests a whole batch.
fn walk_to_a_repeat(number: u64, increment: u128, batch: u64, most_steps: &mut u64) -> Option<u64> {
    let (mut anchor, mut term) = (2, 2);
    let (mut differences, mut steps) = (1, 0_u64);
    loop {
        *most_steps = most_steps.checked_sub(1)?;
        steps += 1;
        term = divide(widening(term, term) + increment, number.into()).1 as u64;
        differences = product_modulo(differences, term.abs_diff(anchor), number);
        if steps.is_power_of_two() {
            anchor = term;
        }
        if steps.is_multiple_of(batch) {
            let divisor = gcd(differences.into(), number.into()) as u64;
            if divisor != 1 {
                return Some(divisor);
            }
        }
    }
}

/// `base^exponent` modulo a number, by repeated squaring.
fn power_modulo(base: u64, mut exponent: u64, modulus: u64) -> u64 {
    let (mut power, mut square) = (1, base);
    while exponent != 0 {
        if exponent & 1 == 1 {
            power = product_modulo(power, square, modulus);
        }
        square = product_modulo(square, square, modulus);
        exponent >>= 1;
    }
    power
}

fn product_modulo(left: u64, right: u64, modulus: u64) -> u64 {
    divide(widening(left, right), modulus.into()).1 as u64
}
