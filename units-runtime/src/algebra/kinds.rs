//! The rule that keeps hertz from becquerels although both are per second.
//!
//! A unit has the kinds of all its factors. Two units clash if one has a kind that the other lacks, and the other has a
//! different kind of the same dimension. So `Hz` clashes with `Bq`, and neither clashes with `1/s`.

use core::marker::PhantomData;

use super::atom::{Atom, KindsOf, UnitExpr};
use super::exponent::Exponent;
use super::lead::CompareAtoms;
use super::list::{AreEqual, Cons, List, Nil};
use super::logic::{Bool, No, Or, Order};
use super::verdict::{Fine, KindMismatch, Verdict};

pub enum NoClash {}
/// The first unit has the kind `K`, and the second has the kind `L` of the same dimension.
pub struct Rivals<K, L>(PhantomData<(K, L)>);

pub trait Clash {
    type Or<Other: Clash>: Clash;
    type Swapped: Clash;
    type Verdict<U: UnitExpr, V: UnitExpr>: Verdict;
}

impl Clash for NoClash {
    type Or<Other: Clash> = Other;
    type Swapped = Self;
    type Verdict<U: UnitExpr, V: UnitExpr> = Fine;
}

impl<K: Atom, L: Atom> Clash for Rivals<K, L> {
    type Or<Other: Clash> = Self;
    type Swapped = Rivals<L, K>;
    type Verdict<U: UnitExpr, V: UnitExpr> = KindMismatch<U, V, <K as UnitExpr>::Label, <L as UnitExpr>::Label>;
}

/// Searches of a list of kinds.
pub trait KindSearch {
    type Contains<K: Atom>: Bool;
    type HasKindOf<Dimension: List>: Bool;
    /// The clash of `K` with the first kind here of its dimension, if there is one.
    type RivalOf<K: Atom>: Clash;
    /// The first kind here that `Other` lacks, while it has another of that dimension.
    type FirstClash<Other: List>: Clash;
    /// The clash, in either direction, of the kinds of `U` with these. If this list is empty, `U` is not looked at.
    type ClashOf<U: UnitExpr>: Clash;
}

pub type KindVerdict<U, V> = <<KindsOf<V> as KindSearch>::ClashOf<U> as Clash>::Verdict<U, V>;

impl KindSearch for Nil {
    type Contains<K: Atom> = No;
    type HasKindOf<Dimension: List> = No;
    type RivalOf<K: Atom> = NoClash;
    type FirstClash<Other: List> = NoClash;
    type ClashOf<U: UnitExpr> = NoClash;
}

impl<A: Atom, X: Exponent, T: List> KindSearch for Cons<A, X, T> {
    type Contains<K: Atom> = Or<<CompareAtoms<A, K> as Order>::IsEqual, T::Contains<K>>;
    type HasKindOf<Dimension: List> = Or<AreEqual<A::Dimension, Dimension>, T::HasKindOf<Dimension>>;
    type RivalOf<K: Atom> = <AreEqual<A::Dimension, K::Dimension> as Bool>::IfClash<Rivals<K, A>, T::RivalOf<K>>;
    type FirstClash<Other: List> =
        <<Other::Contains<A> as Bool>::IfClash<NoClash, Other::RivalOf<A>> as Clash>::Or<T::FirstClash<Other>>;
    type ClashOf<U: UnitExpr> =
        <<KindsOf<U> as KindSearch>::FirstClash<Self> as Clash>::Or<<Self::FirstClash<KindsOf<U>> as Clash>::Swapped>;
}
