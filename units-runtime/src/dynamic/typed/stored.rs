//! What serde needs, to read stored values into types.

use alloc::format;

use super::number;
use super::reader::{Reader, Writer};
use super::target::Target;
use crate::algebra::atom::UnitExpr;
use crate::dynamic::error::Error;
use crate::dynamic::notation::human::UnitInText;
use crate::dynamic::notation::{Parts, exact};
use crate::format::StandsFor;
use crate::storage::Scalar;

#[inline]
fn target<U: UnitExpr>(stands_for: StandsFor) -> &'static Target {
    match stands_for {
        StandsFor::Point => Target::point::<U>(),
        StandsFor::Difference => Target::quantity::<U>(),
    }
}

/// The number in `U` of a value that was stored as one text.
#[inline]
pub fn read<U: UnitExpr, T: Scalar>(text: &str, stands_for: StandsFor) -> Result<T, Error> {
    number::read(text, target::<U>(stands_for), Writer::LibraryOrPerson)
}

/// The number in `U` of a value whose `number`, given as Rust prints it, was stored apart from its `unit`.
pub fn convert<U: UnitExpr, T: Scalar>(number: &str, unit: &str, stands_for: StandsFor) -> Result<T, Error> {
    let target = target::<U>(stands_for);
    let (value, _) = exact::read_value(number)?;
    let from = Reader::new(target, Writer::LibraryOrPerson).unit(UnitInText::alone(unit))?;
    number::of_parts(&format!("{number} {unit}"), &Parts::one(value, from), target)
}

/// The nominal value and the uncertainty in `U` of a measurement that was stored as one text.
#[cfg(feature = "uncertainty")]
pub fn read_measurement<U: UnitExpr>(
    text: &str,
    stands_for: StandsFor,
) -> Result<crate::uncertainty::Uncertain, Error> {
    super::uncertain::read(text, Reader::new(target::<U>(stands_for), Writer::LibraryOrPerson))
}

/// The number in `U` of a decimal or a fixed-point value that was stored as one text.
#[cfg(any(feature = "fixed", feature = "rust_decimal"))]
pub fn read_rounded<U: UnitExpr, T: crate::storage::rounded::Rounded>(
    text: &str,
    stands_for: StandsFor,
) -> Result<T, Error> {
    super::rounded::read(text, target::<U>(stands_for), Writer::LibraryOrPerson)
}
