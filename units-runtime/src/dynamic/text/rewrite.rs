//! Rewrites what people write into the strict grammar, with a placeholder for each unit.
//!
//! `square feet per hr.` becomes `u^2 / u`, and the list of what each `u` means.

use units_syntax::grammar::{Span, superscript_digit};

use super::aliases::SHORT_PLURALS;
use super::names::{Meaning, is_degree, phrase};
use super::suggest::unknown_unit;
use super::tokens::{Kind, Token, tokens};
use crate::dynamic::Error;
use crate::dynamic::error::{Quoted, error};
use crate::dynamic::scope::Scope;
use crate::dynamic::small::{Small, SmallText};

/// No name has more words.
const LONGEST_PHRASE: usize = 6;

#[derive(Default)]
pub(super) struct Rewritten<'a> {
    pub(super) text: SmallText,
    pub(super) meanings: Small<Meaning, 8>,
    /// Whether the text has a `Δ`.
    pub(super) is_marked: bool,
    /// Where each piece ends in the rewritten text, and what it was written for.
    sources: Small<(usize, &'a str), 24>,
}

#[deferred]
impl<'a> Rewritten<'a> {
    /// The slice of `unit` that a span of the rewritten text stands for.
    pub(super) fn source(&self, span: Span, unit: &'a str) -> &'a str {
        let piece = |at: usize| self.sources.iter().find(|&&(end, _)| end > at).map_or(&unit[unit.len()..], |it| it.1);
        spanning(unit, piece(span.start), piece(span.end.saturating_sub(1).max(span.start)))
    }

    fn push(&mut self, piece: &str, source: &'a str) {
        self.text.push_str(piece);
        self.sources.push((self.text.len(), source));
    }

    /// The blank keeps the digits of `square m2` from joining as `^22`.
    fn push_power(&mut self, power: &str, source: &'a str) {
        self.push(power, source);
        self.push(" ", source);
    }

    fn push_unit(&mut self, meaning: Meaning, source: &'a str) {
        self.push(" u", source);
        self.meanings.push(meaning);
    }
}

/// The slice of `whole` from the start of `first` to the end of `last`.
#[deferred]
fn spanning<'a>(whole: &'a str, first: &'a str, last: &str) -> &'a str {
    let offset = |part: &str| part.as_ptr().addr().wrapping_sub(whole.as_ptr().addr());
    whole.get(offset(first)..offset(last).wrapping_add(last.len())).unwrap_or(first)
}

/// A word of the lenient grammar.
#[derive(Clone, Copy, PartialEq)]
enum Keyword {
    Per,
    Times,
    Delta,
    Pi,
    /// `square`, with its exponent.
    Before(&'static str),
    /// `squared`, with its exponent.
    After(&'static str),
}

#[deferred]
fn keyword(token: Token<'_>) -> Option<Keyword> {
    const WORDS: [(&[&str], Keyword); 8] = [
        (&["per"], Keyword::Per),
        (&["x", "times"], Keyword::Times),
        (&["delta", "\u{394}", "\u{2206}"], Keyword::Delta),
        (&["square", "sq"], Keyword::Before("^2")),
        (&["cubic", "cu"], Keyword::Before("^3")),
        (&["reciprocal", "inverse"], Keyword::Before("^-1")),
        (&["squared"], Keyword::After("^2")),
        (&["cubed"], Keyword::After("^3")),
    ];
    match token.text {
        _ if token.kind != Kind::Word => None,
        "pi" | "π" => Some(Keyword::Pi),
        // Copper, as in `mg Cu/L`.
        "Cu" => None,
        text => WORDS.iter().find(|(words, _)| words.iter().any(|word| word.eq_ignore_ascii_case(text))).map(|it| it.1),
    }
}

/// Rewrites `unit`, which is a slice of `text`.
#[deferred]
pub(super) fn rewrite<'a>(scope: Scope<'_>, text: &str, unit: &'a str) -> Result<Rewritten<'a>, Error> {
    let tokens = tokens(scope, unit);
    let mut rewriter = Rewriter { scope, text, unit, tokens: &tokens, power: None, out: Rewritten::default() };
    let mut at = 0;
    while at < tokens.len() {
        at = rewriter.step(at)?;
    }
    rewriter.check_no_power()?;
    Ok(rewriter.out)
}

struct Rewriter<'r, 'a> {
    scope: Scope<'r>,
    text: &'r str,
    unit: &'a str,
    tokens: &'r [Token<'a>],
    /// The exponent of a `square` that waits for its unit, and that word.
    power: Option<(&'static str, &'a str)>,
    out: Rewritten<'a>,
}

#[deferred]
impl<'a> Rewriter<'_, 'a> {
    /// Rewrites from the token at `at`, and gives the place of the next.
    fn step(&mut self, at: usize) -> Result<usize, Error> {
        let token = self.tokens[at];
        if token.kind == Kind::Word
            && let Some((meaning, last)) = self.longest_phrase(at)
        {
            self.unit_at(meaning, at, last)?;
            return Ok(last + 1);
        }
        if token.kind != Kind::Gap && keyword(token) != Some(Keyword::Delta) {
            self.check_no_power()?;
        }
        match (token.kind, keyword(token)) {
            (Kind::Gap, _) => self.out.push(" ", token.text),
            (Kind::Open, _) => self.out.push(if token.text.is_empty() { " (" } else { "(" }, token.text),
            (Kind::Close, _) => self.out.push(")", token.text),
            (Kind::Other, _) if matches!(token.text, "/" | "×") && self.starts(at) => self.operator(token.text, token),
            (Kind::Other, _) => match token.text.split_once('.') {
                // The grammar would take the point of Fortran's `1.e-3` for a product.
                Some((whole, power)) if power.starts_with(['e', 'E']) => {
                    self.out.push(whole, token.text);
                    self.out.push(power, token.text);
                }
                _ => self.out.push(token.text, token.text),
            },
            (_, Some(Keyword::Per)) => self.operator("/", token),
            (_, Some(Keyword::Times)) => self.operator("*", token),
            (_, Some(Keyword::Pi)) => self.out.push(" pi", token.text),
            (_, Some(Keyword::Delta)) => self.out.is_marked = true,
            (_, Some(Keyword::Before(power))) if self.after(at).is_some_and(is_operand) => {
                self.power = Some((power, token.text));
            }
            (_, Some(Keyword::Before(power) | Keyword::After(power))) => self.out.push_power(power, token.text),
            (_, None) => {
                return Err(unknown_unit(self.scope, token.text, self.name_around(at)).at(self.text, token.text));
            }
        }
        Ok(at + 1)
    }

