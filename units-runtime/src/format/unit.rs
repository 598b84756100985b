//! What the printer takes, and how it prints at run time.

use core::fmt::{self, Display, Formatter};

use units_syntax::Ratio;

use super::fragment::{Fragment, text_of};
use super::printer::{Printer, Section};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Notation {
    Unicode,
    Ascii,
}

impl Notation {
    #[inline]
    pub(crate) fn of(f: &Formatter<'_>) -> Self {
        if f.alternate() { Self::Ascii } else { Self::Unicode }
    }
}

/// What a lone unit with a zero stands for. A difference is marked with Δ.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum StandsFor {
    Point,
    Difference,
}

#[derive(Clone, Copy)]
pub(crate) struct Spelling<'a> {
    pub(crate) unicode: &'a str,
    pub(crate) ascii: &'a str,
}

impl<'a> Spelling<'a> {
    pub(crate) const NONE: Self = Self { unicode: "", ascii: "" };

    /// The identifier stands in for a symbol that is not ASCII.
    pub(crate) const fn new(symbol: &'a str, identifier: &'a str) -> Self {
        Self { unicode: symbol, ascii: if symbol.is_ascii() { symbol } else { identifier } }
    }

    #[inline]
    pub(crate) const fn text(self, notation: Notation) -> &'a str {
        match notation {
            Notation::Unicode => self.unicode,
            Notation::Ascii => self.ascii,
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct PrintedTerm<'a> {
    /// Tells apart two units that have one symbol.
    pub(super) id: u64,
    pub(crate) prefix: Spelling<'a>,
    pub(crate) symbol: Spelling<'a>,
    pub(crate) exponent: Ratio,
    pub(crate) has_zero: bool,
}

impl<'a> PrintedTerm<'a> {
    pub(crate) const fn new(
        id: u64,
        prefix: Spelling<'a>,
        symbol: Spelling<'a>,
        exponent: Ratio,
        has_zero: bool,
    ) -> Self {
        Self { id, prefix, symbol, exponent, has_zero }
    }
}

/// One factor of a unit, as the printer takes it from a type or from a run-time unit.
#[derive(Clone, Copy)]
pub(crate) enum Piece<'a> {
    /// A power of a whole number, or of [`PI`](units_syntax::exact::PI).
    Number(u64, Ratio),
    Unit(PrintedTerm<'a>),
}

/// Prints its terms in the order given, and `1` if there are none.
#[derive(Clone)]
pub(crate) struct UnitText<I> {
    pub(crate) pieces: I,
    pub(crate) stands_for: StandsFor,
    pub(crate) notation: Notation,
}

impl<'a, I: Iterator<Item = Piece<'a>> + Clone> UnitText<I> {
    /// Writes the unit alone, or what follows a number: the unit with its space, or nothing for a pure number.
    pub(super) fn write(&self, f: &mut Formatter<'_>, follows_number: bool) -> fmt::Result {
        let visit = |each: Visitor<'_, 'a>| {
            for piece in self.pieces.clone() {
                each(piece)?;
            }
            Ok(())
        };
        write_pieces(f, &visit, Printer::new(self.stands_for, self.notation), follows_number)
    }
}

impl<'a, I: Iterator<Item = Piece<'a>> + Clone> Display for UnitText<I> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(f, false)
    }
}

type Visitor<'v, 'a> = &'v mut dyn FnMut(Piece<'a>) -> fmt::Result;

/// This is compiled once for all iterators.
fn write_pieces<'a>(
    f: &mut Formatter<'_>,
    visit: &dyn Fn(Visitor<'_, 'a>) -> fmt::Result,
    mut printer: Printer<'a>,
    follows_number: bool,
) -> fmt::Result {
    visit(&mut |piece| {
        printer.count(piece);
        Ok(())
    })?;
    if follows_number {
        let Some(separator) = printer.separator() else { return Ok(()) };
        f.write_str(separator)?;
    }
    for section in Section::ALL {
        write_fragment(f, &printer.open(section))?;
        visit(&mut |piece| printer.print(section, piece).map_or(Ok(()), |fragment| write_fragment(f, &fragment)))?;
    }
    Ok(())
}

fn write_fragment(f: &mut Formatter<'_>, fragment: &Fragment<'_>) -> fmt::Result {
    let [joint, mark, prefix, symbol] = fragment.words;
    for text in [joint, mark, prefix, symbol, text_of(fragment.numerals())] {
        if !text.is_empty() {
            f.write_str(text)?;
        }
    }
    Ok(())
}
