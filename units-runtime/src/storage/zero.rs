//! Zero as a constant, for every number type that has one.

/// A number type for whose quantities there is a constant `ZERO`. The item is in scope wherever a user writes
/// `T: Scalar`, hence its unusual name.
pub trait HasZero: Sized {
    const STORAGE_ZERO: Self;
}

macro_rules! primitives {
    ($($number:ty)*) => {$(
        impl HasZero for $number {
            const STORAGE_ZERO: Self = num_traits::ConstZero::ZERO;
        }
    )*};
}

primitives!(f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
