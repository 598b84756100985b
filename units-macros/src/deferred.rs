//! `#[deferred]`, which the library puts on its own run-time code.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;

use crate::text::{is_group, is_punct, is_word};

/// Marks a function, or each function of an `impl`, that has no `#[inline]` of its own.
pub fn mark(item: TokenStream) -> TokenStream {
    let mut marked = TokenStream::new();
    let mut member = Vec::new();
    for token in item {
        let is_body = is_group(&token, Delimiter::Brace);
        let is_function = member.iter().any(|token| is_word(token, "fn"));
        let ends_member = is_body || is_punct(&token, ';');
        member.push(match token {
            TokenTree::Group(body) if is_body && !is_function => {
                let mut group = Group::new(Delimiter::Brace, mark(body.stream()));
                group.set_span(body.span());
                group.into()
            }
            token => token,
        });
        if is_body && is_function && !member.iter().any(is_inline) {
            marked.extend(quote!(#[cfg_attr(debug_assertions, inline)]));
        }
        if ends_member {
            marked.extend(member.drain(..));
        }
    }
    marked.extend(member);
    marked
}

fn is_inline(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Group(attribute)
        if attribute.delimiter() == Delimiter::Bracket
            && attribute.stream().into_iter().next().is_some_and(|name| is_word(&name, "inline")))
}

#[cfg(test)]
mod tests {
    use quote::quote;

    #[test]
    fn only_functions_without_inline_are_marked() {
        let marked = super::mark(quote! {
            impl A {
                const B: u8 = { 1 };
                #[must_use] pub fn c() { fn inner() {} }
                #[inline] fn d() {}
            }
        });
        let expected = quote! {
            impl A {
                const B: u8 = { 1 };
                #[cfg_attr(debug_assertions, inline)] #[must_use] pub fn c() { fn inner() {} }
                #[inline] fn d() {}
            }
        };
        assert_eq!(marked.to_string(), expected.to_string());
    }
}
