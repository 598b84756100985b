//! The types of field that `with = "units::serde::bare"` takes.
//!
//! One implementation for all that is `Serialize` would overlap those for quantities, which ask less than `Serialize`
//! does: no `U: Unit`, and no `Storage` of a number type such as another crate's decimal.

#[cfg(any(feature = "std", feature = "dynamic"))]
extern crate alloc;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::any;
use crate::quantity::{Level, Point, Quantity};

#[diagnostic::on_unimplemented(
    message = "`units::serde::bare` cannot write `{Self}`",
    label = "expected a quantity or a point, perhaps in a container of the standard library",
    note = "for any other type that holds quantities, use `#[serde(with = \"units::serde::bare::any\")]`"
)]
pub trait ToBare {
    fn write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error>;
}

#[diagnostic::on_unimplemented(
    message = "`units::serde::bare` cannot read `{Self}`",
    label = "expected a quantity or a point, perhaps in a container of the standard library",
    note = "for any other type that holds quantities, use `#[serde(with = \"units::serde::bare::any\")]`"
)]
pub trait FromBare<'de>: Sized {
    fn read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error>;
}

macro_rules! numbers {
    ($($wrapper:ident)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<U, T: Serialize> ToBare for $wrapper<U, T> {
            fn write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                self.value.serialize(serializer)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<'de, U, T: Deserialize<'de>> FromBare<'de> for $wrapper<U, T> {
            fn read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                T::deserialize(deserializer).map(Self::wrap)
            }
        }
    )*};
}

numbers!(Quantity Point Level);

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

#[diagnostic::do_not_recommend]
impl<B: ToBare> ToBare for Option<B> {
    fn write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.as_ref().map(Element).serialize(serializer)
    }
}

#[diagnostic::do_not_recommend]
impl<'de, B: FromBare<'de>> FromBare<'de> for Option<B> {
    fn read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Option::deserialize(deserializer)?.map(|Element(element)| element))
    }
}

/// Containers that keep `serde`'s own implementation, and so may hold other things beside quantities.
macro_rules! containers {
    ($([$($parameters:tt)*] $container:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($parameters)*> ToBare for $container where Self: Serialize {
            fn write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                any::serialize(self, serializer)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<'de, $($parameters)*> FromBare<'de> for $container where Self: Deserialize<'de> {
            fn read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                any::deserialize(deserializer)
            }
        }
    )*};
}

macro_rules! tuples {
    () => {};
    ($first:ident $($rest:ident)*) => {
        containers!([$first, $($rest),*] ($first, $($rest),*););
        tuples!($($rest)*);
    };
}

tuples!(T1 T2 T3 T4 T5 T6 T7 T8 T9 T10 T11 T12 T13 T14 T15 T16);

containers! {
    [T: ?Sized] &T;
    [T, const N: usize] [T; N];
    [T, E] Result<T, E>;
    [T] core::cell::Cell<T>;
    [T] core::cell::RefCell<T>;
    [T] core::cmp::Reverse<T>;
    [T] core::ops::Bound<T>;
    [T] core::ops::Range<T>;
    [T] core::ops::RangeFrom<T>;
    [T] core::ops::RangeInclusive<T>;
    [T] core::ops::RangeTo<T>;
}

#[cfg(any(feature = "std", feature = "dynamic"))]
containers! {
    [T: alloc::borrow::ToOwned + ?Sized] alloc::borrow::Cow<'_, T>;
    [T: ?Sized] alloc::boxed::Box<T>;
    [T: ?Sized] alloc::rc::Rc<T>;
    [K, V] alloc::collections::BTreeMap<K, V>;
    [T] alloc::collections::BTreeSet<T>;
    [T] alloc::collections::BinaryHeap<T>;
    [T] alloc::collections::LinkedList<T>;
    [T] alloc::collections::VecDeque<T>;
}

#[cfg(all(any(feature = "std", feature = "dynamic"), target_has_atomic = "ptr"))]
containers! {
    [T: ?Sized] alloc::sync::Arc<T>;
}

#[cfg(feature = "std")]
containers! {
    [K, V, H] std::collections::HashMap<K, V, H>;
    [T, H] std::collections::HashSet<T, H>;
    [T] std::sync::Mutex<T>;
    [T] std::sync::RwLock<T>;
}

/// Written out, because `serde`'s own implementation needs a feature that only some users of ours can have.
#[cfg(any(feature = "std", feature = "dynamic"))]
mod vec {
    use core::fmt::{self, Formatter};

    use serde::de::{SeqAccess, Visitor};

    use super::alloc::vec::Vec;
    use super::{Deserializer, Element, FromBare, Serializer, ToBare};

    #[diagnostic::do_not_recommend]
    impl<B: ToBare> ToBare for Vec<B> {
        fn write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            serializer.collect_seq(self.iter().map(Element))
        }
    }

    #[diagnostic::do_not_recommend]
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
