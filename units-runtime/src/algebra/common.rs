//! The common unit of a sum: the largest that divides both operands, whatever their order.
//!
//! It is one of the two if that one divides the other and is held as firmly to a kind, so that no sum sheds a kind.
//! A unit with a kind of its whole dimension (`W`) is held more firmly than one that only carries some kind (`J/s`),
//! and that more firmly than one with none. Between equals, the one with fewer factors wins, then the first in order.
//!
//! Otherwise it is a number times one of the two, stripped of prefixes and numbers: the more firmly held, then the
//! one whose magnitude has fewer primes, then as above. So km + mi is in `8/125 m`, and kHz + 1/s in `Hz`.

use core::marker::PhantomData;

use super::atom::{Atom, DimensionOf, Factors, KindsOf, MagnitudeOf, Role, UnitExpr};
use super::exponent::Exponent;
use super::integer::{Int, Minus, Nought, PlusOne, PlusTwo};
use super::kinds::KindSearch;
use super::list::{Cons, Divide, IsEmpty, List, Merge, Nil, TimesAtom};
use super::logic::{And, Bool, Not, Order};
use super::magnitude::{CommonDivisor, Size};
use super::spell::Spelled;

pub trait Simplify {
    type Length: Int;
    /// The factors without prefixes and numbers.
    type Stripped: List;
    /// For the kinds of `U`, how firmly they hold it.
    type Hold<U: UnitExpr>: Int;
}

impl Simplify for Nil {
    type Length = Nought;
    type Stripped = Self;
    type Hold<U: UnitExpr> = Nought;
}

impl<A: Atom, X: Exponent, T: List> Simplify for Cons<A, X, T> {
    type Length = <T::Length as Int>::Next;
    type Stripped =
        <<A::Role as Role>::IsNumber as Bool>::IfList<T::Stripped, TimesAtom<T::Stripped, A::Unprefixed, X>>;
    type Hold<U: UnitExpr> = <<Self as KindSearch>::HasKindOf<DimensionOf<U>> as Bool>::IfInt<PlusTwo, PlusOne>;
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
type CompareInts<A, B> = <Minus<A, B> as Exponent>::Sign;
type Hold<U> = <KindsOf<U> as Simplify>::Hold<U>;
type ByHold<U, V> = CompareInts<Hold<V>, Hold<U>>;
type ByLength<L, R> = CompareInts<<L as Simplify>::Length, <R as Simplify>::Length>;
type ByFactors<L, R> = <ByLength<L, R> as Order>::Then<<L as List>::Compare<R>>;
type ByRoundness<L, R> = <ByLength<<L as List>::Magnitude, <R as List>::Magnitude> as Order>::Then<ByFactors<L, R>>;

type Serves<U, V> =
    And<<Divide<MagnitudeOf<V>, MagnitudeOf<U>> as Size>::HasNoDivisor, Not<<ByHold<U, V> as Order>::IsGreater>>;

pub type CommonUnit<U, V> = <IfUnit<
    Serves<U, V>,
    IfUnit<Serves<V, U>, Simpler<U, V>, Just<U>>,
    IfUnit<Serves<V, U>, Just<V>, ScaledReference<U, V>>,
> as LazyUnit>::Unit;

pub struct Simpler<U, V>(PhantomData<(U, V)>);

impl<U: UnitExpr, V: UnitExpr> LazyUnit for Simpler<U, V> {
    type Unit = <IfUnit<<ByFactors<Factors<U>, Factors<V>> as Order>::IsLess, Just<U>, Just<V>> as LazyUnit>::Unit;
}

pub struct ScaledReference<U, V>(PhantomData<(U, V)>);

type Stripped<U> = <Factors<U> as Simplify>::Stripped;
type Reference<U, V> =
    <<<ByHold<U, V> as Order>::Then<ByRoundness<Stripped<U>, Stripped<V>>> as Order>::IsLess as Bool>::IfList<
        Stripped<U>,
        Stripped<V>,
    >;

impl<U: UnitExpr, V: UnitExpr> LazyUnit for ScaledReference<U, V> {
    type Unit = Resized<Reference<U, V>, CommonDivisor<MagnitudeOf<U>, MagnitudeOf<V>>>;
}

/// The factors `L`, times the number that gives them the magnitude `M`.
pub type Resized<L, M> = Spelled<Merge<Divide<M, <L as List>::Magnitude>, L>>;

/// `U` if its magnitude is `M`, and otherwise a number times `U`, which keeps its zero.
pub type WithMagnitude<U, M> =
    <IfUnit<IsEmpty<Divide<M, MagnitudeOf<U>>>, Just<U>, Just<Resized<Stripped<U>, M>>> as LazyUnit>::Unit;
