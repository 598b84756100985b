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

use super::atom::{Atom, DimensionOf, KindsOf, MagnitudeOf, UnitExpr};
use super::exponent::{CompareExponents, Exponent, Sum};
use super::integer::{MinusOne, Nought, PlusOne};
use super::kinds::KindSearch;
use super::list::{Cons, Divide, IsEmpty, List, Nil};
use super::logic::{And, Bool, Equal, Greater, LazyOrder, Less, Not, Order};
use super::magnitude::Size;
use super::origin::{Origin, OriginOf};
use super::role::Role;
use super::spell::Tuple;
use super::terms::{Chain, NoTerms, RoleOf, Term, Terms, TermsOf};
use super::verdict::{Compatibility, Verdict};

/// Parts the factors of a unit into a number and the rest.
pub trait Simplify {
    /// The factors without prefixes and numbers.
    type Stripped: Terms;
    /// The magnitude `M` times those prefixes and numbers.
    type Multiply<M: List>: List;
    /// How many primes the magnitudes of the factors have, each counted by itself.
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

/// Which of two units is held more firmly to a kind.
pub trait Held {
    /// For the kinds of `U`: `U` or `V`, whose kinds are `Other`.
    type ByHold<U: UnitExpr, V: UnitExpr, Other: List>: Order;
    /// The same for the kinds of `V`, when `U` has some. Only if both have is their dimension worked out.
    type ByHoldOfHeld<U: UnitExpr, V: UnitExpr>: Order;
}

impl Held for Nil {
    type ByHold<U: UnitExpr, V: UnitExpr, Other: List> = <Other::IsEmpty as Bool>::IfOrder<Equal, Greater>;
    type ByHoldOfHeld<U: UnitExpr, V: UnitExpr> = Less;
}

impl<A: Atom, X: Exponent, T: List> Held for Cons<A, X, T> {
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
type IsPreferred<By> = <<By as LazyOrder>::Order as Order>::IsLess;
type Zeros<U> = <OriginOf<U> as Origin>::Zeros;

pub struct ByFactors<L, R>(PhantomData<(L, R)>);

impl<L: Terms, R: Terms> LazyOrder for ByFactors<L, R> {
    type Order = <CompareExponents<<L::Powers as List>::Length, <R::Powers as List>::Length> as Order>::Then<
        <L::Powers as List>::Compare<R::Powers>,
    >;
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
    <<KindsOf<U> as Held>::ByHold<U, V, KindsOf<V>> as Order>::Then<CompareExponents<Zeros<U>, Zeros<V>>>,
> as LazyUnit>::Unit;

// Each struct below takes what has been worked out so far as parameters: `Ratio` is the magnitude of `U / V`, and
// `ByHold` compares their kinds and zeros. An alias would have it worked out again wherever it is named.

pub struct Choose<U, V, Ratio, ByHold>(PhantomData<(U, V, Ratio, ByHold)>);

impl<U: UnitExpr, V: UnitExpr, Ratio: List, ByHold: Order> LazyUnit for Choose<U, V, Ratio, ByHold> {
    type Unit = <IfUnit<
        And<AreAllDivisors<Ratio>, Not<ByHold::IsGreater>>,
        IfUnit<And<IsEmpty<Ratio>, ByHold::IsEqual>, IfCompatible<U, V, Simpler<U, V>>, Just<U>>,
        IfCompatible<
            U,
            V,
            IfUnit<And<IsEmpty<Ratio::Divisors>, Not<ByHold::IsLess>>, Just<V>, ChooseReference<U, V, Ratio, ByHold>>,
        >,
    > as LazyUnit>::Unit;
}

/// A refused sum keeps the first unit, the likelier to be meant, so that later code adds no error.
pub struct IfCompatible<U, V, Common>(PhantomData<(U, V, Common)>);

impl<U: UnitExpr, V: UnitExpr, Common: LazyUnit> LazyUnit for IfCompatible<U, V, Common> {
    type Unit = <IfUnit<<Compatibility<U, V> as Verdict>::IsFine, Common, Just<U>> as LazyUnit>::Unit;
}

type AreAllDivisors<M> = IsEmpty<<M as Size>::Multiples>;

pub struct Simpler<U, V>(PhantomData<(U, V)>);

impl<U: UnitExpr, V: UnitExpr> LazyUnit for Simpler<U, V> {
    type Unit = <IfUnit<IsPreferred<ByFactors<U::Terms, V::Terms>>, Just<U>, Just<V>> as LazyUnit>::Unit;
}

pub struct ChooseReference<U, V, Ratio, ByHold>(PhantomData<(U, V, Ratio, ByHold)>);

type Stripped<U> = <TermsOf<U> as Simplify>::Stripped;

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
    type Unit = Tuple<<<U::Terms as Simplify>::Multiply<X::RaiseList<M>> as List>::Before<Stripped<U>>>;
}

/// `U` if its magnitude is `M`, and otherwise a number times `U`.
pub type WithMagnitude<U, M> = <IfUnit<
    IsEmpty<Divide<M, MagnitudeOf<U>>>,
    Just<U>,
    Scaled<U, Divide<M, MagnitudeOf<U>>, PlusOne>,
> as LazyUnit>::Unit;
