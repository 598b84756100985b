//! The two basic traits: [`UnitExpr`], for any unit, and [`Atom`], for what a power can have as its base.
//!
//! In km/h, the atoms are `Kilo<Metre>` and `Hour`. Primes, base dimensions and kinds are atoms too, so that one kind
//! of list serves for all.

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
    /// The factors, in the order written. A tuple written by hand in another order than `u!` gives is a type of its
    /// own. It may fail to cancel, but converts correctly, since dimensions and magnitudes are merged factor by factor.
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
    label = "expected one unit, perhaps prefixed",
    note = "a level is never part of a compound; a density is a level of its own, such as `dBm_Hz` in `units::radio`"
)]
pub trait Atom: Term {
    const BASE: Base;
    /// The sort key after the part that `Term::Lead` covers, followed by `Rest`. A prefix passes its own key as `Rest`.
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

/// `A` to the power -1. Written out for each atom, the `-1` would be one more constant for rustc to check.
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
            level: None,
        }
    }
}

/// A prefix type such as `Kilo<U>`, whatever `U` is.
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
    /// The kinds that a unit declared with this category gets: the kind itself, or none for a base dimension.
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
