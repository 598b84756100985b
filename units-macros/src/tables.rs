//! The library's own tables, which `macro_rules!` could not count out.

use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use crate::expression::LARGEST_EXPONENT;
use crate::prefix::Prefix;
use crate::types::{SMALL_PRIMES, Types};

/// Expects the hidden module's items in scope.
pub fn numbers() -> TokenStream {
    let types = Types { private: TokenStream::new() };
    let range = -LARGEST_EXPONENT..=LARGEST_EXPONENT;
    // An alias for each, because every const argument is a body for rustc to check.
    let alias = |value: i32| match value {
        _ if !range.contains(&value) => format_ident!("Untabled"),
        ..0 => format_ident!("ConstMinus{}", value.unsigned_abs()),
        _ => format_ident!("Const{}", value.unsigned_abs()),
    };
    let exponents = range.clone().map(|value| {
        let (literal, integer) = (Literal::i32_unsuffixed(value), types.integer(value));
        let [name, twice, twice_plus_one] = [value, 2 * value, 2 * value + 1].map(alias);
        quote! {
            type #name = Const<#literal>;
            impl Tabled for #name {
                type Int = #integer;
                type Twice = #twice;
                type TwicePlusOne = #twice_plus_one;
            }
        }
    });
    let primes = SMALL_PRIMES.into_iter().zip(0_u8..).map(|(prime, index)| {
        let (name, literal) = (format_ident!("Prime{prime}"), Literal::u64_unsuffixed(prime));
        let (key, logarithm) = (types.key(&[index]), types.logarithm(prime));
        quote! {
            pub type #name = Prime<#literal>;
            impl SmallPrime for #name {
                type Key = #key;
                type Logarithm = #logarithm;
            }
        }
    });
    exponents.chain(primes).collect()
}

pub fn prefixes() -> TokenStream {
    let types = Types { private: quote!(private::) };
    let prefixes = Prefix::standard();
    let declarations = prefixes.iter().map(Prefix::declare);
    let implementations = prefixes.iter().map(|prefix| prefix.implement(&types));
    let appliers = prefixes.iter().map(|prefix| prefix.appliers(&types, &quote!(types::)));
    quote! {
        pub(crate) mod types {
            use crate::__private as private;
            #(#declarations)*
            #(#implementations)*
        }

        pub(crate) mod appliers {
            use super::types;
            use crate::__private as private;
            #(#appliers)*
        }
    }
}
