//! The operators that levels have, and `abs_diff`, which is `-` without a sign.

use core::ops::{Add, AddAssign, Sub, SubAssign};

use super::Level;
use super::relation::{BetweenLevels, SeparatesLevels};
use crate::algebra::level::{LevelExpr, RelatesLevel};
use crate::catalogue::all::Decibel;
use crate::quantity::operator_macros::by_reference;
use crate::quantity::{ConvertsTo, Quantity};
use crate::storage::Scalar;
use crate::storage::arithmetic::Arithmetic;
use crate::storage::conversion::Unchanged;

/// A level in this unit can be moved by a quantity in `V`.
///
/// rustc looks for `+` before it knows the right side, and then works out every bound that it can. A bound on `V` would
/// make it try the left side of every sum of quantities as a gain, so this one is on the unit that is still unknown.
#[diagnostic::on_unimplemented(
    message = "cannot combine a level in `{Self}` with a quantity in `{V}`",
    label = "only a gain such as `q!(3 dB)` moves a level; to add or subtract anything else, take the level's `linear()` value",
    note = "an integer gain must be a whole number of decibels, so convert any other with `to_rounded::<Decibel>()`"
)]
pub trait MovesBy<V, T> {
    fn decibels(gain: Quantity<V, T>) -> T;
}

#[diagnostic::do_not_recommend]
impl<U, V: ConvertsTo<Decibel, T>, T> MovesBy<V, T> for U {
    #[inline]
    fn decibels(gain: Quantity<V, T>) -> T {
        gain.value_in::<Decibel>()
    }
}

macro_rules! moves {
    ($($operator:ident $method:ident, $in_place:ident $method_in_place:ident;)*) => {$(
        /// Moves the level by a gain.
        impl<U: MovesBy<V, T>, V, T: $operator<Output = T>> $operator<Quantity<V, T>> for Level<U, T> {
            type Output = Self;

            #[inline]
            fn $method(self, gain: Quantity<V, T>) -> Self {
                Self::wrap(self.value.$method(U::decibels(gain)))
            }
        }

        impl<U: MovesBy<V, T>, V, T: $in_place> $in_place<Quantity<V, T>> for Level<U, T> {
            #[inline]
            fn $method_in_place(&mut self, gain: Quantity<V, T>) {
                self.value.$method_in_place(U::decibels(gain));
            }
        }

        impl<U: MovesBy<V, T>, V, T: $in_place + Clone> $in_place<&Quantity<V, T>> for Level<U, T> {
            #[inline]
            fn $method_in_place(&mut self, gain: &Quantity<V, T>) {
                self.$method_in_place(gain.clone());
            }
        }

        by_reference!($operator $method: Level, Quantity);
    )*};
}

moves! {
    Add add, AddAssign add_assign;
    Sub sub, SubAssign sub_assign;
}

impl<U: MovesBy<V, T>, V, T: Add<Output = T>> Add<Level<U, T>> for Quantity<V, T> {
    type Output = Level<U, T>;

    #[inline]
    fn add(self, level: Level<U, T>) -> Level<U, T> {
        Level::wrap(level.value + U::decibels(self))
    }
}

/// The gain from the second level to the first.
impl<U: RelatesLevel<V, Relation: SeparatesLevels<T>>, V, T: Sub<Output = T>> Sub<Level<V, T>> for Level<U, T> {
    type Output = Quantity<Decibel, T>;

    #[inline]
    fn sub(self, other: Level<V, T>) -> Self::Output {
        Quantity::wrap(U::Relation::subtract(self.value, other.value))
    }
}

by_reference!(Add add: Quantity, Level);
by_reference!(Sub sub: Level, Level);

impl<U, T: Scalar> Level<U, T> {
    /// The gain from the lower level to the higher. It overflows as `-` does.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(20_u8 dBm).abs_diff(q!(0_u8 dBW)), q!(10_u8 dB));
    /// ```
    #[inline]
    pub fn abs_diff<V: LevelExpr>(self, other: Level<V, T>) -> Quantity<Decibel, T>
    where
        U: RelatesLevel<V, Relation: SeparatesLevels<T>>,
    {
        let (left, right) = (self.value, other.value);
        let difference = if T::compare_scaled::<BetweenLevels<U, V>, _>(&left, &right, T::lt) {
            T::subtract_scaled::<BetweenLevels<V, U>, Unchanged>(right, left)
        } else {
            U::Relation::subtract(left, right)
        };
        // Rounding can still leave the difference of two floats just below zero.
        Quantity::wrap(T::Arithmetic::abs(difference))
    }
}
