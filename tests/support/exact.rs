//! Big-number arithmetic that integer results are held to, and operands to try.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};

pub trait Operand: units::Integer + Into<BigInt> + TryFrom<BigInt> + std::panic::UnwindSafe {}

impl<T: units::Integer + Into<BigInt> + TryFrom<BigInt> + std::panic::UnwindSafe> Operand for T {}

/// Calls a macro for each integer type, with the type before its other arguments.
macro_rules! every_width {
    ($check:ident!($($argument:tt)*)) => {
        crate::support::exact::every_width!($check!($($argument)*) for i8 u8 i16 u16 i32 u32 i64 u64 i128 u128 isize usize)
    };
    ($check:ident!$arguments:tt for $($integer:ident)*) => {{ $(crate::support::exact::every_width!(@ $check $integer $arguments);)* }};
    (@ $check:ident $integer:ident ($($argument:tt)*)) => { $check!($integer, $($argument)*) };
}
pub(crate) use every_width;

pub fn fraction(numerator: impl Into<BigInt>, denominator: impl Into<BigInt>) -> BigRational {
    BigRational::new(numerator.into(), denominator.into())
}

pub fn whole(number: impl Into<BigInt>) -> BigRational {
    BigRational::from_integer(number.into())
}

pub fn narrow<T: Operand>(number: &BigInt) -> Option<T> {
    T::try_from(number.clone()).ok()
}

pub fn saturate<T: Operand>(number: &BigInt) -> T {
    narrow(number).unwrap_or(if *number < BigInt::zero() { T::min_value() } else { T::max_value() })
}

/// π to 400 bits, by Machin's formula.
pub fn pi() -> BigRational {
    let unit = BigInt::one() << 420_u32;
    let arctangent = |inverse: u32| -> BigInt {
        (0..100_u32).map(|k| &unit / (BigInt::from(inverse).pow(2 * k + 1) * (2 * k + 1)) * (-1_i32).pow(k)).sum()
    };
    fraction(arctangent(5) * 16 - arctangent(239) * 4, unit)
}

/// A square root to 400 bits.
pub fn root(square: u32) -> BigRational {
    fraction((BigInt::from(square) << 800_u32).sqrt(), BigInt::one() << 400_u32)
}

/// The ends of the range of `T`, the numbers around zero, then numbers of every length.
pub fn operands<T: Operand>(random: &mut fastrand::Rng, count: usize) -> Vec<T> {
    let (least, greatest): (BigInt, BigInt) = (T::min_value().into(), T::max_value().into());
    let mut numbers = around::<T>([least, BigInt::zero(), greatest]);
    while numbers.len() < count {
        let size = BigInt::from(random.u128(..) >> random.u32(..128));
        numbers.extend(narrow::<T>(&if random.bool() { -size } else { size }));
    }
    numbers
}

/// Those of the marks and their neighbours that fit `T`.
pub fn around<T: Operand>(marks: impl IntoIterator<Item = BigInt>) -> Vec<T> {
    marks.into_iter().flat_map(|mark| [&mark - 1, &mark + 1, mark]).filter_map(|number| narrow(&number)).collect()
}
