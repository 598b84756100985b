//! The origin of a unit: the place where its scale reads 0. That is absolute zero, unless the unit was declared with a
//! `zero`, as °C is. It gives the offset of a conversion of points, and decides whether `q!` makes a point.

use core::marker::PhantomData;

use super::atom::Atom;
use super::exponent::{CompareExponents, Exponent};
use super::integer::{Int, Nought, PlusOne};
use super::key::{Key, KeyEnd};
use super::list::{List, Nil};
use super::logic::{Bool, Order};
use super::magnitude::CommonDivisor;
use super::role::Role;
use super::terms::{Chain, NoTerms, RoleOf, Term, Terms, TermsOf};
use crate::model::{Powers, Zero};

pub trait Origin {
    const ZERO: Option<&'static Zero>;
    /// The sort key of the unit that declared this origin.
    type Key: Key;
    /// How far this lies from the origin `From`.
    type Distance: List;
    type From: Origin;
    /// An order of origins, in which two are equal if one declaration made them and they lie in one place.
    type Compare<R: Origin>: Order;
    /// The origin of a unit whose `zero` is declared to lie exactly here.
    type AsZero: Origin;
    /// 1 if this is a declared zero and 0 if not, so that units can be ordered by it.
    type ZeroCount: Int;
    /// The largest magnitude that divides `M` and the distance from absolute zero.
    type DivisorWith<M: List>: List;
    /// `Then` for a unit with a zero, and `Else` for one without.
    type IfZero<Then, Else>;

    /// The same choice between two values.
    fn if_zero<Then, Else>(then: Then, otherwise: Else) -> Self::IfZero<Then, Else>;
}

macro_rules! at_absolute_zero {
    () => {
        type Key = KeyEnd;
        type Distance = Nil;
        type From = Absolute;
        type Compare<R: Origin> = <R::Key as Key>::AgainstEnd;
        type DivisorWith<M: List> = M;
    };
}

/// The origin of a unit that has no zero.
pub enum Absolute {}

impl Origin for Absolute {
    const ZERO: Option<&'static Zero> = None;
    at_absolute_zero!();
    type AsZero = AbsoluteZero;
    type ZeroCount = Nought;
    type IfZero<Then, Else> = Else;

    #[inline]
    fn if_zero<Then, Else>(_: Then, otherwise: Else) -> Else {
        otherwise
    }
}

macro_rules! has_zero {
    () => {
        type AsZero = Self;
        type ZeroCount = PlusOne;
        type IfZero<Then, Else> = Then;

        #[inline]
        fn if_zero<Then, Else>(then: Then, _: Else) -> Then {
            then
        }
    };
}

/// The origin of a unit declared with `zero 0 K`, which makes points although nothing is shifted.
pub enum AbsoluteZero {}

impl Origin for AbsoluteZero {
    // A magnitude cannot be zero, so this is one step up and one down.
    const ZERO: Option<&'static Zero> = Some(&Zero {
        negative: true,
        distance: Powers(None),
        from: Some(&Zero { negative: false, distance: Powers(None), from: None }),
    });
    at_absolute_zero!();
    has_zero!();
}

/// The origin at `Distance` from `From`, on the side that `Sign` gives.
pub struct Shifted<K, Sign, Distance, From>(PhantomData<(K, Sign, Distance, From)>);

impl<K: Key, Sign: Exponent, Distance: List, From: Origin> Origin for Shifted<K, Sign, Distance, From> {
    const ZERO: Option<&'static Zero> =
        Some(&Zero { negative: Sign::RATIO.is_negative(), distance: Distance::POWERS, from: From::ZERO });
    type Key = K;
    type Distance = Distance;
    type From = From;
    type Compare<R: Origin> =
        <<K::Compare<R::Key> as Order>::Then<Distance::Compare<R::Distance>> as Order>::Then<From::Compare<R::From>>;
    type DivisorWith<M: List> = From::DivisorWith<CommonDivisor<Distance, M>>;
    has_zero!();
}

/// The origin of a compound unit. A number times one unit has that unit's origin, and any other compound has none.
pub trait FindOrigin {
    type Origin: Origin;
    /// The origin of `Chain<F, Self>`, where `F` is not a number.
    type OriginAfter<F: Term>: Origin;
}

impl FindOrigin for NoTerms {
    type Origin = Absolute;
    type OriginAfter<F: Term> = <<CompareExponents<F::Exponent, PlusOne> as Order>::IsEqual as Bool>::IfOrigin<
        <F::Atom as Atom>::Origin,
        Absolute,
    >;
}

impl<F: Term, T: Terms> FindOrigin for Chain<F, T> {
    type Origin = <RoleOf<F> as Role>::Origin<F, T>;
    // Numbers and marks sort first, so `F` is a second unit.
    type OriginAfter<G: Term> = Absolute;
}

pub type OriginOf<U> = <TermsOf<U> as FindOrigin>::Origin;
pub type ShareOrigin<U, V> = <<OriginOf<U> as Origin>::Compare<OriginOf<V>> as Order>::IsEqual;
