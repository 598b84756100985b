//! Splits a unit into a number and bare units: `km/(100 h)` into 10 and `m/h`. A common unit is written in that form.

use super::atom::MagnitudeOf;
use super::exponent::{Exponent, Sum};
use super::integer::Nought;
use super::list::List;
use super::role::Role;
use super::terms::{Chain, NoTerms, RoleOf, Term, Terms, TermsOf};

pub type Stripped<U> = <TermsOf<U> as Strip>::Stripped;

pub trait Strip {
    /// The factors without prefixes and numbers.
    type Stripped: Terms;
    /// The magnitude `M` times those prefixes and numbers.
    type Multiply<M: List>: List;
    /// The number of different primes in the magnitude of each factor, summed over the factors.
    type Primes: Exponent;
}

impl Strip for NoTerms {
    type Stripped = Self;
    type Multiply<M: List> = M;
    type Primes = Nought;
}

impl<F: Term, T: Terms> Strip for Chain<F, T> {
    type Stripped = <RoleOf<F> as Role>::Strip<F, T::Stripped>;
    type Multiply<M: List> = <RoleOf<F> as Role>::Multiply<F, T::Multiply<M>>;
    type Primes = Sum<<MagnitudeOf<F::Atom> as List>::Length, T::Primes>;
}
