//! How a quantity learns that it stands inside `Bare`.
//!
//! A quantity sees only the serializer or deserializer that it is given. Inside a tagged enum or a flattened field
//! that is one of `serde`'s own, which keeps nothing of ours but the error type. So the error type is the mark, and
//! since it need not be `'static`, it is recognised by its name.

use core::fmt::{self, Debug, Display, Formatter};

use serde::de::{self, Expected, Unexpected};
use serde::ser::{self, StdError};

use crate::integrations::serde::type_name::TypeName;

/// The format's own error, under a type that says to leave out units. `Bare` unwraps it, so no caller sees it.
pub(super) struct Marked<E>(pub(super) E);

/// Wraps any part of a format, or anything that is handed to one, so that all the values within see the mark.
pub(super) struct Marking<T>(pub(super) T);

/// Whether a serializer or deserializer with the error type `E` is for bare numbers.
pub(crate) fn is_marked<E>() -> bool {
    TypeName::of::<E>().argument_of::<Marked<()>>().is_some()
}

/// The name of the deserializer `D`, from the first type within it that is not our wrapper.
pub(crate) fn unmarked_name<D>() -> TypeName {
    let mut name = TypeName::of::<D>();
    while let Some(inner) = name.argument_of::<Marking<()>>() {
        name = inner;
    }
    name
}

pub(super) fn unmark<E>(error: Marked<E>) -> E {
    error.0
}

impl<E: Debug> Debug for Marked<E> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<E: Display> Display for Marked<E> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<E: StdError> StdError for Marked<E> {
    fn source(&self) -> Option<&(dyn StdError + 'static)> {
        self.0.source()
    }
}

impl<E: ser::Error> ser::Error for Marked<E> {
    fn custom<T: Display>(message: T) -> Self {
        Self(E::custom(message))
    }
}

macro_rules! constructors {
    ($($method:ident($($argument:ident: $type:ty),*);)*) => {$(
        fn $method($($argument: $type),*) -> Self {
            Self(E::$method($($argument),*))
        }
    )*};
}

impl<E: de::Error> de::Error for Marked<E> {
    fn custom<T: Display>(message: T) -> Self {
        Self(E::custom(message))
    }

    constructors! {
        invalid_type(found: Unexpected<'_>, expected: &dyn Expected);
        invalid_value(found: Unexpected<'_>, expected: &dyn Expected);
        invalid_length(length: usize, expected: &dyn Expected);
        unknown_variant(variant: &str, expected: &'static [&'static str]);
        unknown_field(field: &str, expected: &'static [&'static str]);
        missing_field(field: &'static str);
        duplicate_field(field: &'static str);
    }
}
