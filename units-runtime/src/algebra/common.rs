//! The common unit of a sum: the largest that divides both operands, whatever their order.
//!
//! It is one of the two if that one divides the other and is held as firmly to a kind, so that no sum sheds a kind.
//! A unit with a kind of its whole dimension (`W`) is held more firmly than one that only carries some kind (`J/s`),
//! and that more firmly than one with none. Where kinds leave a tie, a unit with no zero is the firmer, so that
//! `as_point` on K + Δm°C still counts from absolute zero. Between equals, the one with fewer factors wins, then the
//! first in order.
//!
//! Otherwise it is a number times one of the two, stripped of prefixes and numbers: the more firmly held, then the
//! one whose factors have fewer primes, then as above. So km + mi is in `8/125 m`, and kHz + 1/s in `Hz`.

use core::marker::PhantomData;

use super::atom::{Atom, DimensionOf, Factors, KindsOf, MagnitudeOf, Role, UnitExpr};
use super::exponent::{CompareExponents, Exponent};
use super::integer::{Int, MinusOne, Nought, Plus, PlusOne};
use super::kinds::KindSearch;
use super::list::{Cons, Divide, IsEmpty, List, Merge, Nil, TimesAtom, TimesList};
use super::logic::{And, Bool, Equal, Greater, LazyOrder, Less, Not, Order};
use super::magnitude::Size;
use super::origin::{Origin, OriginOf};
use super::spell::Spelled;

pub trait Simplify {
    type Length: Int;
    /// The factors without prefixes and numbers.
    type Stripped: List;
    /// The magnitude of those prefixes and numbers.
    type Multiplier: List;
    /// How many primes the magnitudes of the factors have, each counted by itself.
    type Primes: Int;
    /// For the kinds of `U`: which is held more firmly, `U` or `V`, whose kinds are `Other`.
    type ByHold<U: UnitExpr, V: UnitExpr, Other: List>: Order;
    /// The same for the kinds of `V`, when `U` has some. Only if both have is their dimension worked out.
    type ByHoldOfHeld<U: UnitExpr, V: UnitExpr>: Order;
}

impl Simplify for Nil {
    type Length = Nought;
    type Stripped = Self;
    type Multiplier = Self;
    type Primes = Nought;
    type ByHold<U: UnitExpr, V: UnitExpr, Other: List> = <Other::IsEmpty as Bool>::IfOrder<Equal, Greater>;
    type ByHoldOfHeld<U: UnitExpr, V: UnitExpr> = Less;
}

impl<A: Atom, X: Exponent, T: List> Simplify for Cons<A, X, T> {
    type Length = <T::Length as Int>::Next;
    type Stripped = <<A::Role as Role>::IsNumber as Bool>::IfList<
        T::Stripped,
        TimesAtom<T::Stripped, <A::Role as Role>::Unprefixed<A>, X>,
    >;
    type Multiplier = TimesList<T::Multiplier, <A::Role as Role>::Multiplier<A>, X>;
    type Primes = Plus<<A::Magnitude as Simplify>::Length, T::Primes>;
    type ByHold<U: UnitExpr, V: UnitExpr, Other: List> = Other::ByHoldOfHeld<U, V>;
    type ByHoldOfHeld<U: UnitExpr, V: UnitExpr> =
        CompareExponents<Hold<Self, DimensionOf<V>>, Hold<KindsOf<U>, DimensionOf<V>>>;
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
type Hold<Kinds, Dimension> = <<Kinds as KindSearch>::HasKindOf<Dimension> as Bool>::IfInt<PlusOne, Nought>;
type Zeros<U> = <OriginOf<U> as Origin>::Zeros;

pub struct ByFactors<L, R>(PhantomData<(L, R)>);

impl<L: List, R: List> LazyOrder for ByFactors<L, R> {
    type Order = <CompareExponents<L::Length, R::Length> as Order>::Then<L::Compare<R>>;
}

pub struct ByReference<U, V>(PhantomData<(U, V)>);

impl<U: UnitExpr, V: UnitExpr> LazyOrder for ByReference<U, V> {
    type Order =
        <CompareExponents<<Stripped<U> as Simplify>::Primes, <Stripped<V> as Simplify>::Primes> as Order>::ThenLazily<
            ByFactors<Stripped<U>, Stripped<V>>,
        >;
}

pub type CommonUnit<U, V> = <Choose<
    U,
    V,
    Divide<MagnitudeOf<U>, MagnitudeOf<V>>,
    <<KindsOf<U> as Simplify>::ByHold<U, V, KindsOf<V>> as Order>::Then<CompareExponents<Zeros<U>, Zeros<V>>>,
> as LazyUnit>::Unit;

// Each struct below takes what has been worked out so far as parameters: `Ratio` is the magnitude of `U / V`, and
// `ByHold` compares their kinds and zeros. An alias would have it worked out again wherever it is named.

pub struct Choose<U, V, Ratio, ByHold>(PhantomData<(U, V, Ratio, ByHold)>);

impl<U: UnitExpr, V: UnitExpr, Ratio: List, ByHold: Order> LazyUnit for Choose<U, V, Ratio, ByHold> {
    type Unit = <IfUnit<
        And<AreAllDivisors<Ratio>, Not<ByHold::IsGreater>>,
        IfUnit<And<IsEmpty<Ratio>, ByHold::IsEqual>, Simpler<U, V>, Just<U>>,
        IfUnit<And<IsEmpty<Ratio::Divisors>, Not<ByHold::IsLess>>, Just<V>, ChooseReference<U, V, Ratio, ByHold>>,
    > as LazyUnit>::Unit;
}

type AreAllDivisors<M> = IsEmpty<<M as Size>::Multiples>;

pub struct Simpler<U, V>(PhantomData<(U, V)>);

impl<U: UnitExpr, V: UnitExpr> LazyUnit for Simpler<U, V> {
    type Unit = <IfUnit<<<ByFactors<Factors<U>, Factors<V>> as LazyOrder>::Order as Order>::IsLess, Just<U>, Just<V>> as LazyUnit>::Unit;
}

pub struct ChooseReference<U, V, Ratio, ByHold>(PhantomData<(U, V, Ratio, ByHold)>);

type Stripped<U> = <Factors<U> as Simplify>::Stripped;

impl<U: UnitExpr, V: UnitExpr, Ratio: List, ByHold: Order> LazyUnit for ChooseReference<U, V, Ratio, ByHold> {
    type Unit = <IfUnit<
        <ByHold::ThenLazily<ByReference<U, V>> as Order>::IsLess,
        Scaled<U, Ratio::Multiples, MinusOne>,
        Scaled<V, Ratio::Divisors, PlusOne>,
    > as LazyUnit>::Unit;
}

/// `U` times the magnitude `M` to the power `X`, as a number times `U` stripped. That keeps its zero.
pub struct Scaled<U, M, X>(PhantomData<(U, M, X)>);

impl<U: UnitExpr, M: List, X: Exponent> LazyUnit for Scaled<U, M, X> {
    type Unit = Spelled<Merge<TimesList<<Factors<U> as Simplify>::Multiplier, M, X>, Stripped<U>>>;
}

/// `U` if its magnitude is `M`, and otherwise a number times `U`.
pub type WithMagnitude<U, M> = <IfUnit<
    IsEmpty<Divide<M, MagnitudeOf<U>>>,
    Just<U>,
    Scaled<U, Divide<M, MagnitudeOf<U>>, PlusOne>,
> as LazyUnit>::Unit;
