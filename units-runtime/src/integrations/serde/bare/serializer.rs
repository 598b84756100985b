//! A serializer that passes everything on, and marks each value within as bare.

use core::fmt::Display;

use serde::ser::{
    Serialize, SerializeMap, SerializeSeq, SerializeStruct, SerializeStructVariant, SerializeTuple,
    SerializeTupleStruct, SerializeTupleVariant, Serializer,
};

use super::mark::{Marked, Marking};
use super::wrapper::Bare;

/// Methods that are given nothing which could hold a quantity.
macro_rules! leaves {
    ($($method:ident($($argument:ident: $type:ty),*);)*) => {$(
        fn $method(self, $($argument: $type),*) -> Result<S::Ok, Self::Error> {
            self.0.$method($($argument),*).map_err(Marked)
        }
    )*};
}

/// Methods that are given one more value, after these arguments.
macro_rules! wrappers {
    ($($method:ident($($argument:ident: $type:ty),*);)*) => {$(
        fn $method<T: Serialize + ?Sized>(self, $($argument: $type,)* value: &T) -> Result<S::Ok, Self::Error> {
            self.0.$method($($argument,)* &Bare(value)).map_err(Marked)
        }
    )*};
}

/// Methods that open a container.
macro_rules! containers {
    ($($method:ident($($argument:ident: $type:ty),*) -> $container:ident;)*) => {$(
        type $container = Marking<S::$container>;

        fn $method(self, $($argument: $type),*) -> Result<Self::$container, Self::Error> {
            self.0.$method($($argument),*).map(Marking).map_err(Marked)
        }
    )*};
}

type Name = &'static str;

impl<S: Serializer> Serializer for Marking<S> {
    type Ok = S::Ok;
    type Error = Marked<S::Error>;

    leaves! {
        serialize_bool(value: bool);
        serialize_i8(value: i8);
        serialize_i16(value: i16);
        serialize_i32(value: i32);
        serialize_i64(value: i64);
        serialize_i128(value: i128);
        serialize_u8(value: u8);
        serialize_u16(value: u16);
        serialize_u32(value: u32);
        serialize_u64(value: u64);
        serialize_u128(value: u128);
        serialize_f32(value: f32);
        serialize_f64(value: f64);
        serialize_char(value: char);
        serialize_str(value: &str);
        serialize_bytes(value: &[u8]);
        serialize_none();
        serialize_unit();
        serialize_unit_struct(name: Name);
        serialize_unit_variant(name: Name, index: u32, variant: Name);
    }

    wrappers! {
        serialize_some();
        serialize_newtype_struct(name: Name);
        serialize_newtype_variant(name: Name, index: u32, variant: Name);
    }

    containers! {
        serialize_seq(length: Option<usize>) -> SerializeSeq;
        serialize_tuple(length: usize) -> SerializeTuple;
        serialize_tuple_struct(name: Name, length: usize) -> SerializeTupleStruct;
        serialize_tuple_variant(name: Name, index: u32, variant: Name, length: usize) -> SerializeTupleVariant;
        serialize_map(length: Option<usize>) -> SerializeMap;
        serialize_struct(name: Name, length: usize) -> SerializeStruct;
        serialize_struct_variant(name: Name, index: u32, variant: Name, length: usize) -> SerializeStructVariant;
    }

    fn collect_seq<I: IntoIterator<Item: Serialize>>(self, elements: I) -> Result<S::Ok, Self::Error> {
        self.0.collect_seq(elements.into_iter().map(Bare)).map_err(Marked)
    }

    fn collect_str<T: Display + ?Sized>(self, value: &T) -> Result<S::Ok, Self::Error> {
        self.0.collect_str(value).map_err(Marked)
    }

    fn is_human_readable(&self) -> bool {
        self.0.is_human_readable()
    }
}

/// An open container. Each method listed adds a value to it, after the key if there is one.
macro_rules! container {
    ($container:ident: $($method:ident($($key:ident)?)),+ $(; $($more:tt)+)?) => {
        impl<S: $container> $container for Marking<S> {
            type Ok = S::Ok;
            type Error = Marked<S::Error>;

            $(fn $method<T: Serialize + ?Sized>(&mut self, $($key: Name,)? value: &T) -> Result<(), Self::Error> {
                self.0.$method($($key,)? &Bare(value)).map_err(Marked)
            })+

            $($($more)+)?

            fn end(self) -> Result<S::Ok, Self::Error> {
                self.0.end().map_err(Marked)
            }
        }
    };
}

macro_rules! skip_field {
    () => {
        fn skip_field(&mut self, key: Name) -> Result<(), Self::Error> {
            self.0.skip_field(key).map_err(Marked)
        }
    };
}

container!(SerializeSeq: serialize_element());
container!(SerializeTuple: serialize_element());
container!(SerializeTupleStruct: serialize_field());
container!(SerializeTupleVariant: serialize_field());
container!(SerializeStruct: serialize_field(key); skip_field!(););
container!(SerializeStructVariant: serialize_field(key); skip_field!(););
container! {
    SerializeMap: serialize_key(), serialize_value();

    fn serialize_entry<K, V>(&mut self, key: &K, value: &V) -> Result<(), Self::Error>
    where
        K: Serialize + ?Sized,
        V: Serialize + ?Sized,
    {
        self.0.serialize_entry(&Bare(key), &Bare(value)).map_err(Marked)
    }
}
