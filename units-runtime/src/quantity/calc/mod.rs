//! What [`calc!`](crate::calc) expands to.
//!
//! A `const fn` cannot call a trait's method, so units and numbers go separate ways. The unit of a [`Step`] is a type,
//! which the bounds of the ordinary operators work out and check. Its number is a value that can stand for any
//! primitive, and the macro casts into it and out of it with `as`.

#![expect(
    missing_docs,
    clippy::must_use_candidate,
    clippy::needless_pass_by_value,
    reason = "reachable only for macros"
)]

mod fraction;
mod number;

use core::marker::PhantomData;
use core::ops::{Add, Div, Mul, Neg, Sub};

pub use units_macros::calc as formula;

use self::number::{Number, Operator, Plan};
use super::between::{Between, BetweenPoints};
use super::{ConvertsTo, Point, PointConvertsTo, Quantity};
use crate::algebra::One;
use crate::algebra::atom::UnitExpr;
use crate::algebra::origin::OriginOf;
use crate::storage::Scalar;

/// A quantity or a point without its number. It always names `f64`, because the limits that the operators put on
/// integers are for values that are not known yet.
pub trait Shape {
    type Unit: UnitExpr;
    const IS_POINT: bool;
}

impl<U: UnitExpr> Shape for Quantity<U> {
    type Unit = U;
    const IS_POINT: bool = false;
}

impl<U: UnitExpr> Shape for Point<U> {
    type Unit = U;
    const IS_POINT: bool = true;
}

/// A quantity, a point or a bare number. Each has a `split` of its own, which gives its shape and its number.
pub struct Operand<X>(pub X);

impl<U, T: Copy> Operand<Quantity<U, T>> {
    pub const fn split(self) -> (Blank<Quantity<U>, T>, T) {
        (Blank(PhantomData), self.0.value)
    }
}

impl<U, T: Copy> Operand<Point<U, T>> {
    pub const fn split(self) -> (Blank<Point<U>, T>, T) {
        (Blank(PhantomData), self.0.value)
    }
}

impl<T: Scalar> Operand<T> {
    pub const fn split(self) -> (Blank<Quantity<One>, T>, T) {
        (Blank(PhantomData), self.0)
    }
}

/// The shape `S` and the number type `T`, waiting for a number.
pub struct Blank<S, T>(PhantomData<(S, T)>);

impl<S, T: Scalar> Blank<S, T> {
    /// Takes the number cast both ways, and keeps the one that lost nothing.
    pub const fn fill(self, float: f64, integer: i128) -> Step<S, T> {
        Step::new(Number::new::<T>(float, integer))
    }
}

impl<U, T> Blank<Quantity<U>, T> {
    pub const fn wrap(self, value: T) -> Quantity<U, T> {
        Quantity::wrap(value)
    }
}

impl<U, T> Blank<Point<U>, T> {
    pub const fn wrap(self, value: T) -> Point<U, T> {
        Point::wrap(value)
    }
}

/// The value of a part of the formula.
pub struct Step<S, T>(Number, PhantomData<(S, T)>);

/// The result, for the macro to cast to `T`.
pub enum Finished {
    Float(f64),
    Integer(i128),
}

impl<S, T> Step<S, T> {
    const fn new(number: Number) -> Self {
        Self(number, PhantomData)
    }
}

impl<U: UnitExpr, T: Scalar> Step<Quantity<U>, T> {
    #[track_caller]
    pub const fn finish<V: UnitExpr>(self) -> (Blank<Quantity<V>, T>, Finished)
    where
        U: ConvertsTo<V>,
    {
        (Blank(PhantomData), self.0.converted(const { Plan::new::<Between<U, V>, T>() }).finished::<T>())
    }
}

impl<U: UnitExpr, T: Scalar> Step<Point<U>, T> {
    #[track_caller]
    pub const fn finish<V: UnitExpr>(self) -> (Blank<Point<V>, T>, Finished)
    where
        U: PointConvertsTo<V>,
    {
        (Blank(PhantomData), self.0.converted(const { Plan::new::<BetweenPoints<U, V>, T>() }).finished::<T>())
    }
}

#[track_caller]
pub const fn add<L: Shape + Add<R, Output = S>, R: Shape, S: Shape, T: Scalar>(
    left: Step<L, T>,
    right: Step<R, T>,
) -> Step<S, T> {
    sum(left, Operator::Add, right)
}

#[track_caller]
pub const fn subtract<L: Shape + Sub<R, Output = S>, R: Shape, S: Shape, T: Scalar>(
    left: Step<L, T>,
    right: Step<R, T>,
) -> Step<S, T> {
    sum(left, Operator::Subtract, right)
}

#[track_caller]
const fn sum<L: Shape, R: Shape, S: Shape, T: Scalar>(
    left: Step<L, T>,
    sign: Operator,
    right: Step<R, T>,
) -> Step<S, T> {
    // Between two points, the first is counted from the zero of the second.
    let left = left.0.converted(
        const {
            if L::IS_POINT && R::IS_POINT {
                Plan::new::<Between<L::Unit, S::Unit, OriginOf<L::Unit>, OriginOf<R::Unit>>, T>()
            } else {
                Plan::new::<Between<L::Unit, S::Unit>, T>()
            }
        },
    );
    Step::new(left.apply(sign, right.0.converted(const { Plan::new::<Between<R::Unit, S::Unit>, T>() })))
}

#[diagnostic::on_unimplemented(
    message = "cannot multiply or divide a quantity that holds `{T}` by `{Self}`",
    label = "every operand has one number type; beside a float, write `2.0` for `2`"
)]
pub trait SameNumber<T> {}

#[diagnostic::do_not_recommend]
impl<T> SameNumber<T> for T {}

#[track_caller]
pub const fn multiply<L: Mul<R, Output = S>, R, S, T, B: SameNumber<T>>(
    left: Step<L, T>,
    right: Step<R, B>,
) -> Step<S, T> {
    Step::new(left.0.apply(Operator::Multiply, right.0))
}

#[track_caller]
pub const fn divide<L: Div<R, Output = S>, R, S, T, B: SameNumber<T>>(
    left: Step<L, T>,
    right: Step<R, B>,
) -> Step<S, T> {
    Step::new(left.0.apply(Operator::Divide, right.0))
}

pub const fn negate<S: Neg, T>(step: Step<S, T>) -> Step<S, T> {
    Step::new(step.0.negated())
}
