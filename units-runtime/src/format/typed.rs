//! The pieces of a unit type, from its constant data.

use core::fmt::{self, Formatter};

use units_syntax::Ratio;

use super::{Notation, NumberWriter, Piece, PrintedTerm, Spelling, StandsFor, UnitText, write_quantity};
use crate::model::{Base, Definition, Link, Powers, Prefix};

/// Runs the printer in the program. Where the type is at hand, its [`Constant`](super::Constant) text takes less flash.
pub(crate) fn write_typed(
    f: &mut Formatter<'_>,
    number: NumberWriter<'_>,
    unit: Powers,
    stands_for: StandsFor,
    notation: Notation,
) -> fmt::Result {
    write_quantity(f, number, &UnitText { pieces: pieces(unit), stands_for, notation })
}

pub(crate) const fn pieces(unit: Powers) -> Pieces {
    Pieces { unit, prefix: Powers(None), exponent: Ratio::ONE, has_numbers: true }
}

/// A prefix under which a symbol would read as another unit becomes a number: a milli-inch is `1/1000 in`, not `min`.
#[derive(Clone, Copy)]
pub(crate) struct Pieces {
    unit: Powers,
    /// The primes of such a prefix that are still to be given, and the exponent of its unit.
    prefix: Powers,
    exponent: Ratio,
    has_numbers: bool,
}

impl Pieces {
    pub(super) const fn without_numbers(self) -> Self {
        Self { has_numbers: false, ..self }
    }

    /// `next`, for a `const fn`.
    pub(super) const fn take_first(&mut self) -> Option<Piece<'static>> {
        loop {
            match self.take_any() {
                Some(Piece::Number(..)) if !self.has_numbers => {}
                piece => return piece,
            }
        }
    }

    const fn take_any(&mut self) -> Option<Piece<'static>> {
        if let Some(&Link { base: Base::Number(number), exponent, rest }) = self.prefix.0 {
            self.prefix = rest;
            let Some(power) = exponent.checked_mul(self.exponent) else { return None };
            return Some(Piece::Number(number, power));
        }
        let Some(&Link { base, exponent, rest }) = self.unit.0 else { return None };
        self.unit = rest;
        match base {
            Base::Number(number) => Some(Piece::Number(number, exponent)),
            Base::Unit(Some(prefix), unit) if is_shadowed(prefix, unit) => {
                (self.prefix, self.exponent) = (prefix.magnitude, exponent);
                Some(Piece::Unit(PrintedTerm::declared(None, unit, exponent)))
            }
            Base::Unit(prefix, unit) => Some(Piece::Unit(PrintedTerm::declared(prefix, unit, exponent))),
            Base::Dimension(_) | Base::Kind(_) => None,
        }
    }
}

#[expect(clippy::copy_iterator, reason = "a `const fn` cannot clone")]
impl Iterator for Pieces {
    type Item = Piece<'static>;

    fn next(&mut self) -> Option<Piece<'static>> {
        self.take_first()
    }
}

const fn is_shadowed(prefix: &Prefix, unit: &Definition) -> bool {
    matches!(prefix.standard, Some(index) if unit.prefixes.shadowed >> index & 1 == 1)
}

impl PrintedTerm<'static> {
    pub(crate) const fn declared(prefix: Option<&Prefix>, unit: &Definition, exponent: Ratio) -> Self {
        let prefix = match prefix {
            Some(prefix) => Spelling::new(prefix.symbol, prefix.identifier),
            None => Spelling::NONE,
        };
        Self::new(unit.id, prefix, Spelling::new(unit.symbol, unit.identifier), exponent, unit.zero.is_some())
    }
}
