//! Products of powers: the constant form of a unit, a dimension, a magnitude or a set of kinds.

use units_syntax::Ratio;
use units_syntax::exact::Magnitude;

use super::{Definition, Dimension, Kind, Prefix};

/// A product of powers, in the order of its type-level list.
#[derive(Clone, Copy, Debug)]
pub struct Powers(pub Option<&'static Link>);

/// The first power of a product, and the others.
#[derive(Debug)]
pub struct Link {
    /// What is raised.
    pub base: Base,
    /// Never zero.
    pub exponent: Ratio,
    /// The other powers.
    pub rest: Powers,
}

impl Powers {
    /// Multiplies `magnitude` by the size of this to the power `exponent`. False if that is past its capacity.
    #[inline]
    pub const fn multiply_into(mut self, magnitude: &mut Magnitude, exponent: Ratio) -> bool {
        while let Some(link) = self.0 {
            let Some(power) = link.exponent.checked_mul(exponent) else { return false };
            let fits = match link.base {
                Base::Number(number) => magnitude.multiply(number, power),
                Base::Unit(None, unit) => unit.magnitude.multiply_into(magnitude, power),
                Base::Unit(Some(prefix), unit) => {
                    prefix.magnitude.multiply_into(magnitude, power) && unit.magnitude.multiply_into(magnitude, power)
                }
                Base::Dimension(_) | Base::Kind(_) => true,
            };
            if !fits {
                return false;
            }
            self = link.rest;
        }
        true
    }

    /// Whether this is the symbol of a level.
    #[cfg(feature = "dynamic")]
    #[inline]
    pub(crate) const fn is_level(self) -> bool {
        matches!(self.0, Some(Link { base: Base::Unit(_, unit), .. }) if unit.level.is_some())
    }

    #[inline]
    pub(crate) const fn has_unit_with_zero(self) -> bool {
        match self.0 {
            Some(link) => {
                matches!(link.base, Base::Unit(_, unit) if unit.zero.is_some()) || link.rest.has_unit_with_zero()
            }
            None => false,
        }
    }
}

#[expect(clippy::copy_iterator, reason = "it is a pointer into constant data, which `const fn`s must copy")]
impl Iterator for Powers {
    type Item = (Base, Ratio);

    #[inline]
    fn next(&mut self) -> Option<(Base, Ratio)> {
        let link = self.0?;
        *self = link.rest;
        Some((link.base, link.exponent))
    }
}

/// What a power raises.
#[derive(Clone, Copy, Debug)]
pub enum Base {
    /// A prime, or π as `exact::PI`. Magnitudes hold only these, and a unit such as `L/100 km` holds some.
    Number(u64),
    /// A declared unit, perhaps under a prefix.
    Unit(Option<&'static Prefix>, &'static Definition),
    /// A base dimension. Dimensions hold only these.
    Dimension(&'static Dimension),
    /// A kind. Lists of kinds hold only these.
    Kind(&'static Kind),
}
