//! The items that each declaration becomes. [`layout`](super::layout) puts them in modules.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};

use super::ast::{Block, Body, CategoryBody, Unit};
use super::identity::Identities;
use super::meaning::{Meanings, Origin, Outside, Product, UnitMeaning};
use super::names::{Names, Spelling, generated};
use crate::error::Error;
use crate::expression::alias_of;
use crate::prefix::{Prefix, derive_marker, value_ident};
use crate::types::Types;

pub struct Expander<'a> {
    pub block: &'a Block,
    pub names: &'a Names,
    pub meanings: &'a Meanings,
    pub identities: &'a Identities,
    pub errors: &'a [Error],
    /// Reaches the hidden module as `__units`, which the layout must import.
    pub types: Types,
}

/// The paths at which an item sees the prefix types.
pub struct PrefixPaths {
    pub standard: TokenStream,
    pub own: TokenStream,
}

impl Expander<'_> {
    /// The alias of a type that is in error, for which rustc reports nothing more.
    fn error_type(&self) -> Ident {
        format_ident!("UnitsError{:016x}", self.identities.id("error", ""))
    }

    pub fn report_errors(&self) -> TokenStream {
        let Some((first, rest)) = self.errors.split_first() else { return TokenStream::new() };
        let (name, first, rest) = (self.error_type(), first.to_type(), rest.iter().map(Error::to_type));
        // A definition that is left out may name an unknown unit too.
        let outside = self.meanings.outside.iter().map(|outside| match outside {
            Outside::Unit(alias) => alias.to_token_stream(),
            Outside::Kind(path) => path.clone(),
        });
        let outside = outside.filter(|_| !self.block.has_conditions());
        // As an item, `compile_error!` would stop rustc from reporting any unknown name in the module.
        quote!(type #name = #first; #(const _: () = { type Error = #rest; };)* const _: () = { type Used = (#(#outside,)*); };)
    }

    /// The units that have a meaning, each with its type.
    pub fn sound_units(&self) -> impl Iterator<Item = (usize, &Unit, &Ident)> {
        let units = self.block.units.iter().enumerate().filter(|&(index, _)| self.meanings.units[index].is_some());
        units.map(|(index, unit)| (index, unit, &self.names.units[index].types[0]))
    }

    pub fn own_prefixes(&self) -> impl Iterator<Item = &Prefix> {
        self.names.prefixes.iter().filter(|prefix| prefix.standard.is_none())
    }

    pub fn declare_unit(unit: &Unit, name: &Ident) -> TokenStream {
        let (attributes, conditions, derive) = (&unit.attributes.others, &unit.attributes.conditions, derive_marker());
        let identifier = &unit.head.identifier.text;
        let summary = match &unit.body {
            Body::Derived { definition, .. } => format!(" `{identifier}` = `{}`", definition.text),
            _ => format!(" `{identifier}`, a base unit."),
        };
        quote!(#attributes #[doc = ""] #[doc = #summary] #conditions #derive pub struct #name {})
    }

    /// The other long names as types, and each spelling as the hidden alias that `q!` looks up.
    pub fn aliases(&self, index: usize, paths: &PrefixPaths) -> TokenStream {
        let (unit, names) = (&self.block.units[index], &self.names.units[index]);
        let (conditions, span) = (&unit.attributes.conditions, generated(unit.head.identifier.span));
        let is_sound = self.meanings.units[index].is_some();
        let target = if is_sound { names.types[0].clone() } else { self.error_type() };
        let note = format!("Another name for [`{target}`].");
        let types = names.types.iter().skip(usize::from(is_sound));
        let mut items = quote!(#(#[doc = #note] #conditions pub type #types = #target;)*);
        let (hidden, target) = (quote!(#[doc(hidden)] #conditions), target.into_token_stream());
        for spelling in
            names.spellings.iter().filter(|spelling| names.types.first().is_none_or(|name| name != &spelling.alias))
        {
            let alias = Ident::new(&spelling.alias, span);
            let (conditions, target) = self.prefixed(spelling, &target, paths);
            items.extend(quote_spanned!(span=> #hidden #conditions pub type #alias = #target;));
        }
        items
    }

    /// The constants of a unit for a module of symbols, where `module` is the path to its type.
    pub fn constants(&self, index: usize, module: &TokenStream, paths: &PrefixPaths) -> TokenStream {
        let (unit, names) = (&self.block.units[index], &self.names.units[index]);
        let (conditions, span) = (&unit.attributes.conditions, generated(unit.head.identifier.span));
        let target = match (&self.meanings.units[index], self.errors.first()) {
            // The same error again, which rustc prints once.
            (None, Some(error)) => error.to_type(),
            _ => names.types.first().map(|name| quote!(#module #name)).unwrap_or_default(),
        };
        let (symbol, note) = (self.types.item("Symbol"), "A unit as a value.");
        let constants = names.spellings.iter().filter_map(|spelling| {
            let name = value_ident(spelling.constant.as_ref()?, span)?;
            let (prefix_conditions, target) = self.prefixed(spelling, &target, paths);
            Some(quote!(#[doc = #note] #conditions #prefix_conditions pub const #name: #symbol<#target> = #symbol::new();))
        });
        constants.collect()
    }

    /// The constants again under the symbols that print, where those are letters outside ASCII: `kΩ`, and `µF` with
    /// either mu. Only the catalogue has them, since they would raise lints in a user's crate.
    pub fn printed_constants(&self, index: usize) -> TokenStream {
        let head = &self.block.units[index].head;
        let prefixes = self.names.units[index].prefixes.iter().map(|&prefix| &self.names.prefixes[prefix]);
        let mut items = TokenStream::new();
        for (identifier, symbol) in prefixes.map(|it| (&*it.identifier, &*it.symbol)).chain([("", "")]) {
            let (plain, printed) = ([identifier, &head.identifier.text].concat(), [symbol, head.symbol()].concat());
            let is_ours = || self.names.readings.get(&alias_of(&plain)).is_some_and(|reading| reading.unit == index);
            if !printed.is_ascii() && printed.chars().all(char::is_alphabetic) && is_ours() {
                let greek = printed.contains('\u{b5}').then(|| printed.replace('\u{b5}', "\u{3bc}"));
                let (plain, names) = (format_ident!("{plain}"), greek.into_iter().chain([printed]));
                let names = names.map(|name| format_ident!("{name}"));
                items.extend(quote!(#(pub use self::#plain as #names;)*));
            }
        }
        items
    }

    fn prefixed(
        &self,
        spelling: &Spelling,
        unit: &TokenStream,
        paths: &PrefixPaths,
    ) -> (Option<&TokenStream>, TokenStream) {
        let Some(prefix) = spelling.prefix.map(|index| &self.names.prefixes[index]) else {
            return (None, unit.clone());
        };
        let (path, name) = (if prefix.standard.is_some() { &paths.standard } else { &paths.own }, &prefix.types[0]);
        (Some(&prefix.conditions), quote!(#path #name<#unit>))
    }

    pub fn declare_category(&self, index: usize) -> TokenStream {
        let category = &self.block.categories[index];
        let (name, attributes, conditions) =
            (&category.name, &category.attributes.others, &category.attributes.conditions);
        let summary = match &category.body {
            _ if !self.names.is_category_named[index] => return TokenStream::new(),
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

    /// Every trait implementation of the block, and the checks that it leaves to rustc.
    pub fn implementations(&self) -> TokenStream {
        let categories = (0..self.block.categories.len()).filter_map(|index| self.implement_category(index));
        let prefixes = self.own_prefixes().map(|prefix| prefix.implement(&self.types));
        let units = self.sound_units().filter_map(|(index, unit, name)| {
            let meaning = self.meanings.units[index].as_ref()?;
            Some([self.implement_unit(index, name, meaning), self.checks(unit, name, meaning)])
        });
        categories.chain(prefixes).chain(units.flatten()).collect()
    }

    fn implement_category(&self, index: usize) -> Option<TokenStream> {
        let (category, meaning) = (&self.block.categories[index], self.meanings.categories[index].as_ref()?);
        let (private, name, conditions) = (&self.types.private, &category.name, &category.attributes.conditions);
        let text = crate::text::name_of(name);
        let id = Literal::u64_unsuffixed(self.identities.id("category", &text));
        let base = if let CategoryBody::Dimension(unit) = category.body {
            let prefix = self.meanings.units[unit].as_ref().and_then(|unit| unit.coherent_prefix);
            let prefix = prefix.map_or("", |prefix| &self.names.prefixes[prefix].symbol);
            let coherent = [prefix, self.block.units[unit].head.symbol()].concat();
            quote!(Dimension(&#private Dimension { id: #id, name: #text, coherent: #coherent }))
        } else {
            quote!(Kind(&#private Kind { id: #id, name: #text, dimension: <Self::Dimension as #private List>::POWERS }))
        };
        let key = self.category_key(index);
        let (lead, key) = self.types.lead(&key);
        let key = self.types.key(key);
        let (dimension, kinds) = (self.list(&meaning.dimension, "Dimension"), self.list(&meaning.kinds, "Kinds"));
        Some(quote! {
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

    fn implement_unit(&self, index: usize, name: &Ident, meaning: &UnitMeaning) -> TokenStream {
        let (unit, private) = (&self.block.units[index], &self.types.private);
        let (conditions, identifier, symbol) =
            (&unit.attributes.conditions, &unit.head.identifier.text, unit.head.symbol());
        let id = Literal::u64_unsuffixed(self.identities.id("unit", symbol));
        let [also, long_names] = [&unit.also, &unit.head.names].map(|words| words.iter().map(|word| &word.text));
        let prefixes = self.prefixes(index);
        let key = self.identities.unit_key(symbol);
        let (lead, key) = self.types.lead(&key);
        let key = self.types.key_before(key, quote!(KeyRest));
        let dimension = self.list(&meaning.meaning.dimension, "Dimension");
        let magnitude = self.list(&meaning.meaning.magnitude, "Magnitude");
        let (kinds, origin) = (self.list(&meaning.meaning.kinds, "Kinds"), self.origin(&meaning.origin));
        quote! {
            #conditions #[doc(hidden)] #[diagnostic::do_not_recommend]
            impl #private Atom for #name {
                const BASE: #private Base = #private Base::Unit(
                    ::core::option::Option::None,
                    &#private Definition::of::<Self>(#id, #identifier, #symbol, &[#(#also),*], &[#(#long_names),*], #prefixes),
                );
                type Lead = #lead;
                type Key<KeyRest: #private Key> = #key;
                type Dimension = #dimension;
                type Magnitude = #magnitude;
                type Kinds = #kinds;
                type Origin = #origin;
                type Role = #private Plain;
            }
        }
    }

    fn prefixes(&self, index: usize) -> TokenStream {
        let (private, names) = (&self.types.private, &self.names.units[index]);
        let prefixes = names.prefixes.iter().map(|&prefix| &self.names.prefixes[prefix]);
        let standard = prefixes.clone().filter_map(|prefix| prefix.standard).fold(0_u32, |set, bit| set | 1 << bit);
        let custom = prefixes.filter(|prefix| prefix.standard.is_none()).map(|prefix| {
            let (conditions, name) = (&prefix.conditions, &prefix.types[0]);
            quote!(#conditions <#name<Self> as #private Prefixing>::PREFIX)
        });
        let shadowed = names.shadowed;
        quote!(#private Prefixes { standard: #standard, shadowed: #shadowed, custom: &[#(#custom),*] })
    }

    fn checks(&self, unit: &Unit, name: &Ident, meaning: &UnitMeaning) -> TokenStream {
        let (private, conditions) = (&self.types.private, &unit.attributes.conditions);
        // rustc blames the first type argument, so that is what must sit on the user's token.
        let check = |function: &str, span, argument: &TokenStream| {
            let (function, name) = (Ident::new(function, span), Ident::new(&name.to_string(), span));
            quote_spanned!(generated(span)=> #conditions const _: () = #private #function::<#name, #argument>();)
        };
        let kind = match (&meaning.unchecked_kind, &unit.body) {
            (Some(path), Body::Derived { kind: Some(kind), .. }) => Some(check("fits_kind", kind.last.span, path)),
            _ => None,
        };
        let zero = meaning.unchecked_zero.as_ref().zip(unit.zero.as_ref());
        let zero = zero.map(|(dimension, zero)| {
            let dimension = self.list(dimension, "Dimension");
            check("fits_zero", zero.span, &quote!(#private Spelled<#dimension>))
        });
        quote!(#kind #zero)
    }

    fn category_key(&self, index: usize) -> Vec<u8> {
        self.identities.category_key(&self.block.categories[index].name.to_string(), index)
    }

    /// `part` names what an outside unit contributes: its `Magnitude`, `Dimension` or `Kinds`.
    fn list(&self, product: &Product, part: &str) -> TokenStream {
        let (private, part) = (&self.types.private, format_ident!("{part}"));
        let (mut keys, mut categories) = (Vec::new(), Vec::new());
        for &(index, exponent) in product.categories.iter() {
            let (key, name) = (self.category_key(index), &self.block.categories[index].name);
            let place = keys.partition_point(|earlier| *earlier < key);
            keys.insert(place, key);
            categories.insert(place, (quote!(#private OfCategory<#name>), exponent));
        }
        let own = if categories.is_empty() { self.types.number(&product.number) } else { self.types.list(&categories) };
        product.outside.iter().fold(own, |list, &(index, exponent)| {
            let factor = match &self.meanings.outside[index] {
                Outside::Unit(alias) => quote!(<#alias as #private Atom>::#part),
                Outside::Kind(path) => quote!(<#path as #private Category>::Kinds),
            };
            let exponent = self.types.exponent(exponent);
            quote!(#private TimesList<#list, #factor, #exponent>)
        })
    }

    fn origin(&self, origin: &Origin) -> TokenStream {
        let private = &self.types.private;
        match origin {
            Origin::Absolute => quote!(#private Absolute),
            Origin::Outside(alias) => quote!(<#alias as #private Atom>::Origin),
            Origin::Declared(place) => {
                let place = self.origin(place);
                quote!(<#place as #private Origin>::AsZero)
            }
            Origin::Shifted { unit, sign, distance, from } => {
                let key = self.types.key(&self.identities.unit_key(self.block.units[*unit].head.symbol()));
                let (sign, distance, from) =
                    (self.types.integer(*sign), self.list(distance, "Magnitude"), self.origin(from));
                quote!(#private Shifted<#key, #sign, #distance, #from>)
            }
        }
    }

    /// The value of a `System` with all the units.
    pub fn system(&self, name: &str) -> TokenStream {
        let private = &self.types.private;
        let units = self.sound_units().map(|(_, unit, name)| {
            let conditions = &unit.attributes.conditions;
            quote!(#conditions <#name as #private Declared>::DEFINITION)
        });
        quote!(#private system(#name, &[#(#units),*]))
    }
}
