//! `q!` and `u!`. Neither knows any unit: each symbol becomes the name of a type alias, which rustc looks up.

use std::slice;

use proc_macro::{Literal, Span, TokenTree};
use units_syntax::Ratio;

use crate::error::{Error, Result};
use crate::expression::{Expression, LARGEST_EXPONENT, Position, Symbol};
use crate::tables::MOST_FLAT_FACTORS;
use crate::text::Text;
use crate::tokens::Tokens;
use crate::types::Types;
use crate::value;

pub fn expand_quantity(types: &Types, tokens: &[TokenTree]) -> Result<Tokens> {
    let (value, text) = value::split(tokens)?;
    let expression = Expression::parse(&text, Position::AfterValue)?;
    let (maker, argument) = match (expression.is_lone, plain_symbol(&expression)) {
        (true, Some(symbol)) => ("MakeAtom", Tokens::of(&symbol.ident())),
        (true, None) => ("MakeTerms", factors(types, &expression)),
        (false, _) => ("MakeQuantity", unit_type(types, &expression)),
    };
    let maker = types.item(maker);
    Ok(quote!(#maker::<#argument>::make(#value)))
}

pub fn expand_unit(types: &Types, tokens: &[TokenTree]) -> Result<Tokens> {
    if tokens.is_empty() {
        return Err(Error::new(Span::call_site(), "expected a unit, as in `u!(m/s)`"));
    }
    let expression = Expression::parse(&Text::from_tokens(tokens)?, Position::Alone)?;
    Ok(flat_type(types, &expression).unwrap_or_else(|| unit_type(types, &expression)))
}

/// The same type as [`unit_type`], with no nesting and the exponents as constants. `clippy::type_complexity` scores a
/// signature after expansion, and this scores less than the tuple would.
fn flat_type(types: &Types, expression: &Expression) -> Option<Tokens> {
    let powers = powers(types, expression);
    if plain_symbol(expression).is_some() || powers.len() > MOST_FLAT_FACTORS {
        return None;
    }
    let alias = types.item(&format!("UnitOf{}", powers.len()));
    // Denominators default to 1.
    let has_fraction = powers.iter().any(|(_, exponent)| !exponent.is_whole());
    let (mut atoms, mut numerators, mut denominators) = <(Tokens, Tokens, Tokens)>::default();
    for (atom, exponent) in &powers {
        if exponent.is_zero() || exponent.numerator().abs() > LARGEST_EXPONENT {
            return None;
        }
        atoms.push_item(atom);
        numerators.push_item(&Literal::i32_unsuffixed(exponent.numerator()));
        if has_fraction {
            denominators.push_item(&Literal::i32_unsuffixed(exponent.denominator()));
        }
    }
    Some(quote!(#alias<#atoms #numerators #denominators>))
}

fn plain_symbol(expression: &Expression) -> Option<&Symbol> {
    match expression.symbols.as_slice() {
        [symbol] if symbol.exponent == Ratio::ONE && expression.number.is_empty() => Some(symbol),
        _ => None,
    }
}

fn unit_type(types: &Types, expression: &Expression) -> Tokens {
    if let Some(symbol) = plain_symbol(expression) {
        return Tokens::of(&symbol.ident());
    }
    let (private, factors) = (&types.private, factors(types, expression));
    quote!(#private Tuple<#factors>)
}

fn powers(types: &Types, expression: &Expression) -> Vec<(Tokens, Ratio)> {
    let mut powers = Vec::new();
    for &(prime, exponent) in &*expression.number {
        powers.push((types.prime(prime), exponent));
    }
    for symbol in &expression.symbols {
        powers.push((Tokens::of(&symbol.ident()), symbol.exponent));
    }
    powers
}

fn factors(types: &Types, expression: &Expression) -> Tokens {
    let private = &types.private;
    let mut terms = types.item("NoTerms");
    for (atom, exponent) in &powers(types, expression) {
        // A symbol that cancels must still exist.
        for &exponent in if exponent.is_zero() { &[Ratio::ONE, Ratio::MINUS_ONE] } else { slice::from_ref(exponent) } {
            let exponent = types.exponent(exponent);
            terms = quote!(#private TimesTerm<#terms, #atom, #exponent>);
        }
    }
    terms
}
