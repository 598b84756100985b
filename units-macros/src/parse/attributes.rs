//! The attributes and the visibility before a declaration.

use proc_macro2::{Ident, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::discouraged::Speculative;
use syn::parse::{ParseStream, Parser};
use syn::token::Bracket;
use syn::{Attribute, Meta, Result, Token, VisRestricted, Visibility};

use super::ast::Attributes;
use super::errors::Errors;
use super::trees::{is_word, trees};

pub fn attributes(input: ParseStream<'_>, errors: &mut Errors) -> Result<Attributes> {
    while input.peek(Token![#]) && input.peek2(Token![!]) && input.peek3(Bracket) {
        errors.report(input.span(), "a block takes no `#![...]` or `//!`; put an attribute or `///` on a declaration");
        take(input, 3)?;
    }
    let mut attributes = Attributes::default();
    while input.peek(Token![#]) && input.peek2(Bracket) {
        let tokens = take(input, 2)?;
        // An attribute that syn cannot read is passed on for rustc to judge.
        let parsed = Attribute::parse_outer.parse2(tokens.clone()).unwrap_or_default();
        match parsed.first().map(|attribute| &attribute.meta) {
            Some(meta) if meta.path().is_ident("cfg") => {
                attributes.conditions.extend(tokens);
                continue;
            }
            Some(meta) if meta.path().is_ident("deprecated") => attributes.deprecation.extend(tokens.clone()),
            Some(Meta::List(list)) if list.path.is_ident("doc") => {
                attributes.is_hidden |= trees(list.tokens.clone()).iter().any(|option| is_word(option, "hidden"));
            }
            _ => {}
        }
        attributes.others.extend(tokens);
    }
    Ok(attributes)
}

fn take(input: ParseStream<'_>, count: usize) -> Result<TokenStream> {
    (0..count).map(|_| input.parse::<TokenTree>()).collect()
}

/// Reports and skips a `pub` before a name. With no name after it, `pub` is the symbol of a unit.
pub fn refuse_visibility(input: ParseStream<'_>, errors: &mut Errors) {
    let ahead = input.fork();
    if let Ok(Visibility::Public(pub_token) | Visibility::Restricted(VisRestricted { pub_token, .. })) = ahead.parse()
        && ahead.peek(Ident::peek_any)
    {
        errors.report(pub_token.span, "leave out `pub`: all that `units!` declares is public");
        input.advance_to(&ahead);
    }
}
