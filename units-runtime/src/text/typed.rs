//! The text of a unit type.

use core::fmt::{self, Formatter};

use super::{Notation, Number, Piece, Reading, Spelling, Term, UnitText, write_padded, write_quantity};
use crate::definition::{Base, Definition, Powers, Prefix};

pub(crate) fn write_typed(
    f: &mut Formatter<'_>,
    number: Number<'_>,
    unit: Powers,
    reading: Reading,
    notation: Notation,
) -> fmt::Result {
    write_quantity(f, number, &UnitText { pieces: pieces(unit), reading, notation })
}

pub(crate) fn write_typed_unit(f: &mut Formatter<'_>, unit: Powers, notation: Notation) -> fmt::Result {
    write_padded(f, &UnitText { pieces: pieces(unit), reading: Reading::Point, notation })
}

/// A prefix under which a symbol would read as another unit becomes a number: a milli-inch is `1/1000 in`, not `min`.
pub(crate) fn pieces(unit: Powers) -> impl Iterator<Item = Piece<'static>> + Clone {
    unit.flat_map(|(base, exponent)| {
        let (piece, numbers) = match base {
            Base::Number(number) => (Some(Piece::Number(number, exponent)), Powers(None)),
            Base::Unit(Some(prefix), unit) if is_shadowed(prefix, unit) => {
                (Some(Piece::Unit(Term::declared(None, unit, exponent))), prefix.magnitude)
            }
            Base::Unit(prefix, unit) => (Some(Piece::Unit(Term::declared(prefix, unit, exponent))), Powers(None)),
            Base::Dimension(_) | Base::Kind(_) => (None, Powers(None)),
        };
        let numbers = numbers.filter_map(move |(base, power)| match base {
            Base::Number(number) => Some(Piece::Number(number, power.checked_mul(exponent)?)),
            _ => None,
        });
        numbers.chain(piece)
    })
}

fn is_shadowed(prefix: &Prefix, unit: &Definition) -> bool {
    prefix.standard.is_some_and(|index| unit.prefixes.shadowed >> index & 1 == 1)
}

impl Term<'static> {
    pub(crate) fn declared(prefix: Option<&Prefix>, unit: &Definition, exponent: units_syntax::Ratio) -> Self {
        Self {
            prefix: prefix.map_or(Spelling::NONE, |prefix| Spelling::new(prefix.symbol, prefix.identifier)),
            symbol: Spelling::new(unit.symbol, unit.identifier),
            exponent,
            has_zero: unit.zero.is_some(),
        }
    }
}
