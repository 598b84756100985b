//! The text of a unit type as a constant string, which the compiler makes with the printer.
//!
//! These constants are generic, so they are worked out only for the units that a program prints, and not by
//! `cargo check`. The compiler interprets this code, and each call is slow there, so it skips all that it can.

use core::marker::PhantomData;

use super::fragment::{Fragment, text_of};
use super::printer::{Printer, Section};
use super::typed::Pieces;
use super::{Notation, Piece, Spelling, StandsFor, pieces};
use crate::algebra::atom::UnitExpr;
use crate::model::Powers;

/// A constant slice of at least `$length` items, from a `const fn` that fills an array of any size.
///
/// Stable Rust cannot size an array by a generic constant. So this names many sizes, of which the compiler evaluates and
/// keeps one. Each is given as a power of two, and the last is more than the compiler could fill.
macro_rules! with_room_for {
    ($length:expr, $value:expr, $fill:ident) => {
        with_room_for!($length, $value, $fill, 1 2 3 4 5 6 7 8 12 24)
    };
    ($length:expr, $value:expr, $fill:ident, $($bits:literal)*) => {
        match $length {
            $(length if length <= room($bits) => &$value.$fill::<{ room($bits) }>(),)*
            _ => panic!("the text of this unit does not fit the memory of the target"),
        }
    };
}
pub(super) use with_room_for;

/// 2 to this power, or less where an array of that many items would not fit the address space.
pub(super) const fn room(bits: u32) -> usize {
    /// The largest item takes 16 bytes, and an array may take less than half of the address space.
    const MOST_BITS: u32 = usize::BITS - 16_u32.ilog2() - 2;
    1 << if bits < MOST_BITS { bits } else { MOST_BITS }
}

/// A type that stands for the text of a unit.
pub(crate) trait Worded {
    const UNIT: Powers;
    const STANDS_FOR: StandsFor;
    /// False for the text without the numbers in the unit.
    const HAS_NUMBERS: bool = true;
}

/// A unit type as that of a point, and as that of a difference.
pub(crate) mod stands_for {
    use super::PhantomData;

    pub(crate) struct Point<U>(PhantomData<U>);
    pub(crate) struct Difference<U>(PhantomData<U>);
}

impl<U: UnitExpr> Worded for stands_for::Point<U> {
    const UNIT: Powers = U::POWERS;
    const STANDS_FOR: StandsFor = StandsFor::Point;
}

impl<U: UnitExpr> Worded for stands_for::Difference<U> {
    const UNIT: Powers = U::POWERS;
    const STANDS_FOR: StandsFor = StandsFor::Difference;
}

pub(crate) struct Constant<W>(PhantomData<W>);

impl<W: Worded> Constant<W> {
    const UNICODE_DRAFT: &'static Draft = &Draft::of::<W>(Notation::Unicode);
    const UNICODE_BYTES: &'static [u8] = with_room_for!(Self::UNICODE_DRAFT.length, Self::UNICODE_DRAFT, bytes);
    pub(super) const UNICODE: Text = Self::UNICODE_DRAFT.text(Self::UNICODE_BYTES);

    /// `None` if the text is the same in both notations.
    const ASCII_DRAFT: &'static Option<Draft> =
        &if Self::UNICODE.name.is_ascii() { None } else { Some(Draft::of::<W>(Notation::Ascii)) };
    const ASCII_BYTES: &'static [u8] = match Self::ASCII_DRAFT {
        Some(draft) => with_room_for!(draft.length, draft, bytes),
        None => &[],
    };
    pub(super) const ASCII: Text = match Self::ASCII_DRAFT {
        Some(draft) => draft.text(Self::ASCII_BYTES),
        None => Self::UNICODE,
    };

    /// The unit alone, which is `1` for a pure number.
    pub(crate) const NAME: Spelling<'static> = Spelling { unicode: Self::UNICODE.name, ascii: Self::ASCII.name };
    /// What follows a number: the unit with its space, if it takes one, or nothing for a pure number.
    pub(crate) const SUFFIX: Spelling<'static> = Spelling { unicode: Self::UNICODE.suffix, ascii: Self::ASCII.suffix };
}

