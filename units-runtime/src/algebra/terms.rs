//! A unit as a linked list of its factors, or terms: km/h is `Chain<Pow<Hour, -1>, Chain<Kilo<Metre>, NoTerms>>`.
//!
//! This is the form in which units are multiplied. Unlike a [`List`], it keeps each factor as users write it. Most
//! factors pass through a product unchanged, so they are never taken apart and put together again.

use core::marker::PhantomData;

use super::atom::{Atom, UnitExpr};
use super::exponent::Exponent;
use super::lead::{Lead, LeadOrder};
use super::list::{Cons, List, Nil};
use super::logic::{Bool, No, Yes};
use super::origin::FindOrigin;
use super::role::Role;
use super::spell::Spell;
use super::strip::Strip;

/// One factor: an atom, or a power of one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not one factor of a unit",
    label = "a tuple holds single units and powers of them; write the whole unit with `u!`, or use `Product`"
)]
pub trait Term: UnitExpr {
    type Atom: Atom;
    type Exponent: Exponent;
    type Lead: Lead;
    type Inverse: Term;
}

pub enum NoTerms {}
pub struct Chain<F, T>(PhantomData<(F, T)>);

pub trait Terms: Spell + FindOrigin + Strip {
    /// The product with `R`.
    type Merge<R: Terms>: Terms;
    /// The product with `Chain<G, U>`.
    type With<G: Term, U: Terms>: Terms;
    type Inverse: Terms;
    type Powers: List;
    /// Whether this is the same unit as `R`. It stops at the first difference.
    type Equals<R: Terms>: Bool;
    type EqualsChain<G: Term, U: Terms>: Bool;
    type IsEmpty: Bool;
    /// The factors that are the marks of kinds, and those that are not.
    type Marks: Terms;
    type Unmarked: Terms;
}

pub type TermsOf<U> = <U as UnitExpr>::Terms;
pub type RoleOf<F> = <<F as Term>::Atom as Atom>::Role;
type IfMark<F, Then, Else> = <<RoleOf<F> as Role>::IsMark as Bool>::IfTerms<Then, Else>;

/// `L` times the atom `A` to the power `X`: the step from which `q!` and `u!` build a unit.
pub type TimesTerm<L, A, X> = <L as Terms>::With<<X as Exponent>::RaiseAtom<A>, NoTerms>;

impl Terms for NoTerms {
    type Merge<R: Terms> = R;
    type With<G: Term, U: Terms> = Chain<G, U>;
    type Inverse = Self;
    type Powers = Nil;
    type Equals<R: Terms> = R::IsEmpty;
    type EqualsChain<G: Term, U: Terms> = No;
    type IsEmpty = Yes;
    type Marks = Self;
    type Unmarked = Self;
}

impl<F: Term, T: Terms> Terms for Chain<F, T> {
    type Merge<R: Terms> = R::With<F, T>;
    type With<G: Term, U: Terms> = <<F::Lead as Lead>::Compare<G::Lead> as LeadOrder>::TermStep<F, T, G, U>;
    type Inverse = Chain<F::Inverse, T::Inverse>;
    type Powers = Cons<F::Atom, F::Exponent, T::Powers>;
    type Equals<R: Terms> = R::EqualsChain<F, T>;
    type EqualsChain<G: Term, U: Terms> = <<F::Lead as Lead>::Compare<G::Lead> as LeadOrder>::EqualTerms<F, T, G, U>;
    type IsEmpty = No;
    type Marks = IfMark<F, Chain<F, T::Marks>, T::Marks>;
    type Unmarked = IfMark<F, T::Unmarked, Chain<F, T::Unmarked>>;
}