    /// The unit one goes first, so that `per 100 km` needs nothing before it and is not the fraction 1/100.
    fn operator(&mut self, operator: &str, token: Token<'a>) {
        self.out.push_unit(Meaning::One, token.text);
        self.out.push(operator, token.text);
    }

    fn unit_at(&mut self, meaning: Meaning, first: usize, last: usize) -> Result<(), Error> {
        let source = spanning(self.unit, self.tokens[first].text, self.tokens[last].text);
        // `5'3` is no cubic foot.
        let is_quote = source.ends_with(['\'', '"', '’', '”', '′', '″']);
        let is_raised = self.is_raised(last);
        let may_end_in_second = is_raised && matches!(meaning, Meaning::Alias(_)) && SHORT_PLURALS.contains(&source);
        if may_end_in_second || (meaning.is_run_together() || is_quote) && (self.power.is_some() || is_raised) {
            let error = error!(Syntax, "a power of {} is ambiguous", Quoted(source)).at(self.text, source);
            return Err(error.advise(format_args!("spell out each unit, with `*` or `/` between them")));
        }
        self.out.push_unit(meaning, source);
        if let Some((power, _)) = self.power.take() {
            self.out.push_power(power, source);
        }
        Ok(())
    }

    fn check_no_power(&self) -> Result<(), Error> {
        self.power.map_or(Ok(()), |(_, word)| {
            Err(error!(Syntax, "expected a unit after {}", Quoted(word)).at(self.text, word))
        })
    }

