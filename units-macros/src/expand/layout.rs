//! Where the items of a block go.

use proc_macro2::{TokenStream, TokenTree};
use quote::{format_ident, quote};
use syn::Error;
use syn::ext::IdentExt;

use super::algebra::Algebra;
use super::attributes::{for_declaration, for_export};
use super::declarations::{PrefixPaths, declare_unit};
use super::expander::Expander;
use super::prefix;
use crate::parse::ast::Named;
use crate::resolve::Resolved;

/// A user's block: every item in the scope of the call, which may be a function.
pub fn block(krate: &TokenTree, resolved: &Resolved<'_>, errors: &[Error]) -> TokenStream {
    let (block, import) = (resolved.block, quote!(use #krate::__private as __units;));
    let expander = Expander::new(resolved, errors, Algebra::at(quote!(__units::)));
    let allowance = block.has_deprecated.then(|| quote!(#[allow(deprecated)]));
    let units = expander.valid_units().map(|(_, unit, name)| declare_unit(unit, name));
    let mut types: TokenStream = units.chain(expander.own_prefixes().iter().map(prefix::declare)).collect();
    if let Some(module) = &block.symbols {
        types = with_symbols(&expander, module, &types, &import);
    }
    let categories = (0..block.categories.len()).map(|index| expander.declare_category(index));
    let paths = PrefixPaths { standard: Some(quote!(#krate::prefixes::)), own: None };
    let aliases = (0..block.units.len()).map(|index| expander.aliases(index, &paths));
    let system = block.system.as_ref().map(|Named { attributes, name }| {
        let attributes = for_declaration(attributes, " The units of this block, for a run-time registry.");
        let value = expander.system(&name.unraw().to_string());
        quote!(#attributes #allowance pub static #name: #krate::System = { #import #value };)
    });
    let (errors, implementations) = (expander.report_errors(), expander.implementations());
    quote!(#errors #types #(#categories)* #(#aliases)* #system #allowance const _: () = { #import #implementations };)
}

/// A module cannot name the items of the function around it, so the types are declared inside it and re-exported.
fn with_symbols(expander: &Expander<'_>, module: &Named, types: &TokenStream, import: &TokenStream) -> TokenStream {
    // rustc refuses an import that starts from a name which a macro declares and a glob also brings. So the
    // re-exports start from a module with a unique name.
    let home = format_ident!("__units_{:016x}", expander.identities.block);
    let declared = quote!(__declared::);
    let paths = PrefixPaths { standard: Some(quote!(__units::prefixes::)), own: Some(declared.clone()) };
    let constants = (0..expander.block.units.len()).map(|index| expander.constants(index, Some(&declared), &paths));
    let prefixes = expander.own_prefixes();
    let appliers = prefixes.iter().map(|prefix| prefix::appliers(prefix, &expander.algebra, &declared));
    let unit_types = expander.valid_units().map(|(_, unit, name)| (&unit.attributes, name));
    let prefix_types = prefixes.iter().flat_map(|prefix| prefix.types.iter().map(|name| (&prefix.attributes, name)));
    let exports = unit_types.chain(prefix_types).map(|(attributes, name)| {
        let attributes = for_export(attributes);
        quote!(#attributes pub use #home::__declared::#name;)
    });
    let (name, export) = (&module.name, for_export(&module.attributes));
    let attributes = for_declaration(&module.attributes, " The units of this block as values.");
    quote! {
        #[doc(hidden)]
        pub mod #home {
            pub mod __declared { #types }
            #attributes
            pub mod #name { use super::__declared; #import #(#constants)* #(#appliers)* }
        }
        #export pub use #home::#name;
        #(#exports)*
    }
}

/// The catalogue: `NAME_units`, `NAME_categories` and `NAME_symbols` for each section, and the system `STANDARD`.
pub fn catalogue(resolved: &Resolved<'_>, errors: &[Error]) -> TokenStream {
    // Each segment of a path costs build time, and no name of the catalogue clashes with the hidden module's.
    let expander = Expander::new(resolved, errors, Algebra::in_scope());
    let paths = PrefixPaths { standard: None, own: None };
    let (mut imports, mut sections) = (Vec::new(), Vec::new());
    for (section, module) in resolved.block.sections.iter().enumerate() {
        let (mut units, mut constants) = (Vec::new(), Vec::new());
        for (index, unit, name) in expander.valid_units().filter(|(_, unit, _)| unit.section == section) {
            units.extend([declare_unit(unit, name), expander.aliases(index, &paths)]);
            constants.extend([expander.constants(index, None, &paths), expander.printed_constants(index)]);
        }
        let categories = resolved.block.categories.iter().enumerate().filter(|(_, it)| it.section == section);
        let categories = categories.map(|(index, _)| expander.declare_category(index));
        let (units_module, categories_module) = (format_ident!("{module}_units"), format_ident!("{module}_categories"));
        let symbols_module = format_ident!("{module}_symbols");
        sections.push(quote! {
            mod #units_module { use crate::prefixes::*; #(#units)* }
            mod #categories_module { #(#categories)* }
            mod #symbols_module { use super::#units_module::*; use crate::__private::Symbol; use crate::prefixes::*; #(#constants)* }
        });
        imports.push(quote!(use crate::catalogue::{#units_module::*, #categories_module::*};));
    }
    let imports = quote!(use crate::__private::*; #(#imports)*);
    let (errors, implementations) = (expander.report_errors(), expander.implementations());
    let system = expander.system("STANDARD");
    quote! {
        #errors #(#sections)*
        #[doc = "Every unit of the catalogue."]
        pub const STANDARD: crate::System = { #imports #system };
        const _: () = { #imports #implementations };
    }
}
