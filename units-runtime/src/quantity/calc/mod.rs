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

mod value;

use core::marker::PhantomData;
use core::ops::{Add, Div, Mul, Neg, Sub};

pub use units_macros::calc as formula;

use self::value::{Operator, Plan, Value};
use super::level::shift::LevelScale;
use super::shared::prelude::*;
use crate::algebra::One;
use crate::algebra::origin::OriginOf;
use crate::catalogue::all::Decibel;
use crate::storage::Scalar;

/// A quantity, a point or a level without its number. It always names `f64`, because the limits that the operators put
/// on integers are for values that are not known yet.
pub trait Shape {
    /// The unit that its steps are counted in.
    type Unit: UnitExpr;
    const START: Start;
}

/// What the number of a value is counted from.
pub enum Start {
    /// A quantity is a difference, and starts anywhere.
    Anywhere,
    /// A point starts at the zero of its unit.
    Zero,
    /// A level starts at its reference.
    Reference(LevelScale),
}

impl<U: UnitExpr> Shape for Quantity<U> {
    type Unit = U;
    const START: Start = Start::Anywhere;
}

impl<U: UnitExpr> Shape for Point<U> {
    type Unit = U;
    const START: Start = Start::Zero;
}

impl<U: LevelExpr> Shape for Level<U> {
    type Unit = Decibel;
    const START: Start = Start::Reference(LevelScale::of::<U>());
}

/// A value with a unit, or a bare number. Each has a `split` of its own, which gives its shape and its number.
pub struct Operand<X>(pub X);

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
        Step::new(Value::new::<T>(float, integer))
    }
}

/// The value of a part of the formula.
pub struct Step<S, T>(Value, PhantomData<(S, T)>);

/// The result, for the macro to cast to `T`.
pub enum Finished {
    Float(f64),
    Integer(i128),
}

impl<S, T> Step<S, T> {
    const fn new(number: Value) -> Self {
        Self(number, PhantomData)
    }
}

macro_rules! ends_of_a_formula {
    ($Value:ident, $Unit:ident, $ConvertsTo:ident, $Compatible:ident, $Between:ident) => {
        impl<U, T: Copy> Operand<$Value<U, T>> {
            pub const fn split(self) -> (Blank<$Value<U>, T>, T) {
                (Blank(PhantomData), self.0.value)
            }
        }

        impl<U: $Unit, T: Scalar> Step<$Value<U>, T> {
            #[track_caller]
            pub const fn finish<V: $Unit>(self) -> (Blank<$Value<V>, T>, Finished)
            where
                U: $ConvertsTo<V>,
            {
                (Blank(PhantomData), self.0.converted(const { Plan::of::<$Between<U, V>, T>() }).finished::<T>())
            }
        }

        impl<U, T> Blank<$Value<U>, T> {
            pub const fn wrap(self, value: T) -> $Value<U, T> {
                $Value::wrap(value)
            }
        }
    };
}

for_each_value_type!(ends_of_a_formula);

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
    let left = left.0.converted(const { plan_for_left_operand::<L, R, S, T>() });
    Step::new(left.apply(sign, right.0.converted(const { Plan::of::<Between<R::Unit, S::Unit>, T>() })))
}

/// Between two points or two levels, the first is counted from where the second starts.
const fn plan_for_left_operand<L: Shape, R: Shape, S: Shape, T: Scalar>() -> Plan {
    match (L::START, R::START) {
        (Start::Zero, Start::Zero) => Plan::of::<Between<L::Unit, S::Unit, OriginOf<L::Unit>, OriginOf<R::Unit>>, T>(),
        (Start::Reference(left), Start::Reference(right)) => {
            Plan::new::<T>(&left.factor_to(right), &left.offset_to(right))
        }
        _ => Plan::of::<Between<L::Unit, S::Unit>, T>(),
    }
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
