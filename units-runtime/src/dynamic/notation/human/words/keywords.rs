//! The words that are operators or exponents.

use super::pieces::{Piece, PieceKind};

#[derive(Clone, Copy, PartialEq)]
pub enum Keyword {
    /// `per`, and also `reciprocal`, which covers all that follows it in the same way.
    Per,
    Times,
    Delta,
    Pi,
    /// `square`, with its exponent.
    Before(i32),
    /// `squared`, with its exponent.
    After(i32),
}

pub fn keyword(piece: Piece<'_>) -> Option<Keyword> {
    const WORDS: [(&[&str], Keyword); 7] = [
        (&["per", "reciprocal", "inverse"], Keyword::Per),
        (&["x", "times"], Keyword::Times),
        (&["delta", "\u{394}", "\u{2206}"], Keyword::Delta),
        (&["square", "sq"], Keyword::Before(2)),
        (&["cubic", "cu"], Keyword::Before(3)),
        (&["squared"], Keyword::After(2)),
        (&["cubed"], Keyword::After(3)),
    ];
    match piece.text {
        _ if piece.kind != PieceKind::Word => None,
        "pi" | "π" => Some(Keyword::Pi),
        // Copper, as in `mg Cu/L`.
        "Cu" => None,
        text => WORDS.iter().find(|(words, _)| words.iter().any(|word| word.eq_ignore_ascii_case(text))).map(|it| it.1),
    }
}

pub fn is_operand(piece: Piece<'_>) -> bool {
    piece.kind == PieceKind::Word && keyword(piece) != Some(Keyword::Per)
}
