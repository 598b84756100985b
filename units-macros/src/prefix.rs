//! A prefix, standard or the user's own, and the items that make it a type.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use units_syntax::Ratio;
use units_syntax::prefix::STANDARD;

use crate::expression::Number;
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
    pub attributes: TokenStream,
    pub conditions: TokenStream,
}

impl Prefix {
    pub fn standard() -> Vec<Self> {
        let prefixes = STANDARD.iter().zip(0_u8..).map(|(prefix, index)| {
            let primes: &[u64] = if prefix.radix == 10 { &[2, 5] } else { &[2] };
            let summary = format!(
                "The prefix `{}`: {}<sup>{}</sup> times the unit `U`.",
                prefix.symbol, prefix.radix, prefix.exponent
            );
            Self {
                identifier: prefix.identifier.to_owned(),
                symbol: prefix.symbol.to_owned(),
                names: prefix.names.iter().map(|&name| name.to_owned()).collect(),
                types: prefix.names.iter().map(|name| Ident::new(&camel_case(name), Span::call_site())).collect(),
                magnitude: Number::of(primes, Ratio::whole(prefix.exponent.into())),
                key: vec![index],
                standard: Some(index),
                attributes: quote!(#[doc = #summary]),
                conditions: TokenStream::new(),
            }
        });
        prefixes.collect()
    }

    /// The type and its aliases.
    pub fn declare(&self) -> TokenStream {
        let Self { attributes, conditions, .. } = self;
        let (name, aliases, derive) = (&self.types[0], &self.types[1..], derive_marker());
        let note = format!("Another name for [`{name}`].");
        quote! {
            #attributes #conditions #derive
            pub struct #name<U>(::core::marker::PhantomData<U>);
            #(#[doc = #note] #conditions pub type #aliases<U> = #name<U>;)*
        }
    }

    pub fn implement(&self, types: &Types) -> TokenStream {
        let Self { identifier, symbol, names, conditions, .. } = self;
        let (private, name) = (&types.private, &self.types[0]);
        let (key, magnitude) = (types.key(&self.key), types.number(&self.magnitude));
        let standard = self.standard.map_or_else(|| quote!(None), |index| quote!(Some(#index)));
        quote! {
            #conditions
            impl<U> #private Prefixing for #name<U> {
                const PREFIX: &'static #private Prefix = &#private Prefix {
                    identifier: #identifier,
                    symbol: #symbol,
                    names: &[#(#names),*],
                    magnitude: <#magnitude as #private List>::POWERS,
                    standard: ::core::option::Option::#standard,
                };
            }

            #conditions #[doc(hidden)] #[diagnostic::do_not_recommend]
            impl<U: #private Declared> #private Atom for #name<U> {
                const BASE: #private Base = #private prefixed::<Self, U>();
                type Lead = <U as #private Atom>::Lead;
                type Key<KeyRest: #private Key> = <U as #private Atom>::Key<#key>;
                type Dimension = <U as #private Atom>::Dimension;
                type Magnitude = #private Merge<<U as #private Atom>::Magnitude, #magnitude>;
                type Kinds = <U as #private Atom>::Kinds;
                type Origin = <U as #private Atom>::Origin;
                type Role = #private UnderPrefix<U, #magnitude>;
            }
        }
    }

    /// A function for each long name, from symbol to symbol. `module` is the path to the type.
    pub fn appliers(&self, types: &Types, module: &TokenStream) -> TokenStream {
        let (private, conditions, name) = (&types.private, &self.conditions, &self.types[0]);
        let note = format!("Puts the prefix `{}` before a symbol that has none.", self.symbol);
        let functions = self.names.iter().filter_map(|name| value_ident(name, Span::call_site()));
        quote! {#(
            #[doc = #note] #conditions #[inline] #[must_use]
            pub const fn #functions<U: #private Declared>(_: #private Symbol<U>) -> #private Symbol<#module #name<U>> {
                #private Symbol::new()
            }
        )*}
    }
}

/// What a `derive` on a user's generic struct may ask of a unit.
pub fn derive_marker() -> TokenStream {
    quote!(#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)])
}

/// `nautical_mile` as `NauticalMile`.
pub fn camel_case(name: &str) -> String {
    let mut result = String::new();
    for word in name.split('_') {
        let mut letters = word.chars();
        result.extend(letters.next().into_iter().flat_map(char::to_uppercase).chain(letters));
    }
    result
}

/// The identifier for a constant or a function, which is raw because `in` and `as` are symbols.
pub fn value_ident(name: &str, span: Span) -> Option<Ident> {
    (!matches!(name, "_" | "self" | "Self" | "super" | "crate")).then(|| Ident::new_raw(name, span))
}
