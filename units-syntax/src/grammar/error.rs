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
}

impl fmt::Display for SyntaxError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.cause.fmt(f)
    }
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match *self {
            Self::Empty => "expected a unit",
            Self::MissingUnit(operator) => return write!(f, "expected a unit after `{operator}`"),
            Self::Unexpected(')') => "this `)` has no `(` before it",
            Self::Unexpected(',') => "unexpected comma in a unit",
            Self::Unexpected(found @ ('\\' | '\'' | '"')) => return write!(f, "unexpected `{found}` in a unit"),
            Self::Unexpected(found) => return write!(f, "unexpected `{}` in a unit", found.escape_debug()),
            Self::Unclosed => "this `(` is never closed",
            Self::MissingExponent => "expected a number as the exponent, as in `m^2`, `s^-1` or `Hz^(1/2)`",
            Self::SecondExponent => "this factor already has an exponent; use parentheses, as in `(m^2)^3`",
            Self::ExponentOverZero => "the denominator of an exponent cannot be zero",
            Self::BareFractionalExponent => {
                "this exponent is ambiguous; write `m^(3/2)` for a root, or `(m^3)/2` for a division"
            }
            Self::StrayNumber => {
                "this number could be an exponent or a factor; write `m^2` for a power, or `2 m` or `m*2` for a multiple"
            }
            Self::FractionAfterSlash => "a fraction after `/` is ambiguous; write `m/(2/3)` or `m/(2*3)`",
            Self::NumberAfterValue => {
                "after a value, a unit starts with a number only as `1/unit` or in parentheses, as in `3 (100 km)`"
            }
            Self::BracketedDigits => {
                "digits in `(` and `)` after a value are an uncertainty, not a factor; write the value without them"
            }
            Self::Zero => "the factor of a unit cannot be zero",
            Self::Negative => "the factor of a unit cannot be negative",
            Self::TooManyDigits => "this number is too large to factor: the limit is 38 significant digits",
            Self::TooLong => return write!(f, "the text is longer than the limit of {MAX_LENGTH} bytes"),
            Self::TooDeep => return write!(f, "parentheses nest deeper than the limit of {MAX_NESTING}"),
            Self::ExponentTooLarge => return write!(f, "an exponent is past the limit of ±{MAX_EXPONENT}"),
        })
    }
}

impl core::error::Error for SyntaxError {}
