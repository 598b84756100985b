//! An error on the user's own tokens.

use crate::tokens::Tokens;
use proc_macro::Span;

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Stable Rust cannot join two spans, but an error can start at one and end at another.
#[derive(Clone)]
pub struct Error {
    first: Span,
    last: Span,
    message: String,
}

impl Error {
    pub fn new(span: Span, message: impl Into<String>) -> Self {
        Self::between(span, span, message.into())
    }

    pub fn between(first: Span, last: Span, message: String) -> Self {
        Self { first, last, message }
    }

    pub fn to_compile_error(&self) -> Tokens {
        let message = &self.message;
        let (path, body) =
            (quote_spanned!(self.first=> ::core::compile_error!), quote_spanned!(self.last=> { #message }));
        quote!(#path #body)
    }

    /// As a type, `compile_error!` is merely `()`. As a length it is an error, which spreads to all that names it.
    pub fn to_type(&self) -> Tokens {
        let error = self.to_compile_error();
        quote!(<[(); #error] as ::core::iter::IntoIterator>::Item)
    }
}
