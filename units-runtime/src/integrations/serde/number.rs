//! Deserialising a primitive number, of whatever type it was stored in.

use core::any::type_name;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use serde::de::{Deserialize, DeserializeSeed, Deserializer, Error, SeqAccess, Unexpected, Visitor};

use super::digits::Shortest;
use super::source::{hides_numbers, is_buffer};
use super::text::FromText;
use crate::storage::Scalar;
use crate::storage::cast::{AnyNumber, NumberClass, cast, try_cast};

/// From here on an `f64` skips integers, so it may not be the integer that was written.
const FIRST_INEXACT_INTEGER: f64 = 9_007_199_254_740_992.0;

/// Its format has no 128-bit integers, so rmp-serde writes −1 and 2¹²⁸ − 1 as the same sixteen bytes. Where the top
/// bit is set, one of these follows the unit in a binary format, and tells the two apart.
const SIGNED_MARK: &str = " (i128)";
const UNSIGNED_MARK: &str = " (u128)";

/// What follows the unit of `number` in a binary format. For nearly all numbers that is nothing.
pub(super) fn sign_mark<T: Scalar>(number: T) -> &'static str {
    match T::to_any_number(number) {
        _ if !is_wide::<T>() => "",
        AnyNumber::Signed(signed) if signed < 0 => SIGNED_MARK,
        AnyNumber::Unsigned(unsigned) if unsigned.cast_signed() < 0 => UNSIGNED_MARK,
        _ => "",
    }
}

const fn is_wide<T>() -> bool {
    size_of::<T>() == size_of::<u128>()
}

/// A number as a format gave it.
#[derive(Clone, Copy)]
pub(super) enum StoredNumber {
    Known(AnyNumber),
    /// The bits of an `i128` or a `u128`.
    Bits(u128),
}

impl StoredNumber {
    pub(super) fn of<N: Scalar>(number: N) -> Self {
        Self::Known(N::to_any_number(number))
    }

    /// The number, and its `unit` without any mark for its sign. The releases wrote no mark, and the field's type `T`
    /// then decides.
    pub(super) fn with_sign_from<T: Scalar>(self, unit: &str) -> (AnyNumber, &str) {
        let (is_signed, unit) = match (unit.strip_suffix(SIGNED_MARK), unit.strip_suffix(UNSIGNED_MARK)) {
            (Some(unit), _) => (Some(true), unit),
            (_, Some(unit)) => (Some(false), unit),
            _ => (None, unit),
        };
        let number = match self {
            Self::Known(number) => number,
            Self::Bits(bits) if is_signed.unwrap_or(T::PRIMITIVE_NUMBER_CLASS != NumberClass::Unsigned) => {
                AnyNumber::Signed(bits.cast_signed())
            }
            Self::Bits(bits) => AnyNumber::Unsigned(bits),
        };
        (number, unit)
    }
}

/// Prints a number as its own type would be stored.
#[cfg(feature = "dynamic")]
pub(super) struct Shown(pub(super) AnyNumber);

#[cfg(feature = "dynamic")]
impl fmt::Display for Shown {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.0 {
            AnyNumber::Signed(number) => write!(f, "{number}"),
            AnyNumber::Unsigned(number) => write!(f, "{number}"),
            AnyNumber::Single(number) => write!(f, "{}", Shortest(number)),
            AnyNumber::Double(number) => write!(f, "{}", Shortest(number)),
        }
    }
}

/// `stored` as a `T`. A float may round, but not to zero or infinity, and an integer must be exact.
#[inline]
pub(super) fn fit<T: Scalar, E: Error>(stored: AnyNumber) -> Result<T, E> {
    match stored {
        AnyNumber::Signed(number) => fit_primitive(number),
        AnyNumber::Unsigned(number) => fit_primitive(number),
        AnyNumber::Single(number) => fit_primitive(number),
        AnyNumber::Double(number) => fit_primitive(number),
    }
}

pub(super) fn fit_primitive<N: Scalar, T: Scalar, E: Error>(stored: N) -> Result<T, E> {
    let is_extreme = |float: f64| float == 0.0 || float.is_infinite();
    let size = cast::<N, f64>(stored).abs();
    let number = cast::<N, T>(stored);
    let fitted = match T::to_any_number(number).float() {
        Some(float) => (is_extreme(float) == is_extreme(size)).then_some(number),
        None if N::to_any_number(stored).float().is_some() && size >= FIRST_INEXACT_INTEGER => {
            let (stored, target) = (Shortest(stored), type_name::<T>());
            return Err(E::custom(format_args!("the float {stored} is too large to give an exact `{target}`")));
        }
        None => try_cast(stored),
    };
    fitted.ok_or_else(|| E::custom(format_args!("the number {} does not fit `{}`", Shortest(stored), type_name::<T>())))
}

