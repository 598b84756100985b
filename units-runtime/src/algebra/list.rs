//! A product of powers as a linked list, sorted by atom: the form of a dimension, a magnitude or a set of kinds.
//!
//! Speed is `Cons<Length, PlusOne, Cons<Time, MinusOne, Nil>>`. Merging two lists adds the exponents of equal atoms and
//! drops those that reach zero.

use core::marker::PhantomData;

use super::atom::Atom;
use super::exponent::{Exponent, Sum};
use super::integer::{Nought, PlusOne};
use super::kinds::KindSearch;
use super::lead::{CompareAtoms, CompareLeads, LeadOrder};
use super::logic::{Bool, Equal, Greater, Less, No, Order, Yes};
use super::magnitude::AsMagnitude;
use super::mark::MARK_AS_NUMBER;
use super::rank::KindRank;
use super::terms::{Chain, Terms};
use crate::model::{Base, Link, Powers};

pub enum Nil {}
/// `A` to the power `X`, then `T`. `X` is zero only for a `Pow<_, 0>` written by hand.
pub struct Cons<A, X, T>(PhantomData<(A, X, T)>);

pub trait List: AsMagnitude + KindSearch + KindRank {
    const POWERS: Powers;
    type IsEmpty: Bool;
    type Length: Exponent;
    /// These powers as terms, and then `Rest`.
    type Before<Rest: Terms>: Terms;
    /// The product with `R`.
    type Merge<R: List>: List;
    /// The product with `Cons<B, Y, U>`.
    type With<B: Atom, Y: Exponent, U: List>: List;
    /// This to the power `Y`, which is not zero.
    type Scale<Y: Exponent>: List;
    /// `Scale<MinusOne>`, in fewer steps.
    type Inverse: List;
    type Compare<R: List>: Order;
    /// How `Cons<B, Y, U>` compares with this.
    type AgainstCons<B: Atom, Y: Exponent, U: List>: Order;
    /// How `Nil` compares with this.
    type AgainstNil: Order;
}

pub type Merge<L, R> = <L as List>::Merge<R>;
pub type Divide<L, R> = Merge<L, <R as List>::Inverse>;
pub type AreEqual<L, R> = <<L as List>::Compare<R> as Order>::IsEqual;
pub type IsEmpty<L> = <L as List>::IsEmpty;

/// `L` times the list `R` to the power `X`.
pub type TimesList<L, R, X> = Merge<L, <X as Exponent>::RaiseList<R>>;

impl List for Nil {
    const POWERS: Powers = Powers(None);
    type IsEmpty = Yes;
    type Length = Nought;
    type Before<Rest: Terms> = Rest;
    type Merge<R: List> = R;
    type With<B: Atom, Y: Exponent, U: List> = Cons<B, Y, U>;
    type Scale<Y: Exponent> = Self;
    type Inverse = Self;
    type Compare<R: List> = R::AgainstNil;
    type AgainstCons<B: Atom, Y: Exponent, U: List> = Greater;
    type AgainstNil = Equal;
}

impl<A: Atom, X: Exponent, T: List> List for Cons<A, X, T> {
    const POWERS: Powers = match A::BASE {
        // The mark of a kind has neither a size nor a symbol.
        Base::Number(MARK_AS_NUMBER) => T::POWERS,
        _ => Powers(Some(&Link { base: A::BASE, exponent: X::RATIO, rest: T::POWERS })),
    };
    type IsEmpty = No;
    type Length = Sum<PlusOne, T::Length>;
    type Before<Rest: Terms> = Chain<X::RaiseAtom<A>, T::Before<Rest>>;
    type Merge<R: List> = R::With<A, X, T>;
    type With<B: Atom, Y: Exponent, U: List> = <CompareLeads<A, B> as LeadOrder>::MergeStep<A, X, T, B, Y, U>;
    type Scale<Y: Exponent> = Cons<A, X::Multiply<Y>, T::Scale<Y>>;
    type Inverse = Cons<A, X::Negate, T::Inverse>;
    type Compare<R: List> = R::AgainstCons<A, X, T>;
    type AgainstCons<B: Atom, Y: Exponent, U: List> = <CompareAtoms<B, A> as Order>::ThenPowers<Y, U, X, T>;
    type AgainstNil = Less;
}
