//! The primitive numbers, as bounds for generic code.

use core::fmt::{Debug, Display, LowerExp, UpperExp};
use core::hash::Hash;
use core::iter::Sum;
use core::ops::Neg;
use core::str::FromStr;

use num_traits::{Bounded, NumAssign};

use super::integer::IntegerOps;
use super::{AnyFactor, Storage};

/// A primitive float or integer. With [`Unit`](crate::Unit), it is all that generic code needs to add, subtract,
/// compare, scale and print quantities of one unit.
///
/// ```
/// use units::prelude::*;
///
/// fn distance<U: Unit, T: Scalar>(a: Quantity<U, T>, b: Quantity<U, T>) -> Quantity<U, T> {
///     if a < b { b - a } else { a - b }
/// }
///
/// assert_eq!(distance(q!(3_u8 m), q!(10_u8 m)), q!(7_u8 m));
/// ```
///
/// This trait is sealed.
pub trait Scalar:
    Sealed
    + Storage
    + NumAssign
    + Bounded
    + Copy
    + PartialOrd
    + Default
    + Sum
    + FromStr
    + Debug
    + Display
    + LowerExp
    + UpperExp
    + Send
    + Sync
    + 'static
{
}

/// `f32` or `f64`. Generic code with this bound can convert between any two units that agree.
///
/// This trait is sealed.
pub trait Float: Scalar + Storage<Factors = AnyFactor> + Neg<Output = Self> + From<f32> + Into<f64> {}

/// A primitive integer.
///
/// This trait is sealed.
pub trait Integer: Scalar + IntegerOps + Ord + Hash {}

pub trait Sealed {}

macro_rules! scalars {
    ($class:ident: $($scalar:ty)*) => {$(
        impl Sealed for $scalar {}
        impl Scalar for $scalar {}
        impl $class for $scalar {}
    )*};
}

scalars!(Float: f32 f64);
scalars!(Integer: i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
