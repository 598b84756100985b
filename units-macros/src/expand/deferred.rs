//! `#[deferred]`, which the library puts on its own run-time code.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;

use crate::parse::{is_group, is_punct, is_word, trees};

/// Marks a function, or each function of an `impl`, that has no `#[inline]` of its own.
///
/// It looks only at the tokens before each body, since parsing whole items would take syn's costly `full` feature.
pub fn deferred(items: TokenStream) -> TokenStream {
    let tokens = trees(items);
    let items = tokens.split_inclusive(|token| is_group(token, Delimiter::Brace) || is_punct(token, ';'));
    let marked = items.map(|item| match item {
        [head @ .., TokenTree::Group(body)] if !head.iter().any(|token| is_word(token, "fn")) => {
            let mut marked = Group::new(body.delimiter(), deferred(body.stream()));
            marked.set_span(body.span());
            quote!(#(#head)* #marked)
        }
        [head @ .., TokenTree::Group(_)] if !head.iter().any(is_inline) => {
            quote!(#[cfg_attr(debug_assertions, inline)] #(#item)*)
        }
        _ => quote!(#(#item)*),
    });
    marked.collect()
}

fn is_inline(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Group(attribute)
        if attribute.delimiter() == Delimiter::Bracket
            && attribute.stream().into_iter().next().is_some_and(|name| is_word(&name, "inline")))
}
