//! The name of a kind, after the colon of a declaration or of a unit.

use proc_macro2::{Spacing, TokenStream, TokenTree};
use syn::parse::Parser;
use syn::{Error, Path, Result};

use super::ast::{KindPath, Word};
use super::stream::is_keyword;
use super::trees::is_punct;

pub fn path(tokens: TokenStream) -> Option<KindPath> {
    let path = Path::parse_mod_style.parse2(tokens.clone()).ok()?;
    let last = path.segments.last().map(|segment| &segment.ident).filter(|last| !is_keyword(last))?;
    let last = Word { text: last.to_string(), span: last.span() };
    Some(KindPath { tokens, last, is_one_name: path.get_ident().is_some() })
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
