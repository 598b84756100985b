//! Turns a list of terms into the type that users see: `One`, a lone factor, or a tuple of factors.
//!
//! `Pow` takes its exponent as a const generic, on which stable Rust cannot calculate. So this also has the way from a
//! const generic to an exponent ([`Tabled`]) and back ([`Literal`]).

use core::marker::PhantomData;

use super::atom::{Atom, UnitExpr};
use super::exponent::Exponent;
use super::integer::Int;
use super::list::List;
use super::terms::{Chain, NoTerms, Term, Terms};
use super::unit::{One, Pow};

pub type Tuple<T> = <T as Spell>::Spelled;
pub type Spelled<L> = Tuple<<L as List>::Before<NoTerms>>;

/// Declares `Spell`. `AfterN` is the tuple of the N factors passed to it and those of `Self`. Past eleven factors, the
/// rest are one nested tuple.
macro_rules! spelling {
    ($($after:ident($($seen:ident)*) => $next:ident;)* .. $last:ident($($all:ident)*)) => {
        pub trait Spell {
            type Spelled: UnitExpr;
            $(type $after<$($seen: Term),*>: UnitExpr;)*
            type $last<$($all: Term),*>: UnitExpr;
        }

        #[allow(unused_parens, reason = "a lone factor is not a tuple")]
        impl Spell for NoTerms {
            type Spelled = One;
            $(type $after<$($seen: Term),*> = ($($seen),*);)*
            type $last<$($all: Term),*> = ($($all),*);
        }

        impl<Head: Term, Tail: Terms> Spell for Chain<Head, Tail> {
            type Spelled = Tail::After1<Head>;
            $(type $after<$($seen: Term),*> = Tail::$next<$($seen,)* Head>;)*
            type $last<$($all: Term),*> = ($($all,)* Self::Spelled);
        }
    };
}

spelling! {
    After1(A) => After2;
    After2(A B) => After3;
    After3(A B C) => After4;
    After4(A B C D) => After5;
    After5(A B C D E) => After6;
    After6(A B C D E F) => After7;
    After7(A B C D E F G) => After8;
    After8(A B C D E F G H) => After9;
    After9(A B C D E F G H I) => After10;
    After10(A B C D E F G H I J) => After11;
    ..After11(A B C D E F G H I J K)
}

/// A const generic as a type.
pub enum Const<const N: i32> {}

/// The table between const generics and type-level integers, which stable Rust cannot compute.
#[diagnostic::on_unimplemented(
    message = "the exponent in `{Self}` is past the limit of ±127",
    label = "the exponent of a unit, and its denominator, may be at most 127"
)]
pub trait Tabled {
    type Exponent: Exponent;
    type Twice: Literal;
    type TwicePlusOne: Literal;
}

pub type TabledInt<const N: i32> = <<Const<N> as Tabled>::Exponent as Exponent>::Numerator;
pub type TabledFraction<const N: i32, const D: i32> = <TabledInt<D> as Int>::Dividing<<Const<N> as Tabled>::Exponent>;

/// A number past the end of the table.
pub enum Untabled {}

/// `A` to a power `X` past ±127, which only arithmetic can make. It works as `Pow` does, but is harder to read.
pub struct LargePow<A, X>(PhantomData<fn() -> (A, X)>);
super::unit::marker_traits!([A, X] LargePow<A, X>);

#[diagnostic::do_not_recommend]
impl<A: Atom, X: Exponent> UnitExpr for LargePow<A, X> {
    type Terms = Chain<Self, NoTerms>;
    type Dimension = X::RaiseList<A::Dimension>;
    type Magnitude = X::RaiseList<A::Magnitude>;
    type Kinds = X::RaiseList<A::Kinds>;
    type Label = Self;
}

impl<A: Atom, X: Exponent> Term for LargePow<A, X> {
    type Atom = A;
    type Exponent = X;
    type Lead = A::Lead;
    type Inverse = <X::Negate as Exponent>::RaiseAtom<A>;
}

/// An integer as a const generic, built bit by bit, or `Untabled`. `Power` is `A` to this power, `PowerOver` to this
/// over `D`, and `PowerUnder` to `N` over this. `X` is that same exponent, for a `LargePow`.
pub trait Literal {
    type Twice: Literal;
    type TwicePlusOne: Literal;
    type Power<A: Atom, X: Exponent>: Term;
    type PowerOver<A: Atom, X: Exponent, D: Literal>: Term;
    type PowerUnder<A: Atom, X: Exponent, const N: i32>: Term
    where
        Const<N>: Tabled;
}

impl<const M: i32> Literal for Const<M>
where
    Self: Tabled,
{
    type Twice = <Self as Tabled>::Twice;
    type TwicePlusOne = <Self as Tabled>::TwicePlusOne;
    type Power<A: Atom, X: Exponent> = Pow<A, M>;
    type PowerOver<A: Atom, X: Exponent, D: Literal> = D::PowerUnder<A, X, M>;
    type PowerUnder<A: Atom, X: Exponent, const N: i32>
        = Pow<A, N, M>
    where
        Const<N>: Tabled;
}

impl Literal for Untabled {
    type Twice = Self;
    type TwicePlusOne = Self;
    type Power<A: Atom, X: Exponent> = LargePow<A, X>;
    type PowerOver<A: Atom, X: Exponent, D: Literal> = LargePow<A, X>;
    type PowerUnder<A: Atom, X: Exponent, const N: i32>
        = LargePow<A, X>
    where
        Const<N>: Tabled;
}
