//! Why a text is not a unit.

use core::fmt;

use super::{MAX_EXPONENT, MAX_LENGTH, MAX_NESTING, Span};

/// A fault in the text of a unit. It prints as its cause, without the place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SyntaxError {
    /// Where the fault is.
    pub span: Span,
    /// What the fault is.
    pub cause: Cause,
}

/// The faults that the grammar knows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// Nothing but blanks.
    Empty,
    /// An operator or `(` with no operand after it.
    MissingUnit(char),
    /// A character that has no meaning where it stands.
    Unexpected(char),
    /// A `(` without its `)`.
    Unclosed,
    /// A `^` with no number after it.
    MissingExponent,
    /// `m2^3`.
    SecondExponent,
    /// `m^(1/0)`.
    ExponentOverZero,
    /// `Hz^1/2`.
    BareFractionalExponent,
    /// `m 2`, `s -1`.
    StrayNumber,
    /// `yd/3/12`.
    FractionAfterSlash,
    /// The `1/2 in` of `1 1/2 in`.
    NumberAfterValue,
    /// The `(4)` of `1.23(4) m`.
    BracketedDigits,
    /// A factor of zero.
    Zero,
    /// A factor below zero.
    Negative,
    /// More digits than a [`Decimal`](super::Decimal) holds.
    TooManyDigits,
    /// Past [`MAX_LENGTH`].
    TooLong,
    /// Past [`MAX_NESTING`].
    TooDeep,
    /// Past [`MAX_EXPONENT`].
    ExponentTooLarge,
}

impl Cause {
    /// The error of this cause, from the byte `start` to the byte `end`.
    #[cold]
    pub fn at(self, start: usize, end: usize) -> SyntaxError {
        self.over(Span { start, end })
    }

    #[cold]
    pub(super) fn over(self, span: Span) -> SyntaxError {
        SyntaxError { span, cause: self }
    }

    /// What to write instead, where there is one way.
    pub const fn advice(self) -> Option<&'static str> {
        Some(match self {
            Self::SecondExponent => "use parentheses, as in `(m^2)^3`",
            Self::BareFractionalExponent => "write `m^(3/2)` for a root, or `(m^3)/2` for a division",
            Self::StrayNumber => "write `m^2` for a power, or `2 m` or `m*2` for a multiple",
            Self::FractionAfterSlash => "write `m/(2/3)` or `m/(2*3)`",
            Self::BracketedDigits => "write the value without them",
            _ => return None,
        })
    }

    /// The cause alone, for a message that puts the place between it and the [`advice`](Self::advice).
    pub fn without_advice(self) -> impl fmt::Display {
        WithoutAdvice(self)
    }
}

impl fmt::Display for SyntaxError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.cause.fmt(f)
    }
}

/// Prints the cause, and then any advice.
impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.without_advice().fmt(f)?;
        self.advice().map_or(Ok(()), |advice| write!(f, "; {advice}"))
    }
}

struct WithoutAdvice(Cause);

impl fmt::Display for WithoutAdvice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self.0 {
            Cause::Empty => "expected a unit",
            Cause::MissingUnit(operator) => return write!(f, "expected a unit after `{operator}`"),
            Cause::Unexpected(')') => "this `)` has no `(` before it",
            Cause::Unexpected(',') => "unexpected comma in a unit",
            Cause::Unexpected(found @ ('\\' | '\'' | '"')) => return write!(f, "unexpected `{found}` in a unit"),
            Cause::Unexpected(found) => return write!(f, "unexpected `{}` in a unit", found.escape_debug()),
            Cause::Unclosed => "this `(` is never closed",
            Cause::MissingExponent => "expected a number as the exponent, as in `m^2`, `s^-1` or `Hz^(1/2)`",
            Cause::SecondExponent => "this factor already has an exponent",
            Cause::ExponentOverZero => "the denominator of an exponent cannot be zero",
            Cause::BareFractionalExponent => "this exponent is ambiguous",
            Cause::StrayNumber => "this number could be an exponent or a factor",
            Cause::FractionAfterSlash => "a fraction after `/` is ambiguous",
            Cause::NumberAfterValue => {
                "after a value, a unit starts with a number only as `1/unit` or in parentheses, as in `3 (100 km)`"
            }
            Cause::BracketedDigits => "digits in `(` and `)` after a value are an uncertainty, not a factor",
            Cause::Zero => "the factor of a unit cannot be zero",
            Cause::Negative => "the factor of a unit cannot be negative",
            Cause::TooManyDigits => "this number is too large to factor: the limit is 38 significant digits",
            Cause::TooLong => return write!(f, "the text is longer than the limit of {MAX_LENGTH} bytes"),
            Cause::TooDeep => return write!(f, "parentheses nest deeper than the limit of {MAX_NESTING}"),
            Cause::ExponentTooLarge => return write!(f, "an exponent is past the limit of ±{MAX_EXPONENT}"),
        })
    }
}

impl core::error::Error for SyntaxError {}
