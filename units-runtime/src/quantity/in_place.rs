//! `*=` and `/=`. They keep the unit, so the right side is a bare number or a quantity with no dimension.
//!
//! As in `product`, each operator has one implementation, over a trait that carries the message. That trait is on the
//! number type of the left side, since rustc passes over the message of a trait on the quantity itself.

use core::ops::{DivAssign, MulAssign};

use super::{ConvertsTo, Quantity};
use crate::algebra::One;
use crate::storage::Storage;

macro_rules! in_place {
    ($Operator:ident $method:ident, $ScaledBy:ident) => {
        #[diagnostic::on_unimplemented(
            message = "cannot scale a quantity that holds `{Self}` in place by `{R}`",
            label = "`*=` and `/=` keep the unit, so they take a quantity with no dimension, or a number: `2.0` for a float",
            note = "to scale an integer by a percentage or a ratio, use `mul_to` or `div_to`, which round once"
        )]
        pub trait $ScaledBy<R> {
            fn scale_in_place(&mut self, right: R);
        }

        /// Scales by a number, or by a quantity with no dimension: `*= q!(50 %)` halves.
        impl<U, T: $ScaledBy<R>, R> $Operator<R> for Quantity<U, T> {
            #[inline(always)]
            fn $method(&mut self, right: R) {
                T::scale_in_place(&mut self.value, right);
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: $Operator<S>, S: Storage> $ScaledBy<S> for T {
            #[inline(always)]
            fn scale_in_place(&mut self, right: S) {
                self.$method(right);
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: $Operator<S>, V: ConvertsTo<One, S>, S> $ScaledBy<Quantity<V, S>> for T {
            #[inline(always)]
            fn scale_in_place(&mut self, right: Quantity<V, S>) {
                self.$method(right.value_in::<One>());
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: $Operator<S>, V: ConvertsTo<One, S>, S: Clone> $ScaledBy<&Quantity<V, S>> for T {
            #[inline(always)]
            fn scale_in_place(&mut self, right: &Quantity<V, S>) {
                self.$method(right.clone().value_in::<One>());
            }
        }

        in_place!(@borrowed $Operator $method, $ScaledBy: f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
    };
    // One implementation for all references to numbers would overlap that for `Storage`.
    (@borrowed $Operator:ident $method:ident, $ScaledBy:ident: $($Number:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: $Operator<$Number>> $ScaledBy<&$Number> for T {
            #[inline(always)]
            fn scale_in_place(&mut self, right: &$Number) {
                self.$method(*right);
            }
        }
    )*};
}

in_place!(MulAssign mul_assign, MultipliedInPlace);
in_place!(DivAssign div_assign, DividedInPlace);
