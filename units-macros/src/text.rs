//! Tokens turned back into text for the one grammar, with the way back from a place in the text to a token.

use proc_macro2::{Delimiter, Literal, Span, TokenStream, TokenTree};
use syn::{Error, Lit, Result};
use units_syntax::grammar::{self, SyntaxError};

/// Deeper than the grammar allows, so that it is the grammar that says so.
const DEEPEST: usize = 64;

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
        tokens.iter().try_for_each(|token| self.push_token(token, 0))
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
            TokenTree::Punct(punct) => {
                let is_symbol = matches!(punct.as_char(), '%' | '$');
                self.push(punct.as_char().encode_utf8(&mut [0; 4]), punct.span(), is_symbol, is_symbol);
            }
            TokenTree::Literal(literal) => match string_value(literal) {
                Some(string) => self.push_word(&format!("({string})"), literal.span()),
                None => self.push_word(&literal.to_string(), literal.span()),
            },
            TokenTree::Group(group) => {
                let inner: Vec<TokenTree> = group.stream().into_iter().collect();
                match (group.delimiter(), inner.as_slice()) {
                    (Delimiter::Brace | Delimiter::Bracket, _) => {
                        return Err(Error::new(group.span(), "expected a unit; only round brackets group factors"));
                    }
                    _ if depth > DEEPEST => {}
                    (Delimiter::None, [only]) => self.push_token(only, depth + 1)?,
                    (Delimiter::None, [TokenTree::Punct(_), TokenTree::Literal(_)]) => {
                        inner.iter().try_for_each(|token| self.push_token(token, depth + 1))?;
                    }
                    _ => {
                        self.push("(", group.span_open(), true, false);
                        inner.iter().try_for_each(|token| self.push_token(token, depth + 1))?;
                        self.push(")", group.span_close(), false, true);
                    }
                }
            }
        }
        Ok(())
    }

    /// The token at a place in the text, or the last one before it.
    pub fn span_at(&self, offset: usize) -> Span {
        let after = self.tokens.partition_point(|&(start, _)| start <= offset);
        self.tokens.get(after.saturating_sub(1)).map_or_else(Span::call_site, |&(_, span)| span)
    }

    /// An error that covers the tokens of `place`.
    pub fn error(&self, place: grammar::Span, message: impl std::fmt::Display) -> Error {
        error_between(self.span_at(place.start), self.span_at(place.end.saturating_sub(1).max(place.start)), message)
    }

    pub fn whole(&self) -> grammar::Span {
        grammar::Span { start: 0, end: self.written.len() }
    }

    pub fn syntax_error(&self, error: &SyntaxError) -> Error {
        self.error(error.span, error)
    }
}

/// Stable Rust cannot join two spans, but an error can start at one and end at another.
pub fn error_between(first: Span, last: Span, message: impl std::fmt::Display) -> Error {
    let ends: TokenStream =
        [first, last].into_iter().map(|span| TokenTree::from(proc_macro2::Ident::new("_", span))).collect();
    Error::new_spanned(ends, message)
}

pub fn name_of(ident: &proc_macro2::Ident) -> String {
    let name = ident.to_string();
    name.strip_prefix("r#").map(str::to_owned).unwrap_or(name)
}

/// The token inside the invisible groups in which `macro_rules!` passes a fragment.
pub fn unwrapped(token: &TokenTree) -> TokenTree {
    if let TokenTree::Group(group) = token
        && group.delimiter() == Delimiter::None
    {
        let mut inner = group.stream().into_iter();
        if let (Some(only), None) = (inner.next(), inner.next()) {
            return unwrapped(&only);
        }
    }
    token.clone()
}

pub fn string_literal(token: &TokenTree) -> Option<(String, Span)> {
    let TokenTree::Literal(literal) = unwrapped(token) else { return None };
    Some((string_value(&literal)?, literal.span()))
}

fn string_value(literal: &Literal) -> Option<String> {
    if !literal.to_string().starts_with(['"', 'r']) {
        return None;
    }
    if let Lit::Str(string) = Lit::new(literal.clone()) { Some(string.value()) } else { None }
}

pub fn is_punct(token: &TokenTree, wanted: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == wanted)
}
