//! The arithmetic of levels, for each relation of two units.

use core::fmt::Display;
use core::marker::PhantomData;
use core::ops::Sub;

use units_syntax::Ratio;
use units_syntax::exact::{Magnitude, Offset};

use super::shift::{shift, size_of};
use crate::algebra::exponent::Exponent;
use crate::algebra::level::{
    DistinctLevels, FractionalShift, IsWholeShift, LevelCompatibility, LevelExpr, LevelSymbol, Multipliers,
    RelatesLevel,
};
use crate::algebra::logic::Or;
use crate::algebra::magnitude::Pi;
use crate::algebra::relation::Identical;
use crate::algebra::verdict::{Accept, Decide, Fine, LazyVerdict, Then, Verdict};
use crate::algebra::{One, Symbol};
use crate::quantity::between::Between;
use crate::storage::conversion::{Exact, TOO_COMPLEX, Unchanged};
use crate::storage::factors::Scaling;
use crate::storage::integer::Fitted;
use crate::storage::{Integer, Storage};

/// From the scale of the level `U` to that of `V`.
pub struct BetweenLevels<U, V>(PhantomData<(U, V)>);

impl<U: LevelExpr, V: LevelExpr> Exact for BetweenLevels<U, V> {
    const EXACT_FACTOR: Magnitude = size_of(
        Ratio::new(V::Multiplier::RATIO.numerator() as i64, U::Multiplier::RATIO.numerator() as i64)
            .expect("a multiplier is 10 or 20"),
    );
    const EXACT_OFFSET: Offset =
        shift(&Between::<U::Reference, V::Reference>::EXACT_FACTOR, &size_of(V::Multiplier::RATIO), false)
            .expect(TOO_COMPLEX);
    const UNIT_NAMES: Option<[&'static dyn Display; 2]> =
        Some([&Symbol::<LevelSymbol<U>>::new(), &Symbol::<LevelSymbol<V>>::new()]);
}

/// Whether `T` can hold the result of a conversion from `U` to `V`.
pub struct Shifts<U, V, T>(PhantomData<(U, V, T)>);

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

#[diagnostic::on_unimplemented(
    message = "cannot subtract `{Self}` from a level that holds `{T}`",
    label = "expected a gain or a level that holds `{T}`"
)]
pub trait LevelSubtrahend<U, T> {
    type Output;

    /// # Errors
    ///
    /// The nearest value that fits, if the difference does not.
    fn subtract_from(self, level: T) -> Fitted<Self::Output>
    where
        T: Integer;
}
