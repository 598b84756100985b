//! The magnitude of a unit: its exact size in base units, as a list of powers of primes and π. A kilometre is 2³ 5³.
//!
//! From it the type checker tells whether a factor is whole or rational, and finds common units. These numbers are
//! atoms, so a unit can hold them too, as `L/100 km` does.

use core::marker::PhantomData;

use units_syntax::exact::PI;

use super::atom::Atom;
use super::exponent::Exponent;
use super::integer::{Int, Nought, Plus, PlusOne, Times};
use super::key::{Key, KeyByte, KeyEnd, X1, XF};
use super::lead::{L10, Lead};
use super::list::{AreEqual, Cons, Divide, IsEmpty, List, Merge, Nil};
use super::logic::{And, Bool, Order, Yes};
use super::origin::Absolute;
use super::role::{Irrational, PrimeWithLogarithm, Role};
use crate::model::Base;

/// A prime up to 127.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Prime<const P: u64> {}

/// A prime past 127. No table has its sort key `K` or its logarithm, so the macros write them.
pub struct LargePrime<const P: u64, K, Logarithm>(PhantomData<fn() -> (K, Logarithm)>);
super::unit::marker_traits!([const P: u64, K, L] LargePrime<P, K, L>);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Pi {}

/// The table of sort keys and logarithms for the primes up to 127.
pub trait SmallPrime {
    type Lead: Lead;
    type Key: Key;
    type Logarithm: Int;
}

/// Makes a number an atom, given its value, its lead, its key and its role.
macro_rules! number_atom {
    ($parameters:tt $atom:ty $(where $bounds:tt)?: $base:expr, $lead:ty, $key:ty, $role:ty) => {
        crate::__atom! {
            impl $parameters for $atom $(where $bounds)? {
                base: Base::Number($base), lead: $lead, key<Rest>: $key, role: $role, label: Self,
                dimension: Nil, magnitude: Cons<Self, PlusOne, Nil>, kinds: Nil, origin: Absolute,
            }
        }
    };
}

number_atom! {
    [const P: u64] Prime<P> where [Self: SmallPrime]:
    P, <Self as SmallPrime>::Lead, <Self as SmallPrime>::Key, PrimeWithLogarithm<<Self as SmallPrime>::Logarithm>
}
number_atom!([const P: u64, K: Key + 'static, L: Int] LargePrime<P, K, L>: P, L10, K, PrimeWithLogarithm<L>);
number_atom!([] Pi: PI, L10, KeyOfPi<KeyEnd>, Irrational);

/// These two bytes sort π after every prime and before every symbol.
pub type KeyOfPi<Rest> = KeyByte<X1, XF, KeyByte<XF, XF, Rest>>;

/// What conversions ask of a magnitude.
pub trait AsMagnitude {
    type IsRational: Bool;
    type IsPowerOfTen: Bool;
    /// The powers with a negative exponent.
    type Divisors: List;
    /// The powers with a positive exponent.
    type Multiples: List;
    /// For a whole magnitude, a lower bound of its binary logarithm, in 64ths.
    type Logarithm: Int;
}

pub type IsWhole<M> = And<<M as AsMagnitude>::IsRational, IsEmpty<<M as AsMagnitude>::Divisors>>;
/// The largest magnitude that divides both.
pub type CommonDivisor<L, R> = Merge<R, <Divide<L, R> as AsMagnitude>::Divisors>;

impl AsMagnitude for Nil {
    type IsRational = Yes;
    type IsPowerOfTen = Yes;
    type Divisors = Self;
    type Multiples = Self;
    type Logarithm = Nought;
}

impl<A: Atom, X: Exponent, T: List> AsMagnitude for Cons<A, X, T> {
    type IsRational = And<And<<A::Role as Role>::IsPrime, X::IsWhole>, T::IsRational>;
    type IsPowerOfTen = And<X::IsWhole, AreEqual<Self, Cons<Prime<2>, X, Cons<Prime<5>, X, Nil>>>>;
    type Divisors = <X::Sign as Order>::PushIfLess<A, X, T::Divisors>;
    type Multiples = <X::Sign as Order>::PushIfGreater<A, X, T::Multiples>;
    type Logarithm = Plus<Times<X::Numerator, <A::Role as Role>::Logarithm>, T::Logarithm>;
}
