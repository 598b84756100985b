//! Brackets that hold a remark on a unit, and no factor of it: `100 ohm (5%)`, `3 m (ft)`.

use units_syntax::grammar::Span;

use super::keywords::keyword;
use super::phrases::Sentence;
use super::pieces::{Piece, PieceKind};
use crate::dynamic::notation::human::doubts::Doubt;

pub fn doubt(brackets: Span) -> Doubt {
    Doubt::new(brackets, "could be a factor or a remark", "leave a remark out, or write `*` before a factor")
}

impl Sentence<'_> {
    /// The brackets that open at `open`, if they hold a number or only words. A factor would need no brackets for those.
    pub fn remark_at(&self, open: usize) -> Option<Span> {
        let (brackets, inside, before) = self.loose_brackets(open)?;
        let is_number = |piece: Piece<'_>| piece.kind == PieceKind::Other && !piece.text.starts_with('/');
        let mut inside = inside.iter().copied().filter(|piece| piece.kind != PieceKind::Gap);
        let is_only_words = inside.clone().all(|piece| piece.kind == PieceKind::Word && keyword(piece).is_none());
        let is_remark = match (inside.next()?, inside.next()) {
            // `Btu/(h)(ft2)(°F)` is how some engineers write a product.
            _ if is_only_words => before.kind != PieceKind::Close,
            (one, Some(slash)) if (one.text, slash.text) == ("1", "/") => inside.next().is_none_or(is_number),
            (first, _) => is_number(first),
        };
        // In `100 (km)` the brackets hold all the unit that there is.
        let is_whole_unit =
            before.kind == PieceKind::Other && !self.is_exponent(before) && before.span().end < brackets.start;
        (is_remark && !is_whole_unit).then_some(brackets)
    }

    /// The brackets that end the text, if only a blank joins them to what stands before.
    pub fn last_brackets(&self) -> Option<Span> {
        let open = self.pieces.iter().rposition(|piece| piece.kind == PieceKind::Open && !piece.text.is_empty())?;
        let (brackets, _, before) = self.loose_brackets(open)?;
        (brackets.end == self.unit.len() && before.span().end < brackets.start).then_some(brackets)
    }

    /// Brackets with none inside, no exponent and no operator before them: their place, their pieces and the one before.
    fn loose_brackets(&self, open: usize) -> Option<(Span, &[Piece<'_>], Piece<'_>)> {
        let is_bracket =
            |piece: &Piece<'_>| matches!(piece.kind, PieceKind::Open | PieceKind::Close) && !piece.text.is_empty();
        let close = open + 1 + self.pieces[open + 1..].iter().position(is_bracket)?;
        let before = *self.pieces[..open].iter().rfind(|piece| piece.kind != PieceKind::Gap)?;
        let is_operand = match before.kind {
            PieceKind::Word => self.is_unit_word(before),
            PieceKind::Other => before.text.starts_with(char::is_numeric),
            kind => kind == PieceKind::Close,
        };
        let span = Span { start: self.pieces[open].start, end: self.pieces[close].span().end };
        let is_loose = is_operand && is_bracket(&self.pieces[open]) && !self.unit[..span.start].ends_with('.');
        (is_loose && self.pieces[close].kind == PieceKind::Close && !self.is_raised(close))
            .then(|| (span, &self.pieces[open + 1..close], before))
    }

    /// Whether a number is the exponent of a unit.
    fn is_exponent(&self, number: Piece<'_>) -> bool {
        let before = self.unit[..number.start].trim_end_matches(['-', '−', '⁻']);
        before.ends_with(|last: char| last.is_alphabetic() || last == '^') || before.ends_with("**")
    }
}
