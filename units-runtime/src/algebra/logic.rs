//! Booleans and the results of comparisons as types. Their associated types are the `if` and the `match` of the
//! algebra.

use super::atom::{Atom, UnitExpr};
use super::common::LazyUnit;
use super::exponent::{CompareExponents, Exponent};
use super::integer::Int;
use super::key::Key;
use super::kinds::LazyClash;
use super::lead::LeadOrder;
use super::list::{Cons, List};
use super::origin::Origin;
use super::relation::Relation;
use super::terms::Terms;
use super::verdict::LazyVerdict;

pub enum Yes {}
pub enum No {}

/// Declares `Bool`. An associated type has one bound, so there is an `If` for each trait that a result must have.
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
    IfBool: Bool, IfRelation: Relation, IfOrder: Order, IfInt: Int, IfClash: LazyClash, IfOrigin: Origin,
    IfTerms: Terms, IfUnit: LazyUnit, IfVerdict: LazyVerdict
}

pub type Not<A> = <A as Bool>::Not;
pub type And<A, B> = <A as Bool>::IfBool<B, No>;
pub type Or<A, B> = <A as Bool>::IfBool<Yes, B>;

pub enum Less {}
pub enum Equal {}
pub enum Greater {}

/// The result of a comparison, and what each function that compares does next.
pub trait Order: LeadOrder {
    type IsLess: Bool;
    type IsEqual: Bool;
    type IsGreater: Bool;
    /// `Cons<A, X, T>` if this is the order named, and otherwise `T`.
    type PushIfLess<A: Atom, X: Exponent, T: List>: List;
    type PushIfGreater<A: Atom, X: Exponent, T: List>: List;
    /// As `Ordering::then`. The forms below work out the second comparison only if this is `Equal`.
    type Then<Next: Order>: Order;
    type ThenKeys<L: Key, R: Key>: Order;
    type ThenLazily<Next: LazyOrder>: Order;
    /// `Equal` if this is, and otherwise `Other`.
    type UnlessEqual<Other: LazyOrder>: Order;
    /// The unit for this order.
    type Pick<IfLess: LazyUnit, IfEqual: LazyUnit, IfGreater: LazyUnit>: UnitExpr;
    /// Compares `X` with `Y`, then `T` with `U`.
    type ThenPowers<X: Exponent, T: List, Y: Exponent, U: List>: Order;
}

/// A comparison that is made only to break a tie.
pub trait LazyOrder {
    type Order: Order;
}

impl Order for Less {
    type IsLess = Yes;
    type IsEqual = No;
    type IsGreater = No;
    type PushIfLess<A: Atom, X: Exponent, T: List> = Cons<A, X, T>;
    type PushIfGreater<A: Atom, X: Exponent, T: List> = T;
    type Then<Next: Order> = Self;
    type ThenKeys<L: Key, R: Key> = Self;
    type ThenLazily<Next: LazyOrder> = Self;
    type UnlessEqual<Other: LazyOrder> = Other::Order;
    type Pick<IfLess: LazyUnit, IfEqual: LazyUnit, IfGreater: LazyUnit> = IfLess::Unit;
    type ThenPowers<X: Exponent, T: List, Y: Exponent, U: List> = Self;
}

impl Order for Equal {
    type IsLess = No;
    type IsEqual = Yes;
    type IsGreater = No;
    type PushIfLess<A: Atom, X: Exponent, T: List> = T;
    type PushIfGreater<A: Atom, X: Exponent, T: List> = T;
    type Then<Next: Order> = Next;
    type ThenKeys<L: Key, R: Key> = L::Compare<R>;
    type ThenLazily<Next: LazyOrder> = Next::Order;
    type UnlessEqual<Other: LazyOrder> = Self;
    type Pick<IfLess: LazyUnit, IfEqual: LazyUnit, IfGreater: LazyUnit> = IfEqual::Unit;
    type ThenPowers<X: Exponent, T: List, Y: Exponent, U: List> =
        <CompareExponents<X, Y> as Order>::Then<T::Compare<U>>;
}

impl Order for Greater {
    type IsLess = No;
    type IsEqual = No;
    type IsGreater = Yes;
    type PushIfLess<A: Atom, X: Exponent, T: List> = T;
    type PushIfGreater<A: Atom, X: Exponent, T: List> = Cons<A, X, T>;
    type Then<Next: Order> = Self;
    type ThenKeys<L: Key, R: Key> = Self;
    type ThenLazily<Next: LazyOrder> = Self;
    type UnlessEqual<Other: LazyOrder> = Other::Order;
    type Pick<IfLess: LazyUnit, IfEqual: LazyUnit, IfGreater: LazyUnit> = IfGreater::Unit;
    type ThenPowers<X: Exponent, T: List, Y: Exponent, U: List> = Self;
}
