//! Floats as storage.

use units_syntax::exact::{AffineF32, AffineF64, CompareF32, CompareF64, ScaleF32, ScaleF64};

use super::{AnyFactor, ByClass, Conversion, Storage};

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
        }
    };
}

float_storage!(f32, ScaleF32, AffineF32, CompareF32);
float_storage!(f64, ScaleF64, AffineF64, CompareF64);
