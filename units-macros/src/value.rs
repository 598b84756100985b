//! The value at the start of `q!`.

use proc_macro2::{Delimiter, Group, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Error, Lit, Result};
use units_syntax::grammar;

use crate::text::{Text, is_punct, string_literal, unwrapped};

const NUMBER_TYPES: [&str; 14] =
    ["f32", "f64", "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize"];

const EXPECTED_VALUE: &str = "expected a value and then a unit, as in `q!(3 m)`, `q!(x m)` or `q!((a + b) m)`";

/// Splits the input of `q!` into an expression and the text of its unit.
pub fn split(tokens: &[TokenTree]) -> Result<(TokenStream, Text)> {
    if let [only] = tokens
        && let Some((string, span)) = string_literal(only)
    {
        return split_string(&string, span);
    }
    let (sign, tokens) = split_sign(tokens);
    let Some(first) = tokens.first() else { return Err(Error::new(Span::call_site(), EXPECTED_VALUE)) };
    let mut attached = None;
    let (value, rest) = match unwrapped(first) {
        TokenTree::Literal(literal) => {
            let (value, unit) = number(&literal)?;
            attached = unit.map(|unit| (unit, literal.span()));
            (value, &tokens[1..])
        }
        TokenTree::Punct(punct) => return Err(Error::new(punct.span(), EXPECTED_VALUE)),
        first => match (&first, postfix_length(tokens)) {
            (TokenTree::Group(group), 1) => (grouped(group)?, &tokens[1..]),
            (_, length) => (tokens[..length].iter().cloned().collect(), &tokens[length..]),
        },
    };
    let text = match attached {
        Some((unit, span)) => {
            let mut text = Text::default();
            text.push_word(&unit, span);
            text.push_tokens(rest)?;
            text
        }
        None => match rest.first() {
            None => {
                return Err(Error::new(
                    first.span(),
                    "expected a unit after the value; a pure number has the unit `1`",
                ));
            }
            Some(next) if ['+', '-', '*'].into_iter().any(|operator| is_punct(next, operator)) => {
                return Err(Error::new(
                    next.span(),
                    "expected a unit; put a calculation in brackets, as in `q!((a + b) m)`",
                ));
            }
            Some(_) => Text::from_tokens(rest)?,
        },
    };
    Ok((quote!(#sign #value), text))
}

fn split_sign(tokens: &[TokenTree]) -> (Option<&TokenTree>, &[TokenTree]) {
    match tokens {
        [sign, rest @ ..] if is_punct(sign, '-') => (Some(sign), rest),
        [sign, rest @ ..] if is_punct(sign, '+') => (None, rest),
        _ => (None, tokens),
    }
}

fn split_string(string: &str, span: Span) -> Result<(TokenStream, Text)> {
    let expected = || Error::new(span, "expected a number and then a unit, as in `q!(\"9.81 m/s²\")`");
    let (digits, unit) = grammar::split_value(string.trim()).ok_or_else(expected)?;
    if unit.trim().is_empty() {
        return Err(expected());
    }
    let digits = digits.replace('_', "").replace('\u{2212}', "-");
    let sign = digits.starts_with('-').then(|| quote!(-));
    let value = float(digits.trim_start_matches(['+', '-']), span)?;
    let mut text = Text::default();
    text.push_word(unit.trim(), span);
    Ok((quote!(#sign #value), text))
}

/// A literal as an expression, and the unit that was written against it, as in `42km`.
fn number(literal: &Literal) -> Result<(TokenStream, Option<String>)> {
    let written = literal.to_string();
    if written.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.') {
        return Ok((float(&written, literal.span())?, None));
    }
    let parsed = Lit::new(literal.clone());
    let (digits, suffix) = match &parsed {
        Lit::Int(integer) => (integer.base10_digits(), integer.suffix()),
        Lit::Float(float) => (float.base10_digits(), float.suffix()),
        _ => return Err(Error::new(literal.span(), EXPECTED_VALUE)),
    };
    if NUMBER_TYPES.contains(&suffix) {
        return Ok((literal.to_token_stream(), None));
    }
    Ok((float(digits, literal.span())?, (!suffix.is_empty()).then(|| suffix.to_owned())))
}

/// Left to inference, an unsuffixed number could be an integer, and 1 m / 2 s would be 0.
fn float(digits: &str, span: Span) -> Result<TokenStream> {
    let value: f64 = digits.parse().map_err(|_| Error::new(span, EXPECTED_VALUE))?;
    let is_zero = !digits.split(['e', 'E']).take(1).flat_map(str::bytes).any(|byte| (b'1'..=b'9').contains(&byte));
    if !value.is_finite() || (value == 0.0 && !is_zero) {
        return Err(Error::new(span, "this number is out of the range of `f64`"));
    }
    Ok(Literal::f64_suffixed(value).into_token_stream())
}

/// A bracketed value. A lone number in it is read as it would be without the brackets.
fn grouped(group: &Group) -> Result<TokenStream> {
    let inner: Vec<TokenTree> = group.stream().into_iter().collect();
    if group.delimiter() != Delimiter::Bracket
        && let (sign, [only]) = split_sign(&inner)
        && let TokenTree::Literal(literal) = unwrapped(only)
        && let (value, None) = number(&literal)?
    {
        return Ok(quote!(#sign #value));
    }
    // The new brackets belong to the macro, so no lint calls them unnecessary.
    let delimiter = if group.delimiter() == Delimiter::None { Delimiter::Parenthesis } else { group.delimiter() };
    Ok(Group::new(delimiter, group.stream()).into_token_stream())
}

/// How many tokens belong to a value such as `x`, `Self::LIMIT`, `self.samples[0]` or `read()?`.
fn postfix_length(tokens: &[TokenTree]) -> usize {
    let mut length = 1;
    loop {
        length += match &tokens[length..] {
            [dot, TokenTree::Ident(_) | TokenTree::Literal(_), ..] if is_punct(dot, '.') => 2,
            [first, second, TokenTree::Ident(_), ..] if is_punct(first, ':') && is_punct(second, ':') => 3,
            [question, ..] if is_punct(question, '?') => 1,
            [TokenTree::Group(index), ..] if index.delimiter() == Delimiter::Bracket => 1,
            // Brackets hold arguments if a unit can still follow them, and otherwise start the unit: `x (100 km)`.
            [TokenTree::Group(arguments), next, ..]
                if arguments.delimiter() == Delimiter::Parenthesis
                    && matches!(tokens[length - 1], TokenTree::Ident(_))
                    && !['/', '*', '^'].into_iter().any(|operator| is_punct(next, operator)) =>
            {
                1
            }
            _ => return length,
        };
    }
}
