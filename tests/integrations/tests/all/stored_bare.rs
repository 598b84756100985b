//! Files of bare numbers. Each must be what the same types write with plain numbers in place of quantities.

use std::collections::{BTreeMap, BTreeSet, HashMap, VecDeque};
use std::fmt::Debug;
use std::ops::Range;
use std::sync::Arc;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use units::prelude::*;
use units::serde::Bare;

use crate::formats::{Buffered, External, Format, Internal, Plain};

type Length = Quantity<Metre>;

#[derive(Clone, Debug, Serialize, Deserialize)]
struct Logged<T> {
    value: T,
    history: Vec<T>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
struct Newtype<T>(T);

#[derive(Clone, Debug, Serialize, Deserialize)]
struct Pair<T>(T, T);

#[derive(Clone, Debug, Serialize, Deserialize)]
enum Shape<T> {
    Unit,
    Newtype(T),
    Tuple(T, T),
    Struct { side: T },
}

#[derive(Debug, Serialize, Deserialize)]
struct File<L, P, V> {
    name: String,
    logged: Logged<L>,
    absent: Option<L>,
    present: Option<Box<L>>,
    structs: (Newtype<L>, Pair<L>),
    shapes: [Shape<L>; 4],
    point: P,
    vector: V,
}

fn file<L: Copy, P, V>(length: L, point: P, vector: V) -> File<L, P, V> {
    File {
        name: "3 km".into(),
        logged: Logged { value: length, history: vec![length; 2] },
        absent: None,
        present: Some(Box::new(length)),
        structs: (Newtype(length), Pair(length, length)),
        shapes: [Shape::Unit, Shape::Newtype(length), Shape::Tuple(length, length), Shape::Struct { side: length }],
        point,
        vector,
    }
}

#[track_caller]
fn is_stored_as<T: Serialize + DeserializeOwned + Debug>(format: Format, typed: &T, numbers: &impl Serialize) {
    let old = format.write(numbers).unwrap();
    assert_eq!(format.write(&Bare(typed)).unwrap(), old, "{format:?}");
    let Bare(read): Bare<T> = format.read(&old).unwrap_or_else(|error| panic!("{format:?}: {error}"));
    assert_eq!(format!("{read:?}"), format!("{typed:?}"), "{format:?}");
}

#[test]
fn a_whole_file_is_bare_in_every_format() {
    let typed = file(q!(2.5 km), q!(-3_i8 degC), q!([1.0_f32, 2.0] m/s));
    for format in Format::SELF_DESCRIBING.into_iter().chain([Format::Postcard, Format::Bincode]) {
        is_stored_as(format, &typed, &file(2.5, -3_i8, [1.0_f32, 2.0]));
    }
}

#[test]
fn formats_with_fewer_shapes_are_bare_too() {
    for format in [Format::Csv, Format::JsonCore] {
        is_stored_as(format, &Plain { field: q!(2.5 km) }, &Plain { field: 2.5 });
    }
}

#[test]
fn the_switch_reaches_through_enums_and_flattened_fields() {
    for format in Format::SELF_DESCRIBING {
        is_stored_as(format, &Buffered::of(&q!(2.5 km)), &Buffered::of(&2.5));
    }
}

#[test]
fn keys_are_bare() {
    let typed = BTreeMap::from([(q!(5_u8 s), q!(2.5 km))]);
    is_stored_as(Format::Json, &typed, &BTreeMap::from([(5_u8, 2.5)]));
}

#[test]
fn a_type_may_contain_itself_and_borrow_its_text() {
    #[derive(Serialize, Deserialize)]
    struct Branch<'a> {
        name: &'a str,
        length: Length,
        twigs: Vec<Self>,
    }
    let text = r#"{"name":"a","length":2.0,"twigs":[{"name":"b","length":0.5,"twigs":[]}]}"#;
    let Bare(tree): Bare<Branch<'_>> = serde_json::from_str(text).unwrap();
    assert_eq!((tree.twigs[0].name, tree.twigs[0].length), ("b", q!(0.5 m)));
    assert_eq!(serde_json::to_string(&Bare(&tree)).unwrap(), text);
}

