//! The constant data of a block's units, which printing and the run-time registry read.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::expander::Expander;
use crate::parse::ast::Word;

impl Expander<'_> {
    /// The constant data of a unit, whose size, dimension and kinds are those of `atom`.
    pub fn definition(&self, index: usize, atom: &TokenStream) -> TokenStream {
        let (unit, private) = (&self.block.units[index], &self.algebra.private);
        let (identifier, symbol) = (&unit.head.identifier.text, unit.head.symbol());
        let id = Literal::u64_unsuffixed(self.identities.units[index].id);
        let (also, long_names) = (self.strings(&unit.options.also), self.strings(&unit.head.long_names));
        let prefixes = self.prefixes(index);
        quote!(#private Definition::of::<#atom>(#id, #identifier, #symbol, #also, #long_names, #prefixes))
    }

    fn prefixes(&self, index: usize) -> TokenStream {
        let (private, names) = (&self.algebra.private, &self.names.units[index]);
        let (mut standard, mut custom) = (0, Vec::new());
        for prefix in names.prefixes.iter().map(|&prefix| &self.names.prefixes[prefix]) {
            let (name, conditions) = (&prefix.types[0], &prefix.attributes.conditions);
            match prefix.standard {
                Some(bit) => standard |= 1 << bit,
                None => custom.push(quote!(#conditions <#name<Self> as #private Prefixing>::PREFIX)),
            }
        }
        let (standard, shadowed) = (Literal::u32_unsuffixed(standard), Literal::u32_unsuffixed(names.shadowed));
        let custom = self.slice(&custom, "NO_PREFIXES");
        quote!(#private Prefixes { standard: #standard, shadowed: #shadowed, custom: #custom })
    }

    fn strings(&self, words: &[Word]) -> TokenStream {
        let strings: Vec<_> = words.iter().map(|Word { text, .. }| quote!(#text)).collect();
        self.slice(&strings, "NO_NAMES")
    }

    /// Every `&[]` would be one more constant for rustc to evaluate, so empty slices share the constant `empty`.
    fn slice(&self, items: &[TokenStream], empty: &str) -> TokenStream {
        if items.is_empty() { self.algebra.item(empty) } else { quote!(&[#(#items,)*]) }
    }

    /// The value of a `System` with all the units.
    pub fn system(&self, name: &str) -> TokenStream {
        let private = &self.algebra.private;
        let units = self.valid_units().map(|(_, unit, name)| {
            let conditions = &unit.attributes.conditions;
            let source = self.algebra.item(if unit.body.is_level() { "LevelExpr" } else { "Declared" });
            quote!(#conditions <#name as #source>::DEFINITION)
        });
        quote!(#private system(#name, &[#(#units,)*]))
    }
}
