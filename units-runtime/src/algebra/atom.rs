//! What lists are made of, and how a unit as users spell it becomes a list.

use core::marker::PhantomData;

use super::key::Key;
use super::lead::Lead;
use super::list::{List, Nil};
use super::origin::{Absolute, Origin};
use super::role::{Plain, Role};
use super::terms::{Term, Terms, TermsOf};
use super::unit::Pow;
use crate::model::{Base, Definition, Powers, Prefix, Prefixes};

/// Any unit type. [`Unit`](crate::Unit) adds what generic code cannot work out for itself: that it equals itself.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a unit",
    label = "expected a unit, such as `Metre` or `u!(m/s)`",
    note = "the unit comes first and the number type second: `Quantity<Metre, f32>`"
)]
pub trait UnitExpr: 'static + Sized {
    /// The factors as constant data.
    const POWERS: Powers = <Factors<Self> as List>::POWERS;
    /// The factors.
    ///
    /// A tuple is taken in the order written. One written by hand in another order is a type of its own, which may
    /// fail to cancel but converts correctly, since dimensions and magnitudes are merged factor by factor.
    type Terms: Terms;
    type Dimension: List;
    type Magnitude: List;
    type Kinds: List;
    /// How an error message names it.
    type Label;
}

pub type Factors<U> = <TermsOf<U> as Terms>::Powers;
pub type DimensionOf<U> = <U as UnitExpr>::Dimension;
pub type MagnitudeOf<U> = <U as UnitExpr>::Magnitude;
pub type KindsOf<U> = <U as UnitExpr>::Kinds;

/// One factor of a list: a declared unit, a prefixed one, a number, a base dimension or a kind.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a single unit",
    label = "expected one unit, perhaps prefixed"
)]
pub trait Atom: Term {
    const BASE: Base;
    /// What the lead leaves of the sort key, with `Rest` for its end.
    type Key<Rest: Key>: Key;
    type Origin: Origin;
    type Role: Role;
}

/// Makes a type an atom, and so a term and a unit. Blanket implementations would cost a step at every use.
#[doc(hidden)]
#[macro_export]
macro_rules! __atom {
    (
        impl[$($parameter:tt)*] for $atom:ty $(where [$($bound:tt)*])? {
            base: $base:expr, lead: $lead:ty, key<$rest:ident>: $key:ty, role: $role:ty, label: $label:ty,
            dimension: $dimension:ty, magnitude: $magnitude:ty, kinds: $kinds:ty, origin: $origin:ty,
        }
    ) => {
        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<$($parameter)*> $crate::__private::UnitExpr for $atom $(where $($bound)*)? {
            type Terms = $crate::__private::Chain<Self, $crate::__private::NoTerms>;
            type Dimension = $dimension;
            type Magnitude = $magnitude;
            type Kinds = $kinds;
            type Label = $label;
        }

        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<$($parameter)*> $crate::__private::Term for $atom $(where $($bound)*)? {
            type Atom = Self;
            type Exponent = $crate::__private::PlusOne;
            type Lead = $lead;
            type Inverse = $crate::__private::Inverted<Self>;
        }

        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<$($parameter)*> $crate::__private::Atom for $atom $(where $($bound)*)? {
            const BASE: $crate::__private::Base = $base;
            type Key<$rest: $crate::__private::Key> = $key;
            type Origin = $origin;
            type Role = $role;
        }
    };
}

/// Written out for each atom, the const argument would be one more body for rustc to check.
pub type Inverted<A> = Pow<A, -1>;

/// A unit that `units!` declares.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot take a prefix",
    label = "expected one declared unit, with no prefix yet",
    note = "prefixes never stack, and apply to one unit rather than to a product or a power"
)]
pub trait Declared: Atom {
    const DEFINITION: &'static Definition = match Self::BASE {
        Base::Unit(None, definition) => definition,
        _ => unreachable!(),
    };
}

pub trait IsPlain {}

impl IsPlain for Plain {}

#[diagnostic::do_not_recommend]
impl<A: Atom<Role: IsPlain>> Declared for A {}

impl Definition {
    /// The definition of `U`, with all that its type knows taken from there.
    #[must_use]
    pub const fn of<U: Atom>(
        id: u64,
        identifier: &'static str,
        symbol: &'static str,
        also: &'static [&'static str],
        names: &'static [&'static str],
        prefixes: Prefixes,
    ) -> Self {
        Self {
            id,
            identifier,
            symbol,
            also,
            names,
            prefixes,
            magnitude: U::Magnitude::POWERS,
            dimension: U::Dimension::POWERS,
            kinds: U::Kinds::POWERS,
            zero: U::Origin::ZERO,
        }
    }
}

/// A prefix type, applied to anything.
pub trait Prefixing {
    const PREFIX: &'static Prefix;
}

/// A base dimension or a kind: what may follow the colon of a declaration.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a kind",
    label = "expected a name declared with `kind`, or a base dimension"
)]
pub trait Category: 'static {
    const BASE: Base;
    type Lead: Lead;
    type Key: Key;
    type Dimension: List;
    /// What a unit held to this carries: a kind carries itself, and a base dimension nothing.
    type Kinds: List;
}

/// A category as an atom. The wrapper keeps `Quantity<Length>` from compiling.
pub struct OfCategory<C>(PhantomData<C>);

__atom! {
    impl[C: Category] for OfCategory<C> {
        base: C::BASE, lead: C::Lead, key<Rest>: C::Key, role: Plain, label: C,
        dimension: C::Dimension, magnitude: Nil, kinds: Nil, origin: Absolute,
    }
}
