//! Stores the number alone, for a format that is fixed elsewhere: `#[serde(with = "units::serde::bare")]`.
//!
//! ```
//! use units::prelude::*;
//!
//! #[derive(serde::Serialize, serde::Deserialize)]
//! struct Sample {
//!     #[serde(with = "units::serde::bare")]
//!     supply_mv: Quantity<u!(mV), u16>,
//!     #[serde(with = "units::serde::bare", default)]
//!     probe_celsius: Option<Point<Celsius>>,
//! }
//!
//! let sample: Sample = serde_json::from_str(r#"{ "supply_mv": 3300, "probe_celsius": 21.5 }"#)?;
//! assert_eq!(sample.supply_mv, q!(3300_u16 mV));
//! assert_eq!(sample.probe_celsius, Some(q!(21.5 degC)));
//! # Ok::<(), serde_json::Error>(())
//! ```
//!
//! The field may be a quantity, a point, or any nesting of `Option` and `Vec` around one. Nothing records the unit, so
//! a change to the field's unit changes the meaning of what is already stored.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use self::sealed::{FromBare, ToBare};
use crate::quantity::{Point, Quantity};

/// Writes the number without its unit.
///
/// # Errors
///
/// Those of the serializer.
pub fn serialize<B: ToBare, S: Serializer>(field: &B, serializer: S) -> Result<S::Ok, S::Error> {
    field.write(serializer)
}

/// Reads a number, and takes it to be in the field's unit.
///
/// # Errors
///
/// If the input is not a number of the field's type.
pub fn deserialize<'de, B: FromBare<'de>, D: Deserializer<'de>>(deserializer: D) -> Result<B, D::Error> {
    B::read(deserializer)
}

mod sealed {
    use serde::{Deserializer, Serializer};

    #[diagnostic::on_unimplemented(
        message = "`units::serde::bare` cannot write `{Self}`",
        label = "expected a quantity or a point, perhaps in an `Option` or a `Vec`"
    )]
    pub trait ToBare {
        fn write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error>;
    }

    #[diagnostic::on_unimplemented(
        message = "`units::serde::bare` cannot read `{Self}`",
        label = "expected a quantity or a point, perhaps in an `Option` or a `Vec`"
    )]
    pub trait FromBare<'de>: Sized {
        fn read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error>;
    }
}

macro_rules! numbers {
    ($($wrapper:ident)*) => {$(
        impl<U, T: Serialize> ToBare for $wrapper<U, T> {
            fn write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                self.value.serialize(serializer)
            }
        }

        impl<'de, U, T: Deserialize<'de>> FromBare<'de> for $wrapper<U, T> {
            fn read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                T::deserialize(deserializer).map(Self::wrap)
            }
        }
    )*};
}

numbers!(Quantity Point);

/// An element of a container, in its bare form.
struct Element<B>(B);

impl<B: ToBare> Serialize for Element<&B> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.write(serializer)
    }
}

impl<'de, B: FromBare<'de>> Deserialize<'de> for Element<B> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        B::read(deserializer).map(Self)
    }
}

impl<B: ToBare> ToBare for Option<B> {
    fn write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.as_ref().map(Element).serialize(serializer)
    }
}

impl<'de, B: FromBare<'de>> FromBare<'de> for Option<B> {
    fn read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Option::deserialize(deserializer)?.map(|Element(element)| element))
    }
}

/// Written out, because `serde`'s own implementation needs a feature that only some users of ours can have.
#[cfg(any(feature = "std", feature = "dynamic"))]
mod vec {
    extern crate alloc;

    use alloc::vec::Vec;
    use core::fmt::{self, Formatter};

    use serde::de::{SeqAccess, Visitor};

    use super::{Deserializer, Element, FromBare, Serializer, ToBare};

    impl<B: ToBare> ToBare for Vec<B> {
        fn write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            serializer.collect_seq(self.iter().map(Element))
        }
    }

    impl<'de, B: FromBare<'de>> FromBare<'de> for Vec<B> {
        fn read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            deserializer.deserialize_seq(Gather(Self::new()))
        }
    }

    struct Gather<B>(Vec<B>);

    impl<'de, B: FromBare<'de>> Visitor<'de> for Gather<B> {
        type Value = Vec<B>;

        fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
            f.write_str("a sequence of numbers")
        }

        fn visit_seq<A: SeqAccess<'de>>(mut self, mut elements: A) -> Result<Vec<B>, A::Error> {
            while let Some(Element(element)) = elements.next_element()? {
                self.0.push(element);
            }
            Ok(self.0)
        }
    }
}
