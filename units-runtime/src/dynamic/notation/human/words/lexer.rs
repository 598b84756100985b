//! The grammar as people write them: a phrase is one unit, `per` is `/`, and `squared` is an exponent.
//!
//! Numbers, signs and written exponents are left to the lexer of symbols.

use units_syntax::Ratio;
use units_syntax::grammar::{
    Cause, ExponentAndEnd, Lexer, MAX_NESTING, Operand, Operator, Scanner, Span, Start, Symbols, closing,
};

use super::fault::Fault;
use super::keywords::{Keyword, is_operand, keyword};
use super::meaning::Meaning;
use super::phrases::Sentence;
use super::pieces::{Piece, PieceKind};
use super::remarks;
use crate::dynamic::error::{Quoted, error};
use crate::dynamic::notation::human::doubts::neighbours::{Neighbour, about_product, about_request};
use crate::dynamic::notation::human::vocabulary::aliases::SHORT_PLURALS;
use crate::dynamic::notation::human::vocabulary::suggest::unknown_unit;

/// What a word or a sign is to the grammar.
enum Token {
    Operand(Operand<Meaning>),
    Open { is_attached: bool },
    Operator(Operator),
}

type Spanned = (Token, Span);

pub struct Words<'a> {
    sentence: Sentence<'a>,
    /// The end of the last token or exponent, in bytes.
    end: usize,
    /// The first piece that reaches past that.
    next: usize,
    /// The exponent of a `square` whose unit is still to be raised, and where that word stands.
    power: Option<(i32, Span)>,
    /// An operator that is held back while the unit one goes before it.
    held: Option<Spanned>,
    /// The operand that was found where an operator might have stood.
    peeked: Option<Spanned>,
    /// The last two tokens, as far back as they are units.
    last_units: [Option<Neighbour<'a>>; 2],
    /// Set when a `Δ` is passed.
    is_marked: &'a mut bool,
}

impl<'a> Words<'a> {
    pub fn new(sentence: Sentence<'a>, is_marked: &'a mut bool) -> Self {
        Self { sentence, end: 0, next: 0, power: None, held: None, peeked: None, last_units: [None, None], is_marked }
    }

    fn token(&mut self) -> Result<Spanned, Fault> {
        if let Some(operator) = self.held.take() {
            return Ok(operator);
        }
        while self.next < self.sentence.pieces.len() {
            self.next += 1;
            if let Some((token, span)) = self.token_at(self.next - 1)? {
                self.end = span.end;
                if self.held.is_some() || !matches!(token, Token::Operand(Operand::Symbol(_))) {
                    self.last_units = [None, None];
                }
                return Ok((token, span));
            }
        }
        self.check_no_power()?;
        Ok((Token::Operator(Operator::End), Span { start: self.text().len(), end: self.text().len() }))
    }

    /// The token that the piece at `place` starts, or `None` if it only bears on a later one.
    fn token_at(&mut self, place: usize) -> Result<Option<Spanned>, Fault> {
        let piece = self.sentence.pieces[place];
        if piece.kind == PieceKind::Word
            && let Some((meaning, last)) = self.sentence.longest_phrase(place, self.power.is_some())
        {
            self.next = last + 1;
            return self.unit(meaning, piece.start, last).map(Some);
        }
        let (span, keyword) = (piece.span(), keyword(piece));
        if piece.kind != PieceKind::Gap && keyword != Some(Keyword::Delta) {
            self.check_no_power()?;
        }
        let token = match (piece.kind, keyword) {
            (PieceKind::Gap, _) => return Ok(None),
            (PieceKind::Open, _) => {
                if let Some(brackets) = self.sentence.remark_at(place) {
                    return Err(Fault::of_doubt(self.sentence.unit, &remarks::doubt(brackets)));
                }
                let touches = span.start == self.end && !self.sentence.unit[..self.end].ends_with([')', ']']);
                Token::Open { is_attached: touches && !piece.text.is_empty() }
            }
            (PieceKind::Close, _) => Token::Operator(Operator::Close),
            (PieceKind::Other, _) if piece.text == "/" && self.sentence.starts(place) => {
                self.hold(Operator::Slash, span)
            }
            (PieceKind::Other, _) if piece.text == "×" && self.sentence.starts(place) => {
                self.hold(Operator::Times, span)
            }
            (PieceKind::Other, _) => return self.sign_or_number(piece).map(Some),
            (_, Some(Keyword::Per)) => self.hold(Operator::Slash, span),
            (_, Some(Keyword::Times)) => self.hold(Operator::Times, span),
            (_, Some(Keyword::Pi)) => Token::Operand(Operand::Pi),
            (_, Some(Keyword::Delta)) => {
                *self.is_marked = true;
                return Ok(None);
            }
            (_, Some(Keyword::Before(power))) if self.sentence.after(place).is_some_and(is_operand) => {
                self.power = Some((power, span));
                return Ok(None);
            }
            (_, Some(Keyword::Before(_) | Keyword::After(_))) => {
                return Err(Fault(error!(Syntax, "expected a unit before {}", Quoted(piece.text)), span));
            }
            (_, None) => {
                return Err(Fault(
                    unknown_unit(self.sentence.scope, piece.text, self.sentence.name_around(place)),
                    span,
                ));
            }
        };
        Ok(Some((token, span)))
    }

