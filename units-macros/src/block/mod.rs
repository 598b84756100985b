//! `units!`: tokens are parsed to an [`ast`], its [`names`] are gathered and checked, its definitions are resolved,
//! and the result is expanded.
//!
//! Each stage notes its errors and goes on, so that all the mistakes of a block are reported together. What a mistake
//! leaves undefined expands to a type that is already in error, about which rustc says nothing more.

mod ast;
mod cursor;
mod dictionary;
mod expand;
mod families;
mod identity;
mod implement;
mod layout;
mod meaning;
mod names;
mod options;
mod order;
mod parse;
mod resolve;
mod split;

use proc_macro::TokenTree;

pub use self::ast::Attributes;
use self::ast::Block;
use self::expand::Expander;
use self::identity::Identities;
use self::names::Names;
use crate::error::{Error, Result};
use crate::tokens::Tokens;
use crate::types::Types;

#[derive(Default)]
struct Errors(Vec<Error>);

impl Errors {
    fn at(&mut self, span: proc_macro::Span, message: impl Into<String>) {
        self.0.push(Error::new(span, message));
    }

    fn keep<T>(&mut self, result: Result<T>) -> Option<T> {
        result.map_err(|error| self.0.push(error)).ok()
    }
}

pub fn expand_block(krate: &TokenTree, tokens: &[TokenTree]) -> Tokens {
    let (mut block, mut errors) = (Block::default(), Errors::default());
    parse::declarations(tokens, 0, &mut block, &mut errors);
    let identities = Identities::of_block(tokens);
    analyse(&block, &identities, errors, |expander| layout::block(expander, krate))
}

pub fn expand_catalogue(tokens: &[TokenTree]) -> Tokens {
    let (mut block, mut errors) = (Block::default(), Errors::default());
    let modules = parse::sections(tokens, &mut block, &mut errors);
    analyse(&block, &Identities::Catalogue, errors, |expander| layout::catalogue(expander, &modules))
}

fn analyse(
    block: &Block,
    identities: &Identities,
    mut errors: Errors,
    lay_out: impl FnOnce(&Expander<'_>) -> Tokens,
) -> Tokens {
    let names = Names::gather(block, identities, &mut errors);
    let meanings = resolve::resolve(block, &names, &mut errors);
    // Each step of a path costs build time, and the catalogue has no name that the hidden module's would clash with.
    let private = if matches!(identities, Identities::Catalogue) { Tokens::default() } else { quote!(__units::) };
    let types = Types { private };
    lay_out(&Expander { block, names: &names, meanings: &meanings, identities, errors: &errors.0, types })
}
