//! Questions about single tokens, for the code that matches slices of them.
//!
//! A `ParseStream` cannot look backwards, which finding a forgotten `;` takes. It also looks through the invisible
//! group around a `macro_rules!` fragment, which in a value or a unit must act as brackets.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use syn::{Lit, LitStr};

pub fn trees(stream: TokenStream) -> Vec<TokenTree> {
    stream.into_iter().collect()
}

/// The tokens of `stream`, with each `macro_rules!` fragment replaced by the tokens in it.
pub fn flattened(stream: TokenStream) -> Vec<TokenTree> {
    let tokens_of = |token| match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => flattened(group.stream()),
        other => vec![other],
    };
    stream.into_iter().flat_map(tokens_of).collect()
}

/// The token itself, or the only token of the `macro_rules!` fragment that it is.
pub fn unwrapped(token: &TokenTree) -> TokenTree {
    if let TokenTree::Group(group) = token
        && group.delimiter() == Delimiter::None
        && let [only] = &*trees(group.stream())
    {
        return unwrapped(only);
    }
    token.clone()
}

pub fn string_literal(token: &TokenTree) -> Option<LitStr> {
    let TokenTree::Literal(literal) = unwrapped(token) else { return None };
    let Lit::Str(string) = Lit::new(literal) else { return None };
    if string.suffix().is_empty() { Some(string) } else { None }
}

pub fn is_punct(token: &TokenTree, wanted: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == wanted)
}

pub fn is_word(token: &TokenTree, wanted: &str) -> bool {
    matches!(token, TokenTree::Ident(word) if word == wanted)
}

pub fn is_group(token: &TokenTree, wanted: Delimiter) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == wanted)
}
