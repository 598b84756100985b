//! Plans that convert and compare floats.
//!
//! The choice of operations is the same for `f32` and `f64`, so it is made once, on the encodings of floats. This file
//! only applies the choice to each type.

mod alignment;
mod scale;
mod shift;

use self::alignment::align;
use self::scale::Scale;
use self::shift::{Shift, affine, short_affine};
use super::magnitude::Magnitude;
use super::offset::Offset;
use super::round::Format;
use super::short::{ShortMagnitude, ShortOffset};

/// A plan as `(x + before) * multiplier / divisor + after`, which gives exactly what applying the plan gives.
///
/// An operand that the plan does not need changes no number, so the optimiser removes it. An unoptimised build runs
/// this formula several times faster than it runs the branches of a plan.
#[derive(Clone, Copy, Debug)]
pub struct Operands<F> {
    /// What is added first.
    pub before: F,
    /// What the sum is multiplied by.
    pub multiplier: F,
    /// What the product is divided by.
    pub divisor: F,
    /// What is added last.
    pub after: F,
}

macro_rules! plans {
    ($float:ident, $format:expr, $scale:ident, $affine:ident, $compare:ident) => {
        /// Multiplies by a magnitude: no operation for 1, one division for the reciprocal of a whole number that is
        /// exact in the type, and otherwise one multiplication by the correctly rounded factor.
        ///
        /// A factor outside the type's normal range takes two more multiplications, which are exact.
        #[derive(Clone, Copy, Debug)]
        pub struct $scale(Scale);

        impl $scale {
            /// The plan for `x * factor`.
            #[inline]
            pub const fn new(factor: &Magnitude) -> Self {
                Self(Scale::new(factor, $format))
            }

            /// Converts a value.
            #[inline(always)]
            pub const fn apply(self, x: $float) -> $float {
                match self.0 {
                    Scale::Identity => x,
                    Scale::Multiply(factor) => x * $float::from_bits(factor as _),
                    Scale::Divide(divisor) => x / $float::from_bits(divisor as _),
                    Scale::Steps(first, second, last) => {
                        x * $float::from_bits(first as _)
                            * $float::from_bits(second as _)
                            * $float::from_bits(last as _)
                    }
                }
            }
        }

        /// Converts a point, with one scaling and at most one addition.
        #[derive(Clone, Copy, Debug)]
        pub struct $affine($scale, Shift);

        impl $affine {
            /// The plan for `x * factor + offset`.
            #[inline]
            pub const fn new(factor: &Magnitude, offset: &Offset) -> Self {
                let (scale, shift) = affine(factor, offset, $format);
                Self($scale(scale), shift)
            }

            /// The plan for `x * factor`.
            #[inline]
            pub const fn scaling(factor: &Magnitude) -> Self {
                Self($scale::new(factor), Shift::None)
            }

            /// The same plan as [`new`](Self::new) makes, many times sooner. `None` if that takes longer numbers.
            #[inline]
            pub const fn from_short(factor: &ShortMagnitude, offset: ShortOffset) -> Option<Self> {
                let (scale, shift) = some!(short_affine(factor, offset.fraction(), $format));
                Some(Self($scale(scale), shift))
            }

            /// As [`from_short`](Self::from_short), with no offset.
            #[inline(always)]
            pub const fn short_scaling(factor: &ShortMagnitude) -> Option<Self> {
                Some(Self($scale(some!(Scale::short(factor, $format))), Shift::None))
            }

            /// The plan as one formula with no branches. `None` for a factor outside the type's normal range.
            #[inline]
            pub const fn operands(self) -> Option<Operands<$float>> {
                let (multiplier, divisor) = match self.0.0 {
                    Scale::Identity => (1.0, 1.0),
                    Scale::Multiply(factor) => ($float::from_bits(factor as _), 1.0),
                    Scale::Divide(divisor) => (1.0, $float::from_bits(divisor as _)),
                    Scale::Steps(..) => return None,
                };
                // Adding -0 changes no number, whereas adding 0 would turn -0 into 0.
                let (before, after) = match self.1 {
                    Shift::None => (-0.0, -0.0),
                    Shift::Before(negative, size) => (Self::addend(negative, size), -0.0),
                    Shift::After(negative, size) => (-0.0, Self::addend(negative, size)),
                };
                Some(Operands { before, multiplier, divisor, after })
            }

            /// Whether there is an addition.
            #[inline]
            pub const fn shifts(&self) -> bool {
                !matches!(self.1, Shift::None)
            }

            /// Converts a value.
            #[inline(always)]
            pub const fn apply(self, x: $float) -> $float {
                match self.1 {
                    Shift::None => self.0.apply(x),
                    Shift::Before(negative, size) => self.0.apply(x + Self::addend(negative, size)),
                    Shift::After(negative, size) => self.0.apply(x) + Self::addend(negative, size),
                }
            }

            /// Converts each value. Each common shape of plan has a loop of its own, which has no branch and
            /// vectorises.
            #[inline]
            pub fn apply_slice(self, values: &mut [$float]) {
                macro_rules! each {
                    ($shape:ident($operand:ident), $shift:expr) => {
                        for x in values {
                            *x = Self($scale(Scale::$shape($operand)), $shift).apply(*x);
                        }
                    };
                }
                match (self.0.0, self.1) {
                    (Scale::Identity, Shift::None) => {}
                    (Scale::Identity, Shift::Before(negative, size) | Shift::After(negative, size)) => {
                        for x in values {
                            *x += Self::addend(negative, size);
                        }
                    }
                    (Scale::Multiply(by), Shift::None) => each!(Multiply(by), Shift::None),
                    (Scale::Multiply(by), Shift::Before(sign, size)) => each!(Multiply(by), Shift::Before(sign, size)),
                    (Scale::Multiply(by), Shift::After(sign, size)) => each!(Multiply(by), Shift::After(sign, size)),
                    (Scale::Divide(by), Shift::None) => each!(Divide(by), Shift::None),
                    (Scale::Divide(by), Shift::Before(sign, size)) => each!(Divide(by), Shift::Before(sign, size)),
                    (Scale::Divide(by), Shift::After(sign, size)) => each!(Divide(by), Shift::After(sign, size)),
                    (Scale::Steps(..), _) => values.iter_mut().for_each(|x| *x = self.apply(*x)),
                }
            }

            #[inline(always)]
            const fn addend(negative: bool, size: u64) -> $float {
                let size = $float::from_bits(size as _);
                if negative { -size } else { size }
            }
        }

        /// Compares values in two units: in their common unit if both multipliers are exact in the type, and otherwise
        /// in the smaller of the two.
        #[derive(Clone, Copy, Debug)]
        pub struct $compare($affine, $affine);

        impl $compare {
            /// The plan for comparing `left * factor + offset` with `right`.
            #[inline]
            pub const fn new(factor: &Magnitude, offset: &Offset) -> Self {
                let [left, right] = align(factor, offset, $format);
                Self($affine($scale(left.0), left.1), $affine($scale(right.0), right.1))
            }

            /// Two numbers that compare as the operands do. Scaling overflows at most one of them, so an operand is not
            /// scaled if the other is infinite already.
            #[inline(always)]
            pub const fn aligned(self, left: $float, right: $float) -> ($float, $float) {
                (
                    if right.is_infinite() { left } else { self.0.apply(left) },
                    if left.is_infinite() { right } else { self.1.apply(right) },
                )
            }
        }
    };
}

plans!(f32, Format::F32, ScaleF32, AffineF32, CompareF32);
plans!(f64, Format::F64, ScaleF64, AffineF64, CompareF64);
