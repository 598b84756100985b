//! The map from bases to their exponents, for dimensions and for kinds.

use smallvec::SmallVec;
use units_syntax::Ratio;

use crate::dynamic::error::Error;

/// A product of powers, with no base twice and no exponent of zero. Two are equal whatever their order.
#[derive(Clone)]
pub struct Exponents<B>(SmallVec<[(B, Ratio); 8]>);

impl<B> Default for Exponents<B> {
    #[inline]
    fn default() -> Self {
        Self(SmallVec::new())
    }
}

impl<B: Copy + PartialEq> Exponents<B> {
    /// Multiplies by `base` to the power `power * exponent`. The product of the two is not zero.
    #[inline]
    pub fn add(&mut self, base: B, power: Ratio, exponent: Ratio) -> Result<(), Error> {
        let step = power.checked_mul(exponent).ok_or_else(Error::exponent_limit)?;
        match self.0.iter().position(|(known, _)| *known == base) {
            None => self.0.push((base, step)),
            Some(place) => match self.0[place].1.checked_add(step).ok_or_else(Error::exponent_limit)? {
                Ratio::ZERO => drop(self.0.swap_remove(place)),
                sum => self.0[place].1 = sum,
            },
        }
        Ok(())
    }

    #[inline]
    pub fn powers(&self) -> &[(B, Ratio)] {
        &self.0
    }

    /// The exponent of a base, which is 0 if it is absent.
    pub fn get(&self, base: B) -> Ratio {
        self.0.iter().find(|(known, _)| *known == base).map_or(Ratio::ZERO, |&(_, exponent)| exponent)
    }

    /// Puts the powers in order, until the next [`add`](Self::add). This is an insertion sort, since the lists are short
    /// and the standard library's sorts take kilobytes of flash.
    pub fn sort_by_key<K: Ord>(&mut self, key: impl Fn(B) -> K) {
        for unsorted in 1..self.0.len() {
            let mut place = unsorted;
            while place > 0 && key(self.0[place].0) < key(self.0[place - 1].0) {
                self.0.swap(place, place - 1);
                place -= 1;
            }
        }
    }
}

impl<B: Copy + PartialEq> PartialEq for Exponents<B> {
    fn eq(&self, other: &Self) -> bool {
        self.0.len() == other.0.len() && self.0.iter().all(|&(base, power)| other.get(base) == power)
    }
}

/// The powers must have no base twice and no exponent of zero, as those of a declaration do not.
impl<B> FromIterator<(B, Ratio)> for Exponents<B> {
    fn from_iter<I: IntoIterator<Item = (B, Ratio)>>(powers: I) -> Self {
        Self(powers.into_iter().collect())
    }
}
