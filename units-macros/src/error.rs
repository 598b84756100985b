//! An error on the user's own tokens.

use proc_macro2::{Span, TokenStream};
use quote::quote_spanned;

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

    pub fn to_compile_error(&self) -> TokenStream {
        let message = &self.message;
        let (path, body) =
            (quote_spanned!(self.first=> ::core::compile_error!), quote_spanned!(self.last=> { #message }));
        path.into_iter().chain(body).collect()
    }

    /// As a type, `compile_error!` is merely `()`. As a length it is an error, which spreads to all that names it.
    pub fn to_type(&self) -> TokenStream {
        let error = self.to_compile_error();
        quote::quote!(<[(); #error] as ::core::iter::IntoIterator>::Item)
    }
}
