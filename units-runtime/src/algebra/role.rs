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
    /// For a prime, its binary logarithm in 64ths, rounded down. No other atom's is ever used.
    type Logarithm: Int;
    /// `T` times `F` without its prefix, or `T` alone if `F` is a number.
    type Strip<F: Term, T: Terms>: Terms;
    /// The magnitude `M` times the prefix or the number that `Strip` leaves out.
    type Multiply<F: Term, M: List>: List;
    /// The origin of `Chain<F, T>`.
    type Origin<F: Term, T: Terms>: Origin;
}

/// A unit with no prefix, a base dimension or a kind.
pub enum Plain {}

impl Role for Plain {
    type IsPrime = No;
    type IsMark = No;
    type Logarithm = PlusOne;
    type Strip<F: Term, T: Terms> = T::With<F, NoTerms>;
    type Multiply<F: Term, M: List> = M;
    type Origin<F: Term, T: Terms> = T::OriginAfter<F>;
}

/// The unit `U` under a prefix of this magnitude.
pub struct UnderPrefix<U, Magnitude>(PhantomData<(U, Magnitude)>);

impl<U: Atom, P: List> Role for UnderPrefix<U, P> {
    type IsPrime = No;
    type IsMark = No;
    type Logarithm = PlusOne;
    type Strip<F: Term, T: Terms> = TimesTerm<T, U, F::Exponent>;
    type Multiply<F: Term, M: List> = TimesList<M, P, F::Exponent>;
    type Origin<F: Term, T: Terms> = T::OriginAfter<F>;
}

pub struct PrimeWithLogarithm<Logarithm>(PhantomData<Logarithm>);

impl<L: Int> Role for PrimeWithLogarithm<L> {
    type IsPrime = Yes;
    type IsMark = No;
    type Logarithm = L;
    type Strip<F: Term, T: Terms> = T;
    type Multiply<F: Term, M: List> = TimesNumber<M, F>;
    type Origin<F: Term, T: Terms> = T::Origin;
}

/// The number π.
pub enum Irrational {}

impl Role for Irrational {
    type IsPrime = No;
    type IsMark = No;
    type Logarithm = PlusOne;
    type Strip<F: Term, T: Terms> = T;
    type Multiply<F: Term, M: List> = TimesNumber<M, F>;
    type Origin<F: Term, T: Terms> = T::Origin;
}

/// The mark of a kind.
pub enum Marking {}

impl Role for Marking {
    type IsPrime = No;
    type IsMark = Yes;
    type Logarithm = PlusOne;
    type Strip<F: Term, T: Terms> = T::With<F, NoTerms>;
    type Multiply<F: Term, M: List> = M;
    type Origin<F: Term, T: Terms> = T::Origin;
}

type TimesNumber<M, F> = <M as List>::With<<F as Term>::Atom, <F as Term>::Exponent, Nil>;
