//! The common unit, in which a sum is given: the largest unit that divides both operands, whatever their order.
//!
//! 1. If one unit divides the other and does not [rank](super::rank) lower, it is the result: km + m is in `m`. Between
//!    two of the same size and rank, the one with fewer factors wins, then the first in sort order.
//! 2. If the lower in rank divides the other, and ranks lower only by the marks of kinds, it is the result with the
//!    other's marks: `m: Altitude` + mm is in `mm: Altitude`.
//! 3. Otherwise the result is a number times one of the two, without its prefixes and numbers. That is the one of higher
//!    rank, then the one with fewer primes in its definition, then as in rule 1. So km + mi is in `8/125 m`.
//!
//! # How to read this file
//!
//! The rules are a chain of `if`s, and most sums leave it at the first. But rustc works out every argument of an
//! associated type before it looks at the type, so a plain `If<Condition, Then, Else>` would work out all three rules
//! for every sum.
//!
//! Each branch is therefore a struct that only holds its inputs, as a closure holds what it captures. Naming
//! `Simpler<U, V>` costs nothing. The body of the branch is its `impl LazyUnit`, and to ask for its `Unit` is to call it:
//!
//! ```text
//! <IfUnit<Condition, Simpler<U, V>, Just<U>> as LazyUnit>::Unit     // if condition { simpler(u, v) } else { u }
//! ```
//!
//! A parameter also serves as a `let`. An alias is worked out again wherever it is named, but a parameter is worked out
//! once, by the caller. So the structs hand two results on: `Scale` is the magnitude of `U / V`, and `Rank` is how `U`
//! ranks against `V`. `V` divides `U` if `Scale` has no divisors, and `U` divides `V` if it has no multiples.
//!
//! `dynamic/rules/common.rs` has the same rules as ordinary code.

use core::marker::PhantomData;

use super::atom::{KindsOf, MagnitudeOf, UnitExpr};
use super::exponent::Exponent;
use super::integer::{MinusOne, PlusOne};
use super::list::{AreEqual, Divide, IsEmpty, List};
use super::logic::{And, Bool, Not, Order};
use super::magnitude::AsMagnitude;
use super::mark::{Marks, Unmarked};
use super::rank::{ByFactors, ByPrimes, CompareRanks, CompareZeros, IsPreferred};
use super::spell::Tuple;
use super::strip::{Strip, Stripped};
use super::terms::Terms;
use super::verdict::{Compatibility, Verdict};

/// A unit that is worked out only if it is chosen.
pub trait LazyUnit {
    type Unit: UnitExpr;
}

pub type IfUnit<Condition, Then, Else> = <Condition as Bool>::IfUnit<Then, Else>;

/// The branch that is the unit `U` itself.
pub struct Just<U>(PhantomData<U>);

impl<U: UnitExpr> LazyUnit for Just<U> {
    type Unit = U;
}

pub type CommonUnit<U, V> = <Choose<U, V, ScaleOf<U, V>, CompareRanks<U, V>> as LazyUnit>::Unit;

type ScaleOf<U, V> = Divide<MagnitudeOf<U>, MagnitudeOf<V>>;

/// Rule 1, first for `U` and then for `V`.
pub struct Choose<U, V, Scale, Rank>(PhantomData<(U, V, Scale, Rank)>);

impl<U: UnitExpr, V: UnitExpr, Scale: List, Rank: Order> LazyUnit for Choose<U, V, Scale, Rank> {
    type Unit = <IfUnit<
        And<IsEmpty<Scale::Multiples>, Not<Rank::IsGreater>>,
        IfUnit<And<IsEmpty<Scale>, Rank::IsEqual>, IfCompatible<U, V, Simpler<U, V>>, Just<U>>,
        IfCompatible<
            U,
            V,
            IfUnit<And<IsEmpty<Scale::Divisors>, Not<Rank::IsLess>>, Just<V>, ChooseScaled<U, V, Scale, Rank>>,
        >,
    > as LazyUnit>::Unit;
}

