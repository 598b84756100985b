//! Cuts a block into declarations, and a declaration into options, also where a `;` or a `,` was forgotten.

use proc_macro2::{Delimiter, TokenTree};

use super::errors::Errors;
use super::trees::{is_group, is_punct, is_word, string_literal};

pub const OPTIONS: [&str; 4] = ["prefixes", "zero", "also", "coherent"];

pub fn at<'a>(tokens: &'a [TokenTree], marks: &'a [char]) -> impl Iterator<Item = &'a [TokenTree]> {
    tokens.split(|token| matches!(token, TokenTree::Punct(mark) if marks.contains(&mark.as_char())))
}

/// The tokens of each declaration, without its `;` or a `,` that was written in place of one.
pub fn declarations<'a>(tokens: &'a [TokenTree], errors: &mut Errors) -> Vec<&'a [TokenTree]> {
    let mut found = Vec::new();
    for mut rest in at(tokens, &[';']) {
        while !rest.is_empty() {
            let (declaration, after) = rest.split_at(first_length(rest));
            if !after.is_empty()
                && !is_family(declaration)
                && let Some(last) = declaration.last()
            {
                errors.report(last.span(), "expected `;` at the end of this declaration");
            }
            found.push(match declaration {
                [before @ .., last] if is_punct(last, ',') && !before.is_empty() => before,
                _ => declaration,
            });
            rest = after;
        }
    }
    found
}

/// A family ends at its closing brace, with no semicolon.
fn is_family(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [.., word, _, members] if is_word(word, "prefixes") && is_group(members, Delimiter::Brace))
}

/// The length of the first declaration in tokens that have no `;`. A second one shows itself by an attribute, by the
/// `:` of a base unit or a kind, by an `=` or by the braces of a family.
fn first_length(tokens: &[TokenTree]) -> usize {
    let is_attribute_part =
        |token: &&TokenTree| is_punct(token, '#') || is_punct(token, '!') || matches!(token, TokenTree::Group(_));
    let start = tokens.iter().take_while(is_attribute_part).count();
    // After its attributes and any `pub`, the first declaration has at least two tokens.
    let has_pub = tokens.get(start).is_some_and(|token| is_word(token, "pub"));
    let shortest = start + usize::from(has_pub) + 2;
    for at in start..tokens.len() {
        if let Some(boundary) = boundary_shown_at(tokens, at, shortest)
            && boundary >= shortest
        {
            return boundary;
        }
    }
    tokens.len()
}

/// The place between two declarations that the token at `at` gives away.
fn boundary_shown_at(tokens: &[TokenTree], at: usize, shortest: usize) -> Option<usize> {
    let before = &tokens[..at];
    match &tokens[at..] {
        _ if is_family(&tokens[..=at]) => {
            // The keyword and the name stand before the braces. If the family is the first declaration, it ends here.
            let keyword = at - 2;
            Some(if keyword < shortest { at + 1 } else { keyword })
        }
        [hash, body, ..] if is_punct(hash, '#') && is_group(body, Delimiter::Bracket) => Some(at),
        [colon, ..] if is_punct(colon, ':') => {
            let keyword = head_start(before)?.checked_sub(1)?;
            if is_word(&tokens[keyword], "base") || is_word(&tokens[keyword], "kind") { Some(keyword) } else { None }
        }
        [equals, ..] if is_punct(equals, '=') => definition_start(before),
        _ => None,
    }
}

/// Where the `degC(celsius) "°C"` at the end of `tokens` starts.
fn head_start(mut tokens: &[TokenTree]) -> Option<usize> {
    if let [before @ .., last] = tokens
        && string_literal(last).is_some()
    {
        tokens = before;
    }
    if let [before @ .., last] = tokens
        && is_group(last, Delimiter::Parenthesis)
    {
        tokens = before;
    }
    match tokens {
        [before @ .., TokenTree::Ident(_)] => Some(before.len()),
        _ => None,
    }
}

/// Where the declaration starts whose `=` follows `tokens`.
fn definition_start(mut tokens: &[TokenTree]) -> Option<usize> {
    // Steps back over the path of a kind, as in `Hz: si::Frequency =`.
    while let [before @ .., colon, name] = tokens
        && is_punct(colon, ':')
        && matches!(name, TokenTree::Ident(_))
    {
        tokens = match before {
            [outer @ .., colon] if is_punct(colon, ':') => outer,
            _ => before,
        };
    }
    let start = head_start(tokens)?;
    match tokens[..start].last()? {
        before if ["kind", "base", "level"].iter().any(|keyword| is_word(before, keyword)) => Some(start - 1),
        before if is_punct(before, ',') && !is_option(&tokens[start]) => Some(start),
        // After an operator, or as an option after its comma, the name still belongs to the declaration before.
        TokenTree::Punct(operator) if operator.as_char() != '%' => None,
        _ => Some(start),
    }
}

fn is_option(token: &TokenTree) -> bool {
    OPTIONS.iter().any(|option| is_word(token, option))
}

/// The body of a unit, and then its options.
pub fn options<'a>(tokens: &'a [TokenTree], errors: &mut Errors) -> (&'a [TokenTree], Vec<&'a [TokenTree]>) {
    // A unit may be called `zero` or `also`, so such a word starts an option only if a fitting value follows it.
    let starts_option = |tokens: &[TokenTree]| match tokens {
        [before, ..] if matches!(before, TokenTree::Punct(_)) || is_option(before) => false,
        [_, word, TokenTree::Literal(_)] if is_word(word, "zero") => true,
        [_, word, TokenTree::Ident(_)] => is_option(word) && !is_word(word, "zero"),
        _ => false,
    };
    let mut parts = Vec::new();
    for mut rest in at(tokens, &[',']) {
        while let Some(before) = rest.windows(3).position(starts_option) {
            let (part, after) = rest.split_at(before + 1);
            errors.report(after[0].span(), format!("expected `,` before the option `{}`", after[0]));
            parts.push(part);
            rest = after;
        }
        parts.push(rest);
    }
    let body = parts.remove(0);
    parts.retain(|part| !part.is_empty());
    (body, parts)
}
