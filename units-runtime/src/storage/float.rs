//! Floats as storage.

use num_traits::float::FloatCore;
use units_syntax::exact::{AffineF32, AffineF64, CompareF32, CompareF64, ScaleF32, ScaleF64};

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

macro_rules! float_storage {
    ($float:ty, $scale:ty, $affine:ty, $compare:ty) => {
        impl Storage for $float {
            type Factors = AnyFactor;

            #[inline]
            fn scale<C: Conversion>(self) -> Self {
                const { <$scale>::new(&C::EXACT_FACTOR) }.apply(self)
            }

            #[inline]
            fn scale_point<C: Conversion>(self) -> Self {
                const { <$affine>::new(&C::EXACT_FACTOR, &C::EXACT_OFFSET) }.apply(self)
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

float_storage!(f32, ScaleF32, AffineF32, CompareF32);
float_storage!(f64, ScaleF64, AffineF64, CompareF64);
