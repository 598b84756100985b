//! The role of an atom says which of five sorts it is: plain, prefixed, a prime, π or the mark of a kind.
//!
//! The functions that differ by sort are written here once for each, so that `units!` writes one line for a unit.

use core::marker::PhantomData;

use super::atom::Atom;
use super::integer::{Int, PlusOne};
use super::list::{List, Nil, TimesList};
use super::logic::{Bool, No, Yes};
use super::origin::Origin;
use super::terms::{NoTerms, Term, Terms, TimesTerm};

/// In these functions, `F` is a power of the atom that has this role.
pub trait Role {
    type IsPrime: Bool;
    type IsMark: Bool;
    /// For a prime, its binary logarithm in 64ths, rounded down.
    type Logarithm: Int;
    /// `T` times `F` without its prefix, or `T` alone if `F` is a number.
    type Strip<F: Term, T: Terms>: Terms;
    /// The magnitude `M` times the prefix or the number that `Strip` leaves out.
    type Multiply<F: Term, M: List>: List;
    /// The origin of `Chain<F, T>`.
    type Origin<F: Term, T: Terms>: Origin;
}

macro_rules! roles {
    ($([$($parameters:tt)*] $role:ty: $prime:ty, $mark:ty, $size:ty, $strip:ty, $multiply:ty, $origin:ty;)*) => {$(
        impl<$($parameters)*> Role for $role {
            type IsPrime = $prime;
            type IsMark = $mark;
            type Logarithm = $size;
            type Strip<F: Term, T: Terms> = $strip;
            type Multiply<F: Term, M: List> = $multiply;
            type Origin<F: Term, T: Terms> = $origin;
        }
    )*};
}

pub enum Plain {}
pub struct UnderPrefix<U, Magnitude>(PhantomData<(U, Magnitude)>);
pub struct PrimeWithLogarithm<Logarithm>(PhantomData<Logarithm>);
pub enum Irrational {}
pub enum Marking {}

type TimesNumber<M, F> = <M as List>::With<<F as Term>::Atom, <F as Term>::Exponent, Nil>;

roles! {
    [] Plain: No, No, PlusOne, T::With<F, NoTerms>, M, T::OriginAfter<F>;
    [U: Atom, P: List] UnderPrefix<U, P>:
        No, No, PlusOne, TimesTerm<T, U, F::Exponent>, TimesList<M, P, F::Exponent>, T::OriginAfter<F>;
    [L: Int] PrimeWithLogarithm<L>: Yes, No, L, T, TimesNumber<M, F>, T::Origin;
    [] Irrational: No, No, PlusOne, T, TimesNumber<M, F>, T::Origin;
    [] Marking: No, Yes, PlusOne, T::With<F, NoTerms>, M, T::Origin;
}
