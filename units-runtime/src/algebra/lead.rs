//! A shortcut for comparing atoms. The lead of an atom is the start of its sort key, as one of 31 types that a table
//! compares in two steps. Whole keys are compared only if the leads tie.
//!
//! `L0` to `L9` each stand for a whole key: a prime up to 29, or one of the catalogue's first dimensions. The others
//! stand for the first byte of a key, or for a range of first bytes: each of the letters that the commonest symbols start
//! with has a lead to itself, and the bytes between two such letters share one. `expand/keys.rs` in the macros picks them.

use super::atom::Atom;
use super::exponent::{CompareExponents, Exponent};
use super::key::{Key, KeyEnd};
use super::list::{Cons, List};
use super::logic::{And, Bool, Equal, Greater, Less, No, Order};
use super::terms::{Chain, Term, Terms};

/// The leads are the same, so the keys must decide.
pub enum Tie {}

/// The result of comparing two leads, with the next step of each function that compares them.
pub trait LeadOrder {
    type Order<A: Atom, B: Atom>: Order;
    /// Merges `Cons<A, X, T>` with `Cons<B, Y, U>`.
    type MergeStep<A: Atom, X: Exponent, T: List, B: Atom, Y: Exponent, U: List>: List;
    /// Merges `Chain<F, T>` with `Chain<G, U>`.
    type TermStep<F: Term, T: Terms, G: Term, U: Terms>: Terms;
    /// Whether `Chain<F, T>` equals `Chain<G, U>`.
    type EqualTerms<F: Term, T: Terms, G: Term, U: Terms>: Bool;
}

pub type CompareLeads<A, B> = <<A as Term>::Lead as Lead>::Compare<<B as Term>::Lead>;
pub type CompareAtoms<A, B> = <CompareLeads<A, B> as LeadOrder>::Order<A, B>;
type CompareKeys<A, B> = <<A as Atom>::Key<KeyEnd> as Key>::Compare<<B as Atom>::Key<KeyEnd>>;

impl LeadOrder for Less {
    type Order<A: Atom, B: Atom> = Self;
    type MergeStep<A: Atom, X: Exponent, T: List, B: Atom, Y: Exponent, U: List> = Cons<A, X, T::With<B, Y, U>>;
    type TermStep<F: Term, T: Terms, G: Term, U: Terms> = Chain<F, T::With<G, U>>;
    type EqualTerms<F: Term, T: Terms, G: Term, U: Terms> = No;
}

impl LeadOrder for Equal {
    type Order<A: Atom, B: Atom> = Self;
    type MergeStep<A: Atom, X: Exponent, T: List, B: Atom, Y: Exponent, U: List> =
        <X::Add<Y> as Exponent>::Push<A, U::Merge<T>>;
    type TermStep<F: Term, T: Terms, G: Term, U: Terms> =
        <<F::Exponent as Exponent>::Add<G::Exponent> as Exponent>::PushTerm<F::Atom, U::Merge<T>>;
    type EqualTerms<F: Term, T: Terms, G: Term, U: Terms> =
        And<<CompareExponents<F::Exponent, G::Exponent> as Order>::IsEqual, T::Equals<U>>;
}

impl LeadOrder for Greater {
    type Order<A: Atom, B: Atom> = Self;
    type MergeStep<A: Atom, X: Exponent, T: List, B: Atom, Y: Exponent, U: List> = Cons<B, Y, U::With<A, X, T>>;
    type TermStep<F: Term, T: Terms, G: Term, U: Terms> = Chain<G, U::With<F, T>>;
    type EqualTerms<F: Term, T: Terms, G: Term, U: Terms> = No;
}

impl LeadOrder for Tie {
    type Order<A: Atom, B: Atom> = CompareKeys<A, B>;
    type MergeStep<A: Atom, X: Exponent, T: List, B: Atom, Y: Exponent, U: List> =
        <CompareKeys<A, B> as LeadOrder>::MergeStep<A, X, T, B, Y, U>;
    type TermStep<F: Term, T: Terms, G: Term, U: Terms> =
        <CompareKeys<F::Atom, G::Atom> as LeadOrder>::TermStep<F, T, G, U>;
    type EqualTerms<F: Term, T: Terms, G: Term, U: Terms> =
        <CompareKeys<F::Atom, G::Atom> as LeadOrder>::EqualTerms<F, T, G, U>;
}

super::key::ordered_types! {
    Lead: LeadOrder;
    L0 Equal L1 Equal L2 Equal L3 Equal L4 Equal L5 Equal L6 Equal L7 Equal L8 Equal L9 Equal
    L10 Tie L11 Tie L12 Tie L13 Tie L14 Tie L15 Tie L16 Tie L17 Tie L18 Tie L19 Tie L20 Tie
    L21 Tie L22 Tie L23 Tie L24 Tie L25 Tie L26 Tie L27 Tie L28 Tie L29 Tie L30 Tie
}
