//! What `serde` does with or without the registry.

use std::fmt::Debug;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use units::Common;
use units::prelude::*;

units! {
    fur(furlong) = 220 yd;
    base USD(dollar): Money, prefixes si(k);
}

#[derive(Serialize, Deserialize)]
struct Table<T> {
    field: T,
}

/// Writes and reads `value` in JSON, TOML and postcard. `Debug` tells every two floats apart, but for NaNs.
#[track_caller]
pub fn survives<T: Serialize + DeserializeOwned + Debug>(value: &T) {
    let json: T = serde_json::from_str(&serde_json::to_string(value).unwrap()).unwrap();
    let toml: Table<T> = toml::from_str(&toml::to_string(&Table { field: value }).unwrap()).unwrap();
    let binary: T = postcard::from_bytes(&postcard::to_stdvec(value).unwrap()).unwrap();
    for read in [json, toml.field, binary] {
        assert_eq!(format!("{read:?}"), format!("{value:?}"));
    }
}

#[track_caller]
pub fn refused<T: DeserializeOwned + Debug>(json: &str, words: &[&str]) {
    let message = serde_json::from_str::<T>(json).unwrap_err().to_string();
    assert!(words.iter().all(|word| message.to_lowercase().contains(word)), "{message}");
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Record {
    distance: Quantity<u!(km)>,
    power: Quantity<u!(kg * m2 / s3)>,
    uptime: Quantity<u!(ns), u64>,
    tiny: Quantity<u!(uF)>,
    limit: Quantity<Ohm, f32>,
    room: Point<Celsius, f32>,
    rise: Quantity<Fahrenheit, i16>,
    heading: Quantity<Degree, u16>,
    gain: Quantity<One>,
    sum: Quantity<Common<u!(km), u!(mi)>, i32>,
    race: Quantity<Furlong, u8>,
    gravity: Quantity<u!(m / s2), [f32; 3]>,
    #[serde(with = "units::serde::bare")]
    supply_mv: Quantity<u!(mV), u16>,
}

fn record() -> Record {
    Record {
        distance: q!(3 km),
        power: q!(-0.25 kg*m2/s3),
        uptime: q!((u64::MAX) ns),
        tiny: q!(1.5e-30 uF),
        limit: q!((f32::INFINITY) ohm),
        room: q!(21.5_f32 degC),
        rise: q!(9_i16 delta_degF),
        heading: q!(90_u16 deg),
        gain: Quantity::new(0.5),
        sum: q!(1_i32 km) + q!(1_i32 mi),
        race: q!(8_u8 fur),
        gravity: q!([0.0, 0.0, -9.75] m/s2),
        supply_mv: q!(3300_u16 mV),
    }
}

// The samples are what users have stored. Every release must read them, so add to them and never change them.

#[test]
fn the_json_sample_is_read_and_written() {
    let sample = include_str!("../../samples/record.json");
    assert_eq!(serde_json::from_str::<Record>(sample).unwrap(), record());
    assert!(serde_json::to_string_pretty(&record()).unwrap().lines().eq(sample.lines()));
}

#[test]
fn the_toml_sample_is_read_and_written() {
    let sample = include_str!("../../samples/record.toml");
    assert_eq!(toml::from_str::<Record>(sample).unwrap(), record());
    assert!(toml::to_string(&record()).unwrap().lines().eq(sample.lines()));
}

#[test]
fn the_postcard_sample_is_read_and_written() {
    let words = include_str!("../../samples/record.postcard.hex").split_whitespace();
    let sample: Vec<u8> =
        words.filter(|word| !word.ends_with(':')).map(|byte| u8::from_str_radix(byte, 16).unwrap()).collect();
    assert_eq!(postcard::from_bytes::<Record>(&sample).unwrap(), record());
    assert_eq!(postcard::to_slice(&record(), &mut [0; 256]).unwrap(), sample);
}

#[test]
fn every_integer_type_survives_at_its_ends() {
    macro_rules! ends {
        ($($integer:ty)*) => {$(survives(&[<$integer>::MIN, 1, <$integer>::MAX].map(Quantity::<u!(mV), _>::new));)*};
    }
    ends!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
}

#[test]
fn every_float_survives() {
    macro_rules! floats {
        ($float:ident, $bits:ident) => {
            let mut random = fastrand::Rng::with_seed(11);
            let special = [0.0, 0.1 + 0.2, 1e16, 1e-5, $float::MAX, $float::from_bits(1), $float::INFINITY, $float::NAN];
            for value in special.into_iter().chain((0..300).map(|_| $float::from_bits(random.$bits(..)))) {
                survives(&(q!(value eV), q!((-value) degF), Quantity::<One, _>::new(-value)));
            }
        };
    }
    floats!(f32, u32);
    floats!(f64, u64);
}

#[test]
fn every_shape_of_unit_survives() {
    survives(&(q!(5 1/s), q!(6.5 L/100 km), q!(4 nV/Hz^(1/2)), q!(15 %), q!(70 J/mol K), q!(2 kUSD/fur)));
    survives(&(q!(1 deg) + q!(1 rad), q!(1 km) / q!(1 m), q!(300 K).as_point(), Quantity::<Milli<Inch>>::new(2.0)));
    survives(&(q!(1_i32 degC) - q!(1_i32 degF), q!(20_i32 degC) + q!(1_i32 delta_degF)));
}

#[test]
fn other_number_types_keep_their_own_form() {
    let impedance = q!((num_complex::c64(3.0, -4.0)) kohm);
    assert_eq!(serde_json::to_string(&impedance).unwrap(), r#"{"value":[3.0,-4.0],"unit":"kΩ"}"#);
    survives(&(impedance, q!((glam::vec3(0.1, 0.2, 0.3)) degC)));
    assert_eq!(
        serde_json::from_str::<Quantity<u!(m2), [u8; 2]>>(r#"{"unit":"m^2","value":[1,2]}"#).unwrap(),
        q!([1, 2] m2)
    );
}

#[test]
fn a_table_needs_each_field_once_and_the_same_unit() {
    type Pair = Quantity<Metre, [u8; 2]>;
    refused::<Pair>(r#"{"value":[1,2]}"#, &["missing", "unit"]);
    refused::<Pair>(r#"{"unit":"m"}"#, &["missing", "value"]);
    refused::<Pair>(r#"{"value":[1,2],"unit":"m","unit":"m"}"#, &["duplicate", "unit"]);
    refused::<Pair>(r#"{"value":[1,2],"unit":"m","scale":2}"#, &["unknown", "scale"]);
    refused::<Pair>(r#"{"value":[1,2],"unit":"km"}"#, &["`m`", "km"]);
    refused::<Pair>(r#"[[1,2],"km"]"#, &["`m`", "km"]);
    refused::<Point<Celsius, [u8; 2]>>(r#"{"value":[1,2],"unit":"K"}"#, &["°c", "\"k\""]);
}

#[test]
fn a_number_that_does_not_fit_or_has_no_unit_is_refused() {
    refused::<Quantity<Metre>>("3", &["unit", "\"1 m\""]);
    refused::<Quantity<Metre>>(r#""3""#, &[]);
    refused::<Quantity<Metre>>(r#""1e999 m""#, &[]);
    refused::<Quantity<Metre, f32>>(r#""1e-60 m""#, &[]);
    refused::<Quantity<Metre, u8>>(r#""256 m""#, &["256"]);
    refused::<Quantity<Metre, u8>>(r#""1.5 m""#, &["1.5"]);
    refused::<Quantity<Celsius>>(r#""20 °C""#, &["°c"]);
    refused::<Point<Celsius>>(r#""20 Δ°C""#, &["°c"]);
}

#[cfg(not(feature = "dynamic"))]
#[test]
fn another_unit_is_refused_without_the_registry() {
    refused::<Quantity<Metre>>(r#""3 km""#, &["`m`", "3 km", "dynamic"]);
    assert!(postcard::from_bytes::<Quantity<Metre>>(&postcard::to_stdvec(&q!(3 km)).unwrap()).is_err());
}

#[test]
fn bare_numbers_nest_in_options_and_vectors() {
    #[derive(Debug, Serialize, Deserialize)]
    struct Log {
        #[serde(with = "units::serde::bare")]
        celsius: Vec<Point<Celsius, i8>>,
        #[serde(with = "units::serde::bare", default)]
        volts: Option<Vec<Quantity<Volt>>>,
    }
    let log = Log { celsius: vec![q!(-3_i8 degC), q!(4_i8 degC)], volts: Some(vec![q!(1.5 V)]) };
    assert_eq!(serde_json::to_string(&log).unwrap(), r#"{"celsius":[-3,4],"volts":[1.5]}"#);
    survives(&log);
    survives(&Log { celsius: vec![], volts: None });
}
