//! Floats as storage.

use core::marker::PhantomData;

use num_traits::float::FloatCore;
use units_syntax::exact::{AffineF32, AffineF64, CompareF32, CompareF64};

use super::conversion::{Reversed, SourceToCommon, TargetToCommon};
use super::{AnyFactor, ByClass, Conversion, Storage};

/// A remainder in the unit of `left`, to which `R` converts `right`. It is taken in the common unit, as `%` takes it:
/// 12 min is no exact number of hours.
#[inline]
pub fn remainder_in_common_unit<R: Conversion, T: FloatCore + Storage>(
    left: T,
    right: T,
    remainder: impl Fn(T, T) -> T,
) -> T {
    let (common_left, common_right) = (left.scale::<TargetToCommon<R>>(), right.scale::<SourceToCommon<R>>());
    if common_left.is_finite() && common_right.is_finite() {
        remainder(common_left, common_right).scale::<Reversed<TargetToCommon<R>>>()
    } else {
        // The common unit is too small to count these in.
        remainder(left, right.scale::<R>())
    }
}

/// The plans that apply `C` to the float type `F`, as constants that are worked out once.
struct Planned<C, F>(PhantomData<(C, F)>);

/// One of the operands of a plan, as a constant. The value of one that does not exist is never used.
macro_rules! operand {
    ($C:ident, $plan:ident, $name:ident) => {
        const { if let Some(operands) = Planned::<$C, Self>::$plan.operands() { operands.$name } else { 1.0 } }
    };
}

// These methods are the innermost layer of every operator, and are written for a debug build: each choice is a constant,
// and the arithmetic is the float's own, with no call.
macro_rules! float_storage {
    ($float:ty, $affine:ty, $compare:ty) => {
        impl<C: Conversion> Planned<C, $float> {
            const SCALING: $affine = <$affine>::scaling(&C::EXACT_FACTOR);
            const SHIFTING: $affine = <$affine>::new(&C::EXACT_FACTOR, &C::EXACT_OFFSET);
        }

        impl Storage for $float {
            type Factors = AnyFactor;

            #[inline(always)]
            fn scale<C: Conversion>(self) -> Self {
                if const { Planned::<C, Self>::SCALING.operands().is_some() } {
                    self * operand!(C, SCALING, multiplier) / operand!(C, SCALING, divisor)
                } else {
                    Planned::<C, Self>::SCALING.apply(self)
                }
            }

            #[inline(always)]
            fn scale_point<C: Conversion>(self) -> Self {
                if const { Planned::<C, Self>::SHIFTING.operands().is_some() } {
                    let shifted = self + operand!(C, SHIFTING, before);
                    shifted * operand!(C, SHIFTING, multiplier) / operand!(C, SHIFTING, divisor)
                        + operand!(C, SHIFTING, after)
                } else {
                    Planned::<C, Self>::SHIFTING.apply(self)
                }
            }

            #[inline(always)]
            fn add_scaled<L: Conversion, R: Conversion>(left: Self, right: Self) -> Self {
                left.scale::<L>() + right.scale::<R>()
            }

            #[inline(always)]
            fn subtract_scaled<L: Conversion, R: Conversion>(left: Self, right: Self) -> Self {
                left.scale_point::<L>() - right.scale::<R>()
            }

            #[inline(always)]
            fn add_assign_scaled<R: Conversion>(left: &mut Self, right: Self) {
                *left += right.scale::<R>();
            }

            #[inline(always)]
            fn subtract_assign_scaled<R: Conversion>(left: &mut Self, right: Self) {
                *left -= right.scale::<R>();
            }

            #[inline]
            fn by_class<Task: ByClass<Self>>(task: Task) -> Task::Output {
                task.primitive()
            }

            #[inline]
            fn compare_scaled<C: Conversion, R>(left: &Self, right: &Self, test: impl FnOnce(&Self, &Self) -> R) -> R {
                let (left, right) =
                    const { <$compare>::new(&C::EXACT_FACTOR, &C::EXACT_OFFSET) }.aligned(*left, *right);
                test(&left, &right)
            }

            #[inline]
            fn remainder_assign_scaled<R: Conversion>(left: &mut Self, right: Self) {
                *left = remainder_in_common_unit::<R, Self>(*left, right, |left, right| left % right);
            }
        }
    };
}

float_storage!(f32, AffineF32, CompareF32);
float_storage!(f64, AffineF64, CompareF64);
