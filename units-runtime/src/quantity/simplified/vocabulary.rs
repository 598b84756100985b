//! The units that a simplified result may be written in. Each has a size of 1.

use units_syntax::prefix::STANDARD;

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
    [kind::<si::Energy>().id, kind::<si::Power>().id].contains(&wanted.id)
}

pub(super) fn is_known(wanted: &Kind) -> bool {
    is_common(wanted) || RARE.iter().any(|(kind, _)| kind.id == wanted.id)
}

/// The unit of one of the catalogue's base dimensions, with the prefixes that people give it: no ks, Mg or Mm.
pub(super) fn base_unit(wanted: &Dimension) -> Option<Named<'static>> {
    let measures = |unit: &&&Definition| matches!(unit.dimension.0.map(|link| link.base), Some(Base::Dimension(base)) if base.id == wanted.id);
    let prefix = (wanted.id == MASS.id).then_some(<Kilo<()> as Prefixing>::PREFIX);
    let mut unit = Named::declared(prefix, BASES.iter().find(measures)?);
    let largest = match wanted.id {
        id if id == TIME.id => 0,
        id if id == LENGTH.id || id == MASS.id => 3,
        _ => return Some(unit),
    };
    unit.prefixes.standard &= STANDARD.iter().rev().fold(0, |set, it| set << 1 | u32::from(it.exponent <= largest));
    Some(unit)
}
