//! Where the items of a block go.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{format_ident, quote};

use super::ast::Named;
use super::expand::{Expander, PrefixPaths};
use crate::prefix::Prefix;
use crate::text::name_of;

/// A user's block: every item in the scope of the call, which may be a function.
pub fn block(expander: &Expander<'_>, krate: &TokenTree) -> TokenStream {
    let block = expander.block;
    let import = quote!(use #krate::__private as __units;);
    let paths = PrefixPaths { standard: quote!(#krate::prefixes::), own: TokenStream::new() };
    let units = expander.sound_units().map(|(_, unit, name)| Expander::declare_unit(unit, name));
    let mut types: TokenStream = units.chain(expander.own_prefixes().map(Prefix::declare)).collect();
    if let Some(module) = &block.symbols {
        types = with_symbols(expander, module, &types, &import);
    }
    let categories = (0..block.categories.len()).map(|index| expander.declare_category(index));
    let aliases = (0..block.units.len()).map(|index| expander.aliases(index, &paths));
    let system = block.system.as_ref().map(|Named { attributes, name }| {
        let (others, conditions, value) = (&attributes.others, &attributes.conditions, expander.system(&name_of(name)));
        quote! {
            #others #conditions
            #[doc = ""] #[doc = " The units of this block, for a run-time registry."]
            pub static #name: #krate::System = { #import #value };
        }
    });
    let (errors, implementations) = (expander.report_errors(), expander.implementations());
    quote! {
        #errors #types #(#categories)* #(#aliases)* #system
        const _: () = { #import #implementations };
    }
}

/// A module cannot name the items of the function around it, so the types are declared inside it and re-exported.
fn with_symbols(expander: &Expander<'_>, module: &Named, types: &TokenStream, import: &TokenStream) -> TokenStream {
    let Named { attributes, name } = module;
    let (others, conditions) = (&attributes.others, &attributes.conditions);
    // An import cannot start from a name that a macro declares and a glob brings too, so this one is unique.
    let home = format_ident!("__units_{:016x}", expander.identities.id("symbols", ""));
    let declared = quote!(__declared::);
    let paths = PrefixPaths { standard: quote!(__units::prefixes::), own: declared.clone() };
    let constants = (0..expander.block.units.len()).map(|index| expander.constants(index, &declared, &paths));
    let appliers = expander.own_prefixes().map(|prefix| prefix.appliers(&expander.types, &declared));
    let units = expander.sound_units().map(|(_, unit, name)| (&unit.attributes.conditions, name));
    let prefixes =
        expander.own_prefixes().flat_map(|prefix| prefix.types.iter().map(|name| (&prefix.conditions, name)));
    let exports = units
        .chain(prefixes)
        .map(|(conditions, item)| quote!(#conditions #[doc(inline)] pub use #home::__declared::#item;));
    let values = quote!(#import #(#constants)* #(#appliers)*);
    quote! {
        #[doc(hidden)]
        pub mod #home {
            pub mod __declared { #types }
            #others #conditions #[doc = ""] #[doc = " The units of this block as values."]
            pub mod #name { use super::__declared; #values }
        }
        #conditions #[doc(inline)]
        pub use #home::#name;
        #(#exports)*
    }
}

/// The catalogue: `NAME_units` and `NAME_categories` for each section, `symbols`, and the system `STANDARD`.
pub fn catalogue(expander: &Expander<'_>, modules: &[Ident]) -> TokenStream {
    let block = expander.block;
    let paths = PrefixPaths { standard: TokenStream::new(), own: TokenStream::new() };
    let mut imports = quote!(
        use crate::__private as __units;
    );
    let mut sections = TokenStream::new();
    for (section, module) in modules.iter().enumerate() {
        let [units_module, categories_module] = ["units", "categories"].map(|part| format_ident!("{module}_{part}"));
        let units = expander.sound_units().filter(|(_, unit, _)| unit.section == section);
        let units =
            units.flat_map(|(index, unit, name)| [Expander::declare_unit(unit, name), expander.aliases(index, &paths)]);
        let categories = (0..block.categories.len()).filter(|&index| block.categories[index].section == section);
        let categories = categories.map(|index| expander.declare_category(index));
        sections.extend(quote! {
            mod #units_module { use crate::prefixes::*; #(#units)* }
            mod #categories_module { #(#categories)* }
        });
        imports.extend(quote!(use crate::catalogue::{#units_module::*, #categories_module::*};));
    }
    let constants = expander.sound_units().map(|(index, ..)| expander.constants(index, &TokenStream::new(), &paths));
    let printed = expander.sound_units().map(|(index, ..)| expander.printed_constants(index));
    let (errors, implementations, system) =
        (expander.report_errors(), expander.implementations(), expander.system("STANDARD"));
    quote! {
        #errors #sections
        pub(crate) mod symbols { use crate::prefixes::*; #imports #(#constants)* #(#printed)* }
        /// Every unit of the catalogue.
        pub static STANDARD: crate::System = { #imports #system };
        const _: () = { #imports #implementations };
    }
}
