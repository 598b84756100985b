//! Cuts the text of a unit into words, the gaps between them, and what the grammar reads as it is.

use smallvec::SmallVec;
use units_syntax::grammar::{Span, is_blank, is_minus, split_value, symbol_length};

use crate::dynamic::lookup::Scope;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum PieceKind {
    Word,
    /// Blanks, underscores, a hyphen between words, or the full stop of an abbreviation.
    #[default]
    Gap,
    /// An operator, a number or an exponent.
    Other,
    /// A parenthesis or a square bracket. With no text, it holds a name such as `feet_per_second` together.
    Open,
    Close,
}

#[derive(Clone, Copy, Default)]
pub struct Piece<'a> {
    pub kind: PieceKind,
    pub text: &'a str,
    /// Its place in the text of the unit.
    pub start: usize,
}

impl Piece<'_> {
    pub fn span(&self) -> Span {
        Span { start: self.start, end: self.start + self.text.len() }
    }
}

/// Cuts `text` up. A name with `_per_` in it gets brackets of its own, so that it stays one factor.
pub fn pieces<'a>(scope: Scope<'_>, text: &'a str) -> SmallVec<[Piece<'a>; 16]> {
    let mut pieces = SmallVec::<[Piece<'_>; 16]>::new();
    let (mut at, mut group_end, has_rate) = (0, None, text.contains('_'));
    while let Some(first) = text[at..].chars().next() {
        let rest = &text[at..];
        let last = pieces.last().copied().unwrap_or_default();
        let (kind, length) = next_piece(scope, &pieces, first, rest);
        if has_rate && kind == PieceKind::Word && group_end.is_none() && !last.text.ends_with('_') {
            group_end = rate_length(rest).filter(|&run| run > length).map(|run| at + run);
            if group_end.is_some() {
                pieces.push(Piece { kind: PieceKind::Open, text: "", start: at });
            }
        }
        pieces.push(Piece { kind, text: &rest[..length], start: at });
        at += length;
        if group_end.take_if(|end| at >= *end).is_some() {
            pieces.push(Piece { kind: PieceKind::Close, text: "", start: at });
        }
    }
    pieces
}

/// The kind and the length of the piece that `rest` starts with. `first` is its first character.
fn next_piece(scope: Scope<'_>, earlier: &[Piece<'_>], first: char, rest: &str) -> (PieceKind, usize) {
    if is_blank(first) || first == '_' {
        return (PieceKind::Gap, first.len_utf8());
    }
    let symbol = &rest[..symbol_length(rest)];
    let follows_word = earlier.last().is_some_and(|last| last.kind == PieceKind::Word);
    match first {
        '(' | '[' => (PieceKind::Open, 1),
        ')' | ']' => (PieceKind::Close, 1),
        '\u{394}' | '\u{2206}' if scope.symbol(symbol).is_none() => (PieceKind::Word, first.len_utf8()),
        _ if !symbol.is_empty() => match word_length(symbol) {
            length if length < symbol.len() && scope.symbol(symbol).is_none() => (PieceKind::Word, length),
            _ => (PieceKind::Word, symbol.len()),
        },
        _ if follows_unit(earlier) && joins_words(first, &rest[first.len_utf8()..]) => {
            (PieceKind::Gap, first.len_utf8())
        }
        // After a word, digits are an exponent, and the `e` of `m2e` is no part of them.
        '0'..='9' if follows_word => (PieceKind::Other, rest.bytes().take_while(u8::is_ascii_digit).count()),
        '0'..='9' => (PieceKind::Other, split_value(rest).map_or(1, |(number, _)| number.trim_end_matches('.').len())),
        _ => (PieceKind::Other, first.len_utf8()),
    }
}

/// A symbol that is not known ends at its first underscore or digit, so `m2K` is m² K. The 2 of `H2O` is no exponent.
/// It also ends before the degree of `lb°F`, and between the words of `cubicFeet`.
fn word_length(symbol: &str) -> usize {
    let bytes = symbol.as_bytes();
    if bytes.iter().all(u8::is_ascii_lowercase) {
        return bytes.len();
    }
    let is_water = |at: usize| matches!(bytes.get(at - 1..at + 2), Some([b'H' | b'h', b'2', b'O' | b'o']));
    let starts_word = |at: usize| {
        matches!(bytes[..at], [.., b'A'..=b'Z' | b'a'..=b'z', b'a'..=b'z', b'a'..=b'z'])
            && matches!(bytes[at..], [b'A'..=b'Z', b'a'..=b'z', b'a'..=b'z', ..])
            || bytes[at..].starts_with("°".as_bytes())
    };
    let ends = |&at: &usize| bytes[at] == b'_' || bytes[at].is_ascii_digit() && !is_water(at) || starts_word(at);
    (1..bytes.len()).find(ends).unwrap_or(bytes.len())
}

/// Whether the last piece is a word, or the exponent of one.
fn follows_unit(pieces: &[Piece<'_>]) -> bool {
    let is_exponent = |piece: &Piece<'_>| piece.text.starts_with(|first: char| first.is_numeric() || first == '^');
    pieces.iter().rfind(|piece| !is_exponent(piece)).is_some_and(|piece| piece.kind == PieceKind::Word)
}

/// Whether a mark after a word is the hyphen of `kilowatt-hour` or the full stop of `sq. ft.`.
fn joins_words(mark: char, after: &str) -> bool {
    match mark {
        '.' => !after.starts_with(|next: char| next.is_ascii_digit() || next == '.'),
        _ => is_minus(mark) && symbol_length(after) > 0,
    }
}

/// The length of a name with `_per_` in it, with its exponents: in `m_per_s2`, only the second is squared.
fn rate_length(text: &str) -> Option<usize> {
    let ends = |&(at, character): &(usize, char)| match character {
        '*' => !text[at..].starts_with("**") && !text[..at].ends_with('*'),
        '.' => !text[at + 1..].starts_with(|next: char| next.is_ascii_digit()),
        _ => is_blank(character) || matches!(character, '/' | '·' | '⋅' | '×' | '(' | '[' | ')' | ']'),
    };
    let (length, end) = text.char_indices().find(ends).unwrap_or((text.len(), ' '));
    let has_per = text.as_bytes()[..length].windows("_per_".len()).any(|part| part.eq_ignore_ascii_case(b"_per_"));
    (has_per && end != '(').then_some(length)
}