/// Gives a visitor a method for each kind of number, which passes it to the visitor's own method `number`.
macro_rules! visit_numbers {
    () => {
        visit_numbers!(visit_i64 i64, visit_u64 u64, visit_i128 i128, visit_u128 u128, visit_f32 f32, visit_f64 f64);
    };
    ($($method:ident $number:ty),+) => {$(
        fn $method<E: Error>(self, stored: $number) -> Result<Self::Value, E> {
            self.number(stored)
        }
    )+};
}

pub(super) use visit_numbers;

/// Reads the number of a pair, for a field of type `T`.
///
/// A format that describes itself gives whatever number it holds. Any other has only the request for a `T` to go by.
pub(super) struct NumberFor<T>(pub(super) PhantomData<T>);

impl<T: Scalar> NumberFor<T> {
    #[expect(clippy::unused_self, clippy::unnecessary_wraps, reason = "`visit_numbers!` calls such a method")]
    fn number<N: Scalar, E: Error>(self, stored: N) -> Result<StoredNumber, E> {
        Ok(StoredNumber::of(stored))
    }
}

impl<'de, T: Scalar + Deserialize<'de>> DeserializeSeed<'de> for NumberFor<T> {
    type Value = StoredNumber;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<StoredNumber, D::Error> {
        if is_buffer::<D>() || hides_numbers::<D>() {
            return deserializer.deserialize_any(self);
        }
        // `usize` and `isize` are stored in 64 bits on every machine.
        let is_size = matches!(type_name::<T>(), "usize" | "isize");
        match (T::PRIMITIVE_NUMBER_CLASS, if is_size { size_of::<u64>() } else { size_of::<T>() }) {
            (NumberClass::Single, _) => deserializer.deserialize_f32(self),
            (NumberClass::Double, _) => deserializer.deserialize_f64(self),
            (NumberClass::Signed, 1) => deserializer.deserialize_i8(self),
            (NumberClass::Signed, 2) => deserializer.deserialize_i16(self),
            (NumberClass::Signed, 4) => deserializer.deserialize_i32(self),
            (NumberClass::Signed, 8) => deserializer.deserialize_i64(self),
            (NumberClass::Unsigned, 1) => deserializer.deserialize_u8(self),
            (NumberClass::Unsigned, 2) => deserializer.deserialize_u16(self),
            (NumberClass::Unsigned, 4) => deserializer.deserialize_u32(self),
            (NumberClass::Unsigned, 8) => deserializer.deserialize_u64(self),
            // Asked for a `u128`, rmp-serde wraps a negative number around. Asked for a tuple, it shows what it holds,
            // while a format with no description lays out a tuple of one just as it does the number.
            _ => deserializer.deserialize_tuple(1, self),
        }
    }
}

impl<'de, T: Scalar + Deserialize<'de>> Visitor<'de> for NumberFor<T> {
    type Value = StoredNumber;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(type_name::<T>())
    }

    visit_numbers!();

    /// rmp-serde writes a 128-bit integer as its bytes, the most significant first.
    fn visit_bytes<E: Error>(self, bytes: &[u8]) -> Result<StoredNumber, E> {
        let wide = bytes.try_into().map_err(|_| E::invalid_type(Unexpected::Bytes(bytes), &self))?;
        Ok(StoredNumber::Bits(u128::from_be_bytes(wide)))
    }

    /// This is the tuple of one that was asked for, or else the bytes of rmp-serde, which it then gives one by one.
    fn visit_seq<A: SeqAccess<'de>>(self, mut elements: A) -> Result<StoredNumber, A::Error> {
        if !is_wide::<T>() {
            return Err(Error::invalid_type(Unexpected::Seq, &self));
        }
        let first: T = elements.next_element()?.ok_or_else(|| Error::invalid_length(0, &self))?;
        let (mut bits, mut length) = (cast::<T, u128>(first), 1);
        while let Some(byte) = elements.next_element::<u8>()? {
            (bits, length) = (bits << u8::BITS | u128::from(byte), length + 1);
        }
        match length {
            1 => Ok(StoredNumber::of(first)),
            _ if length == size_of::<u128>() && try_cast::<T, u8>(first).is_some() => Ok(StoredNumber::Bits(bits)),
            _ => Err(Error::invalid_length(length, &self)),
        }
    }
}

/// Whether a key is that of the map in which `serde_json` passes a number's digits. It does so with its feature
/// `arbitrary_precision`, which any crate in a build can turn on.
pub(super) struct IsJsonNumber;

impl FromText for IsJsonNumber {
    type Value = bool;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a pure number")
    }

    fn read<E: Error>(self, key: &str) -> Result<bool, E> {
        Ok(key == "$serde_json::private::Number")
    }
}
