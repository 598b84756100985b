//! The vectors and matrices of `glam` as storage. Each converts as the array of its numbers does.

use glam::{DMat2, DMat3, DMat4, DQuat, DVec2, DVec3, DVec4, IVec2, IVec3, IVec4};
use glam::{Mat2, Mat3, Mat3A, Mat4, Quat, Vec2, Vec3, Vec3A, Vec4};

use crate::algebra::atom::UnitExpr;
use crate::algebra::{One, Quotient};
use crate::quantity::Quantity;
use crate::storage::vector::{Components, HasLength, Vector, axes};
use crate::storage::zero::HasZero;
use crate::storage::{Conversion, Storage};

macro_rules! storage {
    ($type:ty, $number:ty, $to_array:ident, $from_array:expr) => {
        impl Storage for $type {
            type Factors = <$number as Storage>::Factors;

            #[inline]
            fn scale<C: Conversion>(self) -> Self {
                $from_array(&self.$to_array().scale::<C>())
            }

            #[inline]
            fn scale_point<C: Conversion>(self) -> Self {
                $from_array(&self.$to_array().scale_point::<C>())
            }

            #[inline]
            fn compare_scaled<C: Conversion, R>(left: &Self, right: &Self, test: impl FnOnce(&Self, &Self) -> R) -> R {
                Storage::compare_scaled::<C, R>(&left.$to_array(), &right.$to_array(), |left, right| {
                    test(&$from_array(left), &$from_array(right))
                })
            }
        }

        impl HasZero for $type {
            const STORAGE_ZERO: Self = Self::ZERO;
        }

        left_factor!([] $type, $number);
    };
}

macro_rules! vectors {
    ($number:ty: $($vector:ident $length:literal),*) => {$(
        storage!($vector, $number, to_array, Self::from_slice);

        impl Vector for $vector {
            type Component = $number;
        }

        impl Components<$number> for $vector {
            #[inline]
            fn at(&self, index: usize) -> $number {
                self[index]
            }

            #[inline]
            fn inner_product(&self, other: &Self) -> $number {
                self.dot(*other)
            }
        }

        impl HasLength<$length> for $vector {
            #[inline]
            fn assemble(components: [$number; $length]) -> Self {
                Self::from_array(components)
            }
        }
    )*};
}

vectors!(f32: Vec2 2, Vec3 3, Vec3A 3, Vec4 4);
vectors!(f64: DVec2 2, DVec3 3, DVec4 4);
vectors!(i32: IVec2 2, IVec3 3, IVec4 4);

axes! {
    [] Vec2: 0 1;
    [] DVec2: 0 1;
    [] IVec2: 0 1;
    [] Vec3: 0 1 2;
    [] Vec3A: 0 1 2;
    [] DVec3: 0 1 2;
    [] IVec3: 0 1 2;
    [] Vec4: 0 1 2;
    [] DVec4: 0 1 2;
    [] IVec4: 0 1 2;
}

macro_rules! matrices {
    ($number:ty: $($matrix:ident)*) => {$(
        storage!($matrix, $number, to_cols_array, Self::from_cols_array);

        /// The methods of a matrix of `glam` whose entries all have one unit.
        impl<U: UnitExpr> Quantity<U, $matrix> {
            /// The transpose, in the same unit.
            #[inline]
            pub fn transpose(&self) -> Self {
                Self::wrap(self.value.transpose())
            }

            /// The inverse, in the reciprocal unit, or `None` if glam finds the matrix singular.
            #[inline]
            #[must_use]
            pub fn try_inverse(self) -> Option<Quantity<Quotient<One, U>, $matrix>> {
                self.value.try_inverse().map(Quantity::wrap)
            }
        }
    )*};
}

matrices!(f32: Mat2 Mat3 Mat3A Mat4);
matrices!(f64: DMat2 DMat3 DMat4);

/// Each row is a matrix or a rotation, and what it acts on.
macro_rules! linear_maps {
    ($($map:ident: $($value:ident)*;)*) => { $($(linear_map!([] $map, $value);)*)* };
}

linear_maps! {
    Mat2: Vec2 Mat2;
    Mat3: Vec3 Vec3A Mat3;
    Mat3A: Vec3 Vec3A Mat3A;
    Mat4: Vec4 Mat4;
    Quat: Vec3 Vec3A;
    DMat2: DVec2 DMat2;
    DMat3: DVec3 DMat3;
    DMat4: DVec4 DMat4;
    DQuat: DVec3;
}
