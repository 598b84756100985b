//! A prefix, standard or the user's own, and the items that make it a type.

use proc_macro::{Ident, Literal, Span};
use units_syntax::Ratio;
use units_syntax::prefix::STANDARD;

use crate::block::Attributes;
use crate::expression::Number;
use crate::tokens::{Tokens, ident};
use crate::types::Types;

#[derive(Clone)]
pub struct Prefix {
    pub identifier: String,
    pub symbol: String,
    pub names: Vec<String>,
    /// The type, then its aliases.
    pub types: Vec<Ident>,
    pub magnitude: Number,
    pub key: Vec<u8>,
    /// Its index among the standard prefixes.
    pub standard: Option<u8>,
    pub attributes: Attributes,
}

impl Prefix {
    pub fn standard() -> Vec<Self> {
        let mut prefixes = Vec::new();
        for (index, prefix) in (0_u8..).zip(STANDARD) {
            let primes: &[u64] = if prefix.radix == 10 { &[2, 5] } else { &[2] };
            let summary = format!(
                "The prefix `{}`: {}<sup>{}</sup> times the unit `U`.",
                prefix.symbol, prefix.radix, prefix.exponent
            );
            let (mut names, mut types) = (Vec::new(), Vec::new());
            for &name in prefix.names {
                names.push(name.to_owned());
                types.push(ident(&camel_case(name)));
            }
            prefixes.push(Self {
                identifier: prefix.identifier.to_owned(),
                symbol: prefix.symbol.to_owned(),
                names,
                types,
                magnitude: Number::of(primes, Ratio::whole(prefix.exponent.into())),
                key: vec![index],
                standard: Some(index),
                attributes: Attributes { others: quote!(#[doc = #summary]), ..Attributes::default() },
            });
        }
        prefixes
    }

    /// The type and its aliases.
    pub fn declare(&self) -> Tokens {
        let Attributes { others, conditions, .. } = &self.attributes;
        let (mention, for_alias) = (self.attributes.for_mention(), self.attributes.for_alias());
        let name = &self.types[0];
        let note = format!("Another name for [`{name}`].");
        let (derive, traits) = if self.standard.is_some() {
            // Quicker to compile than a derive, but private to the library.
            (Tokens::default(), quote!(crate::unit::marker_traits!([U] #name<U>);))
        } else {
            (derive_marker(), quote!(#mention impl<U: ::core::cmp::Eq> ::core::cmp::Eq for #name<U> {}))
        };
        let mut items =
            quote!(#others #conditions #derive pub struct #name<U>(::core::marker::PhantomData<U>); #traits);
        for alias in &self.types[1..] {
            items.push(&quote!(#[doc = #note] #for_alias pub type #alias<U> = #name<U>;));
        }
        items
    }

    pub fn implement(&self, types: &Types) -> Tokens {
        let (identifier, symbol, conditions) = (&self.identifier, &self.symbol, &self.attributes.conditions);
        let (private, name) = (&types.private, &self.types[0]);
        let (key, magnitude) = (types.key(&self.key), types.number(&self.magnitude));
        let standard = self.standard.map(Literal::u8_unsuffixed);
        let standard = standard.map_or_else(|| quote!(None), |index| quote!(Some(#index)));
        let mut names = Tokens::default();
        for name in &self.names {
            names.push_item(name);
        }
        quote! {
            #conditions
            impl<U> #private Prefixing for #name<U> {
                const PREFIX: &'static #private Prefix = &#private Prefix {
                    identifier: #identifier,
                    symbol: #symbol,
                    names: &[#names],
                    magnitude: <#magnitude as #private List>::POWERS,
                    standard: ::core::option::Option::#standard,
                };
            }

            #conditions #private atom! {
                impl[U: #private Declared] for #name<U> {
                    base: #private prefixed::<Self, U>(),
                    lead: U::Lead,
                    key<KeyRest>: U::Key<#key>,
                    role: #private UnderPrefix<U, #magnitude>,
                    label: Self,
                    dimension: U::Dimension,
                    magnitude: #private Merge<U::Magnitude, #magnitude>,
                    kinds: U::Kinds,
                    origin: U::Origin,
                }
            }
        }
    }

    /// A function for each long name, from symbol to symbol. `module` is the path to the type.
    pub fn appliers(&self, types: &Types, module: &Tokens) -> Tokens {
        let (private, attributes, name) = (&types.private, self.attributes.for_alias(), &self.types[0]);
        let note = format!("Puts the prefix `{}` before a symbol that has none.", self.symbol);
        let mut functions = Tokens::default();
        for long_name in &self.names {
            let Some(function) = value_ident(long_name, Span::call_site()) else { continue };
            functions.push(&quote! {
                #[doc = #note] #attributes #[inline] #[must_use]
                pub const fn #function<U: #private Declared>(_: #private Symbol<U>) -> #private Symbol<#module #name<U>> {
                    #private Symbol::new()
                }
            });
        }
        functions
    }
}

/// What a `derive` on a user's generic struct may ask of a unit, but for `Eq`, whose derive makes machine code.
pub fn derive_marker() -> Tokens {
    quote!(#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd, Ord, Hash)])
}

/// `nautical_mile` as `NauticalMile`.
pub fn camel_case(name: &str) -> String {
    let (mut result, mut starts_word) = (String::new(), true);
    for letter in name.chars() {
        match letter {
            '_' => {}
            _ if starts_word => result += &letter.to_uppercase().to_string(),
            _ => result.push(letter),
        }
        starts_word = letter == '_';
    }
    result
}

/// The identifier for a constant or a function, which is raw because `in` and `as` are symbols.
pub fn value_ident(name: &str, span: Span) -> Option<Ident> {
    (!matches!(name, "_" | "self" | "Self" | "super" | "crate")).then(|| Ident::new_raw(name, span))
}
