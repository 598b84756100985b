//! The operators between bare numbers and quantities, where either is [`Uncertain`].
//!
//! There is no sum of a measurement and a plain quantity. A second implementation would leave the number type open in
//! `Length::ZERO + step`, in every crate of a build that has this feature.

use core::ops::{Add, Div, Mul, Sub};

use super::Uncertain;
use crate::algebra::atom::UnitExpr;
use crate::algebra::relation::RelationOf;
use crate::algebra::verdict::Fine;
use crate::algebra::{Common, One, Quotient};
use crate::quantity::Quantity;
use crate::quantity::product::{Divisor, Multiplier};
use crate::quantity::pure::{Bare, Pure};
use crate::quantity::relation::Sums;

/// A bare number beside a pure one, as in `1.0 + strain`.
macro_rules! bare_beside_pure {
    ($($operator:ident $method:ident $sum:ident: $bare:ty, $pure:ty;)*) => {$(
        impl<U: Pure> $operator<$bare> for $pure
        where
            RelationOf<U, Bare<U>>: Sums<Uncertain>,
        {
            type Output = Quantity<Common<U, Bare<U>>, Uncertain>;

            fn $method(self, bare: $bare) -> Self::Output {
                Quantity::wrap(<RelationOf<U, Bare<U>>>::$sum(self.value.clone(), Uncertain::from(bare)))
            }
        }

        impl<U: Pure> $operator<$pure> for $bare
        where
            RelationOf<Bare<U>, U>: Sums<Uncertain>,
        {
            type Output = Quantity<Common<Bare<U>, U>, Uncertain>;

            fn $method(self, pure: $pure) -> Self::Output {
                Quantity::wrap(<RelationOf<Bare<U>, U>>::$sum(Uncertain::from(self), pure.value.clone()))
            }
        }
    )*};
    ($($bare:ty),*) => {$(
        bare_beside_pure! {
            Add add add: $bare, Quantity<U, Uncertain>;
            Add add add: $bare, &Quantity<U, Uncertain>;
            Sub sub subtract: $bare, Quantity<U, Uncertain>;
            Sub sub subtract: $bare, &Quantity<U, Uncertain>;
        }
    )*};
}

bare_beside_pure!(f64, Uncertain);

/// A bare number on the left of a product or a quotient.
macro_rules! bare_on_the_left {
    (Mul: $($bare:ty, $quantity:ty;)*) => {$(
        impl<U> Mul<$quantity> for $bare {
            type Output = Quantity<U, Uncertain>;

            fn mul(self, right: $quantity) -> Self::Output {
                Quantity::wrap(self * right.value.clone())
            }
        }
    )*};
    (Div: $($bare:ty, $quantity:ty;)*) => {$(
        impl<U: UnitExpr> Div<$quantity> for $bare {
            type Output = Quantity<Quotient<One, U>, Uncertain>;

            fn div(self, right: $quantity) -> Self::Output {
                Quantity::wrap(self / right.value.clone())
            }
        }
    )*};
    ($($bare:ty),*) => {$(
        bare_on_the_left!(Mul: $bare, Quantity<U>; $bare, Quantity<U, Uncertain>; $bare, &Quantity<U, Uncertain>;);
        bare_on_the_left!(Div: $bare, Quantity<U>; $bare, Quantity<U, Uncertain>; $bare, &Quantity<U, Uncertain>;);
    )*};
}

bare_on_the_left!(Uncertain, &Uncertain);
bare_on_the_left!(Div: f64, Quantity<U, Uncertain>; f64, &Quantity<U, Uncertain>;);

#[diagnostic::do_not_recommend]
impl<T: Mul<Uncertain>> Multiplier<T> for &Uncertain {
    type Unit<U: UnitExpr> = U;
    type Value = T::Output;
    type Verdict = Fine;

    fn multiply(self, left: T) -> T::Output {
        left * self.clone()
    }
}

#[diagnostic::do_not_recommend]
impl<T: Div<Uncertain>> Divisor<T> for &Uncertain {
    type Unit<U: UnitExpr> = U;
    type Value = T::Output;
    type Verdict<U: UnitExpr> = Fine;

    fn divide(self, left: T) -> T::Output {
        left / self.clone()
    }
}
