//! Arithmetic in `const` on a number of any primitive type. A float rounds as it does under the ordinary operators, and
//! an integer is an exact fraction until the end.

use units_syntax::exact::{AffineF32, AffineF64, Fraction, Magnitude, Offset};

use super::Finished;
use crate::storage::cast::NumberClass;
use crate::storage::{Conversion, Scalar};

const OVERFLOW: &str = "a step of this formula would overflow 128 bits";

/// The number of an operand, or of a part of the formula.
#[derive(Clone, Copy)]
pub enum Value {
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

/// A conversion, for one variant of [`Value`].
#[derive(Clone, Copy)]
pub enum Plan {
    Single(AffineF32),
    Double(AffineF64),
    Exact {
        factor: Fraction,
        offset: Fraction,
    },
    /// The factor or the offset is irrational or too long, so it cannot be applied to an integer.
    NoFraction,
}

impl Plan {
    pub const fn of<C: Conversion, T: Scalar>() -> Self {
        Self::new::<T>(&C::EXACT_FACTOR, &C::EXACT_OFFSET)
    }

    pub const fn new<T: Scalar>(factor: &Magnitude, offset: &Offset) -> Self {
        match T::PRIMITIVE_NUMBER_CLASS {
            NumberClass::Single => Self::Single(AffineF32::new(factor, offset)),
            NumberClass::Double => Self::Double(AffineF64::new(factor, offset)),
            NumberClass::Signed | NumberClass::Unsigned => match (factor.as_fraction(), offset.to_fraction()) {
                (Some((numerator, denominator)), Some(offset)) => {
                    Self::Exact { factor: Fraction::new(false, numerator, denominator), offset }
                }
                _ => Self::NoFraction,
            },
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

#[track_caller]
const fn on_fractions(left: Fraction, operator: Operator, right: Fraction) -> Fraction {
    let result = match operator {
        Operator::Add => left.checked_add(right),
        Operator::Subtract => left.checked_sub(right),
        Operator::Multiply => left.checked_mul(right),
        Operator::Divide => {
            assert!(!right.is_zero(), "this formula divides an integer by zero");
            left.checked_div(right)
        }
    };
    result.expect(OVERFLOW)
}

impl Value {
    #[expect(clippy::cast_possible_truncation, reason = "it was an `f32`")]
    pub const fn new<T: Scalar>(float: f64, integer: i128) -> Self {
        match T::PRIMITIVE_NUMBER_CLASS {
            NumberClass::Single => Self::Single(float as f32),
            NumberClass::Double => Self::Double(float),
            NumberClass::Signed => Self::Exact(Fraction::whole(integer < 0, integer.unsigned_abs())),
            NumberClass::Unsigned => Self::Exact(Fraction::whole(false, integer.cast_unsigned())),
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
            (Self::Exact(left), Self::Exact(right)) => Self::Exact(on_fractions(left, operator, right)),
            _ => panic!("the operands of a formula have one number type"),
        }
    }

    #[track_caller]
    pub const fn converted(self, plan: Plan) -> Self {
        match (self, plan) {
            (Self::Single(number), Plan::Single(plan)) => Self::Single(plan.apply(number)),
            (Self::Double(number), Plan::Double(plan)) => Self::Double(plan.apply(number)),
            (Self::Exact(number), Plan::Exact { factor, offset }) => {
                let scaled = on_fractions(number, Operator::Multiply, factor);
                Self::Exact(on_fractions(scaled, Operator::Add, offset))
            }
            _ => panic!("the factor is irrational or past 128 bits, so an integer would lose a remainder or overflow"),
        }
    }

    #[track_caller]
    pub const fn finished<T: Scalar>(self) -> Finished {
        let exact = match self {
            Self::Single(number) => return Finished::Float(number as f64),
            Self::Double(number) => return Finished::Float(number),
            Self::Exact(number) => number,
        };
        assert!(exact.is_whole(), "this integer would lose a remainder; ask for a finer unit, or calculate in floats");
        let (is_negative, size) = (exact.is_negative(), exact.numerator());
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
