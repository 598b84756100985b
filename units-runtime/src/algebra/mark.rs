//! A kind on any unit: `u!(m: Altitude)` is the metre times a mark.
//!
//! A mark is one more factor, with no dimension, a magnitude of 1 and that kind. So it multiplies, cancels and clashes
//! as any unit with a kind does. It sorts after the numbers and before the units, and it does not print.

use core::marker::PhantomData;

use super::atom::{DimensionOf, KindsOf, UnitExpr};
use super::common::{IfUnit, Just, LazyUnit};
use super::kinds::{Carried, KindSearch, Lineage};
use super::lead::L10;
use super::list::{AreEqual, List, Nil};
use super::magnitude::KeyOfPi;
use super::origin::Absolute;
use super::role::Marking;
use super::spell::Tuple;
use super::terms::{Terms, TermsOf};
use super::verdict::{Accept, Decide, Fine, KindOfOtherDimension, Kinds, Label, Then};
use crate::model::{Base, Powers};

/// The mark of the kind `K`.
pub struct OfKind<K>(PhantomData<fn() -> K>);
super::unit::marker_traits!([K] OfKind<K>);

/// In constant data a mark is a factor of 1, which no prime is.
pub const MARK_AS_NUMBER: u64 = 1;

// The key starts with that of π, which is the last of the numbers.
crate::__atom! {
    impl[K: Lineage] for OfKind<K> {
        base: Base::Number(MARK_AS_NUMBER), lead: L10, key<Rest>: KeyOfPi<K::WholeKey>, role: Marking,
        label: K, dimension: Nil, magnitude: Nil, kinds: K::Kinds, origin: Absolute,
    }
}

/// The unit `U` with the kind `K`.
pub type WithKind<U, K> = <U as TakesKind<K>>::Marked;

pub trait TakesKind<K> {
    type Marked: UnitExpr;
}

impl<U: UnitExpr, K: Lineage> TakesKind<K> for U
where
    Then<
        Decide<
            AreEqual<DimensionOf<U>, K::Dimension>,
            Fine,
            KindOfOtherDimension<U, K, Label<DimensionOf<U>>, Label<K::Dimension>>,
        >,
        Kinds<U, K::Mark>,
    >: Accept,
{
    // A unit that carries the kind already needs no mark, so `J: Energy` is the joule.
    type Marked = <IfUnit<
        <KindsOf<U> as KindSearch>::Contains<Carried<K>>,
        Just<U>,
        Just<Tuple<<TermsOf<U> as Terms>::Merge<TermsOf<K::Mark>>>>,
    > as LazyUnit>::Unit;
}

pub type Marks<U> = <TermsOf<U> as Terms>::Marks;
pub type Unmarked<U> = <TermsOf<U> as Terms>::Unmarked;

/// The kinds that the marks of `U` give it.
#[inline]
pub const fn marked_kinds<U: UnitExpr>() -> Powers {
    <KindsOf<Tuple<Marks<U>>> as List>::POWERS
}
