//! Truth values and orderings.

use super::common::LazyUnit;
use super::exponent::{CompareExponents, Exponent};
use super::integer::Int;
use super::key::Key;
use super::kinds::Clash;
use super::lead::Contest;
use super::list::List;
use super::origin::Origin;
use super::relation::Relation;
use super::verdict::LazyVerdict;

pub enum Yes {}
pub enum No {}

/// A choice needs one associated type for each trait that its result must have.
macro_rules! truth_values {
    ($($choice:ident: $bound:ident),*) => {
        pub trait Bool {
            type Not: Bool;
            $(type $choice<Then: $bound, Else: $bound>: $bound;)*
        }
        impl Bool for Yes {
            type Not = No;
            $(type $choice<Then: $bound, Else: $bound> = Then;)*
        }
        impl Bool for No {
            type Not = Yes;
            $(type $choice<Then: $bound, Else: $bound> = Else;)*
        }
    };
}

truth_values! {
    IfBool: Bool, IfRelation: Relation, IfOrder: Order, IfInt: Int, IfList: List, IfClash: Clash, IfOrigin: Origin,
    IfUnit: LazyUnit, IfVerdict: LazyVerdict
}

pub type Not<A> = <A as Bool>::Not;
pub type And<A, B> = <A as Bool>::IfBool<B, No>;
pub type Or<A, B> = <A as Bool>::IfBool<Yes, B>;

pub enum Less {}
pub enum Equal {}
pub enum Greater {}

/// The result of a comparison, and what each function that compares does next.
pub trait Order: Contest {
    type IsLess: Bool;
    type IsEqual: Bool;
    type IsGreater: Bool;
    type Then<Next: Order>: Order;
    type ThenKeys<L: Key, R: Key>: Order;
    /// Compares `X` with `Y`, then `T` with `U`.
    type ThenPowers<X: Exponent, T: List, Y: Exponent, U: List>: Order;
}

impl Order for Less {
    type IsLess = Yes;
    type IsEqual = No;
    type IsGreater = No;
    type Then<Next: Order> = Self;
    type ThenKeys<L: Key, R: Key> = Self;
    type ThenPowers<X: Exponent, T: List, Y: Exponent, U: List> = Self;
}

impl Order for Equal {
    type IsLess = No;
    type IsEqual = Yes;
    type IsGreater = No;
    type Then<Next: Order> = Next;
    type ThenKeys<L: Key, R: Key> = L::Compare<R>;
    type ThenPowers<X: Exponent, T: List, Y: Exponent, U: List> =
        <CompareExponents<X, Y> as Order>::Then<T::Compare<U>>;
}

impl Order for Greater {
    type IsLess = No;
    type IsEqual = No;
    type IsGreater = Yes;
    type Then<Next: Order> = Self;
    type ThenKeys<L: Key, R: Key> = Self;
    type ThenPowers<X: Exponent, T: List, Y: Exponent, U: List> = Self;
}
