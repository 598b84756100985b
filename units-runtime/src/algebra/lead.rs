//! The start of a sort key, as one of a few types, so that most comparisons of two atoms take two steps.
//!
//! The first ten leads each belong to one atom of a list: a prime up to 29, or one of the catalogue's first dimensions.
//! The others stand for the first byte of a symbol, or for a range of first bytes, and leave ties to the keys.

use super::atom::Atom;
use super::exponent::{CompareExponents, Exponent};
use super::key::{Key, KeyEnd};
use super::list::{Cons, List};
use super::logic::{And, Bool, Equal, Greater, Less, No, Order};
use super::terms::{Chain, Term, Terms};

pub enum Tie {}

/// How the leads of two atoms compare.
pub trait Contest {
    type Order<A: Atom, B: Atom>: Order;
    /// Merges `Cons<A, X, T>` with `Cons<B, Y, U>`.
    type MergeStep<A: Atom, X: Exponent, T: List, B: Atom, Y: Exponent, U: List>: List;
    /// Merges `Chain<F, T>` with `Chain<G, U>`.
    type TermStep<F: Term, T: Terms, G: Term, U: Terms>: Terms;
    /// Whether those two are the same.
    type EqualTerms<F: Term, T: Terms, G: Term, U: Terms>: Bool;
}

pub type CompareLeads<A, B> = <<A as Term>::Lead as Lead>::Compare<<B as Term>::Lead>;
pub type CompareAtoms<A, B> = <CompareLeads<A, B> as Contest>::Order<A, B>;
type CompareKeys<A, B> = <<A as Atom>::Key<KeyEnd> as Key>::Compare<<B as Atom>::Key<KeyEnd>>;

impl Contest for Less {
    type Order<A: Atom, B: Atom> = Self;
    type MergeStep<A: Atom, X: Exponent, T: List, B: Atom, Y: Exponent, U: List> = Cons<A, X, T::With<B, Y, U>>;
    type TermStep<F: Term, T: Terms, G: Term, U: Terms> = Chain<F, T::With<G, U>>;
    type EqualTerms<F: Term, T: Terms, G: Term, U: Terms> = No;
}

impl Contest for Equal {
    type Order<A: Atom, B: Atom> = Self;
    type MergeStep<A: Atom, X: Exponent, T: List, B: Atom, Y: Exponent, U: List> =
        <X::Add<Y> as Exponent>::Push<A, U::Merge<T>>;
    type TermStep<F: Term, T: Terms, G: Term, U: Terms> =
        <<F::Exponent as Exponent>::Add<G::Exponent> as Exponent>::PushTerm<F::Atom, U::Merge<T>>;
    type EqualTerms<F: Term, T: Terms, G: Term, U: Terms> =
        And<<CompareExponents<F::Exponent, G::Exponent> as Order>::IsEqual, T::Equals<U>>;
}

impl Contest for Greater {
    type Order<A: Atom, B: Atom> = Self;
    type MergeStep<A: Atom, X: Exponent, T: List, B: Atom, Y: Exponent, U: List> = Cons<B, Y, U::With<A, X, T>>;
    type TermStep<F: Term, T: Terms, G: Term, U: Terms> = Chain<G, U::With<F, T>>;
    type EqualTerms<F: Term, T: Terms, G: Term, U: Terms> = No;
}

impl Contest for Tie {
    type Order<A: Atom, B: Atom> = CompareKeys<A, B>;
    type MergeStep<A: Atom, X: Exponent, T: List, B: Atom, Y: Exponent, U: List> =
        <CompareKeys<A, B> as Contest>::MergeStep<A, X, T, B, Y, U>;
    type TermStep<F: Term, T: Terms, G: Term, U: Terms> =
        <CompareKeys<F::Atom, G::Atom> as Contest>::TermStep<F, T, G, U>;
    type EqualTerms<F: Term, T: Terms, G: Term, U: Terms> =
        <CompareKeys<F::Atom, G::Atom> as Contest>::EqualTerms<F, T, G, U>;
}

super::key::ordered_types! {
    Lead: Contest;
    L0 Equal L1 Equal L2 Equal L3 Equal L4 Equal L5 Equal L6 Equal L7 Equal L8 Equal L9 Equal
    L10 Tie L11 Tie L12 Tie L13 Tie L14 Tie L15 Tie L16 Tie L17 Tie L18 Tie L19 Tie L20 Tie
    L21 Tie L22 Tie L23 Tie L24 Tie L25 Tie L26 Tie L27 Tie L28 Tie L29 Tie L30 Tie
}
