//! The code that the macros write, and `quote!`, which writes it from a template.
//!
//! The crates `quote` and `proc-macro2` would add over a tenth to a clean build: they must be compiled first, and their
//! `quote!` becomes a call for each token. This one keeps the template as text.

use std::fmt::{self, Display, Formatter};

use proc_macro::{Delimiter, Group, Ident, Literal, Punct, Spacing, Span, TokenStream, TokenTree};

/// Unlike a `TokenStream`, this grows without a call to the compiler.
#[derive(Clone, Default)]
pub struct Tokens(Vec<TokenTree>);

impl Tokens {
    pub fn of(value: &dyn Splice) -> Self {
        let mut tokens = Self::default();
        tokens.push(value);
        tokens
    }

    pub fn push(&mut self, value: &dyn Splice) {
        value.splice(self);
    }

    /// Appends `value` and a comma.
    pub fn push_item(&mut self, value: &dyn Splice) {
        self.push(value);
        self.0.push(Punct::new(',', Spacing::Alone).into());
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn into_stream(self) -> TokenStream {
        self.0.into_iter().collect()
    }

    pub fn into_group(self, delimiter: Delimiter, span: Span) -> TokenTree {
        let mut group = Group::new(delimiter, self.into_stream());
        group.set_span(span);
        group.into()
    }
}

impl Display for Tokens {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.clone().into_stream().fmt(f)
    }
}

pub fn trees(stream: TokenStream) -> Vec<TokenTree> {
    stream.into_iter().collect()
}

pub fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

/// What a template can hold.
pub trait Splice {
    fn splice(&self, tokens: &mut Tokens);
}

macro_rules! single_tokens {
    ($($source:ty: $convert:expr;)*) => {$(
        impl Splice for $source {
            fn splice(&self, tokens: &mut Tokens) {
                tokens.0.push($convert(self).into());
            }
        }
    )*};
}

single_tokens! {
    TokenTree: TokenTree::clone;
    Ident: Ident::clone;
    Literal: Literal::clone;
    str: Literal::string;
    String: Literal::string;
}

impl Splice for [TokenTree] {
    fn splice(&self, tokens: &mut Tokens) {
        tokens.0.extend_from_slice(self);
    }
}

impl Splice for Tokens {
    fn splice(&self, tokens: &mut Tokens) {
        tokens.0.extend_from_slice(&self.0);
    }
}

impl<T: Splice + ?Sized> Splice for &T {
    fn splice(&self, tokens: &mut Tokens) {
        T::splice(self, tokens);
    }
}

/// Writes the tokens given, with the variable `name` in place of each `#name`.
///
/// A template has no number, no string but the empty one, and no operator of two characters but `::` and `->`.
macro_rules! quote {
    ($($template:tt)*) => { quote_spanned!(::proc_macro::Span::call_site()=> $($template)*) };
}

/// As [`quote!`], with a span for the tokens of the template itself.
macro_rules! quote_spanned {
    ($span:expr=> $($template:tt)*) => {{
        let values = &mut Vec::<&dyn $crate::tokens::Splice>::new();
        gather_values!(values $($template)*);
        $crate::tokens::fill(stringify!($($template)*), values, $span)
    }};
}

/// Looks at each token beside the one before it. Taking them one by one would reach the recursion limit.
macro_rules! gather_values {
    ($values:ident $($token:tt)*) => { gather_values!(@pairs $values (_ $($token)*) ($($token)* _)); };
    (@pairs $values:ident ($($before:tt)*) ($($token:tt)*)) => { $(gather_value!($values $before $token);)* };
}

macro_rules! gather_value {
    ($values:ident # $name:ident) => { $values.push(&$name); };
    ($values:ident $before:tt ($($inner:tt)*)) => { gather_values!($values $($inner)*); };
    ($values:ident $before:tt [$($inner:tt)*]) => { gather_values!($values $($inner)*); };
    ($values:ident $before:tt {$($inner:tt)*}) => { gather_values!($values $($inner)*); };
    ($values:ident $before:tt $token:tt) => {};
}

pub fn fill(template: &str, values: &[&dyn Splice], span: Span) -> Tokens {
    Template { rest: template, values, span }.up_to_close()
}

struct Template<'a> {
    rest: &'a str,
    values: &'a [&'a dyn Splice],
    span: Span,
}

impl<'a> Template<'a> {
    fn up_to_close(&mut self) -> Tokens {
        let mut tokens = Tokens::default();
        loop {
            let mut token: TokenTree = match self.rest.as_bytes() {
                [] => return tokens,
                [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => Ident::new(self.word(), self.span).into(),
                [b'"', b'"', ..] => {
                    self.skip(2);
                    Literal::string("").into()
                }
                [first @ b':', second @ b':', ..] | [first @ b'-', second @ b'>', ..] => {
                    let mut first = Punct::new(char::from(*first), Spacing::Joint);
                    first.set_span(self.span);
                    tokens.0.push(first.into());
                    self.skip(2);
                    Punct::new(char::from(*second), Spacing::Alone).into()
                }
                &[first, ..] => {
                    self.skip(1);
                    match first {
                        b')' | b']' | b'}' => return tokens,
                        b'(' => self.up_to_close().into_group(Delimiter::Parenthesis, self.span),
                        b'[' => self.up_to_close().into_group(Delimiter::Bracket, self.span),
                        b'{' => self.up_to_close().into_group(Delimiter::Brace, self.span),
                        b'\'' => Punct::new('\'', Spacing::Joint).into(),
                        b'#' if !self.word().is_empty() => {
                            tokens.push(self.values[0]);
                            self.values = &self.values[1..];
                            continue;
                        }
                        _ => Punct::new(char::from(first), Spacing::Alone).into(),
                    }
                }
            };
            token.set_span(self.span);
            tokens.0.push(token);
        }
    }

    fn word(&mut self) -> &'a str {
        let (text, mut after) = (self.rest, self.rest.as_bytes());
        while let [b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_', rest @ ..] = after {
            after = rest;
        }
        let length = text.len() - after.len();
        self.skip(length);
        &text[..length]
    }

    /// Steps over `length` bytes, and the space after them.
    fn skip(&mut self, length: usize) {
        self.rest = self.rest[length..].trim_ascii_start();
    }
}
