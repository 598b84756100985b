//! Prints a unit type, from its constant data.

use core::fmt::{self, Formatter};

use units_syntax::Ratio;

use super::{Notation, NumberWriter, Piece, PrintedTerm, Reading, Spelling, UnitText, write_padded, write_quantity};
use crate::model::{Base, Definition, Powers, Prefix};

pub(crate) fn write_typed(
    f: &mut Formatter<'_>,
    number: NumberWriter<'_>,
    unit: Powers,
    reading: Reading,
    notation: Notation,
) -> fmt::Result {
    write_quantity(f, number, &UnitText { pieces: pieces(unit), reading, notation })
}

pub(crate) fn write_typed_unit(f: &mut Formatter<'_>, unit: Powers, notation: Notation) -> fmt::Result {
    write_padded(f, &UnitText { pieces: pieces(unit), reading: Reading::Point, notation })
}

pub(crate) fn pieces(unit: Powers) -> Pieces {
    Pieces { unit, prefix: Powers(None), exponent: Ratio::ONE }
}

/// A prefix under which a symbol would read as another unit becomes a number: a milli-inch is `1/1000 in`, not `min`.
#[derive(Clone)]
pub(crate) struct Pieces {
    unit: Powers,
    /// The primes of such a prefix that are still to be given, and the exponent of its unit.
    prefix: Powers,
    exponent: Ratio,
}

impl Iterator for Pieces {
    type Item = Piece<'static>;

    fn next(&mut self) -> Option<Piece<'static>> {
        if let Some((Base::Number(number), power)) = self.prefix.next() {
            return Some(Piece::Number(number, power.checked_mul(self.exponent)?));
        }
        match self.unit.next()? {
            (Base::Number(number), exponent) => Some(Piece::Number(number, exponent)),
            (Base::Unit(Some(prefix), unit), exponent) if is_shadowed(prefix, unit) => {
                (self.prefix, self.exponent) = (prefix.magnitude, exponent);
                Some(Piece::Unit(PrintedTerm::declared(None, unit, exponent)))
            }
            (Base::Unit(prefix, unit), exponent) => Some(Piece::Unit(PrintedTerm::declared(prefix, unit, exponent))),
            (Base::Dimension(_) | Base::Kind(_), _) => None,
        }
    }
}

fn is_shadowed(prefix: &Prefix, unit: &Definition) -> bool {
    prefix.standard.is_some_and(|index| unit.prefixes.shadowed >> index & 1 == 1)
}

impl PrintedTerm<'static> {
    pub(crate) fn declared(prefix: Option<&Prefix>, unit: &Definition, exponent: Ratio) -> Self {
        Self {
            prefix: prefix.map_or(Spelling::NONE, |prefix| Spelling::new(prefix.symbol, prefix.identifier)),
            symbol: Spelling::new(unit.symbol, unit.identifier),
            exponent,
            has_zero: unit.zero.is_some(),
        }
    }
}
