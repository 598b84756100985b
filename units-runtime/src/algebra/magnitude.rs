//! Magnitudes: lists of primes and π. They are atoms like any other, so a unit can hold them too, as `L/100 km` does.

use core::marker::PhantomData;

use units_syntax::exact::PI;

use super::atom::{Atom, Irrational, PrimeOfSize, Role};
use super::exponent::Exponent;
use super::integer::{Int, IsNegative, Nought, Plus, PlusOne, Times};
use super::key::{Key, KeyByte, KeyEnd, X1, XF};
use super::list::{Cons, Divide, List, Merge, Nil};
use super::logic::{And, Bool, Not, Yes};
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
    type Key: Key;
    type Logarithm: Int;
}

macro_rules! number_atom {
    ($base:expr, $key:ty, $role:ty) => {
        const BASE: Base = Base::Number($base);
        type Key = $key;
        type Dimension = Nil;
        type Magnitude = Cons<Self, PlusOne, Nil>;
        type Kinds = Nil;
        type Origin = Absolute;
        type Unprefixed = Self;
        type Role = $role;
        type Label = Self;
    };
}

#[diagnostic::do_not_recommend]
impl<const P: u64> Atom for Prime<P>
where
    Self: SmallPrime,
{
    number_atom!(P, <Self as SmallPrime>::Key, PrimeOfSize<<Self as SmallPrime>::Logarithm>);
}

#[diagnostic::do_not_recommend]
impl<const P: u64, K: Key + 'static, L: Int + 'static> Atom for LargePrime<P, K, L> {
    number_atom!(P, K, PrimeOfSize<L>);
}

#[diagnostic::do_not_recommend]
impl Atom for Pi {
    // After every prime and before every symbol.
    number_atom!(PI, KeyByte<X1, XF, KeyByte<XF, XF, KeyEnd>>, Irrational);
}

/// What conversions ask of a magnitude.
pub trait Size {
    type IsRational: Bool;
    /// The powers with a negative exponent.
    type Divisors: List;
    /// For a whole magnitude, a lower bound of its binary logarithm, in 64ths.
    type Logarithm: Int;
    /// Whether no exponent is negative.
    type HasNoDivisor: Bool;
}

pub type IsWhole<M> = And<<M as Size>::IsRational, <M as Size>::HasNoDivisor>;
/// The largest magnitude that divides both.
pub type CommonDivisor<L, R> = Merge<R, <Divide<L, R> as Size>::Divisors>;

impl Size for Nil {
    type IsRational = Yes;
    type Divisors = Self;
    type Logarithm = Nought;
    type HasNoDivisor = Yes;
}

impl<A: Atom, X: Exponent, T: List> Size for Cons<A, X, T> {
    type IsRational = And<And<<A::Role as Role>::IsPrime, X::IsWhole>, T::IsRational>;
    type Divisors = <IsNegative<X> as Bool>::IfList<Cons<A, X, T::Divisors>, T::Divisors>;
    type Logarithm = Plus<Times<X::Numerator, <A::Role as Role>::Logarithm>, T::Logarithm>;
    type HasNoDivisor = And<Not<IsNegative<X>>, T::HasNoDivisor>;
}
