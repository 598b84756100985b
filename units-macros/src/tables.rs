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
        let key = [index];
        let (lead, key) = types.lead(&key);
        let (key, logarithm) = (types.key(key), types.logarithm(prime));
        quote! {
            pub type #name = Prime<#literal>;
            impl SmallPrime for #name {
                type Lead = #lead;
                type Key = #key;
                type Logarithm = #logarithm;
            }
        }
    });
    exponents.chain(primes).chain((0..=MOST_FLAT_FACTORS).map(flat_alias)).collect()
}

pub const MOST_FLAT_FACTORS: usize = 8;

/// `UnitOf2<A0, A1, N0, N1, D0, D1>` is the unit of two atoms, each to the power of its fraction.
fn flat_alias(count: usize) -> TokenStream {
    let [atoms, numerators, denominators] =
        ["A", "N", "D"].map(|letter| (0..count).map(|index| format_ident!("{letter}{index}")).collect::<Vec<_>>());
    let list = (0..count).fold(quote!(NoTerms), |list, index| {
        let (atom, numerator, denominator) = (&atoms[index], &numerators[index], &denominators[index]);
        quote!(TimesTerm<#list, #atom, TabledFraction<#numerator, #denominator>>)
    });
    let name = format_ident!("UnitOf{count}");
    quote!(pub type #name<#(#atoms,)* #(const #numerators: i32,)* #(const #denominators: i32 = 1),*> = Tuple<#list>;)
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