/// A unit in one notation.
pub(super) struct Text {
    draft: &'static Draft,
    pub(super) name: &'static str,
    suffix: &'static str,
}

impl Text {
    pub(super) const fn printer(&self) -> &Printer<'static> {
        &self.draft.printer
    }

    /// The name before and after the prefix of the term at this position.
    pub(super) const fn around_prefix(&self, position: usize) -> (&'static str, &'static str) {
        let (start, end) = self.draft.write(&mut [], Some(position)).prefix;
        (self.name.split_at(start).0, self.name.split_at(end).1)
    }
}

/// The pieces of a unit, and a printer that has counted them.
struct Draft {
    pieces: Pieces,
    printer: Printer<'static>,
    /// The bytes are a space and the name, so that one string serves with and without the space.
    length: usize,
}

impl Draft {
    const fn of<W: Worded>(notation: Notation) -> Self {
        let pieces = if W::HAS_NUMBERS { pieces(W::UNIT) } else { pieces(W::UNIT).without_numbers() };
        let (mut printer, mut rest) = (Printer::new(W::STANDS_FOR, notation), pieces);
        while let Some(piece) = rest.take_first() {
            printer.count(piece);
        }
        let mut draft = Self { pieces, printer, length: 1 };
        draft.length += draft.write(&mut [], None).length;
        draft
    }

    const fn bytes<const ROOM: usize>(&self) -> [u8; ROOM] {
        let mut bytes = [b' '; ROOM];
        self.write(bytes.split_at_mut(1).1, None);
        bytes
    }

    const fn text(&'static self, bytes: &'static [u8]) -> Text {
        let spaced = text_of(bytes.split_at(self.length).0);
        let name = spaced.split_at(1).1;
        let suffix = match self.printer.separator() {
            Some(separator) if separator.is_empty() => name,
            Some(_) => spaced,
            None => "",
        };
        Text { draft: self, name, suffix }
    }

    /// Writes the name unless `bytes` is empty, and notes where the prefix of the term at `sought` stands.
    const fn write<'b>(&self, bytes: &'b mut [u8], sought: Option<usize>) -> Output<'b> {
        let (mut printer, mut output, mut index) = (self.printer, Output { bytes, length: 0, prefix: (0, 0) }, 0);
        while index < Section::ALL.len() {
            let (section, mut pieces, mut position) = (Section::ALL[index], self.pieces, 0);
            output.push(&printer.open(section), false);
            while printer.has_pieces(section)
                && let Some(piece) = pieces.take_first()
            {
                let is_term = matches!(piece, Piece::Unit(_));
                if let Some(fragment) = printer.print(section, piece) {
                    output.push(&fragment, is_term && matches!(sought, Some(sought) if sought == position));
                }
                position += is_term as usize;
            }
            index += 1;
        }
        output
    }
}

struct Output<'b> {
    bytes: &'b mut [u8],
    length: usize,
    /// The start and the end of the prefix that was sought.
    prefix: (usize, usize),
}

impl Output<'_> {
    const fn push(&mut self, fragment: &Fragment<'_>, is_sought: bool) {
        let [joint, mark, prefix, symbol] = fragment.words;
        self.push_bytes(joint.as_bytes());
        self.push_bytes(mark.as_bytes());
        let start = self.length;
        self.push_bytes(prefix.as_bytes());
        if is_sought {
            self.prefix = (start, self.length);
        }
        self.push_bytes(symbol.as_bytes());
        self.push_bytes(fragment.numerals());
    }

    const fn push_bytes(&mut self, mut bytes: &[u8]) {
        while let [byte, rest @ ..] = bytes {
            if !matches!(self.bytes, []) {
                self.bytes[self.length] = *byte;
            }
            (self.length, bytes) = (self.length + 1, rest);
        }
    }
}
