//! The macros behind `units!`, `q!`, `u!`, `calc!` and `parse_in!`.
//!
//! This crate is an implementation detail with no stable API. Depend on `units-dsl`, whose wrappers pass `$crate` as
//! the first token, so that a renamed or re-exported dependency works.
//!
//! There are three stages, and each uses only those before it:
//!
//! 1. `parse` turns tokens into a syntax tree.
//! 2. `resolve` checks the names of a `units!` block and works out its definitions. `q!` and `u!` skip this stage,
//!    because rustc looks their symbols up.
//! 3. `expand` writes the code.
//!
//! In a block, each stage records its errors and goes on, so that all the mistakes are reported together. What a
//! mistake leaves undefined expands to a type that is already in error, about which rustc says nothing more.

mod calc;
mod expand;
mod manual;
mod parse;
mod parse_in;
mod resolve;
#[cfg(feature = "state")]
mod state;
#[cfg(test)]
mod tests;

use proc_macro2::{Span, TokenStream, TokenTree};
use syn::Error;

use crate::parse::Errors;
use crate::resolve::Home;

/// Expands `units!`.
#[proc_macro]
pub fn units(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    with_crate(input, |krate, tokens| {
        let file = tokens.first().map_or_else(Span::call_site, TokenTree::span).unwrap().file();
        expand_block(krate, tokens, Home::of_block(&file, tokens))
    })
}

/// Expands `q!`.
#[proc_macro]
pub fn quantity(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    with_crate(input, expand_quantity)
}

/// Expands `u!`.
#[proc_macro]
pub fn unit(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    with_crate(input, expand_unit)
}

/// Expands `calc!`.
#[proc_macro]
pub fn calc(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    with_crate(input, calc::expand)
}

/// Expands `parse_in!`.
#[proc_macro]
pub fn parse_in(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    with_crate(input, parse_in::expand)
}

#[cfg(feature = "state")]
#[expect(missing_docs, reason = "it is documented where `units` exports it")]
#[proc_macro_derive(State, attributes(state))]
pub fn state(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    state::derive(input.into()).into()
}

/// Reads a page of the manual, and points its links at the modules that show the other pages.
#[proc_macro]
pub fn manual_page(path: proc_macro::TokenStream) -> proc_macro::TokenStream {
    manual::expand(path.into()).unwrap_or_else(Error::into_compile_error).into()
}

/// Expands the catalogue: `units!` declarations in sections, `module { ... }`, resolved as one block.
#[proc_macro]
pub fn catalogue(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    let mut errors = Errors::default();
    let block = parse::catalogue(&parse::trees(input.into()), &mut errors);
    let resolved = resolve::block(&block, Home::Catalogue, &mut errors);
    expand::catalogue(&resolved, &errors).into()
}

/// Writes the small exponents and the table of their sums.
#[proc_macro]
pub fn exponent_table(_: proc_macro::TokenStream) -> proc_macro::TokenStream {
    expand::exponent_table().into()
}

/// Writes the tables of const generics and small primes.
#[proc_macro]
pub fn number_tables(_: proc_macro::TokenStream) -> proc_macro::TokenStream {
    expand::number_tables().into()
}

/// Writes the types of the standard prefixes, and their appliers.
#[proc_macro]
pub fn standard_prefixes(_: proc_macro::TokenStream) -> proc_macro::TokenStream {
    expand::standard_prefixes().into()
}

fn with_crate(
    input: proc_macro::TokenStream,
    expand: fn(&TokenTree, &[TokenTree]) -> TokenStream,
) -> proc_macro::TokenStream {
    match parse::trees(input.into()).split_first() {
        Some((krate, tokens)) => expand(krate, tokens).into(),
        None => Error::new(Span::call_site(), "call this macro through the `units` crate").into_compile_error().into(),
    }
}

fn expand_block(krate: &TokenTree, tokens: &[TokenTree], home: Home) -> TokenStream {
    let mut errors = Errors::default();
    let block = parse::block(tokens, &mut errors);
    let resolved = resolve::block(&block, home, &mut errors);
    expand::block(krate, &resolved, &errors)
}

fn expand_quantity(krate: &TokenTree, tokens: &[TokenTree]) -> TokenStream {
    parse::quantity(tokens).map_or_else(Error::into_compile_error, |quantity| expand::quantity(krate, &quantity))
}

fn expand_unit(krate: &TokenTree, tokens: &[TokenTree]) -> TokenStream {
    parse::unit(tokens).map_or_else(|error| expand::error_type(&error), |unit| expand::unit(krate, &unit))
}
