//! The numbers in the value of `q!`. One with no suffix becomes an `f64`.

use proc_macro2::{Delimiter, Group, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Error, Lit, Result};
use units_syntax::grammar::{Numeral, Scanner};

use super::text::{DEEPEST, NUMBER_TYPES};
use super::trees::unwrapped;

pub const EXPECTED_VALUE: &str = "expected a value and then a unit, as in `q!(3 m)`, `q!(x m)` or `q!((a + b) m)`";

/// A literal as an expression, and the unit that was written against it, as in `42km`.
pub fn number(literal: &Literal) -> Result<(TokenStream, Option<String>)> {
    let (digits, suffix) = digits_and_suffix(literal).ok_or_else(|| Error::new(literal.span(), EXPECTED_VALUE))?;
    if NUMBER_TYPES.contains(&suffix.as_str()) {
        return Ok((literal.to_token_stream(), None));
    }
    let attached_unit = if suffix.is_empty() { None } else { Some(suffix) };
    Ok((float(&digits, literal.span())?, attached_unit))
}

pub fn digits_and_suffix(literal: &Literal) -> Option<(String, String)> {
    match Lit::new(literal.clone()) {
        Lit::Int(number) => Some((number.base10_digits().to_owned(), number.suffix().to_owned())),
        Lit::Float(number) => Some((number.base10_digits().to_owned(), number.suffix().to_owned())),
        _ => None,
    }
}

/// An `f64` literal. Left to inference, an unsuffixed number could be an integer, and 1 m / 2 s would be 0.
pub fn float(digits: &str, span: Span) -> Result<TokenStream> {
    let value: f64 = digits.parse().map_err(|_| Error::new(span, EXPECTED_VALUE))?;
    let underflows = value == 0.0 && !Scanner::new(digits).numeral().is_some_and(Numeral::is_zero);
    if !value.is_finite() || underflows {
        return Err(Error::new(span, "this number is out of the range of `f64`"));
    }
    // rust-analyzer cannot read a negative number that is one token.
    let magnitude = value.abs();
    Ok(if value.is_sign_negative() { quote!(-#magnitude) } else { quote!(#magnitude) })
}

/// A bracketed value, or a fragment that `macro_rules!` has passed.
pub fn grouped(group: &Group) -> Result<TokenStream> {
    let delimiter = if group.delimiter() == Delimiter::None { Delimiter::Parenthesis } else { group.delimiter() };
    let floats = if delimiter == Delimiter::Parenthesis { in_floats(group, 0)? } else { None };
    // The new brackets belong to the macro, so no lint calls them unnecessary.
    Ok(Group::new(delimiter, floats.unwrap_or_else(|| group.stream())).into_token_stream())
}

/// If the group is arithmetic on nothing but unsuffixed numbers, makes each an `f64`. Otherwise `(1/2)` would be 0.
fn in_floats(group: &Group, depth: usize) -> Result<Option<TokenStream>> {
    let mut result = TokenStream::new();
    for token in group.stream() {
        match unwrapped(&token) {
            TokenTree::Punct(operator) if matches!(operator.as_char(), '+' | '-' | '*' | '/' | '%') => {
                operator.to_tokens(&mut result);
            }
            TokenTree::Literal(literal) => match digits_and_suffix(&literal) {
                Some((digits, suffix)) if suffix.is_empty() => result.extend([float(&digits, literal.span())?]),
                _ => return Ok(None),
            },
            TokenTree::Group(inner)
                if depth < DEEPEST && matches!(inner.delimiter(), Delimiter::Parenthesis | Delimiter::None) =>
            {
                let Some(floats) = in_floats(&inner, depth + 1)? else { return Ok(None) };
                result.extend(quote!((#floats)));
            }
            _ => return Ok(None),
        }
    }
    Ok(Some(result))
}
