//! The one text grammar for units, and the one [`Scanner`] of numbers and exponents.
//!
//! ```text
//! unit     = product { ("*" | "/") product }
//! product  = power { (" " | "." | "·") power }
//! power    = symbol [exponent] | "(" unit ")" [exponent] | fraction
//! fraction = number [exponent] { "/" number [exponent] }
//! ```
//!
//! Nothing here allocates or panics, and the time is linear in the text.

#![expect(clippy::inline_always, reason = "on the path of an ordinary factor, the calls cost as much as the work")]

mod error;
mod exponent;
mod lexer;
mod number;
mod numeral;
mod parser;
mod scanner;
mod symbol;

pub use error::{Cause, SyntaxError};
pub use lexer::{ExponentAndEnd, Lexer, Operator, Start, Symbols, closing};
pub use numeral::{Decimal, Numeral};
pub use parser::{check_after_value, parse, parse_unit};
pub use scanner::{HUGE_POWER, Scanner, split_value};
pub use symbol::{
    SUPERSCRIPT_DIGITS, fold, is_blank, is_minus, is_symbol, split_difference, superscript_digit, symbol_length,
};

use crate::Ratio;

/// The most bytes in one expression.
pub const MAX_LENGTH: usize = 1024;
/// The most parentheses open at once.
pub const MAX_NESTING: usize = 32;
/// The largest numerator or denominator of an exponent.
pub const MAX_EXPONENT: i32 = 32_767;

/// A range of bytes in the text. Both ends lie between characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    /// The first byte.
    pub start: usize,
    /// One past the last byte.
    pub end: usize,
}

/// What a factor raises.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operand<S> {
    /// A unit. In the grammar of the macros it is the symbol as written, with any prefix.
    Symbol(S),
    /// A positive number, perhaps 1.
    Number(Decimal),
    /// `pi` or `π`.
    Pi,
}

/// One factor of a unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Factor<S> {
    /// What is raised.
    pub operand: Operand<S>,
    /// The exponent, multiplied out through `/` and parentheses. It is zero in `m^0`.
    pub exponent: Ratio,
    /// Where the operand stands, without its exponent.
    pub span: Span,
}

/// Whether both parts of an exponent are within [`MAX_EXPONENT`].
#[inline]
pub const fn within_limit(exponent: Ratio) -> bool {
    exponent.numerator().abs() <= MAX_EXPONENT && exponent.denominator() <= MAX_EXPONENT
}
