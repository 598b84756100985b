//! Turns the tokens of a unit back into text for the grammar, and maps an error in that text back to the tokens.

use proc_macro2::{Delimiter, Ident, Literal, Spacing, Span, TokenTree};
use quote::quote;
use syn::buffer::{Cursor, TokenBuffer};
use syn::ext::IdentExt;
use syn::{Error, Result};
use units_syntax::grammar::{self, Scanner};

use super::trees::{string_literal, trees};

/// Recursion into brackets stops here. The grammar's own limit is lower, so it is the grammar that reports the error.
pub const DEEPEST: usize = 2 * grammar::MAX_NESTING;

#[derive(Default)]
pub struct Text {
    pub written: String,
    /// The offset at which each token starts, and its span.
    tokens: Vec<(usize, Span)>,
    /// Whether a word that came next would need a space before it.
    ends_with_word: bool,
}

impl Text {
    pub fn from_tokens(tokens: &[TokenTree]) -> Result<Self> {
        let mut text = Self::default();
        if let [only] = tokens
            && let Some(string) = string_literal(only)
        {
            text.push_word(&string.value(), string.span());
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
        tokens.iter().try_for_each(|token| self.push_token(token, depth))
    }

    /// A word is a name or a number. Two of them in a row get a space between them, and operators get none.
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
            TokenTree::Ident(ident) => self.push_word(&ident.unraw().to_string(), ident.span()),
            TokenTree::Punct(punct) if punct.as_char() == ':' && punct.spacing() == Spacing::Joint => {
                return Err(Error::new(
                    punct.span(),
                    "a symbol has no path; `use` all of its module, as in `use money::*;`, and write a constant out \
                     as a number",
                ));
            }
            TokenTree::Punct(punct) => {
                let is_symbol = matches!(punct.as_char(), '%' | '$');
                self.push(punct.as_char().encode_utf8(&mut [0; 4]), punct.span(), is_symbol, is_symbol);
            }
            TokenTree::Literal(literal) => match string_literal(token) {
                Some(string) => self.push_word(&format!("({})", string.value()), literal.span()),
                None => self.push_word(&decimal(literal)?, literal.span()),
            },
            TokenTree::Group(group) => {
                let inner = trees(group.stream());
                match (group.delimiter(), inner.as_slice()) {
                    (Delimiter::Brace | Delimiter::Bracket, _) => {
                        return Err(Error::new(
                            group.span(),
                            "expected a unit; only round brackets group factors, and no Rust expression can be part of a unit",
                        ));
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

    /// Returns the sign of the leading number: -1, 0 or 1. The grammar accepts only positive factors, so this replaces
    /// the sign, and a number that is 0, with spaces, which keep the offsets valid.
    pub fn take_sign(&mut self) -> i32 {
        let signed = self.written.trim_start();
        let unsigned =
            signed.strip_prefix(|first| first == '+' || grammar::is_minus(first)).unwrap_or(signed).trim_start();
        let mut scanner = Scanner::new(unsigned);
        let (sign, rest) = match scanner.numeral() {
            Some(numeral) if numeral.is_zero() => (0, scanner.rest()),
            _ if signed.starts_with(grammar::is_minus) => (-1, unsigned),
            _ => (1, unsigned),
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
    pub fn error(&self, place: grammar::Span, message: &str) -> Error {
        // Stable Rust cannot join two spans, but syn can make an error that runs from one token to another.
        let ends = [place.start, place.end.saturating_sub(1).max(place.start)];
        let [first, last] = ends.map(|offset| Ident::new("_", self.span_at(offset)));
        let buffer = TokenBuffer::new2(quote!(#first #last));
        let skip = |cursor| Cursor::token_tree(cursor).map_or(cursor, |(_, rest)| rest);
        Error::new_range(buffer.begin()..skip(skip(buffer.begin())), message)
    }

    pub fn whole(&self) -> grammar::Span {
        grammar::Span { start: 0, end: self.written.len() }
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
