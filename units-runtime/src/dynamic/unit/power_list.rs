//! The size or the dimension of an entry, wherever it is stored.

use alloc::boxed::Box;

use units_syntax::Ratio;
use units_syntax::exact::Magnitude;

use super::outline::Outline;
use crate::model::{Base, Powers};

/// A product of powers: in constant data for a declared unit, and on the heap for one that a text defined.
#[derive(Clone)]
pub enum PowerList {
    Static(Powers),
    Owned(Box<[(Base, Ratio)]>),
}

impl PowerList {
    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = (Base, Ratio)> {
        let (mut powers, mut owned) = match self {
            Self::Static(powers) => (*powers, [].iter()),
            Self::Owned(owned) => (Powers(None), owned.iter()),
        };
        core::iter::from_fn(move || powers.next().or_else(|| owned.next().copied()))
    }

    /// Multiplies `magnitude` by this list of numbers to a power. False if that is past its capacity.
    pub fn multiply_into(&self, magnitude: &mut Magnitude, exponent: Ratio) -> bool {
        self.iter().all(|(base, power)| match (base, power.checked_mul(exponent)) {
            (Base::Number(number), Some(power)) => magnitude.multiply(number, power),
            _ => false,
        })
    }

    /// Multiplies `outline` by this. False if that does not fit.
    pub fn multiply_outline(&self, outline: &mut Outline) -> bool {
        self.iter().all(|(base, exponent)| outline.multiply_base(base, exponent))
    }
}
