//! Writes what the resolver worked out as types of the algebra.

use proc_macro2::TokenStream;
use quote::quote;

use super::expander::Expander;
use crate::resolve::meaning::{Origin, Outside, Product};

/// One of the three products that make up the meaning of a unit.
#[derive(Clone, Copy)]
pub enum Part {
    Magnitude,
    Dimension,
    Kinds,
}

impl Expander<'_> {
    /// A product as a list in the algebra. Each outside name in it contributes this `part` of its own meaning.
    pub fn list(&self, product: &Product, part: Part) -> TokenStream {
        let private = &self.algebra.private;
        let (part, atom) = match part {
            Part::Magnitude => (quote!(Magnitude), self.algebra.item("OfCategory")),
            Part::Dimension => (quote!(Dimension), self.algebra.item("OfCategory")),
            Part::Kinds => (quote!(Kinds), self.algebra.item("Carried")),
        };
        // A magnitude has only a number of its own, and the other two have only categories.
        let mut list = if product.categories.is_empty() {
            self.algebra.number(&product.number)
        } else {
            let mut categories: Vec<_> = product.categories.iter().collect();
            categories.sort_by_key(|&(&index, _)| &self.identities.categories[index].key);
            self.algebra.list(categories.into_iter().map(|(&index, &exponent)| {
                let name = &self.block.categories[index].name;
                (quote!(#atom<#name>), exponent)
            }))
        };
        for (&index, &exponent) in product.outside.iter() {
            let factor = match &self.meanings.outside[index] {
                Outside::Unit(alias) => quote!(<#alias as #private UnitExpr>::#part),
                Outside::Kind(path) => quote!(<#path as #private Category>::#part),
            };
            let exponent = self.algebra.exponent(exponent);
            list = quote!(#private TimesList<#list, #factor, #exponent>);
        }
        list
    }

    pub fn origin(&self, origin: &Origin) -> TokenStream {
        let private = &self.algebra.private;
        match origin {
            Origin::Absolute => quote!(#private Absolute),
            Origin::Outside(alias) => quote!(<#alias as #private Atom>::Origin),
            Origin::Declared(place) => {
                let place = self.origin(place);
                quote!(<#place as #private Origin>::AsZero)
            }
            Origin::Shifted { unit, sign, distance, from } => {
                let key = self.algebra.key(&self.identities.units[*unit].key, self.algebra.key_end());
                let (sign, distance, from) =
                    (self.algebra.integer(*sign), self.list(distance, Part::Magnitude), self.origin(from));
                quote!(#private Shifted<#key, #sign, #distance, #from>)
            }
        }
    }
}
