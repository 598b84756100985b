//! Deserialising a string straight into what it stands for, so that it need not be kept.

use core::fmt::{self, Formatter};

use serde::de::{DeserializeSeed, Deserializer, Error, Visitor};

/// What a string is to become.
pub(super) trait FromText {
    type Value;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result;
    fn read<E: Error>(self, text: &str) -> Result<Self::Value, E>;
}

/// Deserialises a string by means of `F`.
pub(super) struct Text<F>(pub(super) F);

impl<'de, F: FromText> DeserializeSeed<'de> for Text<F> {
    type Value = F::Value;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<F::Value, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl<F: FromText> Visitor<'_> for Text<F> {
    type Value = F::Value;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.expecting(f)
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<F::Value, E> {
        self.0.read(text)
    }
}
