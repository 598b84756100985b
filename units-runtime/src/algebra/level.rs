//! The units of levels, such as dBm.
//!
//! Such a unit is no [`UnitExpr`], so it can be neither a factor of a compound nor the unit of a quantity. All that the
//! algebra asks about it, it asks about its reference.

use core::fmt::Debug;
use core::hash::Hash;
use core::marker::PhantomData;

use super::atom::{DimensionOf, KindsOf, MagnitudeOf, UnitExpr};
use super::exponent::{CompareExponents, Exponent};
use super::key::KeyEnd;
use super::lead::L0;
use super::list::{AreEqual, Divide};
use super::logic::{And, Bool, No, Order};
use super::magnitude::AsMagnitude;
use super::origin::Absolute;
use super::relation::{Identical, Relation};
use super::role::Plain;
use super::terms::{Terms, TermsOf};
use super::verdict::{Accept, Decide, Fine, Kinds, LazyVerdict, TheseUnits, Verdict};
use crate::model::{Base, Definition};

/// What `level` declares. [`LevelUnit`] adds what generic code cannot work out for itself: that it equals itself.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the unit of a level",
    label = "expected a unit that was declared with `level`, such as `u!(dBm)`",
    note = "a gain is an ordinary quantity: `Quantity<Decibel>`"
)]
pub trait LevelExpr: 'static + Sized {
    const DEFINITION: &'static Definition;
    /// The quantity whose level is 0, as a unit.
    type Reference: UnitExpr;
    /// The reference without its numbers: µPa for 20 µPa.
    type Linear: UnitExpr;
    /// The decibels in a factor of ten: 10 for a power, and 20 for an amplitude.
    type Multiplier: Exponent;
}

/// The unit of a [`Level`](crate::Level), such as `u!(dBm)`.
///
/// ```
/// use units::{Level, LevelUnit, prelude::*};
///
/// fn margin<U: LevelUnit>(signal: Level<U>, noise: Level<U>) -> Quantity<Decibel> {
///     signal - noise
/// }
/// assert_eq!(margin(q!(-71 dBm), q!(-95 dBm)), q!(24 dB));
/// ```
///
/// This trait is sealed: `level` in [`units!`](crate::units) is the way to make one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the unit of a level",
    label = "expected a unit that was declared with `level`, such as `u!(dBm)`"
)]
pub trait LevelUnit:
    RelatesLevel<Self, Relation = Identical> + Copy + Debug + Default + Ord + Hash + Send + Sync
{
}

impl<U: RelatesLevel<U, Relation = Identical> + Copy + Debug + Default + Ord + Hash + Send + Sync> LevelUnit for U {}

impl Definition {
    /// Marks the definition of a [`LevelSymbol`] as that of the level `U`.
    #[must_use]
    pub const fn as_level<U: LevelExpr>(mut self) -> Self {
        self.level = Some(U::Multiplier::RATIO.numerator());
        self
    }
}

/// The symbol of a level as an atom, for the code that prints and stores units. It never takes part in arithmetic,
/// so its lead and its key are never compared.
pub struct LevelSymbol<U>(PhantomData<fn() -> U>);
super::unit::marker_traits!([U] LevelSymbol<U>);

crate::__atom! {
    impl[U: LevelExpr] for LevelSymbol<U> {
        base: Base::Unit(None, U::DEFINITION), lead: L0, key<Rest>: KeyEnd, role: Plain, label: U,
        dimension: DimensionOf<U::Reference>, magnitude: MagnitudeOf<U::Reference>, kinds: KindsOf<U::Reference>,
        origin: Absolute,
    }
}

pub trait RelatesLevel<V>: LevelExpr {
    type Relation: Relation;
}

impl<U: LevelExpr, V: LevelExpr> RelatesLevel<V> for U {
    type Relation = <And<
        ShareMultiplier<U, V>,
        <TermsOf<U::Reference> as Terms>::Equals<TermsOf<V::Reference>>,
    > as Bool>::IfRelation<Identical, DistinctLevels<U, V>>;
}

pub struct DistinctLevels<U, V>(PhantomData<(U, V)>);

impl<U, V> Relation for DistinctLevels<U, V> {
    type Common<First: UnitExpr> = First;
    type IntegerQuotient = Fine;
}

type Reference<U> = <U as LevelExpr>::Reference;
type ShareMultiplier<U, V> =
    <CompareExponents<<U as LevelExpr>::Multiplier, <V as LevelExpr>::Multiplier> as Order>::IsEqual;

/// Whether the scales of `U` and `V` are a whole number of decibels apart.
pub type IsWholeShift<U, V> = And<
    ShareMultiplier<U, V>,
    <Divide<MagnitudeOf<Reference<U>>, MagnitudeOf<Reference<V>>> as AsMagnitude>::IsPowerOfTen,
>;

/// Whether `U` and `V` are levels of the same thing.
pub type LevelCompatibility<U, V> = Decide<
    AreEqual<DimensionOf<Reference<U>>, DimensionOf<Reference<V>>>,
    Kinds<Reference<U>, Reference<V>>,
    LevelMismatch<U, V, <U as LevelExpr>::Linear, <V as LevelExpr>::Linear>,
>;

/// Refuses a difference of levels whose decibels stand for different ratios.
pub struct Multipliers<U, V>(PhantomData<(U, V)>);

impl<U: LevelExpr, V: LevelExpr> LazyVerdict for Multipliers<U, V> {
    type Verdict = Decide<ShareMultiplier<U, V>, Fine, MultiplierMismatch<U, V>>;
}

refusals! {
    #[diagnostic::on_unimplemented(
        message = "mismatched dimensions: the levels `{U}` and `{V}`",
        label = "the first is a level of `{R}`, the second of `{S}`",
        note = "take `linear()` of one, work out the other quantity from that, and take its `level()`"
    )]
    LevelMismatch<U, V, R, S> lacks SameLevelDimension;

    #[diagnostic::on_unimplemented(
        message = "mismatched levels: one of `{U}` and `{V}` is `10 log`, and the other `20 log`",
        label = "convert one to the other with `to` first, which says whose decibels the gain is in"
    )]
    MultiplierMismatch<U, V> lacks SameMultiplier;

    #[diagnostic::on_unimplemented(
        message = "the levels `{U}` and `{V}` are not a whole number of decibels apart, so `{T}` cannot hold the result",
        label = "use `to_rounded`, or `cast` to a float first"
    )]
    FractionalShift<U, V, T> lacks WholeShift;
}
