//! Sort keys, which put atoms in order so that `m*s` and `s*m` are one type.
//!
//! A key is a string of bytes, each a pair of hexadecimal digits, compared as strings are. For a unit, the macros write
//! its symbol and, outside the catalogue, a hash of its declaration.

use core::marker::PhantomData;

use super::logic::{Equal, Greater, Less, Order};

pub struct KeyByte<High, Low, Rest>(PhantomData<(High, Low, Rest)>);
pub enum KeyEnd {}

pub trait Key {
    type Compare<R: Key>: Order;
    /// How `KeyByte<High, Low, Rest>` compares with this.
    type AgainstByte<High: Nibble, Low: Nibble, Rest: Key>: Order;
    /// How `KeyEnd` compares with this.
    type AgainstEnd: Order;
}

impl Key for KeyEnd {
    type Compare<R: Key> = R::AgainstEnd;
    type AgainstByte<High: Nibble, Low: Nibble, Rest: Key> = Greater;
    type AgainstEnd = Equal;
}

impl<H: Nibble, L: Nibble, T: Key> Key for KeyByte<H, L, T> {
    type Compare<R: Key> = R::AgainstByte<H, L, T>;
    type AgainstByte<High: Nibble, Low: Nibble, Rest: Key> =
        <<High::Compare<H> as Order>::Then<Low::Compare<L>> as Order>::ThenKeys<Rest, T>;
    type AgainstEnd = Less;
}

/// Declares a family of types in ascending order, each followed by the result of comparing it with itself.
///
/// The comparison is a table: `B::A` is the result of comparing `A` with `B`.
macro_rules! ordered_types {
    ($family:ident: $result:ident; $($name:ident $same:ident)*) => {
        pub trait $family {
            type Compare<R: $family>: $result;
            $(type $name: $result;)*
        }
        $crate::algebra::key::ordered_types!($family [] $($name $same)*);
    };
    ($family:ident [$($smaller:ident)*] $name:ident $same:ident $($larger:ident $later:ident)*) => {
        pub enum $name {}
        impl $family for $name {
            type Compare<R: $family> = R::$name;
            $(type $smaller = Less;)*
            type $name = $same;
            $(type $larger = Greater;)*
        }
        $crate::algebra::key::ordered_types!($family [$($smaller)* $name] $($larger $later)*);
    };
    ($family:ident [$($smaller:ident)*]) => {};
}
pub(super) use ordered_types;

ordered_types! {
    Nibble: Order;
    X0 Equal X1 Equal X2 Equal X3 Equal X4 Equal X5 Equal X6 Equal X7 Equal
    X8 Equal X9 Equal XA Equal XB Equal XC Equal XD Equal XE Equal XF Equal
}
