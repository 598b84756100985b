//! The exponent of a power: a rational number as a type, with addition and multiplication.
//!
//! It has three forms. Each small whole number, such as `Plus2`, is a type of its own, and a table gives their sums in
//! two steps. A sum past the table is a binary [`Int`], and a root gives a [`Fractional`]. One number can thus have two
//! forms, so exponents are compared by the sign of their difference, never as types.

use core::marker::PhantomData;

use units_syntax::Ratio;

use super::aliases::{ProductOf, QuotientOf};
use super::atom::{Atom, Factors, UnitExpr};
use super::integer::{Even, Int, MinusOne, Nought, Odd, Plus, PlusOne, Times};
use super::list::{Cons, List, Nil};
use super::logic::{Bool, Equal, Greater, Less, No, Order, Yes};
use super::spell::{Literal, Spelled};
use super::terms::{Chain, Term, Terms};
use super::unit::{One, Pow};

/// `N / D` in lowest terms, with `D` above 1.
pub struct Fractional<N, D>(PhantomData<(N, D)>);

/// `N / D` for a positive `D`.
pub type Reduced<N, D> = Cancelled<N, D, <D as Int>::Gcd<N>>;
type Cancelled<N, D, G> = <<D as Int>::Quotient<G> as Int>::Under<<N as Int>::Quotient<G>>;

pub type Sum<X, Y> = <X as Exponent>::Add<Y>;
pub type CompareExponents<X, Y> = <Sum<X, <Y as Exponent>::Negate> as Exponent>::Sign;

pub trait Exponent: SmallSums + 'static {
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
    type Multiply<R: Exponent>: Exponent;
    /// The second dispatch of `Add` and `Multiply`, where the first operand is the binary integer `W`.
    type AddWhole<W: Int>: Exponent;
    type MultiplyWhole<W: Int>: Exponent;
    /// The list `Rest` with `A` to this power at its front, or `Rest` alone if this is zero.
    type Push<A: Atom, Rest: List>: List;
    /// The same for terms.
    type PushTerm<A: Atom, Rest: Terms>: Terms;
    /// `L` to this power.
    type RaiseList<L: List>: List;
    /// The unit `U` to this power.
    type RaiseUnit<U: UnitExpr>: UnitExpr;
    /// `A` to this power, as users spell it.
    type RaiseAtom<A: Atom>: Term;
}

/// What all whole exponents share, given the same number as an [`Int`], its sign, its negation and its sum with `R`.
macro_rules! whole_exponent {
    ($integer:ty, $sign:ty, $negated:ty, $add:ty) => {
        type Numerator = $integer;
        type Denominator = PlusOne;
        type Sign = $sign;
        type IsWhole = Yes;
        type Negate = $negated;
        type Add<R: Exponent> = $add;
        type AddWhole<W: Int> = Plus<W, $integer>;
        type MultiplyWhole<W: Int> = Times<W, $integer>;
    };
}

/// The unit `U` to the power of an exponent.
///
/// The compiler does no algebra on a generic unit, so there two types are the same only if they are written alike. The
/// powers that code also writes with operators are therefore written as the types that those operators give.
macro_rules! raise_unit {
    (MinusOne) => {
        type RaiseUnit<U: UnitExpr> = QuotientOf<One, U>;
    };
    (Plus2) => {
        type RaiseUnit<U: UnitExpr> = ProductOf<U, U>;
    };
    (Plus3) => {
        type RaiseUnit<U: UnitExpr> = ProductOf<ProductOf<U, U>, U>;
    };
    ($other:ident) => {
        type RaiseUnit<U: UnitExpr> = Spelled<Self::RaiseList<Factors<U>>>;
    };
}

macro_rules! not_zero {
    () => {
        type Push<A: Atom, Rest: List> = Cons<A, Self, Rest>;
        type PushTerm<A: Atom, Rest: Terms> = Chain<Self::RaiseAtom<A>, Rest>;
    };
}

impl Exponent for Nought {
    whole_exponent!(Self, Equal, Self, R);
    raise_unit!(Nought);
    type Multiply<R: Exponent> = Self;
    type Push<A: Atom, Rest: List> = Rest;
    type PushTerm<A: Atom, Rest: Terms> = Rest;
    type RaiseList<L: List> = Nil;
    type RaiseAtom<A: Atom> = Pow<A, 0>;
}

impl Exponent for PlusOne {
    whole_exponent!(Self, Greater, MinusOne, R::PlusOne);
    raise_unit!(PlusOne);
    not_zero!();
    type Multiply<R: Exponent> = R;
    type RaiseList<L: List> = L;
    type RaiseAtom<A: Atom> = A;
}

impl Exponent for MinusOne {
    whole_exponent!(Self, Less, PlusOne, R::MinusOne);
    raise_unit!(MinusOne);
    not_zero!();
    type Multiply<R: Exponent> = R::Negate;
    type RaiseList<L: List> = L::Inverse;
    type RaiseAtom<A: Atom> = Pow<A, -1>;
}

/// Declares the small exponents other than 0 and ±1, from the rows of `exponent_table!`. Each is `$half + $rest`, so
/// that a product takes only additions.
macro_rules! small_exponents {
    ($($name:ident, $value:literal, $integer:ty, $sign:ty, $negated:ty, $half:ty, $rest:ty;)*) => {
        pub mod small {
            $(pub enum $name {})*
        }
        use self::small::{$($name),*};

        $(impl Exponent for $name {
            whole_exponent!($integer, $sign, $negated, R::$name);
            raise_unit!($name);
            not_zero!();
            type Multiply<R: Exponent> = Sum<<$half as Exponent>::Multiply<R>, <$rest as Exponent>::Multiply<R>>;
            type RaiseList<L: List> = L::Scale<Self>;
            type RaiseAtom<A: Atom> = Pow<A, $value>;
        })*
    };
}

macro_rules! binary_exponents {
    ($($bit:ident)*) => {$(
        impl<T: Int> Exponent for $bit<T> {
            whole_exponent!(Self, T::Sign, <Self as Int>::Negated, R::AddWhole<Self>);
            raise_unit!($bit);
            not_zero!();
            type Multiply<R: Exponent> = R::MultiplyWhole<Self>;
            type RaiseList<L: List> = L::Scale<Self>;
            type RaiseAtom<A: Atom> = <<Self as Int>::Literal as Literal>::Power<A, Self>;
        }
    )*};
}

binary_exponents!(Even Odd);

units_macros::exponent_table!();

impl<N: Int, D: Int> Exponent for Fractional<N, D> {
    type Numerator = N;
    type Denominator = D;
    type Sign = N::Sign;
    type IsWhole = No;
    type Negate = Fractional<N::Negated, D>;
    type Add<R: Exponent> = Reduced<Plus<Times<R::Denominator, N>, Times<D, R::Numerator>>, Times<D, R::Denominator>>;
    type AddWhole<W: Int> = Fractional<Plus<N, Times<D, W>>, D>;
    type Multiply<R: Exponent> = Reduced<Times<N, R::Numerator>, Times<D, R::Denominator>>;
    type MultiplyWhole<W: Int> = Reduced<Times<N, W>, D>;
    raise_unit!(Fractional);
    not_zero!();
    type RaiseList<L: List> = L::Scale<Self>;
    type RaiseAtom<A: Atom> = <N::Literal as Literal>::PowerOver<A, Self, D::Literal>;
}
