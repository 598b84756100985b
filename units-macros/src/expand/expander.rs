//! What every part of a block's expansion needs, and the expansion of its errors.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::Error;
use units_syntax::prefix::STANDARD;

use super::algebra::Algebra;
use super::syntax::error_type;
use crate::parse::ast::{Block, Unit};
use crate::resolve::meaning::{Meanings, Outside};
use crate::resolve::names::Names;
use crate::resolve::{Identities, Prefix, Resolved};

pub struct Expander<'a> {
    pub block: &'a Block,
    pub identities: &'a Identities,
    pub names: &'a Names,
    pub meanings: &'a Meanings,
    pub errors: &'a [Error],
    pub algebra: Algebra,
}

impl<'a> Expander<'a> {
    pub fn new(resolved: &'a Resolved<'_>, errors: &'a [Error], algebra: Algebra) -> Self {
        let Resolved { block, identities, names, meanings } = resolved;
        Self { block, identities, names, meanings, errors, algebra }
    }

    /// The units that no error has left without a meaning, each with its index and its type.
    pub fn valid_units(&self) -> impl Iterator<Item = (usize, &Unit, &Ident)> {
        let valid = (0..self.block.units.len()).filter(|&index| self.meanings.units[index].is_some());
        valid.map(|index| (index, &self.block.units[index], &self.names.units[index].types[0]))
    }

    pub fn own_prefixes(&self) -> &[Prefix] {
        &self.names.prefixes[STANDARD.len()..]
    }

    /// The alias of the block's first [`error_type`], which stands in for whatever has no meaning.
    pub fn error_alias(&self) -> Ident {
        format_ident!("UnitsError{:016x}", self.identities.block)
    }

    /// Each error is raised by a type. As an item, `compile_error!` would stop rustc from reporting unknown names.
    pub fn report_errors(&self) -> Option<TokenStream> {
        let mut errors = self.errors.iter().map(error_type);
        let (first, alias) = (errors.next()?, self.error_alias());
        // A definition that is left out may name an unknown unit too, so rustc is made to look up each outside name.
        // Under a `#[cfg]` such a name need not exist.
        let outside = if self.block.has_conditions() { &[] } else { self.meanings.outside.as_slice() };
        let outside = outside.iter().map(|outside| match outside {
            Outside::Unit(alias) => alias.to_token_stream(),
            Outside::Kind(path) => path.clone(),
        });
        Some(quote! {
            type #alias = #first;
            #(const _: () = { type Error = #errors; };)*
            const _: () = { type Used = (#(#outside,)*); };
        })
    }
}