    /// The unit one goes first, so that `per 100 km` needs nothing before it and is not the fraction 1/100.
    fn hold(&mut self, operator: Operator, span: Span) -> Token {
        self.held = Some((Token::Operator(operator), span));
        Token::Operand(Operand::Symbol(Meaning::One))
    }

    /// The unit of the words from the byte `start` to the piece at `last`.
    fn unit(&mut self, meaning: Meaning, start: usize, last: usize) -> Result<Spanned, Fault> {
        let span = Span { start, end: self.sentence.pieces[last].span().end };
        let written = &self.sentence.unit[start..span.end];
        let is_raised = self.sentence.is_raised(last);
        // `5'3` is no cubic foot.
        let is_quote = || written.ends_with(['\'', '"', '’', '”', '′', '″']);
        let may_end_in_second = is_raised && matches!(meaning, Meaning::Alias(_)) && SHORT_PLURALS.contains(&written);
        if may_end_in_second || (self.power.is_some() || is_raised) && (meaning.is_run_together() || is_quote()) {
            let error = error!(Syntax, "a power of {} is ambiguous", Quoted(written));
            return Err(Fault(error.advise(format_args!("spell out each unit, with `*` or `/` between them")), span));
        }
        self.check_joint(Neighbour { written, start, entry: meaning.found().map(|found| found.entry) })?;
        Ok((Token::Operand(Operand::Symbol(meaning)), span))
    }

    /// Checks that a unit and those just before it, if there are any, are meant to be multiplied.
    fn check_joint(&mut self, this: Neighbour<'a>) -> Result<(), Fault> {
        let Sentence { scope, unit, .. } = self.sentence;
        let mut doubt = None;
        if let [earlier, Some(last)] = &self.last_units {
            doubt = earlier.as_ref().and_then(|earlier| about_request(unit, [earlier, last, &this]));
            // After `square`, the word before the unit is no unit.
            if self.power.is_none() {
                doubt = doubt.or_else(|| about_product(scope, unit, [last, &this], &unit[self.end..this.start]));
            }
        }
        self.last_units = [self.last_units[1].take(), Some(this)];
        doubt.map_or(Ok(()), |doubt| Err(Fault::of_doubt(unit, &doubt)))
    }

    /// A number or an operator. The last exponent may have taken the start of its piece.
    fn sign_or_number(&mut self, piece: Piece<'_>) -> Result<Spanned, Fault> {
        let (unit, whole) = (self.sentence.unit, piece.span());
        // The lexer of symbols would take the point of Fortran's `1.e-3` for a product.
        let has_bare_point = piece.text.contains(".e") || piece.text.contains(".E");
        if has_bare_point
            && self.end <= whole.start
            && let Some(numeral) = Scanner::new(piece.text).numeral()
        {
            let decimal = numeral.factor().map_err(|cause| cause.at(whole.start, whole.end))?;
            return Ok((Token::Operand(Operand::Number(decimal)), whole));
        }
        let mut symbols = Symbols::new(&unit[..whole.end], whole.start.max(self.end));
        let (token, span) = match symbols.operator()? {
            (Operator::None, _) => match symbols.operand()? {
                (Start::Operand(Operand::Number(decimal)), span) => (Token::Operand(Operand::Number(decimal)), span),
                // The `e3` of `m^2e3`.
                _ => return Err(Fault(error!(Syntax, "an exponent cannot have a power of ten"), whole)),
            },
            (operator, span) => (Token::Operator(operator), span),
        };
        self.next = self.piece_after(self.next - 1, span.end);
        Ok((token, span))
    }

