//! The operators that levels have.

use core::cmp::Ordering;
use core::ops::{Add, AddAssign, Sub, SubAssign};

use super::Level;
use super::relation::{ComparesLevels, SeparatesLevels};
use crate::algebra::level::{LevelUnit, RelatesLevel};
use crate::catalogue::all::Decibel;
use crate::quantity::shared::by_reference;
use crate::quantity::{ConvertsTo, Quantity};

macro_rules! moves {
    ($($operator:ident $method:ident, $in_place:ident $method_in_place:ident;)*) => {$(
        /// Moves the level by a gain.
        impl<U, V: ConvertsTo<Decibel, T>, T: $operator<Output = T>> $operator<Quantity<V, T>> for Level<U, T> {
            type Output = Self;

            #[inline]
            fn $method(self, gain: Quantity<V, T>) -> Self {
                Self::wrap(self.value.$method(gain.value_in::<Decibel>()))
            }
        }

        impl<U, V: ConvertsTo<Decibel, T>, T: $in_place> $in_place<Quantity<V, T>> for Level<U, T> {
            #[inline]
            fn $method_in_place(&mut self, gain: Quantity<V, T>) {
                self.value.$method_in_place(gain.value_in::<Decibel>());
            }
        }

        impl<U, V: ConvertsTo<Decibel, T>, T: $in_place + Clone> $in_place<&Quantity<V, T>> for Level<U, T> {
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

/// A level in this unit can be moved by a quantity in `V`.
///
/// rustc looks for `+` before it knows the right side, and then works out every bound that it can. A bound on `V` would
/// make it try the left side of every sum of quantities as a gain, so this one is on the unit that is still unknown.
pub trait MovesBy<V, T> {
    fn decibels(gain: Quantity<V, T>) -> T;
}

impl<U, V: ConvertsTo<Decibel, T>, T> MovesBy<V, T> for U {
    #[inline]
    fn decibels(gain: Quantity<V, T>) -> T {
        gain.value_in::<Decibel>()
    }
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

impl<U: RelatesLevel<V, Relation: ComparesLevels<T>>, V, T: PartialEq> PartialEq<Level<V, T>> for Level<U, T> {
    #[inline]
    fn eq(&self, other: &Level<V, T>) -> bool {
        U::Relation::compare(&self.value, &other.value, T::eq)
    }
}

impl<U: RelatesLevel<V, Relation: ComparesLevels<T>>, V, T: PartialOrd> PartialOrd<Level<V, T>> for Level<U, T> {
    #[inline]
    fn partial_cmp(&self, other: &Level<V, T>) -> Option<Ordering> {
        U::Relation::compare(&self.value, &other.value, T::partial_cmp)
    }
}

impl<U: LevelUnit, T: Eq> Eq for Level<U, T> {}

impl<U: LevelUnit, T: Ord> Ord for Level<U, T> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.value.cmp(&other.value)
    }
}
