//! Arithmetic in `const` on a number of any primitive type. A float rounds as it does under the ordinary operators, and
//! an integer is an exact fraction until the end.

use units_syntax::exact::{AffineF32, AffineF64};

use super::Finished;
use super::fraction::Fraction;
use crate::storage::cast::NumberClass;
use crate::storage::{Conversion, Scalar};

#[derive(Clone, Copy)]
pub enum Number {
    Single(f32),
    Double(f64),
    Exact(Fraction),
}

#[derive(Clone, Copy)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
}

/// A conversion, for one variant of [`Number`].
#[derive(Clone, Copy)]
pub enum Plan {
    Single(AffineF32),
    Double(AffineF64),
    Exact { factor: Fraction, offset: Fraction },
    NoFraction,
}

impl Plan {
    pub const fn new<C: Conversion, T: Scalar>() -> Self {
        match (T::PRIMITIVE_NUMBER_CLASS, C::FACTOR_FRACTION, C::OFFSET_FRACTION) {
            (NumberClass::Single, ..) => Self::Single(AffineF32::new(&C::EXACT_FACTOR, &C::EXACT_OFFSET)),
            (NumberClass::Double, ..) => Self::Double(AffineF64::new(&C::EXACT_FACTOR, &C::EXACT_OFFSET)),
            (_, Some(factor), Some(offset)) => Self::Exact {
                factor: Fraction::new(false, factor.0, factor.1),
                offset: Fraction::new(offset.0 < 0, offset.0.unsigned_abs(), offset.1),
            },
            _ => Self::NoFraction,
        }
    }
}

macro_rules! on_floats {
    ($left:ident, $operator:ident, $right:ident) => {
        match $operator {
            Operator::Add => $left + $right,
            Operator::Subtract => $left - $right,
            Operator::Multiply => $left * $right,
            Operator::Divide => $left / $right,
        }
    };
}

impl Number {
    #[expect(clippy::cast_possible_truncation, reason = "it was an `f32`")]
    pub const fn new<T: Scalar>(float: f64, integer: i128) -> Self {
        match T::PRIMITIVE_NUMBER_CLASS {
            NumberClass::Single => Self::Single(float as f32),
            NumberClass::Double => Self::Double(float),
            NumberClass::Signed => Self::Exact(Fraction::new(integer < 0, integer.unsigned_abs(), 1)),
            NumberClass::Unsigned => Self::Exact(Fraction::new(false, integer.cast_unsigned(), 1)),
        }
    }

    pub const fn negated(self) -> Self {
        match self {
            Self::Single(number) => Self::Single(-number),
            Self::Double(number) => Self::Double(-number),
            Self::Exact(number) => Self::Exact(number.negated()),
        }
    }

    #[track_caller]
    pub const fn apply(self, operator: Operator, other: Self) -> Self {
        match (self, other) {
            (Self::Single(left), Self::Single(right)) => Self::Single(on_floats!(left, operator, right)),
            (Self::Double(left), Self::Double(right)) => Self::Double(on_floats!(left, operator, right)),
            (Self::Exact(left), Self::Exact(right)) => Self::Exact(match operator {
                Operator::Add => left.plus(right),
                Operator::Subtract => left.plus(right.negated()),
                Operator::Multiply => left.times(right),
                Operator::Divide => left.times(right.reciprocal()),
            }),
            _ => panic!("the operands of a formula have one number type"),
        }
    }

    #[track_caller]
    pub const fn converted(self, plan: Plan) -> Self {
        match (self, plan) {
            (Self::Single(number), Plan::Single(plan)) => Self::Single(plan.apply(number)),
            (Self::Double(number), Plan::Double(plan)) => Self::Double(plan.apply(number)),
            (Self::Exact(number), Plan::Exact { factor, offset }) => Self::Exact(number.times(factor).plus(offset)),
            _ => panic!("the factor is irrational or past 128 bits, so an integer would lose a remainder or overflow"),
        }
    }

    #[track_caller]
    pub const fn finished<T: Scalar>(self) -> Finished {
        let (is_negative, size) = match self {
            Self::Single(number) => return Finished::Float(number as f64),
            Self::Double(number) => return Finished::Float(number),
            Self::Exact(number) => number
                .whole()
                .expect("this integer would lose a remainder; ask for a finer unit, or calculate in floats"),
        };
        let all_bits = u128::MAX >> (128 - 8 * size_of::<T>());
        let limit = match (T::PRIMITIVE_NUMBER_CLASS, is_negative) {
            (NumberClass::Signed, _) => all_bits / 2 + is_negative as u128,
            (_, true) => 0,
            (_, false) => all_bits,
        };
        assert!(size <= limit, "the result would overflow its integer type; use a wider or a signed one");
        Finished::Integer(if is_negative { size.wrapping_neg() } else { size }.cast_signed())
    }
}
