//! The common unit, in which a sum is given: the largest unit that divides both operands, whatever their order.
//!
//! So that no sum loses a kind, the operands are ranked. A unit with a kind of its whole dimension (`W`) comes first,
//! then one that only contains a unit with a kind (`J/s`), then one with none. In a tie, the kinds that are higher
//! in their trees come first, and then a unit with no zero, so that `as_point` on K + Δm°C counts from absolute zero.
//!
//! 1. If one unit divides the other and does not rank lower, it is the result: km + m is in `m`. Between two of the same
//!    size and rank, the one with fewer factors wins, then the first in sort order.
//! 2. If the lower in rank divides the other, and ranks lower only by the marks of kinds, it is the result with the
//!    other's marks: `m: Altitude` + mm is in `mm: Altitude`.
//! 3. Otherwise the result is a number times one of the two, without its prefixes and numbers. That is the one of higher
//!    rank, then the one with fewer primes in its definition, then as above. So km + mi is in `8/125 m`.

use core::marker::PhantomData;

use super::atom::{Atom, DimensionOf, KindsOf, MagnitudeOf, UnitExpr};
use super::exponent::{CompareExponents, Exponent, Sum};
use super::integer::{MinusOne, Nought, PlusOne};
use super::kinds::KindSearch;
use super::list::{AreEqual, Cons, Divide, IsEmpty, List, Nil};
use super::logic::{And, Bool, Equal, Greater, LazyOrder, Less, Not, Order};
use super::magnitude::AsMagnitude;
use super::mark::{Marks, Unmarked};
use super::origin::{Origin, OriginOf};
use super::role::Role;
use super::spell::Tuple;
use super::terms::{Chain, NoTerms, RoleOf, Term, Terms, TermsOf};
use super::verdict::{Compatibility, Verdict};

/// Splits a unit into a number and bare units: `km/(100 h)` into 10 and `m/h`.
pub trait Simplify {
    /// The factors without prefixes and numbers.
    type Stripped: Terms;
    /// The magnitude `M` times those prefixes and numbers.
    type Multiply<M: List>: List;
    /// The number of different primes in the magnitude of each factor, summed over the factors.
    type Primes: Exponent;
}

impl Simplify for NoTerms {
    type Stripped = Self;
    type Multiply<M: List> = M;
    type Primes = Nought;
}

impl<F: Term, T: Terms> Simplify for Chain<F, T> {
    type Stripped = <RoleOf<F> as Role>::Strip<F, T::Stripped>;
    type Multiply<M: List> = <RoleOf<F> as Role>::Multiply<F, T::Multiply<M>>;
    type Primes = Sum<<MagnitudeOf<F::Atom> as List>::Length, T::Primes>;
}

/// Compares two units by the rank of their kinds. `Less` means that the first ranks higher.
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
        <<Self as List>::Compare<KindsOf<U>> as Order>::UnlessEqual<ByRank<KindsOf<U>, Self, V>>;
}

/// Compares two different lists of kinds, which belong to units with the dimension of `V`.
pub struct ByRank<L, R, V>(PhantomData<(L, R, V)>);

impl<L: List, R: List, V: UnitExpr> LazyOrder for ByRank<L, R, V> {
    type Order = <CompareExponents<Rank<R, DimensionOf<V>>, Rank<L, DimensionOf<V>>> as Order>::Then<
        CompareExponents<L::Depth, R::Depth>,
    >;
}

/// A unit that is worked out only if it is chosen.
pub trait LazyUnit {
    type Unit: UnitExpr;
}

pub type IfUnit<Condition, Then, Else> = <Condition as Bool>::IfUnit<Then, Else>;

pub struct Just<U>(PhantomData<U>);

impl<U: UnitExpr> LazyUnit for Just<U> {
    type Unit = U;
}

// In these orders, `Less` means that the first is preferred.
type Rank<Kinds, Dimension> = <<Kinds as KindSearch>::HasKindOf<Dimension> as Bool>::IfInt<PlusOne, Nought>;
type IsPreferred<By> = <<By as LazyOrder>::Order as Order>::IsLess;
type ZeroCount<U> = <OriginOf<U> as Origin>::ZeroCount;

pub struct ByFactors<L, R>(PhantomData<(L, R)>);

impl<L: Terms, R: Terms> LazyOrder for ByFactors<L, R> {
    type Order = <CompareExponents<<L::Powers as List>::Length, <R::Powers as List>::Length> as Order>::Then<
        <L::Powers as List>::Compare<R::Powers>,
    >;
}

pub struct ByPrimes<U, V>(PhantomData<(U, V)>);

impl<U: UnitExpr, V: UnitExpr> LazyOrder for ByPrimes<U, V> {
    type Order =
        <CompareExponents<<Stripped<U> as Simplify>::Primes, <Stripped<V> as Simplify>::Primes> as Order>::ThenLazily<
            ByFactors<Stripped<U>, Stripped<V>>,
        >;
}

pub type CommonUnit<U, V> = <Choose<
    U,
    V,
    Divide<MagnitudeOf<U>, MagnitudeOf<V>>,
    <<KindsOf<U> as KindRank>::ByKind<U, V, KindsOf<V>> as Order>::Then<CompareExponents<ZeroCount<U>, ZeroCount<V>>>,
