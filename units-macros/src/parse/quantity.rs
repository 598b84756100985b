//! The input of `q!` and `u!`.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;
use syn::{Error, Result};
use units_syntax::grammar;
use units_syntax::measurement::{PLUS_MINUS_SIGNS, may_share_exponent, possible_share};

use super::ast::{MarkedUnit, Quantity};
use super::expression::{Expression, Position};
use super::kind;
use super::literal::float;
use super::text::Text;
use super::trees::{is_punct, string_literal};
use super::value::{Value, split_sign};

const NEGATIVE_UNCERTAINTY: &str = "an uncertainty cannot be negative";

/// The catalogue's units for a share of something. The run-time reader asks its registry, but a macro sees only names.
const SHARES: [&str; 10] = [
    "%",
    "percent",
    "‰",
    "permille",
    "ppm",
    "part_per_million",
    "parts_per_million",
    "ppb",
    "part_per_billion",
    "parts_per_billion",
];

pub fn quantity(tokens: &[TokenTree]) -> Result<Quantity> {
    let (tokens, kind) = kind::split_off(tokens)?;
    let Parts { value, uncertainty, unit } = split(tokens)?;
    let expression = Expression::parse(&unit, Position::AfterValue)?;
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

/// The input of `q!`, before its unit is parsed.
struct Parts {
    value: TokenStream,
    uncertainty: Option<TokenStream>,
    unit: Text,
}

fn split(tokens: &[TokenTree]) -> Result<Parts> {
    if let (sign, [only]) = split_sign(tokens)
        && let Some(string) = string_literal(only)
    {
        let Parts { value, uncertainty, unit } = split_string(&string.value(), string.span())?;
        return Ok(Parts { value: quote!(#sign #value), uncertainty, unit });
    }
    let value = Value::read(tokens)?;
    let uncertainty = match value.rest {
        [plus, minus, rest @ ..] if value.attached.is_none() && is_punct(plus, '+') && is_punct(minus, '-') => {
            Value::read(rest)?
        }
        _ => return Ok(Parts { unit: value.unit()?, value: value.expression, uncertainty: None }),
    };
    if uncertainty.is_negative_number() {
        return Err(Error::new(uncertainty.span, NEGATIVE_UNCERTAINTY));
    }
    if let (Some(value_digits), Some(digits)) = (&value.digits, &uncertainty.digits) {
        refuse_shared_exponent(value_digits, digits, uncertainty.span)?;
    }
    let unit = uncertainty.unit()?;
    refuse_share(&unit)?;
    Ok(Parts { value: value.expression, uncertainty: Some(uncertainty.expression), unit })
}

/// Reads `1.23 m`, `1.23 ± 0.04 m`, or `(1.23 ± 0.04) m`, which is how a value with an uncertainty prints.
fn split_string(string: &str, span: Span) -> Result<Parts> {
    let bracketed = string.trim().strip_prefix('(').and_then(|rest| rest.split_once(')'));
    let (value, mut rest) = leading_number(bracketed.map_or(string, |(numbers, _)| numbers), span)?;
    let mut uncertainty = None;
    if let Some(after_sign) = PLUS_MINUS_SIGNS.iter().find_map(|sign| rest.strip_prefix(sign)) {
        if after_sign.trim_start().starts_with(grammar::is_minus) {
            return Err(Error::new(span, NEGATIVE_UNCERTAINTY));
        }
        let (digits, after_digits) = leading_number(after_sign, span)?;
        (uncertainty, rest) = (Some(digits), after_digits);
    }
    let written_unit = match bracketed {
        None => rest,
        Some((_, unit)) if uncertainty.is_some() && rest.is_empty() => unit.trim(),
        Some(_) => return Err(expected_in_string(span)),
    };
    if written_unit.is_empty() {
        return Err(expected_in_string(span));
    }
    let mut unit = Text::default();
    unit.push_word(written_unit, span);
    // Brackets show where the numbers end, so they leave no doubt.
    if let (Some(digits), None) = (&uncertainty, bracketed) {
        refuse_shared_exponent(&value, digits, span)?;
        refuse_share(&unit)?;
    }
    let uncertainty = uncertainty.map(|digits| float(&digits, span)).transpose()?;
    Ok(Parts { value: float(&value, span)?, uncertainty, unit })
}

/// The number at the start of a text, in the form that `f64` parses, and the rest of the text.
fn leading_number(text: &str, span: Span) -> Result<(String, &str)> {
    let text = text.trim();
    let (sign, unsigned) = text.strip_prefix(grammar::is_minus).map_or(("", text), |rest| ("-", rest));
    match grammar::split_value(unsigned) {
        Some((digits, _)) if !sign.is_empty() && digits.starts_with(['+', '-']) => Err(expected_in_string(span)),
        Some((digits, rest)) => Ok((format!("{sign}{}", digits.replace('_', "")), rest.trim())),
        None => Err(expected_in_string(span)),
    }
}

fn expected_in_string(span: Span) -> Error {
    Error::new(span, "expected a number and then a unit, as in `q!(\"9.81 m/s²\")`")
}

fn refuse_shared_exponent(value: &str, uncertainty: &str, span: Span) -> Result<()> {
    if may_share_exponent(value, uncertainty) {
        let exponent = uncertainty.trim_start_matches(|character| !matches!(character, 'e' | 'E'));
        let message = format!(
            "the exponent of `{uncertainty}` could be its own or that of both figures; write the value as \
             `{value}{exponent}` for both, or as `{value}e0`"
        );
        return Err(Error::new(span, message));
    }
    Ok(())
}

fn refuse_share(unit: &Text) -> Result<()> {
    if let Some(share) = possible_share(&unit.written)
        && SHARES.contains(&share)
    {
        let message = format!(
            "`{share}` could be a part of the unit, or a share of the value; write the uncertainty in the unit of the \
             value, as in `230 +- 23 V`, or put `*` after `{share}` for a product"
        );
        return Err(Error::new(unit.span_at(0), message));
    }
    Ok(())
}
