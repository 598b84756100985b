//! Tokens turned back into text for the one grammar, with the way back from a place in the text to a token.

use proc_macro::{Delimiter, Literal, Spacing, Span, TokenTree};
use units_syntax::grammar::{self, SyntaxError};

use crate::error::{Error, Result};
use crate::literal;
use crate::tokens::trees;

/// Deeper than the grammar allows, so that it is the grammar that says so.
pub const DEEPEST: usize = 64;

#[derive(Default)]
pub struct Text {
    pub written: String,
    /// Where each token starts.
    tokens: Vec<(usize, Span)>,
    ends_with_word: bool,
}

impl Text {
    pub fn from_tokens(tokens: &[TokenTree]) -> Result<Self> {
        let mut text = Self::default();
        if let [only] = tokens
            && let Some((string, span)) = string_literal(only)
        {
            text.push_word(&string, span);
        } else {
            text.push_tokens(tokens)?;
        }
        Ok(text)
    }

    pub fn push_word(&mut self, word: &str, span: Span) {
        self.push(word, span, true, true);
    }

    pub fn push_tokens(&mut self, tokens: &[TokenTree]) -> Result<()> {
        self.push_at_depth(tokens, 0)
    }

    fn push_at_depth(&mut self, tokens: &[TokenTree], depth: usize) -> Result<()> {
        for token in tokens {
            self.push_token(token, depth)?;
        }
        Ok(())
    }

    fn push(&mut self, piece: &str, span: Span, starts_word: bool, ends_word: bool) {
        if starts_word && self.ends_with_word {
            self.written.push(' ');
        }
        self.tokens.push((self.written.len(), span));
        self.written.push_str(piece);
        self.ends_with_word = ends_word;
    }

    fn push_token(&mut self, token: &TokenTree, depth: usize) -> Result<()> {
        match token {
            TokenTree::Ident(ident) => self.push_word(&name_of(ident), ident.span()),
            TokenTree::Punct(punct) if punct.as_char() == ':' && punct.spacing() == Spacing::Joint => {
                return Err(Error::new(
                    punct.span(),
                    "a symbol has no path; `use` all of its module, as in `use money::*;`",
                ));
            }
            TokenTree::Punct(punct) => {
                let is_symbol = matches!(punct.as_char(), '%' | '$');
                self.push(punct.as_char().encode_utf8(&mut [0; 4]), punct.span(), is_symbol, is_symbol);
            }
            TokenTree::Literal(literal) => match literal::string(&literal.to_string()) {
                Some(string) => self.push_word(&format!("({string})"), literal.span()),
                None => self.push_word(&decimal(literal)?, literal.span()),
            },
            TokenTree::Group(group) => {
                let inner = trees(group.stream());
                match (group.delimiter(), inner.as_slice()) {
                    (Delimiter::Brace | Delimiter::Bracket, _) => {
                        return Err(Error::new(group.span(), "expected a unit; only round brackets group factors"));
                    }
                    _ if depth > DEEPEST => {}
                    (Delimiter::None, [only]) => self.push_token(only, depth + 1)?,
                    (Delimiter::None, [TokenTree::Punct(_), TokenTree::Literal(_)]) => {
                        self.push_at_depth(&inner, depth + 1)?;
                    }
                    _ => {
                        self.push("(", group.span_open(), true, false);
                        self.push_at_depth(&inner, depth + 1)?;
                        self.push(")", group.span_close(), false, true);
                    }
                }
            }
        }
        Ok(())
    }

    /// Blanks a leading sign, and a leading number if it is nought. Gives -1, 0 or 1.
    pub fn take_sign(&mut self) -> i32 {
        let signed = self.written.trim_start();
        let unsigned =
            signed.strip_prefix(|first| first == '+' || grammar::is_minus(first)).unwrap_or(signed).trim_start();
        let (sign, rest) = match grammar::split_value(unsigned) {
            Some((digits, unit)) if is_nought(digits) => (0, unit),
            _ => (if signed.starts_with(grammar::is_minus) { -1 } else { 1 }, unsigned),
        };
        let length = self.written.len() - rest.len();
        self.written = format!("{:length$}{rest}", "");
        sign
    }

    /// The token at a place in the text, or the last one before it.
    pub fn span_at(&self, offset: usize) -> Span {
        let after = self.tokens.partition_point(|&(start, _)| start <= offset);
        self.tokens.get(after.saturating_sub(1)).map_or_else(Span::call_site, |&(_, span)| span)
    }

    /// An error that covers the tokens of `place`.
    pub fn error(&self, place: grammar::Span, message: impl Into<String>) -> Error {
        Error::between(
            self.span_at(place.start),
            self.span_at(place.end.saturating_sub(1).max(place.start)),
            message.into(),
        )
    }

    pub fn whole(&self) -> grammar::Span {
        grammar::Span { start: 0, end: self.written.len() }
    }

    pub fn syntax_error(&self, error: &SyntaxError) -> Error {
        self.error(error.span, error.to_string())
    }
}

pub const NUMBER_TYPES: [&str; 14] =
    ["f32", "f64", "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize"];

/// The text of a literal. The grammar would read `0x10` or `2_u8` as a number and an unknown unit.
fn decimal(literal: &Literal) -> Result<String> {
    let written = literal.to_string();
    let has_radix = ["0x", "0o", "0b"].iter().any(|radix| written.starts_with(radix));
    if has_radix || NUMBER_TYPES.iter().any(|suffix| written.ends_with(suffix)) {
        return Err(Error::new(literal.span(), "a number in a unit is a plain decimal, with no `0x` and no type"));
    }
    Ok(written)
}

/// Whether a decimal is exactly nought, and not merely too small for a float.
pub fn is_nought(digits: &str) -> bool {
    !matches!(digits.bytes().find(|byte| matches!(byte, b'1'..=b'9' | b'e' | b'E')), Some(b'1'..=b'9'))
}

pub fn name_of(ident: &proc_macro::Ident) -> String {
    let name = ident.to_string();
    name.strip_prefix("r#").map(str::to_owned).unwrap_or(name)
}

/// The token inside the invisible groups in which `macro_rules!` passes a fragment.
pub fn unwrapped(token: &TokenTree) -> TokenTree {
    if let TokenTree::Group(group) = token
        && group.delimiter() == Delimiter::None
        && let [only] = &*trees(group.stream())
    {
        return unwrapped(only);
    }
    token.clone()
}

pub fn all_unwrapped(tokens: &[TokenTree]) -> Vec<TokenTree> {
    tokens.iter().map(unwrapped).collect()
}

/// The tokens with every invisible group opened.
pub fn flattened(tokens: &[TokenTree]) -> Vec<TokenTree> {
    let mut flat = Vec::new();
    for token in tokens {
        match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                flat.append(&mut flattened(&trees(group.stream())));
            }
            _ => flat.push(token.clone()),
        }
    }
    flat
}

pub fn string_literal(token: &TokenTree) -> Option<(String, Span)> {
    let TokenTree::Literal(literal) = unwrapped(token) else { return None };
    Some((literal::string(&literal.to_string())?, literal.span()))
}

pub fn is_punct(token: &TokenTree, wanted: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == wanted)
}

pub fn is_word(token: &TokenTree, wanted: &str) -> bool {
    matches!(token, TokenTree::Ident(word) if word.to_string() == wanted)
}

pub fn is_group(token: &TokenTree, wanted: Delimiter) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == wanted)
}
