//! The types, aliases and constants that each unit and category becomes.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use super::attributes::{derive_marker_traits, for_alias, for_declaration, for_mention};
use super::expander::Expander;
use super::syntax::{error_type, ident, value_ident};
use crate::parse::ast::{Body, Category, CategoryBody, Unit};
use crate::parse::symbol::{ALIAS_PREFIX, GREEK_MU, MICRO_SIGN, alias_of};
use crate::resolve::generated;
use crate::resolve::names::Spelling;

/// The paths from an item to the prefix types, each with its last `::`. `None` means that they are in scope.
pub struct PrefixPaths {
    pub standard: Option<TokenStream>,
    pub own: Option<TokenStream>,
}

pub fn declare_unit(unit: &Unit, name: &Ident) -> TokenStream {
    let identifier = &unit.head.identifier.text;
    let summary = match &unit.body {
        Body::Derived { definition, .. } => format!(" `{identifier}` = `{}`", definition.text),
        Body::Level { multiplier, reference } => format!(" `{identifier}` = `{multiplier} log {}`", reference.text),
        _ => format!(" `{identifier}`, a base unit."),
    };
    let (attributes, mention) = (for_declaration(&unit.attributes, &summary), for_mention(&unit.attributes));
    let derive = derive_marker_traits();
    quote! {
        #attributes #derive pub struct #name {}
        #mention impl ::core::cmp::Eq for #name {}
    }
}

impl Expander<'_> {
    /// The other long names as types, and each spelling as the hidden alias that `q!` looks up.
    pub fn aliases(&self, index: usize, paths: &PrefixPaths) -> TokenStream {
        let (unit, names) = (&self.block.units[index], &self.names.units[index]);
        let (attributes, span) = (for_alias(&unit.attributes), generated(unit.head.identifier.span));
        let (target, other_types) = match self.meanings.units[index] {
            Some(_) => (names.types[0].clone(), &names.types[1..]),
            None => (self.error_alias(), &names.types[..]),
        };
        let note = format!("Another name for [`{target}`].");
        let hidden = if unit.attributes.is_hidden { attributes.clone() } else { quote!(#[doc(hidden)] #attributes) };
        // A unit with no long name has the alias of its symbol as the name of its type.
        let own_name = names.types.first().map(Ident::to_string).unwrap_or_default();
        let spellings = names.spellings.iter().filter(|spelling| spelling.alias != own_name).map(|spelling| {
            let alias = Ident::new(&spelling.alias, span);
            let (conditions, target) = self.prefixed(spelling, &target, paths);
            let misspellings = self.misspellings(spelling);
            quote_spanned!(span=> #hidden #misspellings #conditions pub type #alias = #target;)
        });
        quote!(#(#[doc = #note] #attributes pub type #other_types = #target;)* #(#spellings)*)
    }

    /// The attribute that makes rustc offer this spelling for the usual mistakes in it.
    fn misspellings(&self, spelling: &Spelling) -> Option<TokenStream> {
        let symbol = spelling.alias.strip_prefix(ALIAS_PREFIX)?;
        let line = self.block.misspellings.iter().find(|line| line.symbol.text == symbol)?;
        let aliases = line.wrong.iter().map(|word| alias_of(&word.text));
        Some(quote!(#[doc(alias(#(#aliases),*))]))
    }

    /// The constants of a unit for a module of symbols, where `module` is the path to its type.
    pub fn constants(&self, index: usize, module: Option<&TokenStream>, paths: &PrefixPaths) -> TokenStream {
        let (unit, names) = (&self.block.units[index], &self.names.units[index]);
        if unit.body.is_level() {
            return TokenStream::new();
        }
        let target = match (&self.meanings.units[index], self.errors.first()) {
            // The error alias is out of scope here. This raises the same error again, which rustc prints only once.
            (None, Some(error)) => error_type(error),
            _ => names.types.first().map(|name| quote!(#module #name)).unwrap_or_default(),
        };
        let (attributes, span) = (for_alias(&unit.attributes), generated(unit.head.identifier.span));
        let (attributes, symbol) = (quote!(#[doc = "A unit as a value."] #attributes), self.algebra.item("Symbol"));
        let value = quote!(#symbol::new());
        let constants = names.spellings.iter().filter_map(|spelling| {
            let name = value_ident(spelling.constant.as_ref()?, span)?;
            let (conditions, target) = self.prefixed(spelling, &target, paths);
            Some(quote!(#attributes #conditions pub const #name: #symbol<#target> = #value;))
        });
        constants.collect()
    }

    /// The constants again under the symbols that print, where those are letters outside ASCII: `kΩ`, and `µF` with
    /// either mu. Only the catalogue has them, since they would raise lints in a user's crate.
    pub fn printed_constants(&self, index: usize) -> TokenStream {
        let head = &self.block.units[index].head;
        let prefixes = self.names.units[index].prefixes.iter().map(|&prefix| &self.names.prefixes[prefix]);
        let prefixes = prefixes.map(|prefix| (prefix.identifier.as_str(), prefix.symbol.as_str()));
        let mut items = TokenStream::new();
        if self.block.units[index].body.is_level() {
            return items;
        }
        for (prefix_identifier, prefix_symbol) in std::iter::once(("", "")).chain(prefixes) {
            let plain = [prefix_identifier, &head.identifier.text].concat();
            let printed = [prefix_symbol, head.symbol()].concat();
            let is_ours = || self.names.readings.get(&alias_of(&plain)).is_some_and(|reading| reading.unit == index);
            if !printed.is_ascii() && printed.chars().all(char::is_alphabetic) && is_ours() {
                let with_greek_mu = printed.strip_prefix(MICRO_SIGN).map(|rest| format!("{GREEK_MU}{rest}"));
                let names = std::iter::once(&printed).chain(&with_greek_mu).map(|name| ident(name));
                let plain = ident(&plain);
                items.extend([quote!(#(pub use self::#plain as #names;)*)]);
            }
        }
        items
    }

    /// The conditions of a spelling's prefix, and the type of `unit` under that prefix.
    fn prefixed(
        &self,
        spelling: &Spelling,
        unit: &dyn ToTokens,
        paths: &PrefixPaths,
    ) -> (Option<TokenStream>, TokenStream) {
        let Some(prefix) = spelling.prefix.map(|index| &self.names.prefixes[index]) else {
            return (None, unit.to_token_stream());
        };
        let (path, name) = (if prefix.standard.is_some() { &paths.standard } else { &paths.own }, &prefix.types[0]);
        (prefix.standard.is_none().then(|| for_mention(&prefix.attributes)), quote!(#path #name<#unit>))
    }

    pub fn declare_category(&self, index: usize) -> Option<TokenStream> {
        let Category { attributes, name, body, .. } = &self.block.categories[index];
        let summary = match (body, &self.meanings.categories[index]) {
            _ if !self.names.is_category_named[index] => return None,
            (CategoryBody::Dimension(unit), Some(_)) => {
                format!(" The base dimension of `{}`.", self.block.units[*unit].head.identifier.text)
            }
            (CategoryBody::Kind(definition), Some(_)) => format!(" A kind of quantity in `{}`.", definition.text),
            (CategoryBody::Under(parent), Some(_)) => format!(" A kind of `{}`.", parent.last.text),
            (CategoryBody::Unreadable, _) | (_, None) => {
                let (conditions, error) = (&attributes.conditions, self.error_alias());
                return Some(quote!(#conditions pub type #name = #error;));
            }
        };
        let attributes = for_declaration(attributes, &summary);
        Some(quote!(#attributes #[derive(Debug)] pub enum #name {}))
    }
}
