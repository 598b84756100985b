//! Sort keys, which put atoms in order so that `m*s` and `s*m` are one type.
//!
//! A key is a string of bytes, each a pair of hexadecimal digits, compared as strings are. For a unit, the macros write
//! its whole symbol and, outside the catalogue, the id of its declaration. Atoms with equal keys are taken for one.
//!
//! A key is a linked list with four sorts of link. Where two keys have different sorts in one place, the order is
//! [`KeyEnd`], [`KeyMeaning`], [`KeyByte`], [`KeyPart`].

use core::marker::PhantomData;

use super::atom::{Atom, UnitExpr};
use super::list::List;
use super::logic::{Equal, Greater, Less, Order};
use super::origin::Origin;

pub enum KeyEnd {}
pub struct KeyByte<High, Low, Rest>(PhantomData<(High, Low, Rest)>);

/// Eight bytes at once, as a tuple of their digits, and then `Rest`. They are compared side by side, which is quicker
/// than one after another, and keeps a long name far from the type checker's recursion limit.
pub struct KeyPart<Digits, Rest>(PhantomData<(Digits, Rest)>);

/// The dimension, size, kinds and origin of the unit `A`, and then `Rest`.
///
/// This follows the id of a unit that is defined from another block, of which the id knows nothing. If `tick = 8 osc`
/// stands in two revisions of a crate that differ in `osc`, this is what keeps the two ticks apart.
pub struct KeyMeaning<A, Rest>(PhantomData<(A, Rest)>);

/// Each `Against` type is how the link that it names compares with this key.
pub trait Key {
    type Compare<R: Key>: Order;
    type AgainstEnd: Order;
    type AgainstMeaning<B: Atom, Rest: Key>: Order;
    type AgainstByte<High: Nibble, Low: Nibble, Rest: Key>: Order;
    type AgainstPart<Digits: Part, Rest: Key>: Order;
}

impl Key for KeyEnd {
    type Compare<R: Key> = R::AgainstEnd;
    type AgainstEnd = Equal;
    type AgainstMeaning<B: Atom, Rest: Key> = Greater;
    type AgainstByte<High: Nibble, Low: Nibble, Rest: Key> = Greater;
    type AgainstPart<Digits: Part, Rest: Key> = Greater;
}

impl<A: Atom, T: Key> Key for KeyMeaning<A, T> {
    type Compare<R: Key> = R::AgainstMeaning<A, T>;
    type AgainstEnd = Less;
    type AgainstMeaning<B: Atom, Rest: Key> = <CompareMeanings<B, A> as Order>::ThenKeys<Rest, T>;
    type AgainstByte<High: Nibble, Low: Nibble, Rest: Key> = Greater;
    type AgainstPart<Digits: Part, Rest: Key> = Greater;
}

impl<H: Nibble, L: Nibble, T: Key> Key for KeyByte<H, L, T> {
    type Compare<R: Key> = R::AgainstByte<H, L, T>;
    type AgainstEnd = Less;
    type AgainstMeaning<B: Atom, Rest: Key> = Less;
    type AgainstByte<High: Nibble, Low: Nibble, Rest: Key> =
        <Then<High::Compare<H>, Low::Compare<L>> as Order>::ThenKeys<Rest, T>;
    type AgainstPart<Digits: Part, Rest: Key> = Greater;
}

impl<P: Part, T: Key> Key for KeyPart<P, T> {
    type Compare<R: Key> = R::AgainstPart<P, T>;
    type AgainstEnd = Less;
    type AgainstMeaning<B: Atom, Rest: Key> = Less;
    type AgainstByte<High: Nibble, Low: Nibble, Rest: Key> = Less;
    type AgainstPart<Digits: Part, Rest: Key> = <Digits::Compare<P> as Order>::ThenKeys<Rest, T>;
}

type Then<First, Next> = <First as Order>::Then<Next>;
type CompareLists<L, R> = <L as List>::Compare<R>;
type CompareMeanings<A, B> = Then<
    Then<
        CompareLists<<A as UnitExpr>::Dimension, <B as UnitExpr>::Dimension>,
        CompareLists<<A as UnitExpr>::Magnitude, <B as UnitExpr>::Magnitude>,
    >,
    Then<
        CompareLists<<A as UnitExpr>::Kinds, <B as UnitExpr>::Kinds>,
        <<A as Atom>::Origin as Origin>::Compare<<B as Atom>::Origin>,
    >,
>;

/// The sixteen digits of a [`KeyPart`].
pub trait Part {
    type Compare<R: Part>: Order;
    /// How the part with these digits compares with this one.
    #[rustfmt::skip]
    type Against<
        B0: Nibble, B1: Nibble, B2: Nibble, B3: Nibble, B4: Nibble, B5: Nibble, B6: Nibble, B7: Nibble,
        B8: Nibble, B9: Nibble, BA: Nibble, BB: Nibble, BC: Nibble, BD: Nibble, BE: Nibble, BF: Nibble,
    >: Order;
}

/// Implements [`Part`], given a name for each digit of this part and of the other.
macro_rules! compare_digits {
    ($($own:ident $other:ident),*) => {
        impl<$($own: Nibble),*> Part for ($($own),*) {
            type Compare<R: Part> = R::Against<$($own),*>;
            type Against<$($other: Nibble),*> = first_difference!($($other::Compare<$own>),*);
        }
    };
}

macro_rules! first_difference {
    ($last:ty) => { $last };
    ($first:ty, $($others:ty),*) => { Then<$first, first_difference!($($others),*)> };
}

compare_digits! {
    A0 B0, A1 B1, A2 B2, A3 B3, A4 B4, A5 B5, A6 B6, A7 B7, A8 B8, A9 B9, AA BA, AB BB, AC BC, AD BD, AE BE, AF BF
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
