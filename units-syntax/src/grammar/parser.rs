//! Products, quotients and parentheses.

use super::exponent::product;
use super::lexer::{Lexer, Operator, Start, Symbols};
use super::number::mantissa_end;
use super::symbol::{Class, char_at, class_at, is_pi, skip_spaces, symbol_end};
use super::{Cause, Factor, MAX_LENGTH, Operand, Span, SyntaxError};
use crate::Ratio;

/// Reads a unit in the grammar of the macros, giving each of its factors to `each` from left to right.
///
/// # Errors
///
/// The first fault in the text. `each` may have seen some factors by then.
#[inline]
pub fn parse_unit<'a>(text: &'a str, mut each: impl FnMut(Factor<&'a str>)) -> Result<(), SyntaxError> {
    parse(Symbols::new(text, 0), |factor| {
        each(factor);
        Ok(())
    })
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
        let close = mantissa_end(text, start + 1);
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
            return Err(Cause::NumberAfterValue.at(start, mantissa_end(text, start)));
        }
    }
    Ok(())
}

/// As [`parse_unit`], with any lexer, and with an `each` that can end the reading.
///
/// # Errors
///
/// The first fault in the text, or the first error of `each`.
#[inline]
pub fn parse<L: Lexer, E: From<L::Error> + From<SyntaxError>>(
    lexer: L,
    each: impl FnMut(Factor<L::Symbol>) -> Result<(), E>,
) -> Result<(), E> {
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
    /// A `/` after a number, which makes a fraction if another number follows.
    Fraction,
    /// The same after a number that is itself a divisor, where a fraction is ambiguous.
    DivisorFraction,
    /// A blank, a full stop or nothing, after which a number might be meant as an exponent or as more digits.
    Loose,
}

impl<L: Lexer, E: From<L::Error> + From<SyntaxError>, F: FnMut(Factor<L::Symbol>) -> Result<(), E>> Parser<L, F> {
    /// Reads to the end of the group that starts at `open`, or of the text. `outer` is the exponent of the group.
    fn group(&mut self, open: Option<Span>, outer: Ratio, depth: usize) -> Result<(), E> {
        // The exponent of the side of the line that the next operand is on, and the operator before that operand.
        let (mut side, mut joint, mut operator) = (outer, Joint::Times, open);
        loop {
            let (start, span) = self.lexer.operand()?;
            let is_number = matches!(start, Start::Operand(Operand::Number(_) | Operand::Pi));
            let scale = match joint {
                Joint::Fraction if is_number => side.negated(),
                Joint::DivisorFraction if is_number => {
                    return Err(Cause::FractionAfterSlash.over(operator.unwrap_or(span)).into());
                }
                Joint::Slash | Joint::Fraction | Joint::DivisorFraction => {
                    (joint, side) = (Joint::Slash, outer.negated());
                    side
                }
                Joint::Times | Joint::Loose => side,
            };
            match start {
                Start::Operand(operand) => self.factor(operand, span, joint, scale)?,
                Start::Group => self.inner_group(span, scale, depth)?,
                Start::Other => return Err(self.missing_operand(joint, operator, span)),
            }
            let (next, span) = self.lexer.operator()?;
            operator = Some(span);
            joint = match next {
                Operator::Slash if !is_number => Joint::Slash,
                Operator::Slash if joint == Joint::Slash => Joint::DivisorFraction,
                Operator::Slash => Joint::Fraction,
                Operator::Times => {
                    side = outer;
                    Joint::Times
                }
                Operator::Dot => Joint::Times,
                Operator::None | Operator::FullStop => Joint::Loose,
                // `dB(A)` and `gal(US)` qualify a unit, and are not products.
                Operator::AttachedGroup if is_number => Joint::Loose,
                Operator::Close if open.is_some() => return Ok(()),
                Operator::End => return open.map_or(Ok(()), |open| Err(Cause::Unclosed.over(open).into())),
                _ => return Err(self.unexpected(span)),
            };
        }
    }

    /// Reads the exponent of an operand, which `scale` multiplies.
    #[inline(always)]
    fn factor(&mut self, operand: Operand<L::Symbol>, span: Span, joint: Joint, scale: Ratio) -> Result<(), E> {
        let is_decimal = matches!(operand, Operand::Number(_));
        let (power, end) = self.lexer.exponent(!is_decimal)?;
        if is_decimal && joint == Joint::Loose && end == span.end {
            return Err(Cause::StrayNumber.over(span).into());
        }
        let exponent = product(scale, power).ok_or_else(|| Cause::ExponentTooLarge.at(span.start, end))?;
        (self.each)(Factor { operand, exponent, span })
    }

    #[cold]
    fn inner_group(&mut self, open: Span, scale: Ratio, depth: usize) -> Result<(), E> {
        let (power, end) = self.lexer.group_exponent(open, depth)?;
        let outer = product(scale, power).ok_or_else(|| Cause::ExponentTooLarge.at(open.start, end))?;
        self.group(Some(open), outer, depth + 1)?;
        self.lexer.exponent(true)?;
        Ok(())
    }

    /// The error for what cannot follow an operand.
    #[cold]
    fn unexpected(&self, found: Span) -> E {
        let text = self.lexer.text();
        match negative_number(text, found.start).filter(|&(_, is_digits)| is_digits) {
            Some((end, _)) => Cause::StrayNumber.at(found.start, end),
            None => Cause::Unexpected(char_at(text, found.start)).at(found.start, found.end),
        }
        .into()
    }

    /// The error for finding no operand after an operator, or at the start.
    #[cold]
    fn missing_operand(&self, joint: Joint, operator: Option<Span>, found: Span) -> E {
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
    (is_digits || is_pi(&text[start..symbol_end(text, start)])).then(|| (mantissa_end(text, start), is_digits))
}
