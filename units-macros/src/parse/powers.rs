//! Products of powers, and the limits on their size.

use std::collections::BTreeMap;

use units_syntax::Ratio;

// These keep the type checker well inside its default recursion limit.
pub const LARGEST_EXPONENT: i32 = 127;
pub const LARGEST_PRIME_EXPONENT: i32 = 32_767;
pub const MOST_PRIMES: usize = 20;

/// A positive number as powers of primes and of [`PI`](units_syntax::exact::PI).
pub type PrimePowers = Powers<u64>;

/// Bases with their exponents, none of which is zero.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Powers<K>(BTreeMap<K, Ratio>);

impl<K: Ord + Copy> Powers<K> {
    pub fn of(bases: &[K], exponent: Ratio) -> Self {
        let mut powers = BTreeMap::new();
        powers.extend(bases.iter().map(|&base| (base, exponent)));
        Self(powers)
    }

    /// `None` if the exponent of `base` would be past `limit`.
    pub fn multiply(&mut self, base: K, exponent: Ratio, limit: i32) -> Option<()> {
        let sum = self.0.remove(&base).map_or(Some(exponent), |known| known.checked_add(exponent))?;
        if !sum.is_zero() {
            self.0.insert(base, sum);
        }
        if is_within(sum, limit) { Some(()) } else { None }
    }

    pub fn multiply_all(&mut self, factors: &Self, exponent: Ratio, limit: i32) -> Option<()> {
        factors.iter().try_for_each(|(&base, power)| self.multiply(base, power.checked_mul(exponent)?, limit))
    }
}

impl<K> std::ops::Deref for Powers<K> {
    type Target = BTreeMap<K, Ratio>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

pub fn is_within(exponent: Ratio, limit: i32) -> bool {
    exponent.numerator().abs() <= limit && exponent.denominator() <= LARGEST_EXPONENT
}

pub fn number_too_large() -> String {
    format!(
        "this factor is past the limit: the exponent of each of its primes may be at most ±{LARGEST_PRIME_EXPONENT}"
    )
}

pub fn too_many_primes() -> String {
    format!("this factor is past the limit of {MOST_PRIMES} different primes")
}
