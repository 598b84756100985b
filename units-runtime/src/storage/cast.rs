//! Casts between primitive numbers.

use super::zero::HasZero;

/// Any primitive number, without loss. Casting through it gives what `as` gives, and the optimiser removes it.
#[derive(Clone, Copy, Debug)]
pub enum AnyNumber {
    Signed(i128),
    Unsigned(u128),
    Single(f32),
    Double(f64),
}

impl AnyNumber {
    /// The number, if it is a float.
    #[inline]
    pub fn float(self) -> Option<f64> {
        match self {
            Self::Signed(_) | Self::Unsigned(_) => None,
            Self::Single(value) => Some(value.into()),
            Self::Double(value) => Some(value),
        }
    }

    /// Whether it is below zero, and its size, if it is a whole number that an integer type could hold.
    #[inline]
    fn sign_and_whole_size(self) -> Option<(bool, u128)> {
        match self {
            Self::Signed(value) => Some((value < 0, value.unsigned_abs())),
            Self::Unsigned(value) => Some((false, value)),
            Self::Single(_) | Self::Double(_) => {
                let value = self.float()?;
                let size: u128 = cast(value.abs());
                // No float equals the largest integer, so that is where the cast saturated.
                let is_exact = size != u128::MAX && cast::<_, f64>(size) == value.abs();
                if is_exact { Some((value < 0.0, size)) } else { None }
            }
        }
    }

    #[inline]
    fn is_same_number(self, other: Self) -> bool {
        match (self.float(), other.float()) {
            (Some(left), Some(right)) => left == right || left.is_nan(),
            _ => self.sign_and_whole_size() == other.sign_and_whole_size(),
        }
    }
}

/// The variant of [`AnyNumber`] that a type becomes, for code that chooses its path in a `const`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NumberClass {
    Signed,
    Unsigned,
    Single,
    Double,
}

/// A primitive number. These items are in scope wherever a user writes `T: Scalar`, hence the long names.
pub trait Cast: Copy + HasZero {
    /// Which sort of primitive it is.
    const PRIMITIVE_NUMBER_CLASS: NumberClass;
    /// `Self::MIN`.
    const PRIMITIVE_NUMBER_MIN: Self;
    /// `Self::MAX`.
    const PRIMITIVE_NUMBER_MAX: Self;

    /// The same number, without loss.
    fn to_any_number(this: Self) -> AnyNumber;
    /// `number as Self`.
    fn from_any_number(number: AnyNumber) -> Self;
}

/// `value as S`.
#[inline]
pub fn cast<T: Cast, S: Cast>(value: T) -> S {
    S::from_any_number(T::to_any_number(value))
}

/// `value as S`, if that is the same number.
#[inline]
pub fn try_cast<T: Cast, S: Cast>(value: T) -> Option<S> {
    let result = cast(value);
    T::to_any_number(value).is_same_number(S::to_any_number(result)).then_some(result)
}

macro_rules! casts {
    ($variant:ident: $($number:ty)*) => {$(
        #[allow(
            clippy::cast_lossless,
            clippy::cast_possible_truncation,
            clippy::cast_possible_wrap,
            clippy::cast_precision_loss,
            clippy::cast_sign_loss,
            reason = "`as` is what was asked for"
        )]
        impl Cast for $number {
            const PRIMITIVE_NUMBER_CLASS: NumberClass = NumberClass::$variant;
            const PRIMITIVE_NUMBER_MIN: Self = Self::MIN;
            const PRIMITIVE_NUMBER_MAX: Self = Self::MAX;

            #[inline]
            fn to_any_number(this: Self) -> AnyNumber {
                AnyNumber::$variant(this as _)
            }

            #[inline]
            fn from_any_number(number: AnyNumber) -> Self {
                match number {
                    AnyNumber::Signed(value) => value as Self,
                    AnyNumber::Unsigned(value) => value as Self,
                    AnyNumber::Single(value) => value as Self,
                    AnyNumber::Double(value) => value as Self,
                }
            }
        }
    )*};
}

casts!(Signed: i8 i16 i32 i64 i128 isize);
casts!(Unsigned: u8 u16 u32 u64 u128 usize);
casts!(Single: f32);
casts!(Double: f64);
