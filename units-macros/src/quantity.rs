//! `q!` and `u!`. Neither knows any unit: each symbol becomes the name of a type alias, which rustc looks up.

use proc_macro2::{Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use units_syntax::Ratio;

use crate::error::{Error, Result};
use crate::expression::{Expression, LARGEST_EXPONENT, Position, Symbol};
use crate::tables::MOST_FLAT_FACTORS;
use crate::text::Text;
use crate::types::Types;
use crate::value;

pub fn expand_quantity(types: &Types, tokens: &[TokenTree]) -> Result<TokenStream> {
    let (value, text) = value::split(tokens)?;
    let expression = Expression::parse(&text, Position::AfterValue)?;
    let (maker, argument) = match (expression.is_lone, plain_symbol(&expression)) {
        (true, Some(symbol)) => ("MakeAtom", symbol.ident().into_token_stream()),
        (true, None) => ("MakeTerms", factors(types, &expression)),
        (false, _) => ("MakeQuantity", unit_type(types, &expression)),
    };
    let maker = types.item(maker);
    Ok(quote!(#maker::<#argument>::make(#value)))
}

pub fn expand_unit(types: &Types, tokens: &[TokenTree]) -> Result<TokenStream> {
    if tokens.is_empty() {
        return Err(Error::new(Span::call_site(), "expected a unit, as in `u!(m/s)`"));
    }
    let expression = Expression::parse(&Text::from_tokens(tokens)?, Position::Alone)?;
    Ok(flat_type(types, &expression).unwrap_or_else(|| unit_type(types, &expression)))
}

/// The same type as [`unit_type`], with no nesting and the exponents as constants. `clippy::type_complexity` scores a
/// signature after expansion, and this scores less than the tuple would.
fn flat_type(types: &Types, expression: &Expression) -> Option<TokenStream> {
    let (atoms, exponents): (Vec<TokenStream>, Vec<Ratio>) = powers(types, expression).unzip();
    let is_tabled = |exponent: &Ratio| !exponent.is_zero() && exponent.numerator().abs() <= LARGEST_EXPONENT;
    if plain_symbol(expression).is_some() || atoms.len() > MOST_FLAT_FACTORS || !exponents.iter().all(is_tabled) {
        return None;
    }
    // Denominators default to 1.
    let fractions = exponents.iter().rposition(|exponent| !exponent.is_whole()).map_or(0, |last| last + 1);
    let numerators = exponents.iter().map(|exponent| exponent.numerator());
    let denominators = exponents[..fractions].iter().map(|exponent| exponent.denominator());
    let constants = numerators.chain(denominators).map(Literal::i32_unsuffixed);
    let alias = types.item(&format!("UnitOf{}", atoms.len()));
    Some(if atoms.is_empty() { alias } else { quote!(#alias<#(#atoms,)* #(#constants),*>) })
}

fn plain_symbol(expression: &Expression) -> Option<&Symbol> {
    match expression.symbols.as_slice() {
        [symbol] if symbol.exponent == Ratio::ONE && expression.number.is_empty() => Some(symbol),
        _ => None,
    }
}

fn unit_type(types: &Types, expression: &Expression) -> TokenStream {
    if let Some(symbol) = plain_symbol(expression) {
        return symbol.ident().into_token_stream();
    }
    let (private, factors) = (&types.private, factors(types, expression));
    quote!(#private Tuple<#factors>)
}

fn powers<'a>(types: &'a Types, expression: &'a Expression) -> impl Iterator<Item = (TokenStream, Ratio)> + 'a {
    let numbers = expression.number.iter().map(|&(prime, exponent)| (types.prime(prime), exponent));
    numbers.chain(expression.symbols.iter().map(|symbol| (symbol.ident().into_token_stream(), symbol.exponent)))
}

fn factors(types: &Types, expression: &Expression) -> TokenStream {
    let private = &types.private;
    let times = |terms: TokenStream, atom: &TokenStream, exponent: Ratio| {
        let exponent = types.exponent(exponent);
        quote!(#private TimesTerm<#terms, #atom, #exponent>)
    };
    powers(types, expression).fold(types.item("NoTerms"), |terms, (atom, exponent)| {
        if exponent.is_zero() {
            // A symbol that cancels must still exist.
            times(times(terms, &atom, Ratio::ONE), &atom, Ratio::MINUS_ONE)
        } else {
            times(terms, &atom, exponent)
        }
    })
}
