//! Small parsers on a `ParseStream`, whose errors say what was expected in the terms of `units!`.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Error, Result, Token, parenthesized};

use super::ast::Word;
use super::trees::{string_literal, trees, unwrapped};

/// Runs `parser` on one part of a block, and ignores what it leaves unread.
///
/// An error about a missing token points at the last one, or at `before` if the part is empty.
pub fn parse_part<T>(part: &[TokenTree], before: Span, parser: impl FnOnce(ParseStream<'_>) -> Result<T>) -> Result<T> {
    // At the end of its input syn points at the closing bracket, so the part gets brackets with the span to blame.
    let mut group = Group::new(Delimiter::Parenthesis, part.iter().cloned().collect());
    group.set_span(part.last().map_or(before, TokenTree::span));
    let in_brackets = |input: ParseStream<'_>| {
        let content;
        parenthesized!(content in input);
        let parsed = parser(&content)?;
        rest(&content).map(|_| parsed)
    };
    in_brackets.parse2(group.into_token_stream())
}

pub fn expected(input: ParseStream<'_>, what: &str) -> Error {
    Error::new(input.cursor().span(), format!("expected {what}"))
}

pub fn token<T: Parse>(input: ParseStream<'_>, what: &str) -> Result<T> {
    input.parse().map_err(|_| expected(input, what))
}

pub fn end(input: ParseStream<'_>, what: &str) -> Result<()> {
    if input.is_empty() { Ok(()) } else { Err(expected(input, what)) }
}

pub fn rest(input: ParseStream<'_>) -> Result<Vec<TokenTree>> {
    input.parse().map(trees)
}

/// Any identifier, since a symbol such as `in` may be a keyword of Rust.
pub fn ident(input: ParseStream<'_>, what: &str) -> Result<Ident> {
    match input.cursor().ident() {
        Some((ident, _)) if ident != "$crate" => input.call(Ident::parse_any),
        _ => Err(expected(input, what)),
    }
}

/// An identifier that becomes the name of an item unchanged, and so cannot be a keyword.
pub fn item_name(input: ParseStream<'_>, what: &str) -> Result<Ident> {
    let name = ident(input, what)?;
    if is_keyword(&name) {
        return Err(Error::new(name.span(), format!("`{name}` is a keyword of Rust, so it cannot be {what}")));
    }
    Ok(name)
}

pub fn is_keyword(name: &Ident) -> bool {
    // syn does not know the keyword that the 2024 edition reserves.
    name == "gen" || syn::parse2::<Ident>(name.to_token_stream()).is_err()
}

pub fn word(input: ParseStream<'_>, what: &str) -> Result<Word> {
    ident(input, what).map(|ident| Word { text: ident.unraw().to_string(), span: ident.span() })
}

/// Words in round brackets, if there are brackets.
pub fn word_list(input: ParseStream<'_>, what: &str) -> Result<Option<Vec<Word>>> {
    let Some((tokens, span)) = group(input, Delimiter::Parenthesis) else { return Ok(None) };
    parse_part(&tokens, span, |input| {
        let mut words = vec![word(input, what)?];
        while input.parse::<Option<Token![,]>>()?.is_some() && !input.is_empty() {
            words.push(word(input, what)?);
        }
        end(input, "`,` or `)`; a name of several words is joined by `_`")?;
        Ok(Some(words))
    })
}

/// The value of a string literal, if one comes next.
pub fn string(input: ParseStream<'_>) -> Option<Word> {
    let string = string_literal(&input.cursor().token_tree()?.0)?;
    input.parse::<TokenTree>().ok().map(|_| Word { text: string.value(), span: string.span() })
}

/// The contents and the span of a group, if one with this delimiter comes next.
pub fn group(input: ParseStream<'_>, delimiter: Delimiter) -> Option<(Vec<TokenTree>, Span)> {
    input.cursor().any_group().filter(|found| found.1 == delimiter)?;
    let group: Group = input.parse().ok()?;
    Some((trees(group.stream()).iter().map(unwrapped).collect(), group.span()))
}
