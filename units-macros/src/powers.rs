//! A product of powers, in the order of its bases. They are few, and a `BTreeMap` is slow to compile.

use units_syntax::Ratio;

use crate::expression::LARGEST_EXPONENT;

/// No exponent is zero.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Powers<K>(Vec<(K, Ratio)>);

impl<K: Ord + Copy> Powers<K> {
    /// The bases must be in order.
    pub fn of(bases: &[K], exponent: Ratio) -> Self {
        Self(bases.iter().map(|&base| (base, exponent)).collect())
    }

    /// `None` if the exponent of `base` would be past `limit`.
    pub fn multiply(&mut self, base: K, exponent: Ratio, limit: i32) -> Option<()> {
        let place = self.0.partition_point(|&(known, _)| known < base);
        let is_known = self.0.get(place).is_some_and(|&(known, _)| known == base);
        let sum = if is_known { self.0.remove(place).1.checked_add(exponent)? } else { exponent };
        if !sum.is_zero() {
            self.0.insert(place, (base, sum));
        }
        is_within(sum, limit).then_some(())
    }

    pub fn multiply_all(&mut self, factors: &Self, exponent: Ratio, limit: i32) -> Option<()> {
        for &(base, power) in &factors.0 {
            self.multiply(base, power.checked_mul(exponent)?, limit)?;
        }
        Some(())
    }
}

impl<K> std::ops::Deref for Powers<K> {
    type Target = [(K, Ratio)];

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

pub fn is_within(exponent: Ratio, limit: i32) -> bool {
    exponent.numerator().abs() <= limit && exponent.denominator() <= LARGEST_EXPONENT
}
