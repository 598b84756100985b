//! Where the items of a block go.

use proc_macro::{Ident, TokenTree};

use super::ast::{Attributes, Named};
use super::expand::{Expander, PrefixPaths};
use crate::text::name_of;
use crate::tokens::{Tokens, ident};

/// A user's block: every item in the scope of the call, which may be a function.
pub fn block(expander: &Expander<'_>, krate: &TokenTree) -> Tokens {
    let block = expander.block;
    let import = quote!(use #krate::__private as __units;);
    let allowance = if block.has_deprecated { quote!(#[allow(deprecated)]) } else { Tokens::default() };
    let paths = PrefixPaths { standard: quote!(#krate::prefixes::), own: Tokens::default() };
    let mut items = Tokens::default();
    for (_, unit, name) in expander.sound_units() {
        items.push(&Expander::declare_unit(unit, name));
    }
    for prefix in expander.own_prefixes() {
        items.push(&prefix.declare());
    }
    if let Some(module) = &block.symbols {
        items = with_symbols(expander, module, &items, &import);
    }
    for index in 0..block.categories.len() {
        items.push(&expander.declare_category(index));
    }
    for index in 0..block.units.len() {
        items.push(&expander.aliases(index, &paths));
    }
    if let Some(Named { attributes, name }) = &block.system {
        let (others, conditions, value) = (&attributes.others, &attributes.conditions, expander.system(&name_of(name)));
        let note = " The units of this block, for a run-time registry.";
        items.push(&quote! {
            #others #conditions #allowance #[doc = ""] #[doc = #note]
            pub static #name: #krate::System = { #import #value };
        });
    }
    let (errors, implementations) = (expander.report_errors(), expander.implementations());
    quote!(#errors #items #allowance const _: () = { #import #implementations };)
}

/// A module cannot name the items of the function around it, so the types are declared inside it and re-exported.
fn with_symbols(expander: &Expander<'_>, module: &Named, types: &Tokens, import: &Tokens) -> Tokens {
    let Named { attributes, name } = module;
    let (others, conditions) = (&attributes.others, &attributes.conditions);
    // An import cannot start from a name that a macro declares and a glob brings too, so this one is unique.
    let home = ident(&format!("__units_{:016x}", expander.identities.id("symbols", "")));
    let declared = quote!(__declared::);
    let paths = PrefixPaths { standard: quote!(__units::prefixes::), own: declared.clone() };
    let (mut values, mut exports) = (import.clone(), Tokens::default());
    let mut export = |attributes: &Attributes, item: &Ident| {
        let attributes = attributes.for_export();
        exports.push(&quote!(#attributes pub use #home::__declared::#item;));
    };
    for index in 0..expander.block.units.len() {
        values.push(&expander.constants(index, &declared, &paths));
    }
    for (_, unit, name) in expander.sound_units() {
        export(&unit.attributes, name);
    }
    for prefix in expander.own_prefixes() {
        values.push(&prefix.appliers(&expander.types, &declared));
        for name in &prefix.types {
            export(&prefix.attributes, name);
        }
    }
    let (note, export) = (" The units of this block as values.", attributes.for_export());
    quote! {
        #[doc(hidden)]
        pub mod #home {
            pub mod __declared { #types }
            #others #conditions #[doc = ""] #[doc = #note]
            pub mod #name { use super::__declared; #values }
        }
        #export pub use #home::#name;
        #exports
    }
}

/// The catalogue: `NAME_units` and `NAME_categories` for each section, `symbols`, and the system `STANDARD`.
pub fn catalogue(expander: &Expander<'_>, modules: &[String]) -> Tokens {
    let paths = PrefixPaths { standard: Tokens::default(), own: Tokens::default() };
    let (mut imports, mut sections, mut constants) = <(Tokens, Tokens, Tokens)>::default();
    imports.push(&quote!(
        use crate::__private::*;
    ));
    for (section, module) in modules.iter().enumerate() {
        let (mut units, mut categories) = <(Tokens, Tokens)>::default();
        for (index, unit, name) in expander.sound_units() {
            if unit.section == section {
                units.push(&Expander::declare_unit(unit, name));
                units.push(&expander.aliases(index, &paths));
                constants.push(&expander.constants(index, &Tokens::default(), &paths));
                constants.push(&expander.printed_constants(index));
            }
        }
        for (index, category) in expander.block.categories.iter().enumerate() {
            if category.section == section {
                categories.push(&expander.declare_category(index));
            }
        }
        let (units_module, categories_module) =
            (ident(&format!("{module}_units")), ident(&format!("{module}_categories")));
        sections.push(&quote! {
            mod #units_module { use crate::prefixes::*; #units }
            mod #categories_module { #categories }
        });
        imports.push(&quote!(use crate::catalogue::{#units_module::*, #categories_module::*};));
    }
    let (errors, implementations, system) =
        (expander.report_errors(), expander.implementations(), expander.system("STANDARD"));
    let note = "Every unit of the catalogue.";
    quote! {
        #errors #sections
        pub(crate) mod symbols { use crate::prefixes::*; #imports #constants }
        #[doc = #note]
        pub const STANDARD: crate::System = { #imports #system };
        const _: () = { #imports #implementations };
    }
}
