//! The items that make a prefix a type.

use proc_macro2::{Literal, Span, TokenStream};
use quote::quote;
use units_syntax::prefix::STANDARD;

use super::algebra::Algebra;
use super::attributes::{derive_marker_traits, for_alias, for_declaration, for_mention};
use super::syntax::value_ident;
use crate::resolve::Prefix;

/// The type and its aliases.
pub fn declare(Prefix { symbol, types, standard, attributes, .. }: &Prefix) -> TokenStream {
    let (name, aliases) = (&types[0], &types[1..]);
    let definition = quote!(pub struct #name<U>(::core::marker::PhantomData<U>););
    let declaration = if let Some(standard) = standard.map(|index| &STANDARD[usize::from(index)]) {
        let (radix, exponent) = (standard.radix, standard.exponent);
        let summary = format!("The prefix `{symbol}`: {radix}<sup>{exponent}</sup> times the unit `U`.");
        // This macro is quicker to compile than a derive, but private to the library.
        quote!(#[doc = #summary] #definition crate::algebra::unit::marker_traits!([U] #name<U>);)
    } else {
        let own = for_declaration(attributes, &format!("The prefix `{symbol}`, before the unit `U`."));
        let (derive, mention) = (derive_marker_traits(), for_mention(attributes));
        quote!(#own #derive #definition #mention impl<U: ::core::cmp::Eq> ::core::cmp::Eq for #name<U> {})
    };
    let (note, attributes) = (format!("Another name for [`{name}`]."), for_alias(attributes));
    quote!(#declaration #(#[doc = #note] #attributes pub type #aliases<U> = #name<U>;)*)
}

pub fn implement(prefix: &Prefix, algebra: &Algebra) -> TokenStream {
    let Prefix { identifier, symbol, long_names, .. } = prefix;
    let (private, name, conditions) = (&algebra.private, &prefix.types[0], &prefix.attributes.conditions);
    let (key, magnitude) = (algebra.prefix_key(&prefix.key), algebra.number(&prefix.magnitude));
    let standard = prefix.standard.map(Literal::u8_unsuffixed);
    let standard = standard.map_or_else(|| quote!(None), |index| quote!(Some(#index)));
    quote! {
        #conditions
        impl<U> #private Prefixing for #name<U> {
            const PREFIX: &'static #private Prefix = &#private Prefix {
                identifier: #identifier,
                symbol: #symbol,
                names: &[#(#long_names,)*],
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

/// A function for each long name that applies the prefix to a `Symbol`, as in `kilo(m)`. `module` leads to the type.
pub fn appliers(prefix: &Prefix, algebra: &Algebra, module: &TokenStream) -> TokenStream {
    let (private, attributes, name) = (&algebra.private, for_alias(&prefix.attributes), &prefix.types[0]);
    let note = format!("Puts the prefix `{}` before a symbol that has none.", prefix.symbol);
    let functions = prefix.long_names.iter().filter_map(|long_name| value_ident(long_name, Span::call_site()));
    quote! {#(
        #[doc = #note] #attributes #[inline] #[must_use]
        pub const fn #functions<U: #private Declared>(_: #private Symbol<U>) -> #private Symbol<#module #name<U>> {
            #private Symbol::new()
        }
    )*}
}
