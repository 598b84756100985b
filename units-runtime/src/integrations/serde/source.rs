//! What to ask a deserializer for, when the stored value may have more than one shape.
//!
//! Only `deserialize_any` takes several shapes. Some formats lack it (serde-json-core) and others guess with it (csv),
//! a deserializer can be asked only once, and `serde` gives no way to find out first. So the deserializers that need
//! the question are recognised by the names of their types. Any other is asked for the one shape that we write in its
//! format, so a name that goes unrecognised can cause an error but never a wrong number.

use serde::de::{Deserializer, Visitor};

use super::bare::unmarked_name;
use super::type_name::TypeName;

/// Where a quantity with a primitive number comes from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Source {
    /// A readable format, which holds a string.
    Readable,
    /// A binary format, which holds a pair.
    Binary,
    /// The buffer that `serde` fills for a tagged or untagged enum or a flattened field. It claims to be readable
    /// whatever format filled it, so it may hold either.
    Buffer,
}

impl Source {
    pub(super) fn of<'de, D: Deserializer<'de>>(deserializer: &D) -> Self {
        if !deserializer.is_human_readable() {
            Self::Binary
        } else if is_buffer::<D>() {
            Self::Buffer
        } else {
            Self::Readable
        }
    }

    /// Asks for the shapes that this source may hold.
    pub(super) fn read<'de, D: Deserializer<'de>, V: Visitor<'de>>(
        self,
        deserializer: D,
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        match self {
            Self::Readable => deserializer.deserialize_str(visitor),
            Self::Binary => deserializer.deserialize_tuple(2, visitor),
            Self::Buffer => deserializer.deserialize_any(visitor),
        }
    }
}

/// Whether `D` is one of `serde`'s own deserializers, all of which hold a value in memory and can tell its shape.
pub(super) fn is_buffer<D>() -> bool {
    let name = unmarked_name::<D>();
    name.is_in("serde::") || name.is_in("serde_core::")
}

/// Whether the format shows a bare number only to `deserialize_any`. TOML, YAML, csv and rmp-serde show it anyway.
///
/// The error type names the format even when an adapter has wrapped the deserializer.
pub(super) fn hides_numbers<'de, D: Deserializer<'de>>() -> bool {
    let name = TypeName::of::<D::Error>();
    name.is_in("serde_json::") || name.is_in("ron::") || name.is_in("ciborium::")
}
