//! Which words of a text make one name.

use units_syntax::grammar::{is_minus, superscript_digit};

use super::keywords::{Keyword, is_operand, keyword};
use super::meaning::Meaning;
use super::names::{is_degree, phrase};
use super::pieces::{Piece, PieceKind};
use super::qualifiers::{is_qualifier, may_lead, qualified};
use crate::dynamic::lookup::Scope;
use crate::dynamic::unit::Word;

/// No name has more words.
const LONGEST_PHRASE: usize = 6;

/// The text of a unit with its pieces. A place in it is the index of a piece.
#[derive(Clone, Copy)]
pub struct Sentence<'a> {
    pub scope: Scope<'a>,
    pub unit: &'a str,
    pub pieces: &'a [Piece<'a>],
}

impl<'a> Sentence<'a> {
    /// The most pieces from `first` on that are one unit, and the place of the last of them.
    pub fn longest_phrase(&self, first: usize, follows_power: bool) -> Option<(Meaning, usize)> {
        let name = self.longest_name(first, follows_power);
        let last = name.as_ref().map_or(first, |name| name.1);
        if last + 1 == self.pieces.len() || !self.scope.contents.has_standard {
            return name;
        }
        self.qualified_after(name.as_ref().map(|name| &name.0), first, last)
            .or_else(|| self.qualified_before(first).filter(|longer| longer.1 > last))
            .or(name)
    }

    /// The unit of the words from `first` to `last`, if a qualifier follows them: `gal US`, `lb-mol` or `bar (g)`.
    fn qualified_after(&self, base: Option<&Meaning>, first: usize, last: usize) -> Option<(Meaning, usize)> {
        let next = self.place_after(last)?;
        let (qualifier, end) = match self.pieces[next].kind {
            PieceKind::Open => self.words_in_brackets(next)?,
            _ => (Word::from_str(self.pieces[next].text), next),
        };
        if !is_qualifier(&qualifier) {
            return None;
        }
        let is_loose = end == next && self.is_loose(last, next);
        if self.is_raised(end) || is_loose && !self.may_qualify_loosely(&qualifier, first, end) {
            return None;
        }
        let written = &self.unit[self.pieces[first].start..self.pieces[last].span().end];
        Some((qualified(base.and_then(Meaning::found).as_ref(), written, &qualifier, is_loose)?, end))
    }

    /// The words in the brackets at `open`, run together as in `US` for `(U.S.)`, and the place of the closing bracket.
    fn words_in_brackets(&self, open: usize) -> Option<(Word, usize)> {
        let mut words = Word::new();
        for (place, piece) in self.pieces.iter().enumerate().skip(open + 1) {
            match piece.kind {
                PieceKind::Word => words.push_str(piece.text),
                PieceKind::Gap => {}
                PieceKind::Close => return Some((words, place)),
                PieceKind::Open | PieceKind::Other => break,
            }
        }
        None
    }

    /// The unit after the qualifier at `first`, as in `US fl oz`.
    fn qualified_before(&self, first: usize) -> Option<(Meaning, usize)> {
        let qualifier = Some(self.pieces[first].text).filter(|text| may_lead(text))?;
        let next = self.place_after(first)?;
        let (base, last) = self.longest_name(next, false).map_or((None, next), |(base, last)| (base.found(), last));
        let is_loose = self.is_loose(first, next);
        if is_loose && !self.may_qualify_loosely(qualifier, first, last) {
            return None;
        }
        Some((qualified(base.as_ref(), self.pieces[next].text, qualifier, is_loose)?, last))
    }

    /// Whether neither `_` nor `-` stands between two words.
    fn is_loose(&self, left: usize, right: usize) -> bool {
        !self.unit[self.pieces[left].span().end..self.pieces[right].start]
            .contains(|mark| mark == '_' || is_minus(mark))
    }

    /// A qualifier that is a unit too, such as the `g` of `mmol/bar g`, needs the whole text for itself and its unit.
    fn may_qualify_loosely(&self, qualifier: &str, first: usize, last: usize) -> bool {
        self.scope.symbol(qualifier).is_none()
            || self.starts(first) && self.after(last).is_none() && !self.unit.contains('.')
    }

