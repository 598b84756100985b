//! The rule that keeps hertz from becquerels although both are per second.
//!
//! A unit has the kinds of all its factors. Two units clash if one has a kind that the other lacks, and the other has a
//! rival of it: a different kind of the same dimension. So `Hz` clashes with `Bq`, and neither clashes with `1/s`.
//!
//! Kinds form trees. An ancestor or a descendant is no rival, and it stands in for the kind that a unit lacks. The
//! exception is an ancestor that both units have, as `J: Heat` and `J: Work` both have the joule's energy.

use core::marker::PhantomData;

use super::atom::{Atom, Category, KindsOf, UnitExpr};
use super::exponent::{Exponent, Sum};
use super::integer::{Nought, PlusOne};
use super::key::Key;
use super::lead::CompareAtoms;
use super::list::{AreEqual, Cons, List, Nil};
use super::logic::{And, Bool, No, Not, Or, Order};
use super::origin::Absolute;
use super::role::Plain;
use super::verdict::{Fine, KindMismatch, Verdict};
use crate::model::{Base, Kind, Link};

/// The place of a category in a tree of kinds.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a kind",
    label = "expected a name declared with `kind`, or a base dimension"
)]
pub trait Lineage: Category {
    /// The kinds above it, from its parent up. This list is searched and never merged, so it is not sorted.
    type Ancestors: List;
    /// The ancestors of a kind that is declared under it.
    type Line: List;
    /// What it multiplies a unit by in `u!(m: Altitude)`. For a base dimension that is `One`.
    type Mark: UnitExpr;
    /// Its sort key, with the part that the lead covers.
    type WholeKey: Key;
}

pub type LineOf<K> = Cons<Carried<K>, PlusOne, <K as Lineage>::Ancestors>;

/// A kind as an atom of a list of kinds. Its own kinds are its ancestors.
pub struct Carried<K>(PhantomData<K>);

crate::__atom! {
    impl[K: Lineage] for Carried<K> {
        base: K::BASE, lead: K::Lead, key<Rest>: K::Key, role: Plain, label: K,
        dimension: K::Dimension, magnitude: Nil, kinds: K::Ancestors, origin: Absolute,
    }
}

impl Kind {
    /// The constant data of `K`.
    #[must_use]
    pub const fn of<K: Lineage>(id: u64, name: &'static str) -> Self {
        let parent = match K::Ancestors::POWERS.0 {
            Some(&Link { base: Base::Kind(parent), .. }) => Some(parent),
            _ => None,
        };
        Self { id, name, dimension: K::Dimension::POWERS, parent }
    }
}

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

/// A clash that is worked out only if it is chosen. So a tree is looked at only for two kinds of one dimension.
pub trait LazyClash {
    type Clash: Clash;
}

type IfClash<Condition, Then, Else> = <<Condition as Bool>::IfClash<Then, Else> as LazyClash>::Clash;

impl LazyClash for NoClash {
    type Clash = Self;
}

impl<K: Atom, L: Atom> LazyClash for Rivals<K, L> {
    type Clash = Self;
}

/// The clash of `K`, one of the kinds `Own`, with the first of `Candidates` that is its rival. They are the end of
/// `Other`, which lacks `K`.
pub struct Search<K, Own, Other, Candidates>(PhantomData<(K, Own, Other, Candidates)>);

impl<K: Atom, Own: List, Other: List, Candidates: List> LazyClash for Search<K, Own, Other, Candidates> {
    type Clash = Candidates::RivalOf<K, Own, Other>;
}

/// The same, where the first candidate `L` has the dimension of `K`.
pub struct Contest<K, Own, Other, L, Rest>(PhantomData<(K, Own, Other, L, Rest)>);

impl<K: Atom, Own: List, Other: List, L: Atom, Rest: List> LazyClash for Contest<K, Own, Other, L, Rest> {
    type Clash = IfClash<Or<IsAbove<L, K>, Other::StandsInFor<K, Own>>, Search<K, Own, Other, Rest>, Rivals<K, L>>;
}

type IsAbove<K, L> = <KindsOf<L> as KindSearch>::Contains<K>;

/// Searches of a list of kinds.
pub trait KindSearch {
    type Contains<K: Atom>: Bool;
    type HasKindOf<Dimension: List>: Bool;
    /// Whether this has a descendant of `K`, or an ancestor of it that `Own` lacks.
    type StandsInFor<K: Atom, Own: List>: Bool;
    /// How many ancestors these kinds have, each counted by itself.
    type Depth: Exponent;
    /// As [`Search`], with this list for the candidates.
    type RivalOf<K: Atom, Own: List, Other: List>: Clash;
    /// The first kind here that `Other` lacks and has a rival of. This list is the end of `Own`.
    type FirstClash<Own: List, Other: List>: Clash;
    /// The clash, in either direction, of the kinds of `U` with these. If this list is empty, `U` is not looked at.
    type ClashOf<U: UnitExpr>: Clash;
    /// The second dispatch: the clash of these kinds with `Other`, which is not empty.
    type ClashWith<Other: List>: Clash;
}

pub type KindVerdict<U, V> = <<KindsOf<V> as KindSearch>::ClashOf<U> as Clash>::Verdict<U, V>;

impl KindSearch for Nil {
    type Contains<K: Atom> = No;
    type HasKindOf<Dimension: List> = No;
    type StandsInFor<K: Atom, Own: List> = No;
    type Depth = Nought;
    type RivalOf<K: Atom, Own: List, Other: List> = NoClash;
    type FirstClash<Own: List, Other: List> = NoClash;
    type ClashOf<U: UnitExpr> = NoClash;
    type ClashWith<Other: List> = NoClash;
}

impl<A: Atom, X: Exponent, T: List> KindSearch for Cons<A, X, T> {
    type Contains<K: Atom> = Or<<CompareAtoms<A, K> as Order>::IsEqual, T::Contains<K>>;
    type HasKindOf<Dimension: List> = Or<AreEqual<A::Dimension, Dimension>, T::HasKindOf<Dimension>>;
    type StandsInFor<K: Atom, Own: List> =
        Or<Or<IsAbove<K, A>, And<IsAbove<A, K>, Not<Own::Contains<A>>>>, T::StandsInFor<K, Own>>;
    type Depth = Sum<<KindsOf<A> as List>::Length, T::Depth>;
    type RivalOf<K: Atom, Own: List, Other: List> =
        IfClash<AreEqual<A::Dimension, K::Dimension>, Contest<K, Own, Other, A, T>, Search<K, Own, Other, T>>;
    type FirstClash<Own: List, Other: List> =
        <IfClash<Other::Contains<A>, NoClash, Search<A, Own, Other, Other>> as Clash>::Or<T::FirstClash<Own, Other>>;
    type ClashOf<U: UnitExpr> = <KindsOf<U> as KindSearch>::ClashWith<Self>;
    type ClashWith<Other: List> =
        <Self::FirstClash<Self, Other> as Clash>::Or<<Other::FirstClash<Other, Self> as Clash>::Swapped>;
}
