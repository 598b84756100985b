//! The primitive numbers, as bounds for generic code.

use core::fmt::{Debug, Display, LowerExp, UpperExp};
use core::hash::Hash;
use core::iter::Sum;
use core::ops::Neg;
use core::str::FromStr;

use num_traits::{Bounded, CheckedAdd, CheckedDiv, CheckedMul, CheckedNeg, CheckedSub, NumAssign};

use super::arithmetic::{Arithmetic, Floats, Integers};
use super::cast::Cast;
use super::integer::IntegerOps;
use super::maths::{FloatOps, ScalarOps};
use super::real::Number;
use super::{AnyFactor, Real, Storage};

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
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a primitive number",
    label = "expected a float or an integer"
)]
pub trait Scalar:
    Cast
    + ScalarOps
    + Number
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
/// ```
/// use units::{Float, prelude::*};
///
/// fn side<T: Float>(field: Quantity<Hectare, T>) -> Quantity<Metre, T> {
///     field.sqrt().to()
/// }
///
/// assert_eq!(side(q!(4_f32 ha)), q!(200_f32 m));
/// ```
///
/// This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "expected a float, found `{Self}`",
    label = "this needs `f32` or `f64`; convert an integer with `cast::<f64>()` first"
)]
pub trait Float:
    Scalar + FloatOps + Real + Storage<Factors = AnyFactor> + Neg<Output = Self> + From<f32> + Into<f64>
{
}

/// A primitive integer.
///
/// ```
/// use units::{Integer, prelude::*};
///
/// fn whole_seconds<T: Integer>(time: Quantity<u!(ms), T>) -> Quantity<Second, T> {
///     time.to_floor()
/// }
///
/// assert_eq!(whole_seconds(q!(2999_u16 ms)), q!(2_u16 s));
/// ```
///
/// This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "expected an integer, found `{Self}`",
    label = "this is for integers; a float takes `to` and the plain operators, and `is_finite` tells if it overflowed"
)]
pub trait Integer:
    Scalar + IntegerOps + Ord + Hash + CheckedAdd + CheckedSub + CheckedMul + CheckedDiv + CheckedNeg
{
}

macro_rules! scalars {
    ($class:ident, $arithmetic:ty: $($scalar:ty)*) => {$(
        impl ScalarOps for $scalar {
            type Arithmetic = $arithmetic;
        }
        impl Number for $scalar {
            #[inline]
            fn number_without_sign(this: Self) -> Self {
                <$arithmetic>::abs(this)
            }

            #[inline]
            fn number_to_whole_power(this: Self, exponent: i32) -> Self {
                <$arithmetic>::powi(this, exponent)
            }
        }
        #[diagnostic::do_not_recommend]
        impl Scalar for $scalar {}
        #[diagnostic::do_not_recommend]
        impl $class for $scalar {}
    )*};
}

scalars!(Float, Floats: f32 f64);
scalars!(Integer, Integers: i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
