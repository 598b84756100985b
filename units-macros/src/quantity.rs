//! `q!` and `u!`. Neither knows any unit: each symbol becomes the name of a type alias, which rustc looks up.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Error, Result};
use units_syntax::Ratio;

use crate::expression::{Expression, Position, Symbol};
use crate::text::Text;
use crate::types::Types;
use crate::value;

pub fn expand_quantity(types: &Types, tokens: &[TokenTree]) -> Result<TokenStream> {
    let (value, text) = value::split(tokens)?;
    let expression = Expression::parse(&text, Position::AfterValue)?;
    let (maker, argument) = match (expression.is_lone, plain_symbol(&expression)) {
        (true, Some(symbol)) => ("MakeAtom", symbol.ident().into_token_stream()),
        (true, None) => ("MakeList", factors(types, &expression)),
        (false, _) => ("MakeQuantity", unit_type(types, &expression)),
    };
    let maker = types.item(maker);
    Ok(quote!(#maker::<#argument>::make(#value)))
}

pub fn expand_unit(types: &Types, tokens: &[TokenTree]) -> Result<TokenStream> {
    if tokens.is_empty() {
        return Err(Error::new(Span::call_site(), "expected a unit, as in `u!(m/s)`"));
    }
    Ok(unit_type(types, &Expression::parse(&Text::from_tokens(tokens)?, Position::Alone)?))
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
    quote!(#private Spelled<#factors>)
}

fn factors(types: &Types, expression: &Expression) -> TokenStream {
    let private = &types.private;
    let times = |list: TokenStream, symbol: &Symbol, exponent: Ratio| {
        let (atom, exponent) = (symbol.ident(), types.exponent(exponent));
        quote!(#private TimesAtom<#list, #atom, #exponent>)
    };
    expression.symbols.iter().fold(types.number(&expression.number), |list, symbol| {
        if symbol.exponent.is_zero() {
            // A symbol that cancels must still exist.
            times(times(list, symbol, Ratio::ONE), symbol, Ratio::MINUS_ONE)
        } else {
            times(list, symbol, symbol.exponent)
        }
    })
}
