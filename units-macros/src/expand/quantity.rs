//! `q!` and `u!`. Neither knows any unit: each symbol becomes the name of a type alias, which rustc looks up.

use std::slice;

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use units_syntax::Ratio;

use super::algebra::{Algebra, MOST_FLAT_FACTORS};
use super::syntax::signed;
use crate::parse::ast::{KindPath, MarkedUnit, Quantity};
use crate::parse::expression::Expression;
use crate::parse::powers::LARGEST_EXPONENT;

pub fn quantity(krate: &TokenTree, Quantity { value, uncertainty, unit }: &Quantity) -> TokenStream {
    let (algebra, expression) = (Algebra::through(krate), &unit.expression);
    // A lone symbol may have a zero, so its makers choose between a point and a quantity.
    let (maker, argument) = match (expression.is_lone, plain_alias(expression)) {
        (true, _) if unit.kind.is_some() => ("MakeMarked", self::unit(krate, unit)),
        (true, Some(alias)) => ("MakeAtom", alias),
        (true, None) => ("MakeTerms", terms(&algebra, expression)),
        (false, _) if unit.kind.is_some() => ("MakeQuantity", self::unit(krate, unit)),
        (false, alias) => ("MakeQuantity", alias.unwrap_or_else(|| nested_type(&algebra, expression))),
    };
    let maker = algebra.item(maker);
    let uncertain = uncertainty.as_ref().map(|uncertainty| quote!(#krate::__uncertain!(#value, #uncertainty)));
    let value = uncertain.as_ref().unwrap_or(value);
    quote!(#maker::<#argument>::make(#value))
}

pub fn unit(krate: &TokenTree, MarkedUnit { expression, kind }: &MarkedUnit) -> TokenStream {
    let algebra = Algebra::through(krate);
    let (private, unit) = (&algebra.private, unit_type(&algebra, expression));
    match kind {
        Some(KindPath { tokens, .. }) => quote!(#private WithKind<#unit, #tokens>),
        None => unit,
    }
}

pub(super) fn unit_type(algebra: &Algebra, unit: &Expression) -> TokenStream {
    plain_alias(unit).or_else(|| flat_type(algebra, unit)).unwrap_or_else(|| nested_type(algebra, unit))
}

/// The alias of a unit that is one symbol and nothing else.
fn plain_alias(unit: &Expression) -> Option<TokenStream> {
    let [symbol] = unit.symbols.as_slice() else { return None };
    (symbol.exponent == Ratio::ONE && unit.number.is_empty()).then(|| symbol.ident().into_token_stream())
}

fn nested_type(algebra: &Algebra, unit: &Expression) -> TokenStream {
    let (private, terms) = (&algebra.private, terms(algebra, unit));
    quote!(#private Tuple<#terms>)
}

/// The same type as [`nested_type`], written as `UnitOf2<unit_m, unit_s, 1, -1>` if the unit fits such an alias.
/// `clippy::type_complexity` judges a user's signature after expansion, and objects to the nested form.
fn flat_type(algebra: &Algebra, unit: &Expression) -> Option<TokenStream> {
    let (atoms, exponents): (Vec<_>, Vec<_>) = powers(algebra, unit).unzip();
    let fits = |exponent: &Ratio| !exponent.is_zero() && exponent.numerator().abs() <= LARGEST_EXPONENT;
    if atoms.len() > MOST_FLAT_FACTORS || !exponents.iter().all(fits) {
        return None;
    }
    let alias = algebra.item(&format!("UnitOf{}", atoms.len()));
    let numerators = exponents.iter().map(|exponent| signed(exponent.numerator()));
    // Denominators default to 1.
    let has_fraction = exponents.iter().any(|exponent| !exponent.is_whole());
    let denominators = exponents.iter().filter(|_| has_fraction).map(|exponent| signed(exponent.denominator()));
    Some(quote!(#alias<#(#atoms,)* #(#numerators,)* #(#denominators,)*>))
}

fn powers(algebra: &Algebra, unit: &Expression) -> impl Iterator<Item = (TokenStream, Ratio)> {
    let primes = unit.number.iter().map(|(&prime, &exponent)| (algebra.prime(prime), exponent));
    primes.chain(unit.symbols.iter().map(|symbol| (symbol.ident().into_token_stream(), symbol.exponent)))
}

fn terms(algebra: &Algebra, unit: &Expression) -> TokenStream {
    let (private, mut terms) = (&algebra.private, algebra.item("NoTerms"));
    for (atom, exponent) in powers(algebra, unit) {
        // A symbol that cancels is multiplied in and divided out, so that rustc still checks that it exists.
        let steps = if exponent.is_zero() { &[Ratio::ONE, Ratio::MINUS_ONE] } else { slice::from_ref(&exponent) };
        for &step in steps {
            let step = algebra.exponent(step);
            terms = quote!(#private TimesTerm<#terms, #atom, #step>);
        }
    }
    terms
}
