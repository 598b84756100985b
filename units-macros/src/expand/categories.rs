//! The trait implementations that make a type a base dimension or a kind.

use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::ext::IdentExt;

use super::expander::Expander;
use super::meanings::Part;
use crate::parse::ast::{CategoryBody, KindPath};

impl Expander<'_> {
    pub fn implement_category(&self, index: usize) -> Option<TokenStream> {
        let (category, meaning) = (&self.block.categories[index], self.meanings.categories[index].as_ref()?);
        let (private, name, conditions) = (&self.algebra.private, &category.name, &category.attributes.conditions);
        let text = name.unraw().to_string();
        let identity = &self.identities.categories[index];
        let id = Literal::u64_unsuffixed(identity.id);
        let base = if let CategoryBody::Dimension(unit) = category.body {
            let prefix = self.meanings.units[unit].as_ref().and_then(|unit| unit.coherent_prefix);
            let prefix = prefix.map_or("", |prefix| &self.names.prefixes[prefix].symbol);
            let coherent = [prefix, self.block.units[unit].head.symbol()].concat();
            quote!(Dimension(&#private Dimension { id: #id, name: #text, coherent: #coherent }))
        } else {
            quote!(Kind(&#private Kind::of::<Self>(#id, #text)))
        };
        let (lead, key) = self.algebra.lead_and_key(&identity.key, self.algebra.key_end());
        let (dimension, kinds) =
            (self.list(&meaning.dimension, Part::Dimension), self.list(&meaning.kinds, Part::Kinds));
        let lineage = self.implement_lineage(index);
        Some(quote! {
            #lineage
            #conditions #[diagnostic::do_not_recommend]
            impl #private Category for #name {
                const BASE: #private Base = #private Base::#base;
                type Lead = #lead;
                type Key = #key;
                type Dimension = #dimension;
                type Kinds = #kinds;
            }
        })
    }

    fn implement_lineage(&self, index: usize) -> TokenStream {
        let (category, private) = (&self.block.categories[index], &self.algebra.private);
        let (name, conditions) = (&category.name, &category.attributes.conditions);
        let ancestors = if let CategoryBody::Under(KindPath { tokens, .. }) = &category.body {
            quote!(<#tokens as #private Lineage>::Line)
        } else {
            self.algebra.item("Nil")
        };
        let (line, mark) = if matches!(category.body, CategoryBody::Dimension(_)) {
            (self.algebra.item("Nil"), self.algebra.item("One"))
        } else {
            (quote!(#private LineOf<Self>), quote!(#private OfKind<Self>))
        };
        let key = self.algebra.key(&self.identities.categories[index].key, self.algebra.key_end());
        quote! {
            #conditions #[doc(hidden)] #[diagnostic::do_not_recommend]
            impl #private Lineage for #name {
                type Ancestors = #ancestors;
                type Line = #line;
                type Mark = #mark;
                type WholeKey = #key;
            }
        }
    }
}
