//! The macros behind `units!`, `q!` and `u!`.
//!
//! This crate is an implementation detail with no stable API. Depend on `units-dsl`, whose wrappers pass `$crate` as
//! the first token, so that a renamed or re-exported dependency works.

#[macro_use]
mod tokens;

mod block;
mod deferred;
mod error;
mod expression;
mod literal;
mod powers;
mod prefix;
mod quantity;
mod tables;
mod text;
mod types;
mod value;

use proc_macro::{Span, TokenStream, TokenTree};

use crate::error::{Error, Result};
use crate::tokens::{Tokens, trees};
use crate::types::Types;

/// Expands `units!`.
#[proc_macro]
pub fn units(input: TokenStream) -> TokenStream {
    with_crate(input, |krate, tokens| Ok(block::expand_block(krate, tokens)))
}

/// Expands `q!`.
#[proc_macro]
pub fn quantity(input: TokenStream) -> TokenStream {
    with_crate(input, |krate, tokens| quantity::expand_quantity(&Types::through(krate), tokens))
}

/// Expands `u!`.
#[proc_macro]
pub fn unit(input: TokenStream) -> TokenStream {
    with_crate(input, |krate, tokens| {
        Ok(quantity::expand_unit(&Types::through(krate), tokens).unwrap_or_else(|error| error.to_type()))
    })
}

/// Expands the catalogue: `units!` declarations in sections, `module { ... }`, resolved as one block.
#[proc_macro]
pub fn catalogue(input: TokenStream) -> TokenStream {
    block::expand_catalogue(&trees(input)).into_stream()
}

/// Writes the small exponents and the table of their sums.
#[proc_macro]
pub fn exponent_table(_: TokenStream) -> TokenStream {
    tables::exponents().into_stream()
}

/// Writes the tables of const generics and small primes.
#[proc_macro]
pub fn number_tables(_: TokenStream) -> TokenStream {
    tables::numbers().into_stream()
}

/// Writes the types of the standard prefixes, and their appliers.
#[proc_macro]
pub fn standard_prefixes(_: TokenStream) -> TokenStream {
    tables::prefixes().into_stream()
}

/// Leaves the machine code of a function, or of an `impl`, to the crates that call it, in debug builds only.
///
/// rustc generates no code for an inline function until it is used, so a program that reads no units from text does not
/// wait for the parser. In a release build that would put a copy in every codegen unit, so there this does nothing.
#[proc_macro_attribute]
pub fn deferred(_: TokenStream, item: TokenStream) -> TokenStream {
    deferred::mark(&trees(item)).into_stream()
}

fn with_crate(input: TokenStream, expand: fn(&TokenTree, &[TokenTree]) -> Result<Tokens>) -> TokenStream {
    let expanded = match trees(input).split_first() {
        Some((krate, rest)) => expand(krate, rest),
        None => Err(Error::new(Span::call_site(), "call this macro through the `units` crate")),
    };
    expanded.unwrap_or_else(|error| error.to_compile_error()).into_stream()
}
