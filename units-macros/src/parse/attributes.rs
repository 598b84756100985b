//! The attributes and the visibility before a declaration.
//!
//! Only their first words matter here, and rustc judges the rest. They are read as tokens, since syn's types for them
//! need its feature `derive`, which doubles the time that syn takes to build.

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::parse::discouraged::Speculative;
use syn::token::Bracket;
use syn::{Result, Token};

use super::ast::Attributes;
use super::errors::Errors;
use super::trees::{flattened, is_group, is_word};

pub fn attributes(input: ParseStream<'_>, errors: &mut Errors) -> Result<Attributes> {
    while input.peek(Token![#]) && input.peek2(Token![!]) && input.peek3(Bracket) {
        errors.report(input.span(), "a block takes no `#![...]` or `//!`; put an attribute or `///` on a declaration");
        take(input, 3)?;
    }
    let mut attributes = Attributes::default();
    while input.peek(Token![#]) && input.peek2(Bracket) {
        let tokens = take(input, 2)?;
        match contents(&tokens).as_slice() {
            [name, _] if is_word(name, "cfg") => {
                attributes.conditions.extend(tokens);
                continue;
            }
            [name, ..] if is_word(name, "deprecated") => attributes.deprecation.extend(tokens.clone()),
            [name, TokenTree::Group(options)] if is_word(name, "doc") => {
                attributes.is_hidden |= flattened(options.stream()).iter().any(|option| is_word(option, "hidden"));
            }
            _ => {}
        }
        attributes.others.extend(tokens);
    }
    Ok(attributes)
}

/// The tokens between the brackets of an attribute.
fn contents(attribute: &TokenStream) -> Vec<TokenTree> {
    match flattened(attribute.clone()).last() {
        Some(TokenTree::Group(brackets)) => flattened(brackets.stream()),
        _ => Vec::new(),
    }
}

fn take(input: ParseStream<'_>, count: usize) -> Result<TokenStream> {
    (0..count).map(|_| input.parse::<TokenTree>()).collect()
}

/// Reports and skips a `pub` before a name. With no name after it, `pub` is the symbol of a unit.
pub fn refuse_visibility(input: ParseStream<'_>, errors: &mut Errors) {
    let ahead = input.fork();
    let Ok(pub_token) = ahead.parse::<Token![pub]>() else { return };
    // This is the restriction of `pub(crate)` and its like.
    if ahead.cursor().token_tree().is_some_and(|(next, _)| is_group(&next, Delimiter::Parenthesis)) {
        let _ = take(&ahead, 1);
    }
    if ahead.peek(Ident::peek_any) {
        errors.report(pub_token.span, "leave out `pub`: all that `units!` declares is public");
        input.advance_to(&ahead);
    }
}
