//! Declarations as constant data. `units!` writes it, and it mirrors the type-level lists, so that factors, printing
//! and the run-time registry all read what the type checker read.

use units_syntax::Ratio;
use units_syntax::exact::Magnitude;

use crate::algebra::atom::Atom;
use crate::algebra::list::List;
use crate::algebra::origin::Origin;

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

/// A declared unit.
#[derive(Debug)]
pub struct Definition {
    /// Tells this declaration from every other.
    pub id: u64,
    /// The symbol as declared: `degC`.
    pub identifier: &'static str,
    /// The symbol as it prints: `°C`.
    pub symbol: &'static str,
    /// Further symbols, declared with `also`. They take prefixes as the first does.
    pub also: &'static [&'static str],
    /// The long names. The first, if there is one, names the type.
    pub names: &'static [&'static str],
    /// The prefixes that the declaration allows.
    pub prefixes: Prefixes,
    /// The size, in the coherent unit of the dimension.
    pub magnitude: Powers,
    /// The dimension.
    pub dimension: Powers,
    /// The kinds that it carries.
    pub kinds: Powers,
    /// Where its scale starts, if not at absolute zero.
    pub zero: Option<&'static Zero>,
}

impl Definition {
    /// The definition of `U`, with all that its type knows taken from there.
    #[must_use]
    pub const fn of<U: Atom>(
        id: u64,
        identifier: &'static str,
        symbol: &'static str,
        also: &'static [&'static str],
        names: &'static [&'static str],
        prefixes: Prefixes,
    ) -> Self {
        Self {
            id,
            identifier,
            symbol,
            also,
            names,
            prefixes,
            magnitude: U::Magnitude::POWERS,
            dimension: U::Dimension::POWERS,
            kinds: U::Kinds::POWERS,
            zero: U::Origin::ZERO,
        }
    }
}

/// The prefixes of one declared unit. The sets have the bit positions of `prefix::STANDARD`.
#[derive(Clone, Copy, Debug)]
pub struct Prefixes {
    /// The standard prefixes that it was declared with.
    pub standard: u32,
    /// The standard prefixes, declared or not, under which its symbol reads as another unit: milli for the inch.
    pub shadowed: u32,
    /// Its prefixes from the user's own families.
    pub custom: &'static [&'static Prefix],
}

/// A prefix, standard or the user's own.
#[derive(Debug)]
pub struct Prefix {
    /// The symbol as declared: `u`.
    pub identifier: &'static str,
    /// The symbol as it prints: `µ`.
    pub symbol: &'static str,
    /// The long names.
    pub names: &'static [&'static str],
    /// What it multiplies by.
    pub magnitude: Powers,
    /// Its index in `prefix::STANDARD`, if it is there.
    pub standard: Option<u8>,
}

/// A base dimension.
#[derive(Debug)]
pub struct Dimension {
    /// Tells this declaration from every other.
    pub id: u64,
    /// As declared: `Mass`.
    pub name: &'static str,
    /// The symbol of the unit whose magnitude is 1: `kg`.
    pub coherent: &'static str,
}

/// A kind of quantity.
#[derive(Debug)]
pub struct Kind {
    /// Tells this declaration from every other.
    pub id: u64,
    /// As declared: `AbsorbedDose`.
    pub name: &'static str,
    /// The dimension of its quantities.
    pub dimension: Powers,
}

/// The origin of a scale: a distance from another origin, or from absolute zero.
#[derive(Debug)]
pub struct Zero {
    /// Whether it lies below `from`.
    pub negative: bool,
    /// The distance, as a magnitude in the coherent unit.
    pub distance: Powers,
    /// Where the distance is measured from. `None` is absolute zero.
    pub from: Option<&'static Zero>,
}

/// The units of one [`units!`](crate::units) block, ready to be added to a run-time registry.
///
/// ```
/// use units::prelude::*;
///
/// units! {
///     system RACING;
///     lp(lap) = 440 yd;
/// }
/// assert_eq!(RACING.name(), "RACING");
/// ```
#[derive(Debug)]
pub struct System {
    pub(crate) name: &'static str,
    pub(crate) units: &'static [&'static Definition],
}

impl System {
    /// The name after `system`.
    #[inline]
    #[must_use]
    pub const fn name(&self) -> &'static str {
        self.name
    }
}

/// What `system NAME;` expands to.
#[inline]
#[must_use]
pub const fn system(name: &'static str, units: &'static [&'static Definition]) -> System {
    System { name, units }
}

/// The units of a system, in the order of their declarations.
#[inline]
#[must_use]
pub const fn definitions(system: &System) -> &'static [&'static Definition] {
    system.units
}