#[test]
fn the_switch_ends_with_its_value() {
    let value = (q!(1 m), Bare((q!(2 m), Bare(q!(3 m)))), q!(4 m));
    assert_eq!(serde_json::to_string(&value).unwrap(), r#"["1 m",[2.0,3.0],"4 m"]"#);
    Format::Json.keeps(&value);
}

#[test]
fn errors_are_those_of_the_plain_numbers() {
    for text in [r#"{"value":"3 m","history":[]}"#, r#"{"value":3}"#, r#"{"value":3,"history":[1,"#] {
        let typed = serde_json::from_str::<Bare<Logged<Length>>>(text).unwrap_err();
        let plain = serde_json::from_str::<Logged<f64>>(text).unwrap_err();
        assert_eq!((typed.to_string(), typed.classify()), (plain.to_string(), plain.classify()));
    }
}

#[cfg(feature = "dynamic")]
#[test]
fn a_run_time_quantity_keeps_its_unit() {
    let field = Bare((q!(3 km), units::dynamic::DynQuantity::from(q!(3 km))));
    assert_eq!(serde_json::to_string(&field).unwrap(), r#"[3.0,"3 km"]"#);
    Format::Cbor.keeps(&Internal::Holds { field });
}

#[test]
fn a_field_may_be_any_container_of_the_standard_library() {
    #[derive(Serialize, Deserialize)]
    struct Old {
        #[serde(with = "units::serde::bare")]
        corner: [Length; 2],
        #[serde(with = "units::serde::bare")]
        stops: Vec<(String, Length, Point<Celsius, i8>)>,
        #[serde(with = "units::serde::bare")]
        parts: BTreeMap<String, Quantity<u!(kg)>>,
        #[serde(with = "units::serde::bare")]
        by_time: Option<HashMap<u8, VecDeque<Length>>>,
        #[serde(with = "units::serde::bare")]
        marks: BTreeSet<Quantity<Second, u8>>,
        #[serde(with = "units::serde::bare")]
        span: Range<Length>,
        #[serde(with = "units::serde::bare")]
        shared: Arc<[Length]>,
        #[serde(with = "units::serde::bare")]
        boxed: Box<Length>,
        with_unit: Length,
    }
    let text = concat!(
        r#"{"corner":[1.0,2.0],"stops":[["a",3.0,-4]],"parts":{"b":5.0},"by_time":{"6":[7.0]},"marks":[8,9],"#,
        r#""span":{"start":10.0,"end":11.0},"shared":[12.0],"boxed":13.0,"with_unit":"14 m"}"#,
    );
    let old: Old = serde_json::from_str(text).unwrap();
    assert_eq!((old.corner[1], old.stops[0].2, old.parts["b"]), (q!(2 m), q!(-4_i8 degC), q!(5 kg)));
    assert_eq!(serde_json::to_string(&old).unwrap(), text);
}

#[test]
fn a_field_may_be_a_wrapper_of_the_users_own() {
    #[derive(Debug, Serialize, Deserialize)]
    struct Old {
        #[serde(with = "units::serde::bare::any")]
        depth: Logged<Length>,
        #[serde(with = "units::serde::bare::any", flatten)]
        rest: External<Length>,
        with_unit: Length,
    }
    let text =
        r#"{"type":"Holds","field":{"depth":{"value":1.0,"history":[2.0]},"Holds":{"field":3.0},"with_unit":"4 m"}}"#;
    let old: Internal<Old> = serde_json::from_str(text).unwrap();
    assert_eq!(serde_json::to_string(&old).unwrap(), text);
    Format::NamedMessagePack.keeps(&old);
}

#[test]
fn a_bare_field_asks_nothing_of_its_unit_and_only_serde_of_its_number() {
    #[derive(Serialize, Deserialize)]
    struct Price<U> {
        #[serde(with = "units::serde::bare")]
        digits: Vec<Quantity<U, String>>,
    }
    let text = r#"{"digits":["0.10"]}"#;
    let price: Price<Metre> = serde_json::from_str(text).unwrap();
    assert_eq!(serde_json::to_string(&price).unwrap(), text);
}
