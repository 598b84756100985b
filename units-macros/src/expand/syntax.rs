//! Small pieces of Rust that the expansions share.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;
use syn::Error;

pub fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

/// The name of a constant or a function, if Rust allows it. It is raw because `in` and `as` are symbols.
pub fn value_ident(name: &str, span: Span) -> Option<Ident> {
    if matches!(name, "_" | "self" | "Self" | "super" | "crate") { None } else { Some(Ident::new_raw(name, span)) }
}

/// An integer with its sign as a token of its own, because rust-analyzer cannot read `-2` as one token.
pub fn signed(value: i32) -> TokenStream {
    let magnitude = Literal::u32_unsuffixed(value.unsigned_abs());
    if value < 0 { quote!(-#magnitude) } else { quote!(#magnitude) }
}

/// A type that raises `error`, and about whose uses rustc reports nothing more.
///
/// In the place of a type, `compile_error!` would count as `()`. As the length of an array, it spoils the whole type.
pub fn error_type(error: &Error) -> TokenStream {
    let error = error.to_compile_error();
    quote!(<[(); #error] as ::core::iter::IntoIterator>::Item)
}