    /// Whether a word is neither an operator nor a power that goes before its unit.
    pub fn is_unit_word(&self, word: Piece<'_>) -> bool {
        matches!(keyword(word), None | Some(Keyword::After(_))) || self.scope.symbol(word.text).is_some()
    }

    /// The most words from `first` on that are one name, and the place of the last of them.
    fn longest_name(&self, first: usize, follows_power: bool) -> Option<(Meaning, usize)> {
        let (mut words, mut places, mut count) = ([""; LONGEST_PHRASE], [0; LONGEST_PHRASE], 0);
        for (place, piece) in
            self.pieces.iter().enumerate().skip(first).filter(|(_, piece)| piece.kind != PieceKind::Gap)
        {
            if piece.kind != PieceKind::Word || count == LONGEST_PHRASE {
                break;
            }
            (words[count], places[count]) = (piece.text, place);
            count += 1;
        }
        (1..=count).rev().find_map(|count| {
            let (words, last) = (&words[..count], places[count - 1]);
            if !self.may_be_name(words, first, last, follows_power) {
                return None;
            }
            Some((phrase(self.scope, words)?, last))
        })
    }

    /// Whether taking these words for one name would leave the operators around them their meaning.
    fn may_be_name(&self, words: &[&str], first: usize, last: usize, follows_power: bool) -> bool {
        let is_per = |word: &&str| word.eq_ignore_ascii_case("per");
        match words {
            // `r` is a revolution only in a rate, and otherwise more likely a roentgen.
            ["r"] if self.scope.symbol("r").is_none() => {
                self.after(last).is_some_and(|next| next.text == "/" || is_per(&next.text))
            }
            // In `kilo Pa` it is a prefix, and no kilogram.
            [word] if word.eq_ignore_ascii_case("kilo") && self.after(last).is_some_and(is_operand) => false,
            [word] => keyword(self.pieces[first]).is_none() || self.scope.symbol(word).is_some(),
            [per, _] if is_per(per) && ["cent", "mille", "mil"].iter().any(|it| it.eq_ignore_ascii_case(words[1])) => {
                self.starts(first)
            }
            // `miles per hour squared` is not the square of `mph`, nor is `kg per mile per hour` a mass over a speed.
            _ if words.iter().any(is_per) => {
                let ends = |next: Piece<'_>| next.kind == PieceKind::Close || next.text == "/" || is_per(&next.text);
                self.starts(first) && self.after(last).is_none_or(ends)
            }
            // Nor is `newton metre squared` the square of `Nm`.
            [.., before, end] if self.is_raised(last) || follows_power => {
                is_degree(before) || [before, end].iter().any(|word| phrase(self.scope, &[word]).is_none())
            }
            _ => true,
        }
    }

    /// Whether nothing stands before this piece in its text or its parentheses.
    pub fn starts(&self, at: usize) -> bool {
        self.pieces[..at]
            .iter()
            .rfind(|piece| piece.kind != PieceKind::Gap)
            .is_none_or(|piece| piece.kind == PieceKind::Open)
    }

    /// The next piece that is no gap.
    pub fn after(&self, at: usize) -> Option<Piece<'a>> {
        self.place_after(at).map(|place| self.pieces[place])
    }

    fn place_after(&self, at: usize) -> Option<usize> {
        (at + 1..self.pieces.len()).find(|&place| self.pieces[place].kind != PieceKind::Gap)
    }

    /// Whether an exponent follows this piece.
    pub fn is_raised(&self, at: usize) -> bool {
        let Some(next) = self.after(at) else { return false };
        let rest = &self.unit[next.start..];
        let is_exponent = |first: char| {
            first.is_ascii_digit()
                || matches!(first, '^' | '⁻')
                || is_minus(first)
                || superscript_digit(first).is_some()
        };
        matches!(keyword(next), Some(Keyword::After(_))) || rest.starts_with("**") || rest.starts_with(is_exponent)
    }

    /// The words that underscores join to this one, which may be a misspelt name.
    pub fn name_around(&self, at: usize) -> &'a str {
        let is_joined = |piece: &&Piece<'_>| piece.kind == PieceKind::Word || piece.text == "_";
        let first = self.pieces[..=at].iter().rev().take_while(is_joined).last();
        let last = self.pieces[at..].iter().take_while(is_joined).last();
        first.zip(last).map_or("", |(first, last)| &self.unit[first.start..last.span().end])
    }
}
