//! Sort keys: byte strings that the macros write, two nibbles to a byte.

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

/// Each nibble has an associated type of every nibble's name, which says how that nibble compares with it.
macro_rules! nibbles {
    ($($name:ident)*) => {
        pub trait Nibble {
            type Compare<R: Nibble>: Order;
            $(type $name: Order;)*
        }
        nibbles!([] $($name)*);
    };
    ([$($smaller:ident)*] $name:ident $($larger:ident)*) => {
        pub enum $name {}
        impl Nibble for $name {
            type Compare<R: Nibble> = R::$name;
            $(type $smaller = Less;)*
            type $name = Equal;
            $(type $larger = Greater;)*
        }
        nibbles!([$($smaller)* $name] $($larger)*);
    };
    ([$($smaller:ident)*]) => {};
}

nibbles!(X0 X1 X2 X3 X4 X5 X6 X7 X8 X9 XA XB XC XD XE XF);