    /// The most words from `first` on that are one name, and the place of the last of them.
    fn longest_phrase(&self, first: usize) -> Option<(Meaning, usize)> {
        let (mut words, mut places, mut count) = ([""; LONGEST_PHRASE], [0; LONGEST_PHRASE], 0);
        for (place, token) in self.tokens.iter().enumerate().skip(first).filter(|(_, token)| token.kind != Kind::Gap) {
            if token.kind != Kind::Word || count == LONGEST_PHRASE {
                break;
            }
            (words[count], places[count]) = (token.text, place);
            count += 1;
        }
        (1..=count).rev().find_map(|count| {
            let (words, last) = (&words[..count], places[count - 1]);
            let meaning = self.may_be_name(words, first, last).then(|| phrase(self.scope, words))??;
            Some((meaning, last))
        })
    }

    /// Whether taking these words for one name would leave the operators around them their meaning.
    fn may_be_name(&self, words: &[&str], first: usize, last: usize) -> bool {
        let is_per = |word: &&str| word.eq_ignore_ascii_case("per");
        match words {
            // In `kilo Pa` it is a prefix, and no kilogram.
            [word] if word.eq_ignore_ascii_case("kilo") && self.after(last).is_some_and(is_operand) => false,
            [word] => keyword(self.tokens[first]).is_none() || self.scope.symbol(word).is_some(),
            [per, _] if is_per(per) && ["cent", "mille", "mil"].iter().any(|it| it.eq_ignore_ascii_case(words[1])) => {
                self.starts(first)
            }
            // `miles per hour squared` is not the square of `mph`, nor is `kg per mile per hour` a mass over a speed.
            _ if words.iter().any(is_per) => {
                let ends = |next: Token<'_>| next.kind == Kind::Close || next.text == "/" || is_per(&next.text);
                self.starts(first) && self.after(last).is_none_or(ends)
            }
            // Nor is `newton metre squared` the square of `Nm`.
            [.., before, end] if self.is_raised(last) || self.power.is_some() => {
                is_degree(before) || [before, end].iter().any(|word| phrase(self.scope, &[word]).is_none())
            }
            _ => true,
        }
    }

    /// Whether nothing stands before this token in its text or its parentheses.
    fn starts(&self, at: usize) -> bool {
        self.tokens[..at].iter().rfind(|token| token.kind != Kind::Gap).is_none_or(|token| token.kind == Kind::Open)
    }

    fn after(&self, at: usize) -> Option<Token<'a>> {
        self.tokens[at + 1..].iter().find(|token| token.kind != Kind::Gap).copied()
    }

    /// Whether an exponent follows this token.
    fn is_raised(&self, at: usize) -> bool {
        let Some(next) = self.after(at) else { return false };
        let rest = spanning(self.unit, next.text, &self.unit[self.unit.len()..]);
        let is_exponent = |first: char| {
            first.is_ascii_digit()
                || matches!(first, '^' | '⁻')
                || units_syntax::grammar::is_minus(first)
                || superscript_digit(first).is_some()
        };
        matches!(keyword(next), Some(Keyword::After(_))) || rest.starts_with("**") || rest.starts_with(is_exponent)
    }

    /// The words that underscores join to this one, which may be a misspelt name.
    fn name_around(&self, at: usize) -> &'a str {
        let is_joined = |token: &&Token<'_>| token.kind == Kind::Word || token.text == "_";
        let first = self.tokens[..=at].iter().rev().take_while(is_joined).last();
        let last = self.tokens[at..].iter().take_while(is_joined).last();
        first.zip(last).map_or("", |(first, last)| spanning(self.unit, first.text, last.text))
    }
}

#[deferred]
fn is_operand(token: Token<'_>) -> bool {
    token.kind == Kind::Word && keyword(token) != Some(Keyword::Per)
}
