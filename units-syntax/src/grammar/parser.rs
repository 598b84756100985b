//! Products, quotients and parentheses.

use super::exponent::product;
use super::lexer::{Lexer, Symbols, Token};
use super::number::mantissa_end;
use super::symbol::{Class, char_at, class_at, is_pi, skip_spaces, symbol_end};
use super::{Cause, Factor, MAX_LENGTH, Operand, Span, SyntaxError};
use crate::Ratio;

/// Reads a unit in the strict grammar, giving each of its factors to `each` from left to right.
///
/// # Errors
///
/// The first fault in the text. `each` may have seen some factors by then.
#[inline]
pub fn parse_unit<'a>(text: &'a str, each: impl FnMut(Factor<&'a str>)) -> Result<(), SyntaxError> {
    parse(Symbols::new(text, 0), each)
}

/// Checks the start of a unit that follows a value, so that `1 1/2 in` is never read as one half-inch.
///
/// # Errors
///
/// If the text from `at` on starts with a number, other than as `1` or `1/unit`, or with the
/// uncertainty of `1.23(4) m`.
#[inline]
pub fn check_after_value(text: &str, at: usize) -> Result<(), SyntaxError> {
    let start = skip_spaces(text, at);
    if class_at(text, start).0 == Class::Open {
        let close = mantissa_end(text.as_bytes(), start + 1);
        // A unit that is a number prints as `(4)`, but then nothing follows.
        if close > start + 1 && char_at(text, close) == ')' && skip_spaces(text, close + 1) < text.len() {
            return Err(Cause::BracketedDigits.at(start, close + 1));
        }
    }
    if class_at(text, start).0 == Class::Digit && text.len() <= MAX_LENGTH {
        let next = skip_spaces(text, start + 1);
        let is_reciprocal = match class_at(text, next) {
            (Class::End, _) => true,
            (Class::Slash, length) => class_at(text, skip_spaces(text, next + length)).0 != Class::Digit,
            _ => false,
        };
        if !is_reciprocal || char_at(text, start) != '1' {
            return Err(Cause::NumberAfterValue.at(start, mantissa_end(text.as_bytes(), start)));
        }
    }
    Ok(())
}

/// As [`parse_unit`], on the tokens of any lexer.
///
/// # Errors
///
/// The first fault in the text.
#[inline]
pub fn parse<L: Lexer>(lexer: L, each: impl FnMut(Factor<L::Symbol>)) -> Result<(), L::Error> {
    if lexer.text().len() > MAX_LENGTH {
        return Err(Cause::TooLong.at(0, lexer.text().len()).into());
    }
    Parser { lexer, each }.group(None, Ratio::ONE, 0)
}

struct Parser<L, F> {
    lexer: L,
    each: F,
}

/// What stands before an operand.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Joint {
    /// The start, `*` or `·`.
    Times,
    /// A `/` that divides by the whole product after it.
    Slash,
    /// The `/` between the two numbers of a fraction.
    Fraction,
    /// A blank, a full stop or nothing, after which a number might be meant as an exponent or as more digits.
    Loose,
}

/// The last token, which decides what the next may be.
#[derive(Clone, Copy)]
enum Last {
    /// An operator, or the start of a group or of the text.
    Operator(Joint, Option<Span>),
    /// An operand, and what joined it to the one before.
    Operand { is_number: bool, joint: Joint },
    /// A `/` after a number that was joined so. It makes a fraction if another number follows.
    SlashAfterNumber(Joint, Span),
}

