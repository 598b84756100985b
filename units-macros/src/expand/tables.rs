//! The library's own tables, which need arithmetic that `macro_rules!` cannot do.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::algebra::{Algebra, LARGEST_SMALL, MOST_FLAT_FACTORS, SMALL_PRIMES};
use super::prefix;
use super::syntax::{ident, signed};
use crate::parse::powers::LARGEST_EXPONENT;
use crate::resolve::{Prefix, SortKey};

pub fn number_tables() -> TokenStream {
    let algebra = Algebra::in_scope();
    let constants = (-LARGEST_EXPONENT..=LARGEST_EXPONENT).map(|value| tabled_constant(&algebra, value));
    let primes = (0..).zip(SMALL_PRIMES).map(|(index, prime)| small_prime(&algebra, index, prime));
    constants.chain(primes).chain((0..=MOST_FLAT_FACTORS).map(flat_alias)).collect()
}

/// Links `Const<value>` to the same exponent as a type.
fn tabled_constant(algebra: &Algebra, value: i32) -> TokenStream {
    // Each gets an alias, because every const argument that is written out is a body for rustc to check.
    let alias = |value: i32| match value {
        _ if value.abs() > LARGEST_EXPONENT => ident("Untabled"),
        ..0 => format_ident!("ConstMinus{}", value.unsigned_abs()),
        _ => format_ident!("Const{}", value.unsigned_abs()),
    };
    let (literal, exponent) = (signed(value), algebra.whole_exponent(value));
    let (name, twice, twice_plus_one) = (alias(value), alias(2 * value), alias(2 * value + 1));
    quote! {
        type #name = Const<#literal>;
        impl Tabled for #name {
            type Exponent = #exponent;
            type Twice = #twice;
            type TwicePlusOne = #twice_plus_one;
        }
    }
}

fn small_prime(algebra: &Algebra, index: u8, prime: u64) -> TokenStream {
    let (name, literal) = (algebra.prime(prime), Literal::u64_unsuffixed(prime));
    let (lead, key) = algebra.lead_and_key(&SortKey { name: vec![index], id: None }, algebra.key_end());
    let logarithm = algebra.logarithm(prime);
    quote! {
        pub type #name = Prime<#literal>;
        impl SmallPrime for #name {
            type Lead = #lead;
            type Key = #key;
            type Logarithm = #logarithm;
        }
    }
}

/// `UnitOf2<A0, A1, N0, N1, D0, D1>` is the product of two atoms, each to the power of its fraction `N/D`.
fn flat_alias(count: usize) -> TokenStream {
    let parameters = |letter| (0..count).map(|index| format_ident!("{letter}{index}")).collect::<Vec<Ident>>();
    let [atoms, numerators, denominators] = ['A', 'N', 'D'].map(parameters);
    let terms = (0..count).fold(quote!(NoTerms), |terms, index| {
        let (atom, numerator, denominator) = (&atoms[index], &numerators[index], &denominators[index]);
        quote!(TimesTerm<#terms, #atom, TabledFraction<#numerator, #denominator>>)
    });
    let name = format_ident!("UnitOf{count}");
    quote!(pub type #name<#(#atoms,)* #(const #numerators: i32,)* #(const #denominators: i32 = 1,)*> = Tuple<#terms>;)
}

/// The small exponents, and the trait `SmallSums`, whose type `Plus2` is the exponent plus 2, and so on for each.
pub fn exponent_table() -> TokenStream {
    let (algebra, small) = (Algebra::in_scope(), -LARGEST_SMALL..=LARGEST_SMALL);
    let names: Vec<_> = small.clone().map(|value| algebra.whole_exponent(value)).collect();
    // The library declares -1, 0 and 1 itself.
    let rows = small.clone().filter(|value| value.abs() > 1).map(|value| {
        let [name, negated, half, rest] =
            [value, -value, value / 2, value - value / 2].map(|it| algebra.whole_exponent(it));
        let (literal, integer) = (signed(value), algebra.integer(value));
        let sign = if value < 0 { quote!(Less) } else { quote!(Greater) };
        quote!(#name, #literal, #integer, #sign, #negated, #half, #rest;)
    });
    let integers = small.clone().map(|value| algebra.integer(value));
    let computed_sums = quote!(#(type #names = <Self as Exponent>::AddWhole<#integers>;)*);
    let tabled_sums = small.clone().map(|value| {
        let sums = small.clone().map(|other| algebra.whole_exponent(value + other));
        quote!(#(type #names = #sums;)*)
    });
    quote! {
        small_exponents!(#(#rows)*);
        pub trait SmallSums { #(type #names: Exponent;)* }
        impl<T: Int> SmallSums for Even<T> { #computed_sums }
        impl<T: Int> SmallSums for Odd<T> { #computed_sums }
        impl<N: Int, D: Int> SmallSums for Fractional<N, D> { #computed_sums }
        #(impl SmallSums for #names { #tabled_sums })*
    }
}

pub fn standard_prefixes() -> TokenStream {
    let (algebra, prefixes) = (Algebra::in_scope(), Prefix::standard());
    let declarations = prefixes.iter().map(prefix::declare);
    let implementations = prefixes.iter().map(|prefix| prefix::implement(prefix, &algebra));
    let appliers = prefixes.iter().map(|prefix| prefix::appliers(prefix, &algebra, &quote!(types::)));
    quote! {
        pub(crate) mod types {
            use crate::__private::*;
            #(#declarations #implementations)*
        }

        pub(crate) mod appliers {
            use super::types;
            use crate::__private::*;
            #(#appliers)*
        }
    }
}
