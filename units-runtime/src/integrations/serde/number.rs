//! Deserialising a primitive number, which must fit its type.

use core::any::type_name;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use serde::de::{Deserialize, DeserializeSeed, Deserializer, Error, Unexpected, Visitor};

use super::source::is_buffer;
use super::string::Number;
use super::text::FromText;
use crate::storage::Scalar;
use crate::storage::cast::{NumberClass, cast, try_cast};

/// From here on an `f64` skips integers, so it may not be the integer that was written.
const FIRST_INEXACT_INTEGER: f64 = 9_007_199_254_740_992.0;

/// `stored` as a `T`. A float may round, but not to zero or infinity, and an integer must be exact.
pub(super) fn fit<N: Scalar, T: Scalar, E: Error>(stored: N) -> Result<T, E> {
    let is_extreme = |float: f64| float == 0.0 || float.is_infinite();
    let size = cast::<N, f64>(stored).abs();
    let number = cast::<N, T>(stored);
    let fitted = match T::to_any_number(number).float() {
        Some(float) => (is_extreme(float) == is_extreme(size)).then_some(number),
        None if N::to_any_number(stored).float().is_some() && size >= FIRST_INEXACT_INTEGER => {
            let (stored, target) = (Number(stored), type_name::<T>());
            return Err(E::custom(format_args!("the float {stored} is too large to give an exact `{target}`")));
        }
        None => try_cast(stored),
    };
    fitted.ok_or_else(|| E::custom(format_args!("the number {} does not fit `{}`", Number(stored), type_name::<T>())))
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

/// Reads a `T` as `serde` does, with two exceptions. `serde` turns an `f64` that is out of the range of `f32` into zero
/// or infinity, and its buffer refuses to give a 128-bit integer.
pub(super) struct Fitted<T>(pub(super) PhantomData<T>);

impl<T: Scalar> Fitted<T> {
    #[expect(clippy::unused_self, reason = "`visit_numbers!` calls a method")]
    fn number<N: Scalar, E: Error>(self, stored: N) -> Result<T, E> {
        fit(stored)
    }
}

impl<'de, T: Scalar + Deserialize<'de>> DeserializeSeed<'de> for Fitted<T> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        if T::PRIMITIVE_NUMBER_CLASS == NumberClass::Single {
            deserializer.deserialize_f32(self)
        } else if size_of::<T>() == size_of::<u128>() && is_buffer::<D>() {
            deserializer.deserialize_any(self)
        } else {
            T::deserialize(deserializer)
        }
    }
}

impl<T: Scalar> Visitor<'_> for Fitted<T> {
    type Value = T;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(type_name::<T>())
    }

    visit_numbers!();

    /// rmp-serde writes a 128-bit integer as its bytes, the most significant first.
    fn visit_bytes<E: Error>(self, bytes: &[u8]) -> Result<T, E> {
        match bytes.try_into() {
            Ok(wide) if size_of::<T>() == size_of::<u128>() => Ok(cast(u128::from_be_bytes(wide))),
            _ => Err(E::invalid_type(Unexpected::Bytes(bytes), &self)),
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
