//! Rational exponents. A whole one is just its integer, so it never pays for fractions.

use core::marker::PhantomData;

use units_syntax::Ratio;

use super::atom::Atom;
use super::integer::{Even, Int, MinusOne, Nought, Odd, Plus, PlusOne, Times, Twice, TwicePlusOne};
use super::list::{Cons, List, Nil};
use super::logic::{Bool, Equal, Greater, Less, No, Order, Yes};
use super::spell::Literal;
use super::terms::{Chain, Term, Terms};
use crate::unit::Pow;

/// `N / D` in lowest terms, with `D` above 1.
pub struct Fraction<N, D>(PhantomData<(N, D)>);

/// `N / D` for a positive `D`.
pub type Reduced<N, D> = Cancelled<N, D, <D as Int>::Gcd<N>>;
type Cancelled<N, D, G> = <<D as Int>::Quotient<G> as Int>::Under<<N as Int>::Quotient<G>>;

pub type CompareExponents<X, Y> = <<X as Exponent>::Add<<Y as Exponent>::Negate> as Exponent>::Sign;

pub trait Exponent: 'static {
    const RATIO: Ratio = match Ratio::new(Self::Numerator::VALUE, Self::Denominator::VALUE) {
        Some(ratio) => ratio,
        None => panic!("the exponent of a unit is past the limit of an `i32`, or divides by zero"),
    };
    type Numerator: Int;
    type Denominator: Int;
    /// How this compares with zero.
    type Sign: Order;
    type IsWhole: Bool;
    type Negate: Exponent;
    type Add<R: Exponent>: Exponent;
    type AddWhole<W: Int>: Exponent;
    type AddEven<H: Int>: Exponent;
    type AddOdd<H: Int>: Exponent;
    type Multiply<R: Exponent>: Exponent;
    type MultiplyWhole<W: Int>: Exponent;
    /// `A` to this power before `Rest`, unless this is zero.
    type Push<A: Atom, Rest: List>: List;
    /// The same for terms.
    type PushTerm<A: Atom, Rest: Terms>: Terms;
    /// `L` to this power.
    type RaiseList<L: List>: List;
    /// `A` to this power, as users spell it.
    type RaiseAtom<A: Atom>: Term;
}

/// Sums and negation dispatch straight to the bits, since they are most of what the type checker does here.
macro_rules! whole_exponent {
    ($sign:ty, $add:ty, $add_even:ty, $add_odd:ty) => {
        type Numerator = Self;
        type Denominator = PlusOne;
        type Sign = $sign;
        type IsWhole = Yes;
        type Negate = <Self as Int>::Negated;
        type Add<R: Exponent> = $add;
        type AddWhole<W: Int> = Plus<W, Self>;
        type AddEven<H: Int> = $add_even;
        type AddOdd<H: Int> = $add_odd;
        type MultiplyWhole<W: Int> = Times<W, Self>;
    };
}

macro_rules! not_zero {
    () => {
        type Push<A: Atom, Rest: List> = Cons<A, Self, Rest>;
        type PushTerm<A: Atom, Rest: Terms> = Chain<Self::RaiseAtom<A>, Rest>;
    };
    (nor one) => {
        not_zero!();
        type Multiply<R: Exponent> = R::MultiplyWhole<Self>;
        type RaiseList<L: List> = L::Scale<Self>;
        type RaiseAtom<A: Atom> = <<Self as Int>::Literal as Literal>::Power<A, Self>;
    };
}

impl Exponent for Nought {
    whole_exponent!(Equal, R, Even<H>, Odd<H>);
    type Multiply<R: Exponent> = Self;
    type Push<A: Atom, Rest: List> = Rest;
    type PushTerm<A: Atom, Rest: Terms> = Rest;
    type RaiseList<L: List> = Nil;
    type RaiseAtom<A: Atom> = Pow<A, 0>;
}

impl Exponent for PlusOne {
    whole_exponent!(Greater, R::AddWhole<Self>, H::TwicePlusOne, Twice<H::Next>);
    not_zero!();
    type Multiply<R: Exponent> = R;
    type RaiseList<L: List> = L;
    type RaiseAtom<A: Atom> = A;
}

impl Exponent for MinusOne {
    whole_exponent!(Less, R::AddWhole<Self>, TwicePlusOne<H::Previous>, H::Twice);
    not_zero!();
    type Multiply<R: Exponent> = R::Negate;
    type RaiseList<L: List> = L::Inverse;
    type RaiseAtom<A: Atom> = Pow<A, -1>;
}

impl<T: Int> Exponent for Even<T> {
    whole_exponent!(T::Sign, R::AddEven<T>, Twice<T::Plus<H>>, TwicePlusOne<T::Plus<H>>);
    not_zero!(nor one);
}

impl<T: Int> Exponent for Odd<T> {
    whole_exponent!(T::Sign, R::AddOdd<T>, TwicePlusOne<T::Plus<H>>, Twice<<T::Plus<H> as Int>::Next>);
    not_zero!(nor one);
}

impl<N: Int, D: Int> Exponent for Fraction<N, D> {
    type Numerator = N;
    type Denominator = D;
    type Sign = N::Sign;
    type IsWhole = No;
    type Negate = Fraction<N::Negated, D>;
    type Add<R: Exponent> = Reduced<Plus<Times<R::Denominator, N>, Times<D, R::Numerator>>, Times<D, R::Denominator>>;
    type AddWhole<W: Int> = Fraction<Plus<N, Times<D, W>>, D>;
    type AddEven<H: Int> = Self::AddWhole<Even<H>>;
    type AddOdd<H: Int> = Self::AddWhole<Odd<H>>;
    type Multiply<R: Exponent> = Reduced<Times<N, R::Numerator>, Times<D, R::Denominator>>;
    type MultiplyWhole<W: Int> = Reduced<Times<N, W>, D>;
    not_zero!();
    type RaiseList<L: List> = L::Scale<Self>;
    type RaiseAtom<A: Atom> = <N::Literal as Literal>::PowerOver<A, Self, D::Literal>;
}
