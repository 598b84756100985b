//! The name of a kind, after the colon of a declaration or of a unit.

use proc_macro2::{Ident, Spacing, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::{Error, Result, Token};

use super::ast::{KindPath, Word};
use super::stream::is_keyword;
use super::trees::is_punct;

pub fn path(tokens: TokenStream) -> Option<KindPath> {
    let (is_absolute, segments) = segments.parse2(tokens.clone()).ok()?;
    let (last, modules) = segments.split_last()?;
    let is_module = |name: &Ident| !is_keyword(name) || ["crate", "self", "Self", "super"].iter().any(|it| name == it);
    if is_keyword(last) || !modules.iter().all(is_module) {
        return None;
    }
    let last = Word { text: last.to_string(), span: last.span() };
    Some(KindPath { tokens, last, is_one_name: !is_absolute && modules.is_empty() })
}

/// Whether a path starts with `::`, and its names.
fn segments(input: ParseStream<'_>) -> Result<(bool, Vec<Ident>)> {
    let is_absolute = input.parse::<Option<Token![::]>>()?.is_some();
    let names = Punctuated::<Ident, Token![::]>::parse_separated_nonempty_with(input, Ident::parse_any)?;
    Ok((is_absolute, names.into_iter().collect()))
}

/// Takes the `: Altitude` off the end of the input of `q!` or `u!`.
pub fn split_off(tokens: &[TokenTree]) -> Result<(&[TokenTree], Option<KindPath>)> {
    let mut rest = tokens;
    loop {
        rest = match rest {
            [] => return Ok((tokens, None)),
            [TokenTree::Punct(first), second, after @ ..]
                if first.as_char() == ':' && first.spacing() == Spacing::Joint && is_punct(second, ':') =>
            {
                after
            }
            [colon, name @ ..] if is_punct(colon, ':') => {
                let kind = path(name.iter().cloned().collect()).ok_or_else(|| {
                    let span = name.first().unwrap_or(colon).span();
                    Error::new(span, "expected the name of one kind after the unit, as in `m/s: Airspeed`")
                })?;
                return Ok((&tokens[..tokens.len() - rest.len()], Some(kind)));
            }
            [_, after @ ..] => after,
        };
    }
}
