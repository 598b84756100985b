//! The Rust expression that `q!` takes as a value or as an uncertainty.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Error, Result};

use super::literal::{EXPECTED_VALUE, digits_and_suffix, grouped, number};
use super::text::{DEEPEST, NUMBER_TYPES, Text};
use super::trees::{is_group, is_punct, is_word, trees, unwrapped};

const CALCULATION: &str = "expected a unit; put a calculation in brackets, as in `q!((a + b) m)`";

/// The expression at the start of some tokens.
///
/// It cannot be read as a `syn::Expr`, which would take the start of the unit too: `x (m/s)` is no call.
pub struct Value<'a> {
    pub expression: TokenStream,
    pub span: Span,
    /// The number as it was written, if the value is a literal and nothing more.
    pub digits: Option<String>,
    /// The unit that was written against a number, as in `42km`.
    pub attached: Option<String>,
    /// The tokens after the value.
    pub rest: &'a [TokenTree],
}

impl<'a> Value<'a> {
    pub fn read(tokens: &'a [TokenTree]) -> Result<Self> {
        let (sign, tokens) = split_sign(tokens);
        let (stars, tokens) = tokens.split_at(tokens.iter().take_while(|token| is_punct(token, '*')).count());
        let Some((first, others)) = tokens.split_first() else {
            return Err(Error::new(Span::call_site(), EXPECTED_VALUE));
        };
        let (mut postfix, mut rest) = others.split_at(value_length(tokens) - 1);
        // A fragment before `::` or `!` is a path, which brackets would spoil.
        let is_path = postfix.first().is_some_and(|next| is_punct(next, ':') || is_punct(next, '!'));
        let (operand, attached) = match unwrapped(first) {
            TokenTree::Literal(literal) => number(&literal)?,
            TokenTree::Punct(punct) if postfix.is_empty() => return Err(Error::new(punct.span(), EXPECTED_VALUE)),
            TokenTree::Group(group) if !is_path => (grouped(&group)?, None),
            first => (first.into_token_stream(), None),
        };
        if attached.is_some() {
            // The unit has begun, so what looked like a method belongs to it.
            (postfix, rest) = (&[], others);
        }
        let digits = match unwrapped(first) {
            TokenTree::Literal(literal) if postfix.is_empty() => digits_and_suffix(&literal).map(|(digits, _)| digits),
            _ => None,
        };
        let expression = quote!(#sign #(#stars)* #operand #(#postfix)*);
        Ok(Self { expression, span: first.span(), digits, attached, rest })
    }

    /// The text of all that follows.
    pub fn unit(&self) -> Result<Text> {
        let Some(attached) = &self.attached else { return unit_text(self.span, self.rest) };
        let mut text = Text::default();
        text.push_word(attached, self.span);
        text.push_tokens(self.rest)?;
        Ok(text)
    }

    /// Whether this is a literal after a minus sign, in any brackets.
    pub fn is_negative_number(&self) -> bool {
        let mut tokens = trees(self.expression.clone());
        for _ in 0..=DEEPEST {
            match tokens.as_slice() {
                [TokenTree::Group(group)] => tokens = trees(group.stream()),
                [minus, number] => return is_punct(minus, '-') && is_literal(number),
                _ => break,
            }
        }
        false
    }
}

fn unit_text(value: Span, tokens: &[TokenTree]) -> Result<Text> {
    let (span, message) = match tokens {
        [] => (value, "expected a value and a unit, but there is only one; a pure number has the unit `1`"),
        [next, ..] if is_punct(next, ',') => {
            (next.span(), "no comma stands between the value and the unit, or in a number")
        }
        [slash, after, ..] if is_punct(slash, '/') && matches!(after, TokenTree::Ident(_)) => {
            (slash.span(), "expected a value and then a unit, as in `q!(5 1/s)`, `q!(5 m/s)` or `q!((a / b) m)`")
        }
        [next, ..] if ['+', '-', '*', '/'].into_iter().any(|operator| is_punct(next, operator)) => {
            (next.span(), CALCULATION)
        }
        [cast, target, ..] if is_word(cast, "as") && NUMBER_TYPES.iter().any(|name| is_word(target, name)) => {
            (cast.span(), CALCULATION)
        }
        _ => return Text::from_tokens(tokens),
    };
    Err(Error::new(span, message))
}

/// Keeps a leading `-`, and drops a leading `+`, which Rust does not have.
pub fn split_sign(tokens: &[TokenTree]) -> (Option<&TokenTree>, &[TokenTree]) {
    match tokens {
        [sign, rest @ ..] if is_punct(sign, '-') => (Some(sign), rest),
        [sign, rest @ ..] if is_punct(sign, '+') => (None, rest),
        _ => (None, tokens),
    }
}

/// How many tokens belong to a value such as `x`, `Self::LIMIT`, `self.samples[0]`, `sum::<f64>()` or `read()?`.
fn value_length(tokens: &[TokenTree]) -> usize {
    let mut length = match tokens {
        [first, second, TokenTree::Ident(_), ..] if is_path_separator(first, second) => 3,
        [TokenTree::Punct(_), ..] => return 1,
        // Only a method may follow a number.
        [first, dot, TokenTree::Ident(_), arguments, ..]
            if is_punct(dot, '.') && is_group(arguments, Delimiter::Parenthesis) && is_literal(first) =>
        {
            4
        }
        [first, ..] if is_literal(first) => return 1,
        _ => 1,
    };
    while let Some(step) = postfix_length(&tokens[length - 1], &tokens[length..]) {
        length += step;
    }
    length
}

/// How many tokens make the field, path segment, index, call or `?` that continues a value after `previous`. Each number
/// here is the count of the tokens in its pattern.
fn postfix_length(previous: &TokenTree, tokens: &[TokenTree]) -> Option<usize> {
    match tokens {
        [dot, TokenTree::Ident(_) | TokenTree::Literal(_), ..] if is_punct(dot, '.') => Some(2),
        [first, second, TokenTree::Ident(_), ..] if is_path_separator(first, second) => Some(3),
        [first, second, generics @ ..] if is_path_separator(first, second) => Some(2 + generics_length(generics)?),
        [bang, TokenTree::Group(_), ..] if is_punct(bang, '!') => Some(2),
        [question, ..] if is_punct(question, '?') => Some(1),
        [index, ..] if is_group(index, Delimiter::Bracket) => Some(1),
        // Brackets hold arguments if a unit can still follow them, and otherwise start the unit: `x (100 km)`.
        [arguments, next, ..]
            if is_group(arguments, Delimiter::Parenthesis)
                && (matches!(previous, TokenTree::Ident(_)) || is_punct(previous, '>'))
                && !['/', '*', '^'].into_iter().any(|operator| is_punct(next, operator)) =>
        {
            Some(1)
        }
        _ => None,
    }
}

fn is_path_separator(first: &TokenTree, second: &TokenTree) -> bool {
    is_punct(first, ':') && is_punct(second, ':')
}

fn is_literal(token: &TokenTree) -> bool {
    matches!(unwrapped(token), TokenTree::Literal(_))
}

/// The length of the `<...>` at the start of `tokens`.
fn generics_length(tokens: &[TokenTree]) -> Option<usize> {
    let mut depth = 0;
    let last = tokens.iter().position(|token| {
        depth += i32::from(is_punct(token, '<')) - i32::from(is_punct(token, '>'));
        depth <= 0
    })?;
    if last > 0 { Some(last + 1) } else { None }
}
