//! The arithmetic of levels, for each relation of two units.

use core::fmt::Display;
use core::marker::PhantomData;
use core::ops::Sub;

use units_syntax::exact::{Magnitude, Offset};

use super::shift::LevelScale;
use crate::algebra::level::{
    DistinctLevels, FractionalShift, IsWholeShift, LevelCompatibility, LevelExpr, LevelSymbol, Multipliers,
    RelatesLevel,
};
use crate::algebra::logic::Or;
use crate::algebra::magnitude::Pi;
use crate::algebra::relation::Identical;
use crate::algebra::verdict::{Accept, Decide, Fine, LazyVerdict, Then, Verdict};
use crate::algebra::{One, Symbol};
use crate::storage::Storage;
use crate::storage::conversion::{Exact, Unchanged};
use crate::storage::factors::Scaling;

/// From the scale of the level `U` to that of `V`.
pub struct BetweenLevels<U, V>(PhantomData<(U, V)>);

impl<U: LevelExpr, V: LevelExpr> Exact for BetweenLevels<U, V> {
    const EXACT_FACTOR: Magnitude = LevelScale::of::<U>().factor_to(LevelScale::of::<V>());
    const EXACT_OFFSET: Offset = LevelScale::of::<U>().offset_to(LevelScale::of::<V>());
    const UNIT_NAMES: Option<[&'static dyn Display; 2]> =
        Some([&Symbol::<LevelSymbol<U>>::new(), &Symbol::<LevelSymbol<V>>::new()]);
}

/// Whether `T` can hold the result of a conversion from `U` to `V`.
pub struct Shifts<U, V, T>(PhantomData<(U, V, T)>);

/// Whether `T` can be multiplied by π, and so by any irrational number.
type TakesIrrationals<T> = <<Scaling<Pi, One, T> as LazyVerdict>::Verdict as Verdict>::IsFine;

impl<U: LevelExpr, V: LevelExpr, T: Storage> LazyVerdict for Shifts<U, V, T> {
    type Verdict = Decide<Or<TakesIrrationals<T>, IsWholeShift<U, V>>, Fine, FractionalShift<U, V, T>>;
}

/// The unit of a level from which [`Level::to`](crate::Level::to) converts a `T` to `V`.
///
/// ```
/// use units::{Level, LevelConvertsTo, prelude::*};
///
/// fn is_legal<U: LevelConvertsTo<u!(dBm)>>(output: Level<U>) -> bool {
///     output.value_in::<u!(dBm)>() <= 20.0
/// }
/// assert!(is_legal(q!(-13 dBW)));
/// ```
///
/// This trait is sealed.
pub trait LevelConvertsTo<V, T = f64>: LevelExpr {
    #[doc(hidden)]
    type LevelConverter: ConvertsLevel<T>;
}

impl<U: RelatesLevel<V, Relation: ConvertsLevel<T>>, V, T> LevelConvertsTo<V, T> for U {
    type LevelConverter = U::Relation;
}

pub trait ConvertsLevel<T> {
    fn convert(value: T) -> T;
}

impl<T> ConvertsLevel<T> for Identical {
    #[inline]
    fn convert(value: T) -> T {
        value
    }
}

impl<U: LevelExpr, V: LevelExpr, T: Storage> ConvertsLevel<T> for DistinctLevels<U, V>
where
    Then<LevelCompatibility<U, V>, Shifts<U, V, T>>: Accept,
{
    #[inline]
    fn convert(value: T) -> T {
        value.scale_point::<BetweenLevels<U, V>>()
    }
}

/// The unit of a level that can be compared with one in `V`, as [`Compatible`](crate::Compatible) is for quantities.
pub trait CompatibleLevel<V, T>: LevelExpr {
    type Comparer: ComparesLevels<T>;
}

impl<U: RelatesLevel<V, Relation: ComparesLevels<T>>, V, T> CompatibleLevel<V, T> for U {
    type Comparer = U::Relation;
}

/// `test` receives two numbers that compare as the levels do.
pub trait ComparesLevels<T> {
    fn compare<R>(left: &T, right: &T, test: impl FnOnce(&T, &T) -> R) -> R;
}

impl<T> ComparesLevels<T> for Identical {
    #[inline]
    fn compare<R>(left: &T, right: &T, test: impl FnOnce(&T, &T) -> R) -> R {
        test(left, right)
    }
}

impl<U: LevelExpr, V: LevelExpr, T: Storage> ComparesLevels<T> for DistinctLevels<U, V>
where
    LevelCompatibility<U, V>: Accept,
{
    #[inline]
    fn compare<R>(left: &T, right: &T, test: impl FnOnce(&T, &T) -> R) -> R {
        T::compare_scaled::<BetweenLevels<U, V>, R>(left, right, test)
    }
}

/// A level minus a level, in decibels.
pub trait SeparatesLevels<T> {
    /// From the scale of the first to that of the second.
    type Shift: Exact;

    fn subtract(left: T, right: T) -> T
    where
        T: Sub<Output = T>;
}

impl<T> SeparatesLevels<T> for Identical {
    type Shift = Unchanged;

    #[inline]
    fn subtract(left: T, right: T) -> T
    where
        T: Sub<Output = T>,
    {
        left - right
    }
}

impl<U: LevelExpr, V: LevelExpr, T: Storage> SeparatesLevels<T> for DistinctLevels<U, V>
where
    Then<Then<LevelCompatibility<U, V>, Multipliers<U, V>>, Shifts<U, V, T>>: Accept,
{
    type Shift = BetweenLevels<U, V>;

    #[inline]
    fn subtract(left: T, right: T) -> T
    where
        T: Sub<Output = T>,
    {
        T::subtract_scaled::<Self::Shift, Unchanged>(left, right)
    }
}
