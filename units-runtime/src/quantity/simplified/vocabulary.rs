//! The units that a simplified result may be written in. Each has a size of 1.

use units_syntax::Ratio;
use units_syntax::prefix::STANDARD;

use super::product::Dimensions;
use crate::algebra::atom::{Category, Declared, Prefixing};
use crate::catalogue::prefixes::types::Kilo;
use crate::catalogue::{iec, si};
use crate::format::Named;
use crate::model::{Base, Definition, Dimension, Kind};

macro_rules! definitions {
    ($($unit:ty),*) => { &[$(<$unit as Declared>::DEFINITION),*] };
}

/// The units with no kind that stand for a product of base units. Of two that serve equally well, the first is taken.
pub(super) const PLAIN: &[&Definition] = definitions!(
    si::Newton,
    si::Pascal,
    si::Volt,
    si::Coulomb,
    si::Ohm,
    si::Farad,
    si::Siemens,
    si::Henry,
    si::Tesla,
    si::Weber,
    si::Lumen,
    si::Lux
);

/// The units whose kinds a result is taken to have, unless it carries another.
pub(super) const COMMON: &[&Definition] = definitions!(si::Joule, si::Watt);

/// Whoever writes the first of a pair may be working out the second: W h/m² is J/m², and Pa m⁴ is N m².
pub(super) const RELATED: [(&Definition, &Definition); 3] =
    [(si::Watt::DEFINITION, JOULE), (JOULE, si::Watt::DEFINITION), (PASCAL, si::Newton::DEFINITION)];

/// The kinds that a result has only if one of its factors had them, each with its unit.
pub(super) const RARE: [(&Kind, &Definition); 7] = [
    (FREQUENCY, si::Hertz::DEFINITION),
    (kind::<si::Activity>(), si::Becquerel::DEFINITION),
    (kind::<si::AbsorbedDose>(), si::Gray::DEFINITION),
    (kind::<si::EquivalentDose>(), si::Sievert::DEFINITION),
    (kind::<si::Torque>(), si::NewtonMetre::DEFINITION),
    (kind::<si::ApparentPower>(), iec::VoltAmpere::DEFINITION),
    (kind::<si::ReactivePower>(), iec::VoltAmpereReactive::DEFINITION),
];

pub(super) const JOULE: &Definition = si::Joule::DEFINITION;
pub(super) const PASCAL: &Definition = si::Pascal::DEFINITION;
pub(super) const ENERGY: &Kind = kind::<si::Energy>();
pub(super) const FREQUENCY: &Kind = kind::<si::Frequency>();
pub(super) const LENGTH: &Dimension = dimension::<si::Length>();
pub(super) const TIME: &Dimension = dimension::<si::Time>();
const MASS: &Dimension = dimension::<si::Mass>();

const BASES: &[&Definition] = definitions!(
    si::Metre,
    si::Gram,
    si::Second,
    si::Ampere,
    si::Kelvin,
    si::Mole,
    si::Candela,
    si::Radian,
    si::Steradian,
    iec::Byte
);

const fn kind<K: Category>() -> &'static Kind {
    let Base::Kind(kind) = K::BASE else { panic!("this is a dimension") };
    kind
}

const fn dimension<D: Category>() -> &'static Dimension {
    let Base::Dimension(dimension) = D::BASE else { panic!("this is a kind") };
    dimension
}

pub(super) fn is_common(wanted: &Kind) -> bool {
    [ENERGY.id, kind::<si::Power>().id].contains(&wanted.id)
}

pub(super) fn is_known(wanted: &Kind) -> bool {
    is_common(wanted) || RARE.iter().any(|(kind, _)| kind.id == wanted.id)
}

/// The unit that has this dimension and no rare kind.
pub(super) fn named_unit(dimension: &Dimensions) -> Option<Named<'static>> {
    let unit = COMMON.iter().chain(PLAIN).find(|unit| dimension.is_that_of(unit))?;
    Some(Named::declared(None, unit))
}

/// The unit of one of the catalogue's base dimensions, with the prefixes that people give it: no ks, Mg or Mm.
pub(super) fn base_unit(wanted: &'static Dimension) -> Option<Named<'static>> {
    /// The power of ten of the prefix kilo.
    const KILO: i8 = 3;

    let mut dimension = Dimensions::ONE;
    dimension.multiply(wanted, Ratio::ONE)?;
    let definition = BASES.iter().find(|unit| dimension.is_that_of(unit))?;
    let prefix = if wanted.id == MASS.id { Some(<Kilo<()> as Prefixing>::PREFIX) } else { None };
    let mut unit = Named::declared(prefix, definition);
    let largest = match wanted.id {
        id if id == TIME.id => 0,
        id if id == LENGTH.id || id == MASS.id => KILO,
        _ => return Some(unit),
    };
    for (bit, prefix) in STANDARD.iter().enumerate() {
        if prefix.exponent > largest {
            unit.prefixes.standard &= !(1 << bit);
        }
    }
    Some(unit)
}
