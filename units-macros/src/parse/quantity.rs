//! The input of `q!` and `u!`.

use proc_macro2::{Delimiter, Group, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Error, Lit, Result};
use units_syntax::grammar;

use super::ast::{MarkedUnit, Quantity};
use super::expression::{Expression, Position};
use super::kind;
use super::text::{DEEPEST, NUMBER_TYPES, Text, is_zero};
use super::trees::{is_group, is_punct, is_word, string_literal, trees, unwrapped};

const EXPECTED_VALUE: &str = "expected a value and then a unit, as in `q!(3 m)`, `q!(x m)` or `q!((a + b) m)`";
const CALCULATION: &str = "expected a unit; put a calculation in brackets, as in `q!((a + b) m)`";
const NEGATIVE_UNCERTAINTY: &str = "an uncertainty cannot be negative";

pub fn quantity(tokens: &[TokenTree]) -> Result<Quantity> {
    let (tokens, kind) = kind::split_off(tokens)?;
    let (value, uncertainty, text) = split(tokens)?;
    let expression = Expression::parse(&text, Position::AfterValue)?;
    Ok(Quantity { value, uncertainty, unit: MarkedUnit { expression, kind } })
}

pub fn unit(tokens: &[TokenTree]) -> Result<MarkedUnit> {
    let (tokens, kind) = kind::split_off(tokens)?;
    if tokens.is_empty() {
        return Err(Error::new(Span::call_site(), "expected a unit, as in `u!(m/s)`"));
    }
    Ok(MarkedUnit { expression: Expression::parse(&Text::from_tokens(tokens)?, Position::Alone)?, kind })
}

/// The text of the input of `u!`, without its kind.
pub fn written_unit(tokens: &[TokenTree]) -> Result<String> {
    let (tokens, _kind) = kind::split_off(tokens)?;
    Ok(Text::from_tokens(tokens)?.written)
}

/// The value, its uncertainty, and the text of the unit.
type Parts = (TokenStream, Option<TokenStream>, Text);

