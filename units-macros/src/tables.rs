//! The library's own tables, which `macro_rules!` could not count out.

use proc_macro::Literal;

use crate::expression::LARGEST_EXPONENT;
use crate::prefix::Prefix;
use crate::tokens::{Tokens, ident};
use crate::types::{LARGEST_SMALL, SMALL_PRIMES, Types};

/// Expects the hidden module's items in scope.
pub fn numbers() -> Tokens {
    let types = Types { private: Tokens::default() };
    let mut items = Tokens::default();
    // An alias for each, because every const argument is a body for rustc to check.
    let alias = |value: i32| match value {
        _ if value.abs() > LARGEST_EXPONENT => ident("Untabled"),
        ..0 => ident(&format!("ConstMinus{}", -value)),
        _ => ident(&format!("Const{value}")),
    };
    for value in -LARGEST_EXPONENT..=LARGEST_EXPONENT {
        let (literal, exponent) = (Literal::i32_unsuffixed(value), types.whole_exponent(value));
        let (name, twice, twice_plus_one) = (alias(value), alias(2 * value), alias(2 * value + 1));
        items.push(&quote! {
            type #name = Const<#literal>;
            impl Tabled for #name {
                type Exponent = #exponent;
                type Twice = #twice;
                type TwicePlusOne = #twice_plus_one;
            }
        });
    }
    for (index, &prime) in (0_u8..).zip(&SMALL_PRIMES) {
        let (name, literal) = (ident(&format!("Prime{prime}")), Literal::u64_unsuffixed(prime));
        let key = [index];
        let (lead, key) = types.lead(&key);
        let (key, logarithm) = (types.key(key), types.logarithm(prime));
        items.push(&quote! {
            pub type #name = Prime<#literal>;
            impl SmallPrime for #name {
                type Lead = #lead;
                type Key = #key;
                type Logarithm = #logarithm;
            }
        });
    }
    for count in 0..=MOST_FLAT_FACTORS {
        items.push(&flat_alias(count));
    }
    items
}

/// The small exponents, and the trait whose type `Plus2` is an exponent plus 2.
pub fn exponents() -> Tokens {
    let types = Types { private: Tokens::default() };
    let (mut list, mut declared, mut in_binary, mut table) = <(Tokens, Tokens, Tokens, Tokens)>::default();
    for value in -LARGEST_SMALL..=LARGEST_SMALL {
        let (name, integer) = (types.whole_exponent(value), types.integer(value));
        declared.push(&quote!(type #name: Exponent;));
        in_binary.push(&quote!(type #name = <Self as Exponent>::AddWhole<#integer>;));
        let mut sums = Tokens::default();
        for other in -LARGEST_SMALL..=LARGEST_SMALL {
            let (other, sum) = (types.whole_exponent(other), types.whole_exponent(value + other));
            sums.push(&quote!(type #other = #sum;));
        }
        table.push(&quote!(impl SmallSums for #name { #sums }));
        if value.abs() > 1 {
            let (literal, negated) = (Literal::i32_unsuffixed(value), types.whole_exponent(-value));
            let (half, rest) = (types.whole_exponent(value / 2), types.whole_exponent(value - value / 2));
            let sign = ident(if value < 0 { "Less" } else { "Greater" });
            list.push(&quote!(#name, #literal, #integer, #sign, #negated, #half, #rest;));
        }
    }
    quote! {
        small_exponents!(#list);
        pub trait SmallSums { #declared }
        impl<T: Int> SmallSums for Even<T> { #in_binary }
        impl<T: Int> SmallSums for Odd<T> { #in_binary }
        impl<N: Int, D: Int> SmallSums for Fraction<N, D> { #in_binary }
        #table
    }
}

pub const MOST_FLAT_FACTORS: usize = 8;

/// `UnitOf2<A0, A1, N0, N1, D0, D1>` is the unit of two atoms, each to the power of its fraction.
fn flat_alias(count: usize) -> Tokens {
    let (mut atoms, mut numerators, mut denominators) = <(Tokens, Tokens, Tokens)>::default();
    let (mut list, one) = (quote!(NoTerms), Literal::i32_unsuffixed(1));
    for index in 0..count {
        let parameter = |letter: &str| ident(&format!("{letter}{index}"));
        let (atom, numerator, denominator) = (parameter("A"), parameter("N"), parameter("D"));
        atoms.push_item(&atom);
        numerators.push_item(&quote!(const #numerator: i32));
        denominators.push_item(&quote!(const #denominator: i32 = #one));
        list = quote!(TimesTerm<#list, #atom, TabledFraction<#numerator, #denominator>>);
    }
    let name = ident(&format!("UnitOf{count}"));
    quote!(pub type #name<#atoms #numerators #denominators> = Tuple<#list>;)
}

pub fn prefixes() -> Tokens {
    let types = Types { private: Tokens::default() };
    let (mut items, mut appliers) = <(Tokens, Tokens)>::default();
    for prefix in &Prefix::standard() {
        items.push(&prefix.declare());
        items.push(&prefix.implement(&types));
        appliers.push(&prefix.appliers(&types, &quote!(types::)));
    }
    quote! {
        pub(crate) mod types {
            use crate::__private::*;
            #items
        }

        pub(crate) mod appliers {
            use super::types;
            use crate::__private::*;
            #appliers
        }
    }
}