> as LazyUnit>::Unit;

// Each struct below takes what has been worked out so far as parameters: `Factor` is the magnitude of `U / V`, and
// `ByKind` compares their kinds and zeros. An alias would have it worked out again wherever it is named.

pub struct Choose<U, V, Factor, ByKind>(PhantomData<(U, V, Factor, ByKind)>);

impl<U: UnitExpr, V: UnitExpr, Factor: List, ByKind: Order> LazyUnit for Choose<U, V, Factor, ByKind> {
    type Unit = <IfUnit<
        And<AreAllDivisors<Factor>, Not<ByKind::IsGreater>>,
        IfUnit<And<IsEmpty<Factor>, ByKind::IsEqual>, IfCompatible<U, V, Simpler<U, V>>, Just<U>>,
        IfCompatible<
            U,
            V,
            IfUnit<And<IsEmpty<Factor::Divisors>, Not<ByKind::IsLess>>, Just<V>, ChooseScaled<U, V, Factor, ByKind>>,
        >,
    > as LazyUnit>::Unit;
}

/// `Common` if the sum is allowed. A refused sum has the unit `U`, so that the code after it gives no second error.
pub struct IfCompatible<U, V, Common>(PhantomData<(U, V, Common)>);

impl<U: UnitExpr, V: UnitExpr, Common: LazyUnit> LazyUnit for IfCompatible<U, V, Common> {
    type Unit = <IfUnit<<Compatibility<U, V> as Verdict>::IsFine, Common, Just<U>> as LazyUnit>::Unit;
}

type AreAllDivisors<M> = IsEmpty<<M as AsMagnitude>::Multiples>;

pub struct Simpler<U, V>(PhantomData<(U, V)>);

impl<U: UnitExpr, V: UnitExpr> LazyUnit for Simpler<U, V> {
    type Unit = <IfUnit<IsPreferred<ByFactors<U::Terms, V::Terms>>, Just<U>, Just<V>> as LazyUnit>::Unit;
}

pub struct ChooseScaled<U, V, Factor, ByKind>(PhantomData<(U, V, Factor, ByKind)>);

type Stripped<U> = <TermsOf<U> as Simplify>::Stripped;

impl<U: UnitExpr, V: UnitExpr, Factor: List, ByKind: Order> LazyUnit for ChooseScaled<U, V, Factor, ByKind> {
    type Unit = ByKind::Pick<Outranks<U, V>, Tied<U, V, Factor>, Outranks<V, U>>;
}

pub struct Tied<U, V, Factor>(PhantomData<(U, V, Factor)>);

impl<U: UnitExpr, V: UnitExpr, Factor: List> LazyUnit for Tied<U, V, Factor> {
    type Unit = <IfUnit<
        IsPreferred<ByPrimes<U, V>>,
        Scaled<U, Factor::Multiples, MinusOne>,
        Scaled<V, Factor::Divisors, PlusOne>,
    > as LazyUnit>::Unit;
}

/// The common unit where `U` ranks higher than `V` and does not divide it.
pub struct Outranks<U, V>(PhantomData<(U, V)>);

impl<U: UnitExpr, V: UnitExpr> LazyUnit for Outranks<U, V> {
    type Unit = <IfUnit<
        And<<Marks<U> as Terms>::IsEmpty, <Marks<V> as Terms>::IsEmpty>,
        Scaled<U, <FactorOf<U, V> as AsMagnitude>::Multiples, MinusOne>,
        MoveMarks<U, V, FactorOf<U, V>>,
    > as LazyUnit>::Unit;
}

type FactorOf<U, V> = Divide<MagnitudeOf<U>, MagnitudeOf<V>>;

pub struct MoveMarks<U, V, Factor>(PhantomData<(U, V, Factor)>);

impl<U: UnitExpr, V: UnitExpr, Factor: List> LazyUnit for MoveMarks<U, V, Factor> {
    type Unit = <IfUnit<
        And<
            And<IsEmpty<Factor::Divisors>, Not<<CompareExponents<ZeroCount<U>, ZeroCount<V>> as Order>::IsLess>>,
            AreEqual<KindsOf<Tuple<Unmarked<U>>>, KindsOf<Tuple<Unmarked<V>>>>,
        >,
        Just<Tuple<<Marks<U> as Terms>::Merge<Unmarked<V>>>>,
        Scaled<U, Factor::Multiples, MinusOne>,
    > as LazyUnit>::Unit;
}

/// `U` times the magnitude `M` to the power `X`, written as one number times the bare units of `U`, so that it keeps
/// the zero of `U`.
pub struct Scaled<U, M, X>(PhantomData<(U, M, X)>);

impl<U: UnitExpr, M: List, X: Exponent> LazyUnit for Scaled<U, M, X> {
    type Unit = Tuple<<<U::Terms as Simplify>::Multiply<X::RaiseList<M>> as List>::Before<Stripped<U>>>;
}

/// `U` if its magnitude is `M`, and otherwise a number times `U`.
pub type WithMagnitude<U, M> = <IfUnit<
    IsEmpty<Divide<M, MagnitudeOf<U>>>,
    Just<U>,
    Scaled<U, Divide<M, MagnitudeOf<U>>, PlusOne>,
> as LazyUnit>::Unit;