/// `Common` if the sum is allowed. A refused sum has the unit `U`, so that the code after it gives no second error.
pub struct IfCompatible<U, V, Common>(PhantomData<(U, V, Common)>);

impl<U: UnitExpr, V: UnitExpr, Common: LazyUnit> LazyUnit for IfCompatible<U, V, Common> {
    type Unit = <IfUnit<<Compatibility<U, V> as Verdict>::IsFine, Common, Just<U>> as LazyUnit>::Unit;
}

/// Rule 1 for two units of the same size and rank.
pub struct Simpler<U, V>(PhantomData<(U, V)>);

impl<U: UnitExpr, V: UnitExpr> LazyUnit for Simpler<U, V> {
    type Unit = <IfUnit<IsPreferred<ByFactors<U::Terms, V::Terms>>, Just<U>, Just<V>> as LazyUnit>::Unit;
}

/// Rules 2 and 3, where rule 1 gives no result.
pub struct ChooseScaled<U, V, Scale, Rank>(PhantomData<(U, V, Scale, Rank)>);

impl<U: UnitExpr, V: UnitExpr, Scale: List, Rank: Order> LazyUnit for ChooseScaled<U, V, Scale, Rank> {
    type Unit = Rank::Pick<Outranks<U, V>, Tied<U, V, Scale>, Outranks<V, U>>;
}

/// Rule 3 for two units of the same rank.
pub struct Tied<U, V, Scale>(PhantomData<(U, V, Scale)>);

impl<U: UnitExpr, V: UnitExpr, Scale: List> LazyUnit for Tied<U, V, Scale> {
    type Unit = <IfUnit<
        IsPreferred<ByPrimes<U, V>>,
        Scaled<U, Scale::Multiples, MinusOne>,
        Scaled<V, Scale::Divisors, PlusOne>,
    > as LazyUnit>::Unit;
}

/// The common unit where `U` ranks higher than `V` and does not divide it.
pub struct Outranks<U, V>(PhantomData<(U, V)>);

impl<U: UnitExpr, V: UnitExpr> LazyUnit for Outranks<U, V> {
    type Unit = <IfUnit<
        And<<Marks<U> as Terms>::IsEmpty, <Marks<V> as Terms>::IsEmpty>,
        Scaled<U, <ScaleOf<U, V> as AsMagnitude>::Multiples, MinusOne>,
        MoveMarks<U, V, ScaleOf<U, V>>,
    > as LazyUnit>::Unit;
}

/// Rule 2 if it applies, and otherwise rule 3. `U` ranks higher, and one of the two has marks.
pub struct MoveMarks<U, V, Scale>(PhantomData<(U, V, Scale)>);

impl<U: UnitExpr, V: UnitExpr, Scale: List> LazyUnit for MoveMarks<U, V, Scale> {
    type Unit = <IfUnit<
        And<
            And<IsEmpty<Scale::Divisors>, Not<<CompareZeros<U, V> as Order>::IsLess>>,
            AreEqual<KindsOf<Tuple<Unmarked<U>>>, KindsOf<Tuple<Unmarked<V>>>>,
        >,
        Just<Tuple<<Marks<U> as Terms>::Merge<Unmarked<V>>>>,
        Scaled<U, Scale::Multiples, MinusOne>,
    > as LazyUnit>::Unit;
}

/// `U` times the magnitude `M` to the power `X`, written as one number times the bare units of `U`, so that it keeps
/// the zero of `U`.
pub struct Scaled<U, M, X>(PhantomData<(U, M, X)>);

impl<U: UnitExpr, M: List, X: Exponent> LazyUnit for Scaled<U, M, X> {
    type Unit = Tuple<<<U::Terms as Strip>::Multiply<X::RaiseList<M>> as List>::Before<Stripped<U>>>;
}

/// `U` if its magnitude is `M`, and otherwise a number times `U`.
pub type WithMagnitude<U, M> = <IfUnit<
    IsEmpty<Divide<M, MagnitudeOf<U>>>,
    Just<U>,
    Scaled<U, Divide<M, MagnitudeOf<U>>, PlusOne>,
> as LazyUnit>::Unit;
