//! Magnitudes: lists of primes and π. They are atoms like any other, so a unit can hold them too, as `L/100 km` does.

use core::marker::PhantomData;

use units_syntax::exact::PI;

use super::atom::{Atom, Irrational, PrimeOfSize, Role};
use super::exponent::Exponent;
use super::integer::{Int, Nought, Plus, PlusOne, Times};
use super::key::{Key, KeyByte, KeyEnd, X1, XF};
use super::lead::{L10, Lead};
use super::list::{Cons, Divide, IsEmpty, List, Merge, Nil};
use super::logic::{And, Bool, Order, Yes};
use super::origin::Absolute;
use crate::definition::Base;

/// A prime up to 127.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Prime<const P: u64> {}

/// A larger prime, which has no table to look up its key and logarithm in.
pub struct LargePrime<const P: u64, K, Logarithm>(PhantomData<fn() -> (K, Logarithm)>);
crate::unit::marker_traits!([const P: u64, K, L] LargePrime<P, K, L>);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Pi {}

/// The sort key and size of a small prime.
pub trait SmallPrime {
    type Lead: Lead;
    type Key: Key;
    type Logarithm: Int;
}

macro_rules! number_atom {
    ($base:expr, $lead:ty, $key:ty, $role:ty) => {
        const BASE: Base = Base::Number($base);
        type Lead = $lead;
        type Key<Rest: Key> = $key;
        type Dimension = Nil;
        type Magnitude = Cons<Self, PlusOne, Nil>;
        type Kinds = Nil;
        type Origin = Absolute;
        type Role = $role;
    };
}

#[diagnostic::do_not_recommend]
impl<const P: u64> Atom for Prime<P>
where
    Self: SmallPrime,
{
    number_atom!(
        P,
        <Self as SmallPrime>::Lead,
        <Self as SmallPrime>::Key,
        PrimeOfSize<<Self as SmallPrime>::Logarithm>
    );
}

#[diagnostic::do_not_recommend]
impl<const P: u64, K: Key + 'static, L: Int + 'static> Atom for LargePrime<P, K, L> {
    number_atom!(P, L10, K, PrimeOfSize<L>);
}

#[diagnostic::do_not_recommend]
impl Atom for Pi {
    // After every prime and before every symbol.
    number_atom!(PI, L10, KeyByte<X1, XF, KeyByte<XF, XF, KeyEnd>>, Irrational);
}

/// What conversions ask of a magnitude.
pub trait Size {
    type IsRational: Bool;
    /// The powers with a negative exponent.
    type Divisors: List;
    /// The others.
    type Multiples: List;
    /// For a whole magnitude, a lower bound of its binary logarithm, in 64ths.
    type Logarithm: Int;
}

pub type IsWhole<M> = And<<M as Size>::IsRational, IsEmpty<<M as Size>::Divisors>>;
/// The largest magnitude that divides both.
pub type CommonDivisor<L, R> = Merge<R, <Divide<L, R> as Size>::Divisors>;

impl Size for Nil {
    type IsRational = Yes;
    type Divisors = Self;
    type Multiples = Self;
    type Logarithm = Nought;
}

impl<A: Atom, X: Exponent, T: List> Size for Cons<A, X, T> {
    type IsRational = And<And<<A::Role as Role>::IsPrime, X::IsWhole>, T::IsRational>;
    type Divisors = <X::Sign as Order>::PushIfLess<A, X, T::Divisors>;
    type Multiples = <X::Sign as Order>::PushIfGreater<A, X, T::Multiples>;
    type Logarithm = Plus<Times<X::Numerator, <A::Role as Role>::Logarithm>, T::Logarithm>;
}