    fn check_no_power(&self) -> Result<(), Fault> {
        let Some((_, word)) = self.power else { return Ok(()) };
        Err(Fault(error!(Syntax, "expected a unit after {}", Quoted(&self.sentence.unit[word.start..word.end])), word))
    }

    /// The first piece from `place` on that does not lie within the bytes before `end`.
    fn piece_after(&self, place: usize, end: usize) -> usize {
        let is_passed = |piece: &&Piece<'_>| piece.start < end && piece.span().end <= end;
        place + self.sentence.pieces[place..].iter().take_while(is_passed).count()
    }

    /// The exponent, in words or in signs, of an operand that ends at the byte `end` and before the piece at `place`.
    fn written_exponent(&self, place: usize, end: usize, takes_digits: bool) -> Result<Option<ExponentAndEnd>, Fault> {
        let Sentence { unit, pieces, .. } = self.sentence;
        let Some(place) = (place..pieces.len()).find(|&place| pieces[place].kind != PieceKind::Gap) else {
            return Ok(None);
        };
        let piece = pieces[place];
        if piece.kind == PieceKind::Other {
            // The full stop of `in.^2` is a gap, but the lexer of symbols passes over blanks only.
            let is_caret = unit[piece.start..].starts_with('^') || unit[piece.start..].starts_with("**");
            let start = if is_caret { piece.start } else { end };
            return Ok(Some(Symbols::new(unit, start).exponent(takes_digits)?).filter(|raised| raised.1 > start));
        }
        let power = match keyword(piece) {
            Some(Keyword::Before(_)) if self.sentence.after(place).is_some_and(is_operand) => return Ok(None),
            Some(Keyword::Before(power) | Keyword::After(power)) => power,
            _ => return Ok(None),
        };
        Ok(self.sentence.longest_phrase(place, false).is_none().then(|| (Ratio::whole(power), piece.span().end)))
    }
}

impl Lexer for Words<'_> {
    type Symbol = Meaning;
    type Error = Fault;

    fn text(&self) -> &str {
        self.sentence.unit
    }

    fn operand(&mut self) -> Result<(Start<Meaning>, Span), Fault> {
        Ok(match self.peeked.take().map_or_else(|| self.token(), Ok)? {
            (Token::Operand(operand), span) => (Start::Operand(operand), span),
            (Token::Open { .. }, span) => (Start::Group, span),
            (Token::Operator(_), span) => (Start::Other, span),
        })
    }

    fn operator(&mut self) -> Result<(Operator, Span), Fault> {
        let (token, span) = self.token()?;
        let operator = match token {
            Token::Operator(operator) => return Ok((operator, span)),
            Token::Open { is_attached: true } => Operator::AttachedGroup,
            _ => Operator::None,
        };
        self.peeked = Some((token, span));
        Ok((operator, span))
    }

    fn exponent(&mut self, takes_digits: bool) -> Result<ExponentAndEnd, Fault> {
        let first = match self.power.take() {
            _ if self.held.is_some() => None,
            Some((power, _)) => Some((Ratio::whole(power), self.end)),
            None => self.written_exponent(self.next, self.end, takes_digits)?,
        };
        let Some((exponent, end)) = first else { return Ok((Ratio::ONE, self.end)) };
        (self.next, self.end) = (self.piece_after(self.next, end), end);
        match self.written_exponent(self.next, end, false)? {
            Some((_, second_end)) => Err(Cause::SecondExponent.at(end, second_end).into()),
            None => Ok((exponent, end)),
        }
    }

    fn group_exponent(&self, open: Span, depth: usize) -> Result<ExponentAndEnd, Fault> {
        // A group with no brackets holds a name such as `feet_per_second`, and has no group inside it.
        let has_brackets = open.end > open.start;
        if !has_brackets && depth >= MAX_NESTING {
            return Err(Cause::TooDeep.at(open.start, open.end).into());
        }
        let bracket = if has_brackets { Some(closing(self.sentence.unit, open.start, depth)?) } else { None };
        let closes = |piece: &Piece<'_>| {
            piece.kind == PieceKind::Close && bracket.is_none_or(|at| piece.start == at && !piece.text.is_empty())
        };
        let place = (self.next..self.sentence.pieces.len()).find(|&place| closes(&self.sentence.pieces[place]));
        let place = place.ok_or(Cause::Unclosed.at(open.start, open.end))?;
        let end = self.sentence.pieces[place].span().end;
        Ok(self.written_exponent(place + 1, end, true)?.unwrap_or((Ratio::ONE, end)))
    }
}
