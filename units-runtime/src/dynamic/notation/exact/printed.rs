//! Tells the text of a unit that a release could have printed from one that only a person would write.
//!
//! The grammar reads `deg C` as a degree times a coulomb, but that unit prints as `C °`. So a person wrote it.

use smallvec::SmallVec;
use units_syntax::Ratio;
use units_syntax::grammar::Decimal;

use super::factors::{Unwatched, read_factors};
use super::{or_one, read_unit_within, role_marks};
use crate::dynamic::lookup::{Found, Scope};
use crate::dynamic::notation::builder::{Builder, Sink};
use crate::dynamic::unit::{Atom, DynUnit, EntryRef, Role, Term};
use crate::format::own_text::prints_as;
use crate::format::{Piece, PrintedTerm, Spelling, StandsFor};

/// The unit of a text that is just as some unit prints, in Unicode or in ASCII. An empty text is a pure number.
pub fn read_if_printed(scope: Scope<'_>, text: &str) -> Option<DynUnit> {
    let factors = or_one(role_marks::split(text).0);
    if scope.whole_text(factors).is_none() && !is_printed(scope, factors) {
        return None;
    }
    read_unit_within(scope, text, or_one(text)).ok()
}

/// Prints the factors again, in the order that they came in, and compares.
fn is_printed(scope: Scope<'_>, text: &str) -> bool {
    let mut transcript = Transcript::default();
    if read_factors(scope, text, &mut transcript, Unwatched).is_err() || !transcript.is_sorted() {
        return false;
    }
    let Transcript { numbers, units, is_difference } = transcript;
    let Ok(numbers) = numbers.finish() else { return false };
    let pieces = numbers.terms.iter().chain(&units).map(|Term { atom, exponent }| match atom {
        Atom::Number(number) => Piece::Number(*number, *exponent),
        Atom::Unit(prefix, entry) => {
            let prefix = prefix.map_or(Spelling::NONE, |prefix| Spelling::new(prefix.symbol, prefix.identifier));
            Piece::Unit(PrintedTerm::new(entry.id, prefix, entry.spellings().spelling(false), *exponent, is_difference))
        }
    });
    prints_as(&pieces, StandsFor::Difference, text)
}

/// The units of a text as they were written: not sorted, not merged, and each under its own prefix.
#[derive(Default)]
struct Transcript {
    numbers: Builder,
    units: SmallVec<[Term; 4]>,
    is_difference: bool,
}

impl Transcript {
    /// Whether the catalogue's units on each side of the line are in the order of printing.
    ///
    /// A user's own units may stand anywhere, since the releases ordered some of those by a hash.
    fn is_sorted(&self) -> bool {
        let standard = self.units.iter().filter(|term| matches!(term.entry(), Some(EntryRef::Static(_))));
        standard.is_sorted_by(|left, right| {
            left.exponent.is_negative() != right.exponent.is_negative() || left.atom.compare(&right.atom).is_lt()
        })
    }
}

impl Sink for Transcript {
    fn take_unit(&mut self, _: Scope<'_>, Found { prefix, entry, .. }: Found, exponent: Ratio) -> bool {
        self.units.push(Term { atom: Atom::Unit(prefix, entry), exponent });
        !exponent.is_zero()
    }

    fn take_number(&mut self, number: Decimal, exponent: Ratio) -> bool {
        self.numbers.take_number(number, exponent)
    }

    fn take_pi(&mut self, exponent: Ratio) -> bool {
        self.numbers.take_pi(exponent)
    }

    fn take_role(&mut self, role: Role) -> bool {
        self.is_difference = role == Role::Difference;
        self.is_difference
    }
}