fn split(tokens: &[TokenTree]) -> Result<Parts> {
    if let (sign, [only]) = split_sign(tokens)
        && let Some(string) = string_literal(only)
    {
        let (value, uncertainty, text) = split_string(&string.value(), string.span())?;
        return Ok((quote!(#sign #value), uncertainty, text));
    }
    let value = Value::read(tokens)?;
    match value.rest {
        [plus, minus, rest @ ..] if value.attached.is_none() && is_punct(plus, '+') && is_punct(minus, '-') => {
            let uncertainty = Value::read(rest)?;
            if is_negative_number(&trees(uncertainty.expression.clone()), 0) {
                return Err(Error::new(uncertainty.span, NEGATIVE_UNCERTAINTY));
            }
            let text = uncertainty.unit()?;
            Ok((value.expression, Some(uncertainty.expression), text))
        }
        _ => value.unit().map(|text| (value.expression, None, text)),
    }
}

/// The expression at the start of some tokens.
///
/// It cannot be read as a `syn::Expr`, which would take the start of the unit too: `x (m/s)` is no call.
struct Value<'a> {
    expression: TokenStream,
    span: Span,
    /// The unit that was written against a number, as in `42km`.
    attached: Option<String>,
    rest: &'a [TokenTree],
}

impl<'a> Value<'a> {
    fn read(tokens: &'a [TokenTree]) -> Result<Self> {
        let (sign, tokens) = split_sign(tokens);
        let (stars, tokens) = tokens.split_at(tokens.iter().take_while(|token| is_punct(token, '*')).count());
        let Some(first) = tokens.first() else { return Err(Error::new(Span::call_site(), EXPECTED_VALUE)) };
        let (postfix, rest) = tokens[1..].split_at(value_length(tokens) - 1);
        // A fragment before `::` or `!` is a path, which brackets would spoil.
        let is_path = postfix.first().is_some_and(|next| is_punct(next, ':') || is_punct(next, '!'));
        let (operand, attached) = match unwrapped(first) {
            TokenTree::Literal(literal) => number(&literal)?,
            TokenTree::Punct(punct) if postfix.is_empty() => return Err(Error::new(punct.span(), EXPECTED_VALUE)),
            TokenTree::Group(group) if !is_path => (grouped(&group)?, None),
            first => (first.into_token_stream(), None),
        };
        let (postfix, rest) = if attached.is_some() { (&[][..], &tokens[1..]) } else { (postfix, rest) };
        Ok(Self { expression: quote!(#sign #(#stars)* #operand #(#postfix)*), span: first.span(), attached, rest })
    }

    /// The text of all that follows.
    fn unit(&self) -> Result<Text> {
        let Some(attached) = &self.attached else { return unit_text(self.span, self.rest) };
        let mut text = Text::default();
        text.push_word(attached, self.span);
        text.push_tokens(self.rest)?;
        Ok(text)
    }
}

/// Whether the tokens are a literal after a minus sign, in any brackets.
fn is_negative_number(tokens: &[TokenTree], depth: usize) -> bool {
    match tokens {
        [TokenTree::Group(group)] if depth < DEEPEST => is_negative_number(&trees(group.stream()), depth + 1),
        [minus, number] => is_punct(minus, '-') && is_literal(number),
        _ => false,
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
fn split_sign(tokens: &[TokenTree]) -> (Option<&TokenTree>, &[TokenTree]) {
    match tokens {
        [sign, rest @ ..] if is_punct(sign, '-') => (Some(sign), rest),
        [sign, rest @ ..] if is_punct(sign, '+') => (None, rest),
        _ => (None, tokens),
    }
}

fn split_string(string: &str, span: Span) -> Result<Parts> {
    let expected = || Error::new(span, "expected a number and then a unit, as in `q!(\"9.81 m/s²\")`");
    let leading_number = |text: &str| {
        let text = text.trim();
        let text = text.strip_prefix(grammar::is_minus).map_or_else(|| text.to_owned(), |rest| format!("-{rest}"));
        let (digits, rest) = grammar::split_value(&text).ok_or_else(expected)?;
        Ok::<_, Error>((float(&digits.replace('_', ""), span)?, rest.trim().to_owned()))
    };
    // A value with an uncertainty prints in brackets, as `(1.23 ± 0.04) m`.
    let bracketed = string.trim().strip_prefix('(').and_then(|rest| rest.split_once(')'));
    let (value, mut rest) = leading_number(bracketed.map_or(string, |(numbers, _)| numbers))?;
    let mut uncertainty = None;
    if let Some(after) = ["±", "+-", "+/-"].iter().find_map(|sign| rest.strip_prefix(sign)) {
        if after.trim_start().starts_with(grammar::is_minus) {
            return Err(Error::new(span, NEGATIVE_UNCERTAINTY));
        }
        let (number, after) = leading_number(after)?;
        (uncertainty, rest) = (Some(number), after);
    }
    let unit = match bracketed {
        Some((_, unit)) if uncertainty.is_some() && rest.is_empty() => unit.trim(),
        Some(_) => "",
        None => &rest,
    };
    if unit.is_empty() {
        return Err(expected());
    }
    let mut text = Text::default();
    text.push_word(unit, span);
    Ok((value, uncertainty, text))
}

/// A literal as an expression, and the unit that was written against it, as in `42km`.
fn number(literal: &Literal) -> Result<(TokenStream, Option<String>)> {
    let (digits, suffix) = digits_and_suffix(literal).ok_or_else(|| Error::new(literal.span(), EXPECTED_VALUE))?;
    if NUMBER_TYPES.contains(&suffix.as_str()) {
        return Ok((literal.to_token_stream(), None));
    }
    Ok((float(&digits, literal.span())?, (!suffix.is_empty()).then_some(suffix)))
}

fn digits_and_suffix(literal: &Literal) -> Option<(String, String)> {
    match Lit::new(literal.clone()) {
        Lit::Int(number) => Some((number.base10_digits().to_owned(), number.suffix().to_owned())),
        Lit::Float(number) => Some((number.base10_digits().to_owned(), number.suffix().to_owned())),
        _ => None,
    }
}

/// An `f64` literal. Left to inference, an unsuffixed number could be an integer, and 1 m / 2 s would be 0.
fn float(digits: &str, span: Span) -> Result<TokenStream> {
    let value: f64 = digits.parse().map_err(|_| Error::new(span, EXPECTED_VALUE))?;
    if !value.is_finite() || (value == 0.0 && !is_zero(digits)) {
        return Err(Error::new(span, "this number is out of the range of `f64`"));
    }
    // rust-analyzer cannot read a negative number that is one token.
    let magnitude = value.abs();
    Ok(if value.is_sign_negative() { quote!(-#magnitude) } else { quote!(#magnitude) })
}

/// A bracketed value, or a fragment that `macro_rules!` has passed.
fn grouped(group: &Group) -> Result<TokenStream> {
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

/// How many tokens belong to a value such as `x`, `Self::LIMIT`, `self.samples[0]`, `sum::<f64>()` or `read()?`.
fn value_length(tokens: &[TokenTree]) -> usize {
    let is_path_separator = |first, second| is_punct(first, ':') && is_punct(second, ':');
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
    loop {
        let previous = &tokens[length - 1];
        length += match &tokens[length..] {
            [dot, TokenTree::Ident(_) | TokenTree::Literal(_), ..] if is_punct(dot, '.') => 2,
            [first, second, TokenTree::Ident(_), ..] if is_path_separator(first, second) => 3,
            [first, second, generics @ ..] if is_path_separator(first, second) => match generics_length(generics) {
                Some(generics) => 2 + generics,
                None => return length,
            },
            [bang, TokenTree::Group(_), ..] if is_punct(bang, '!') => 2,
            [question, ..] if is_punct(question, '?') => 1,
            [index, ..] if is_group(index, Delimiter::Bracket) => 1,
            // Brackets hold arguments if a unit can still follow them, and otherwise start the unit: `x (100 km)`.
            [arguments, next, ..]
                if is_group(arguments, Delimiter::Parenthesis)
                    && (matches!(previous, TokenTree::Ident(_)) || is_punct(previous, '>'))
                    && !['/', '*', '^'].into_iter().any(|operator| is_punct(next, operator)) =>
            {
                1
            }
            _ => return length,
        };
    }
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
    (last > 0).then_some(last + 1)
}