impl<L: Lexer, F: FnMut(Factor<L::Symbol>)> Parser<L, F> {
    /// Reads to the end of the group that starts at `open`, or of the text. `outer` is the exponent of the group.
    fn group(&mut self, open: Option<Span>, outer: Ratio, depth: usize) -> Result<(), L::Error> {
        // The exponent of the side of the line that the next operand is on.
        let (mut side, mut last) = (outer, Last::Operator(Joint::Times, open));
        loop {
            let (token, span) = self.lexer.token()?;
            let is_number = matches!(token, Token::Number(_) | Token::Pi);
            let is_operand = is_number || matches!(token, Token::Symbol(_) | Token::Open { .. });
            let joint = match last {
                Last::Operator(joint, _) if is_operand => joint,
                Last::SlashAfterNumber(Joint::Slash, slash) if is_number => {
                    return Err(Cause::FractionAfterSlash.at(slash.start, slash.end).into());
                }
                Last::SlashAfterNumber(..) if is_number => Joint::Fraction,
                Last::SlashAfterNumber(..) if is_operand => Joint::Slash,
                Last::Operator(joint, operator) => return Err(self.missing_operand(joint, operator, span)),
                Last::SlashAfterNumber(_, slash) => return Err(self.missing_operand(Joint::Slash, Some(slash), span)),
                Last::Operand { is_number: follows_number, joint } => {
                    last = match token {
                        // `dB(A)` and `gal(US)` qualify a unit, and are not products.
                        Token::Open { is_attached: true } if !follows_number => return Err(self.unexpected(span)),
                        _ if is_operand => last,
                        Token::Slash if follows_number => Last::SlashAfterNumber(joint, span),
                        Token::Slash => Last::Operator(Joint::Slash, Some(span)),
                        Token::Times => {
                            side = outer;
                            Last::Operator(Joint::Times, Some(span))
                        }
                        Token::Dot => Last::Operator(Joint::Times, Some(span)),
                        Token::FullStop => Last::Operator(Joint::Loose, Some(span)),
                        Token::Close if open.is_some() => return Ok(()),
                        Token::End => {
                            return open.map_or(Ok(()), |it| Err(Cause::Unclosed.at(it.start, it.end).into()));
                        }
                        _ => return Err(self.unexpected(span)),
                    };
                    if !is_operand {
                        continue;
                    }
                    Joint::Loose
                }
            };
            if joint == Joint::Slash {
                side = outer.negated();
            }
            self.operand(token, span, joint, if joint == Joint::Fraction { side.negated() } else { side }, depth)?;
            last = Last::Operand { is_number, joint };
        }
    }

    /// Reads an operand with its exponent, which `scale` multiplies.
    #[inline]
    fn operand(
        &mut self,
        token: Token<L::Symbol>,
        span: Span,
        joint: Joint,
        scale: Ratio,
        depth: usize,
    ) -> Result<(), L::Error> {
        let scaled = |(power, end)| product(scale, power).ok_or_else(|| Cause::ExponentTooLarge.at(span.start, end));
        let operand = match token {
            Token::Symbol(symbol) => Operand::Symbol(symbol),
            Token::Number(decimal) => Operand::Number(decimal),
            Token::Pi => Operand::Pi,
            _ => {
                let outer = scaled(self.lexer.group_exponent(span, depth)?)?;
                self.group(Some(span), outer, depth + 1)?;
                return self.lexer.exponent(true).map(drop);
            }
        };
        let is_decimal = matches!(operand, Operand::Number(_));
        let raised = self.lexer.exponent(!is_decimal)?;
        if is_decimal && joint == Joint::Loose && raised.1 == span.end {
            return Err(Cause::StrayNumber.at(span.start, span.end).into());
        }
        (self.each)(Factor { operand, exponent: scaled(raised)?, span });
        Ok(())
    }

    /// The error for a token that cannot follow an operand.
    #[cold]
    fn unexpected(&self, found: Span) -> L::Error {
        let text = self.lexer.text();
        match negative_number(text, found.start).filter(|&(_, is_digits)| is_digits) {
            Some((end, _)) => Cause::StrayNumber.at(found.start, end),
            None => Cause::Unexpected(char_at(text, found.start)).at(found.start, found.end),
        }
        .into()
    }

    /// The error for finding no operand after an operator, or at the start.
    #[cold]
    fn missing_operand(&self, joint: Joint, operator: Option<Span>, found: Span) -> L::Error {
        let (text, at) = (self.lexer.text(), found.start);
        match (negative_number(text, at), operator, class_at(text, at).0) {
            (Some((end, _)), ..) => Cause::Negative.at(at, end),
            (None, None, Class::End) => Cause::Empty.at(0, at),
            (None, None, _) | (None, _, Class::Other) => Cause::Unexpected(char_at(text, at)).at(at, found.end),
            (None, Some(Span { start, end }), _) => {
                // An operator that is a word, such as `per`, is named by its sign.
                let sign = if joint == Joint::Slash { '/' } else { '*' };
                Cause::MissingUnit(Some(char_at(text, start)).filter(|it| !it.is_alphabetic()).unwrap_or(sign))
                    .at(start, end)
            }
        }
        .into()
    }
}

/// If a minus and a number stand at `at`, the end of the number's digits, and whether it has any, as π does not.
#[inline]
fn negative_number(text: &str, at: usize) -> Option<(usize, bool)> {
    let (Class::Minus, length) = class_at(text, at) else { return None };
    let start = skip_spaces(text, at + length);
    let is_digits = class_at(text, start).0 == Class::Digit;
    (is_digits || is_pi(&text[start..symbol_end(text, start)]))
        .then(|| (mantissa_end(text.as_bytes(), start), is_digits))
}
