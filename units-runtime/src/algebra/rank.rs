//! Which of two units a sum prefers, where their sizes do not decide. In each order here, `Less` means that the first
//! unit is preferred.
//!
//! So that no sum loses a kind, kinds rank first. A unit with a kind of its whole dimension (`W`) ranks highest, then
//! one that only contains a unit with a kind (`J/s`), then one with none. In a tie, the kinds that are higher in their
//! trees come first. After that comes a unit with no zero, so that `as_point` on K + Δm°C counts from absolute zero.

use core::marker::PhantomData;

use super::atom::{Atom, DimensionOf, KindsOf, UnitExpr};
use super::exponent::{CompareExponents, Exponent};
use super::integer::{Nought, PlusOne};
use super::kinds::KindSearch;
use super::list::{Cons, List, Nil};
use super::logic::{Bool, Equal, Greater, LazyOrder, Less, Order};
use super::origin::{Origin, OriginOf};
use super::strip::{Strip, Stripped};
use super::terms::Terms;

/// Compares two units by their kinds, and then by whether they have a zero.
pub type CompareRanks<U, V> = <<KindsOf<U> as KindRank>::ByKind<U, V, KindsOf<V>> as Order>::Then<CompareZeros<U, V>>;
pub type CompareZeros<U, V> = CompareExponents<<OriginOf<U> as Origin>::ZeroCount, <OriginOf<V> as Origin>::ZeroCount>;
pub type IsPreferred<By> = <<By as LazyOrder>::Order as Order>::IsLess;

/// Compares two units by the rank of their kinds.
pub trait KindRank {
    /// Compares `U`, whose kinds are `Self`, with `V`, whose kinds are `Other`.
    type ByKind<U: UnitExpr, V: UnitExpr, Other: List>: Order;
    /// The second dispatch: `Self` is the kinds of `V`, and `U` has some. Only this case can need their dimension.
    type ByKindAgainstSome<U: UnitExpr, V: UnitExpr>: Order;
}

impl KindRank for Nil {
    type ByKind<U: UnitExpr, V: UnitExpr, Other: List> = <Other::IsEmpty as Bool>::IfOrder<Equal, Greater>;
    type ByKindAgainstSome<U: UnitExpr, V: UnitExpr> = Less;
}

impl<A: Atom, X: Exponent, T: List> KindRank for Cons<A, X, T> {
    type ByKind<U: UnitExpr, V: UnitExpr, Other: List> = Other::ByKindAgainstSome<U, V>;
    type ByKindAgainstSome<U: UnitExpr, V: UnitExpr> =
        <<Self as List>::Compare<KindsOf<U>> as Order>::UnlessEqual<ByDifferentKinds<KindsOf<U>, Self, V>>;
}

/// Compares two different lists of kinds, which belong to units with the dimension of `V`.
pub struct ByDifferentKinds<L, R, V>(PhantomData<(L, R, V)>);

impl<L: List, R: List, V: UnitExpr> LazyOrder for ByDifferentKinds<L, R, V> {
    type Order = <CompareExponents<CoversWhole<R, DimensionOf<V>>, CoversWhole<L, DimensionOf<V>>> as Order>::Then<
        CompareExponents<L::Depth, R::Depth>,
    >;
}

/// 1 if one of the kinds has the whole dimension of the unit, and otherwise 0.
type CoversWhole<Kinds, Dimension> = <<Kinds as KindSearch>::HasKindOf<Dimension> as Bool>::IfInt<PlusOne, Nought>;

/// Prefers fewer factors, and then the first in sort order.
pub struct ByFactors<L, R>(PhantomData<(L, R)>);

impl<L: Terms, R: Terms> LazyOrder for ByFactors<L, R> {
    type Order = <CompareExponents<<L::Powers as List>::Length, <R::Powers as List>::Length> as Order>::Then<
        <L::Powers as List>::Compare<R::Powers>,
    >;
}

/// Prefers the unit whose bare factors have fewer primes in their sizes, and then goes [`ByFactors`].
pub struct ByPrimes<U, V>(PhantomData<(U, V)>);

impl<U: UnitExpr, V: UnitExpr> LazyOrder for ByPrimes<U, V> {
    type Order =
        <CompareExponents<<Stripped<U> as Strip>::Primes, <Stripped<V> as Strip>::Primes> as Order>::ThenLazily<
            ByFactors<Stripped<U>, Stripped<V>>,
        >;
}
