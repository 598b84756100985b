//! Steps through the tokens of one declaration.

use proc_macro::{Delimiter, Ident, Span, TokenTree};

use super::Errors;
use super::ast::{Attributes, Word};
use crate::error::{Error, Result};
use crate::text::{all_unwrapped, flattened, is_group, is_punct, is_word, name_of, string_literal};
use crate::tokens::trees;

#[derive(Clone)]
pub struct Cursor<'a> {
    tokens: &'a [TokenTree],
    /// The token before, which takes the blame for one that is missing.
    previous: Span,
}

impl<'a> Cursor<'a> {
    pub fn new(tokens: &'a [TokenTree]) -> Self {
        Self { tokens, previous: tokens.first().map_or_else(Span::call_site, TokenTree::span) }
    }

    pub fn rest(&self) -> &'a [TokenTree] {
        self.tokens
    }

    fn advance(&mut self, count: usize) -> &'a [TokenTree] {
        let (taken, rest) = self.tokens.split_at(count);
        self.previous = taken.last().map_or(self.previous, TokenTree::span);
        self.tokens = rest;
        taken
    }

    pub fn expected(&self, what: &str) -> Error {
        Error::new(self.tokens.first().map_or(self.previous, TokenTree::span), format!("expected {what}"))
    }

    pub fn error_before(&self, message: &str) -> Error {
        Error::new(self.previous, message)
    }

    pub fn finish(&self, what: &str) -> Result<()> {
        if self.tokens.is_empty() { Ok(()) } else { Err(self.expected(what)) }
    }

    pub fn punct(&mut self, wanted: char) -> bool {
        let found = self.tokens.first().is_some_and(|token| is_punct(token, wanted));
        self.advance(usize::from(found));
        found
    }

    pub fn expect(&mut self, wanted: char, what: &str) -> Result<()> {
        if self.punct(wanted) { Ok(()) } else { Err(self.expected(what)) }
    }

    /// A word is a keyword only before another name, so a unit may be called `kind` or `base`.
    pub fn keyword(&mut self, wanted: &str) -> bool {
        let found = matches!(self.tokens, [word, TokenTree::Ident(_), ..] if is_word(word, wanted));
        self.advance(usize::from(found));
        found
    }

    pub fn ident(&mut self, what: &str) -> Result<Ident> {
        let Some(TokenTree::Ident(ident)) = self.tokens.first() else { return Err(self.expected(what)) };
        self.advance(1);
        Ok(ident.clone())
    }

    /// An identifier that becomes the name of an item as it is.
    pub fn item_name(&mut self, what: &str) -> Result<Ident> {
        let name = self.ident(what)?;
        if is_item_name(&name) {
            Ok(name)
        } else {
            Err(self.error_before(&format!("`{name}` is a keyword of Rust, so it cannot be {what}")))
        }
    }

    pub fn word(&mut self, what: &str) -> Result<Word> {
        self.ident(what).map(|ident| Word { text: name_of(&ident), span: ident.span() })
    }

    pub fn string(&mut self) -> Option<Word> {
        let (text, span) = string_literal(self.tokens.first()?)?;
        self.advance(1);
        Some(Word { text, span })
    }

    pub fn group(&mut self, delimiter: Delimiter) -> Option<Vec<TokenTree>> {
        let TokenTree::Group(group) = self.tokens.first()? else { return None };
        (group.delimiter() == delimiter).then(|| {
            self.advance(1);
            all_unwrapped(&trees(group.stream()))
        })
    }

    /// Names in round brackets, if there are brackets.
    pub fn word_list(&mut self, what: &str) -> Result<Option<Vec<Word>>> {
        let Some(tokens) = self.group(Delimiter::Parenthesis) else { return Ok(None) };
        let mut inner = Cursor { tokens: &tokens, previous: self.previous };
        let mut words = vec![inner.word(what)?];
        while inner.punct(',') && !inner.tokens.is_empty() {
            words.push(inner.word(what)?);
        }
        inner.finish("`,` or `)`; a name of several words is joined by `_`")?;
        Ok(Some(words))
    }

    pub fn take_until(&mut self, end: char) -> &'a [TokenTree] {
        self.advance(self.tokens.iter().position(|token| is_punct(token, end)).unwrap_or(self.tokens.len()))
    }

    /// Forgets all but the next `length` tokens.
    pub fn limit(&mut self, length: usize) {
        self.tokens = &self.tokens[..length];
    }

    /// Steps over `pub` or `pub(crate)`, and gives its place.
    pub fn visibility(&mut self) -> Option<Span> {
        let length = match self.tokens {
            [_, TokenTree::Ident(_), ..] => 1,
            [_, scope, TokenTree::Ident(_), ..] if is_group(scope, Delimiter::Parenthesis) => 2,
            _ => return None,
        };
        is_word(&self.tokens[0], "pub").then(|| self.advance(length)[0].span())
    }

    pub fn attributes(&mut self, errors: &mut Errors) -> Attributes {
        let mut attributes = Attributes::default();
        while let [hash, bang, TokenTree::Group(_), ..] = self.tokens
            && is_punct(hash, '#')
            && is_punct(bang, '!')
        {
            errors.at(hash.span(), "a block takes no `#![...]` or `//!`; put an attribute or `///` on a declaration");
            self.advance(3);
        }
        while let [hash, TokenTree::Group(body), ..] = self.tokens
            && is_punct(hash, '#')
            && body.delimiter() == Delimiter::Bracket
        {
            // `macro_rules!` passes a `meta` fragment as one invisible group.
            let meta = flattened(&trees(body.stream()));
            let tokens = self.advance(2);
            match &*meta {
                [name, ..] if is_word(name, "cfg") => {
                    attributes.conditions.push(&tokens);
                    continue;
                }
                [name, ..] if is_word(name, "deprecated") => attributes.deprecation.push(&tokens),
                [name, TokenTree::Group(options)] if is_word(name, "doc") => {
                    attributes.is_hidden |= trees(options.stream()).iter().any(|option| is_word(option, "hidden"));
                }
                _ => {}
            }
            attributes.others.push(&tokens);
        }
        attributes
    }
}

pub fn is_item_name(name: &Ident) -> bool {
    macro_rules! is_one_of {
        ($($keyword:tt)*) => { [$(stringify!($keyword)),*].contains(&name.to_string().as_str()) };
    }
    !is_one_of! {
        _ Self abstract as async await become box break const continue crate do dyn else enum extern false final fn for
        gen if impl in let loop macro match mod move mut override priv pub ref return self static struct super trait
        true try type typeof unsafe unsized use virtual where while yield
    }
}
