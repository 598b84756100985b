//! `parse_in!`: turns the list of units into a constant table, with a row for each.

use proc_macro2::{Delimiter, Literal, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::{Error, Result};

use crate::parse::{self, is_punct, trees};

const EXPECTED_LIST: &str = "expected a text and a list of units, as in `parse_in!(text, [V, mV])`";

pub fn expand(krate: &TokenTree, tokens: &[TokenTree]) -> TokenStream {
    call(krate, tokens).unwrap_or_else(Error::into_compile_error)
}

/// The wrapper in units-runtime passes the text as one token and then the list, or nothing if its input has another shape.
fn call(krate: &TokenTree, tokens: &[TokenTree]) -> Result<TokenStream> {
    let [text, TokenTree::Group(list)] = tokens else { return Err(Error::new(Span::call_site(), EXPECTED_LIST)) };
    if list.delimiter() != Delimiter::Bracket {
        return Err(Error::new(list.span(), EXPECTED_LIST));
    }

    let listed = trees(list.stream());
    let without_last_comma = match listed.as_slice() {
        [units @ .., end] if is_punct(end, ',') => units,
        units => units,
    };
    let (mut rows, mut names) = (Vec::new(), Vec::new());
    for unit in without_last_comma.split(|token| is_punct(token, ',')) {
        if unit.is_empty() {
            return Err(Error::new(list.span(), "expected units with a comma between them, as in `[V, mV]`"));
        }
        let written = parse::written_unit(unit)?;
        rows.push(row(krate, unit, &written)?);
        names.push(written);
    }

    let names = names.join(", ");
    Ok(quote!(#krate::__private::parse_in::read(#text, const { &[#(#rows),*] }, #names)))
}

/// The row learns its unit from the type of `q!(0 unit)`, which also tells a point or a level from a quantity.
fn row(krate: &TokenTree, unit: &[TokenTree], written: &str) -> Result<TokenStream> {
    let span = unit[0].span();
    let mut zero = Literal::u8_unsuffixed(0);
    zero.set_span(span);
    let sample = parse::quantity(&[&[zero.into()], unit].concat())?;
    let sample = crate::expand::quantity(krate, &sample);

    // With this span, a compiler error about the row points at the unit.
    Ok(quote_spanned! {Span::mixed_site().located_at(span)=> {
        let listed = #krate::__private::parse_in::Listed::like(#sample);
        listed.row(#written)
    }})
}
