//! `#[deferred]`, which the library puts on its own run-time code.

use proc_macro::{Delimiter, TokenTree};

use crate::text::{is_group, is_punct, is_word};
use crate::tokens::{Tokens, trees};

/// Marks a function, or each function of an `impl`, that has no `#[inline]` of its own.
pub fn mark(mut items: &[TokenTree]) -> Tokens {
    let mut marked = Tokens::default();
    while let Some(end) = items.iter().position(|token| is_group(token, Delimiter::Brace) || is_punct(token, ';')) {
        let (head, last) = (&items[..end], &items[end]);
        let is_function = head.iter().any(|token| is_word(token, "fn"));
        marked.push(&match last {
            TokenTree::Group(body) if !is_function => {
                let body = mark(&trees(body.stream())).into_group(Delimiter::Brace, body.span());
                quote!(#head #body)
            }
            TokenTree::Group(_) if !head.iter().any(is_inline) => {
                quote!(#[cfg_attr(debug_assertions, inline)] #head #last)
            }
            _ => quote!(#head #last),
        });
        items = &items[end + 1..];
    }
    marked.push(&items);
    marked
}

fn is_inline(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Group(attribute)
        if attribute.delimiter() == Delimiter::Bracket
            && trees(attribute.stream()).first().is_some_and(|name| is_word(name, "inline")))
}
