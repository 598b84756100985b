//! Indexing. An element of a vector is a bare number, and only bytemuck can turn a reference to one into a reference to a
//! quantity, since this library has no unsafe code. The features for vectors and arrays therefore turn this one on.
//!
//! The traits of bytemuck itself are derived where the types are declared.

use core::ops::{Index, IndexMut};

use bytemuck::TransparentWrapper;

use crate::quantity::{Point, Quantity};

macro_rules! indexing {
    ($($wrapper:ident)*) => {$(
        /// An element of a vector, a matrix or an array, in the same unit.
        impl<U, T: Index<I, Output: Sized>, I> Index<I> for $wrapper<U, T> {
            type Output = $wrapper<U, T::Output>;

            #[inline]
            fn index(&self, index: I) -> &Self::Output {
                TransparentWrapper::wrap_ref(&self.value[index])
            }
        }

        impl<U, T: IndexMut<I, Output: Sized>, I> IndexMut<I> for $wrapper<U, T> {
            #[inline]
            fn index_mut(&mut self, index: I) -> &mut Self::Output {
                TransparentWrapper::wrap_mut(&mut self.value[index])
            }
        }
    )*};
}

indexing!(Quantity Point);
