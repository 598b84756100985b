//! The types, aliases and constants that each declaration becomes. [`layout`](super::layout) puts them in modules.

use proc_macro::Ident;
use units_syntax::prefix::STANDARD;

use super::ast::{Block, Body, CategoryBody, Unit};
use super::identity::Identities;
use super::meaning::{Meanings, Outside};
use super::names::{Names, Spelling, generated};
use crate::error::Error;
use crate::expression::alias_of;
use crate::prefix::{Prefix, derive_marker, value_ident};
use crate::tokens::{Tokens, ident};
use crate::types::Types;

pub struct Expander<'a> {
    pub block: &'a Block,
    pub names: &'a Names,
    pub meanings: &'a Meanings,
    pub identities: &'a Identities,
    pub errors: &'a [Error],
    /// Reaches the hidden module as `__units`, or in the catalogue its items by name. The layout imports either.
    pub types: Types,
}

/// The paths at which an item sees the prefix types.
pub struct PrefixPaths {
    pub standard: Tokens,
    pub own: Tokens,
}

impl Expander<'_> {
    /// The alias of a type that is in error, for which rustc reports nothing more.
    fn error_type(&self) -> Ident {
        ident(&format!("UnitsError{:016x}", self.identities.id("error", "")))
    }

    pub fn report_errors(&self) -> Tokens {
        let Some((first, rest)) = self.errors.split_first() else { return Tokens::default() };
        let (name, first) = (self.error_type(), first.to_type());
        // As an item, `compile_error!` would stop rustc from reporting any unknown name in the module.
        let mut items = quote!(type #name = #first;);
        for error in rest {
            let error = error.to_type();
            items.push(&quote!(const _: () = { type Error = #error; };));
        }
        // A definition that is left out may name an unknown unit too.
        let mut used = Tokens::default();
        if !self.block.has_conditions() {
            for outside in &self.meanings.outside {
                match outside {
                    Outside::Unit(alias) => used.push_item(alias),
                    Outside::Kind(path) => used.push_item(path),
                }
            }
        }
        quote!(#items const _: () = { type Used = (#used); };)
    }

    /// The units that have a meaning, each with its type.
    pub fn sound_units(&self) -> impl Iterator<Item = (usize, &Unit, &Ident)> {
        (0..self.block.units.len()).filter_map(|index| {
            self.meanings.units[index].as_ref()?;
            Some((index, &self.block.units[index], &self.names.units[index].types[0]))
        })
    }

    pub fn own_prefixes(&self) -> &[Prefix] {
        &self.names.prefixes[STANDARD.len()..]
    }

    pub fn declare_unit(unit: &Unit, name: &Ident) -> Tokens {
        let (attributes, conditions, derive) = (&unit.attributes.others, &unit.attributes.conditions, derive_marker());
        let (identifier, mention) = (&unit.head.identifier.text, unit.attributes.for_mention());
        let summary = match &unit.body {
            Body::Derived { definition, .. } => format!(" `{identifier}` = `{}`", definition.text),
            _ => format!(" `{identifier}`, a base unit."),
        };
        quote! {
            #attributes #[doc = ""] #[doc = #summary] #conditions #derive pub struct #name {}
            #mention impl ::core::cmp::Eq for #name {}
        }
    }

    /// The other long names as types, and each spelling as the hidden alias that `q!` looks up.
    pub fn aliases(&self, index: usize, paths: &PrefixPaths) -> Tokens {
        let (unit, names) = (&self.block.units[index], &self.names.units[index]);
        let (attributes, span) = (unit.attributes.for_alias(), generated(unit.head.identifier.span));
        let is_sound = self.meanings.units[index].is_some();
        let target = if is_sound { names.types[0].clone() } else { self.error_type() };
        let note = format!("Another name for [`{target}`].");
        let mut items = Tokens::default();
        for name in &names.types[usize::from(is_sound)..] {
            items.push(&quote!(#[doc = #note] #attributes pub type #name = #target;));
        }
        let (hidden, target) = (
            if unit.attributes.is_hidden { attributes } else { quote!(#[doc(hidden)] #attributes) },
            Tokens::of(&target),
        );
        let own_name = names.types.first().map(Ident::to_string).unwrap_or_default();
        for spelling in &names.spellings {
            if spelling.alias != own_name {
                let alias = Ident::new(&spelling.alias, span);
                let (conditions, target) = self.prefixed(spelling, &target, paths);
                items.push(&quote_spanned!(span=> #hidden #conditions pub type #alias = #target;));
            }
        }
        items
    }

    /// The constants of a unit for a module of symbols, where `module` is the path to its type.
    pub fn constants(&self, index: usize, module: &Tokens, paths: &PrefixPaths) -> Tokens {
        let (unit, names) = (&self.block.units[index], &self.names.units[index]);
        let (attributes, span) = (unit.attributes.for_alias(), generated(unit.head.identifier.span));
        let target = match (&self.meanings.units[index], self.errors.first()) {
            // The same error again, which rustc prints once.
            (None, Some(error)) => error.to_type(),
            _ => names.types.first().map(|name| quote!(#module #name)).unwrap_or_default(),
        };
        let (symbol, note) = (self.types.item("Symbol"), "A unit as a value.");
        let mut items = Tokens::default();
        for spelling in &names.spellings {
            let Some(name) = spelling.constant.as_ref().and_then(|name| value_ident(name, span)) else { continue };
            let (prefix_conditions, target) = self.prefixed(spelling, &target, paths);
            items.push(&quote! {
                #[doc = #note] #attributes #prefix_conditions pub const #name: #symbol<#target> = #symbol::new();
            });
        }
        items
    }

    /// The constants again under the symbols that print, where those are letters outside ASCII: `kΩ`, and `µF` with
    /// either mu. Only the catalogue has them, since they would raise lints in a user's crate.
    pub fn printed_constants(&self, index: usize) -> Tokens {
        let head = &self.block.units[index].head;
        let mut items = Tokens::default();
        let mut add = |identifier: &str, symbol: &str| {
            let (plain, printed) = ([identifier, &head.identifier.text].concat(), [symbol, head.symbol()].concat());
            let is_ours = || self.names.readings.get(&alias_of(&plain)).is_some_and(|reading| reading.unit == index);
            if !printed.is_ascii() && printed.chars().all(char::is_alphabetic) && is_ours() {
                let (plain, name) = (ident(&plain), ident(&printed));
                items.push(&quote!(pub use self::#plain as #name;));
                if let Some(rest) = printed.strip_prefix('\u{b5}') {
                    let greek = ident(&["\u{3bc}", rest].concat());
                    items.push(&quote!(pub use self::#plain as #greek;));
                }
            }
        };
        add("", "");
        for &prefix in &self.names.units[index].prefixes {
            add(&self.names.prefixes[prefix].identifier, &self.names.prefixes[prefix].symbol);
        }
        items
    }

    /// The conditions of a spelling's prefix, and its type.
    fn prefixed(&self, spelling: &Spelling, unit: &Tokens, paths: &PrefixPaths) -> (Tokens, Tokens) {
        let Some(prefix) = spelling.prefix.map(|index| &self.names.prefixes[index]) else {
            return (Tokens::default(), unit.clone());
        };
        let (path, name) = (if prefix.standard.is_some() { &paths.standard } else { &paths.own }, &prefix.types[0]);
        (prefix.attributes.for_mention(), quote!(#path #name<#unit>))
    }

    pub fn declare_category(&self, index: usize) -> Tokens {
        let category = &self.block.categories[index];
        let (name, attributes, conditions) =
            (&category.name, &category.attributes.others, &category.attributes.conditions);
        let summary = match &category.body {
            _ if !self.names.is_category_named[index] => return Tokens::default(),
            _ if self.meanings.categories[index].is_none() => None,
            CategoryBody::Dimension(unit) => {
                Some(format!(" The base dimension of `{}`.", self.block.units[*unit].head.identifier.text))
            }
            CategoryBody::Kind(definition) => Some(format!(" A kind of quantity in `{}`.", definition.text)),
            CategoryBody::Unreadable => None,
        };
        let Some(summary) = summary else {
            let error = self.error_type();
            return quote!(#conditions pub type #name = #error;);
        };
        quote!(#attributes #[doc = ""] #[doc = #summary] #conditions #[derive(Debug)] pub enum #name {})
    }
}
