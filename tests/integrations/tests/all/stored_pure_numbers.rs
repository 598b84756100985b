//! A number without a unit is read as `One`, and as nothing else.

use std::fmt::Debug;

use serde::Serialize;
use serde::de::DeserializeOwned;
use units::prelude::*;

use crate::formats::{Format, Internal, Plain};

/// What becomes of a bare number in each format that tells it from a string, on its own and in a tagged enum.
fn readings<T: DeserializeOwned>(field: impl Serialize + Copy) -> Vec<Result<T, String>> {
    let mut all = Vec::new();
    for format in Format::SELF_DESCRIBING {
        all.push(format.pass(&Plain { field }).map(|Plain { field }| field));
        all.push(format.pass(&Internal::Holds { field }).map(|Internal::Holds { field }| field));
    }
    all.push(Format::Csv.pass(&Plain { field }).map(|Plain { field }| field));
    all.into_iter().map(|reading| reading.map_err(|error| error.to_string())).collect()
}

#[track_caller]
fn reads<T: Scalar + DeserializeOwned>(stored: impl Serialize + Copy, expected: T) {
    for reading in readings::<Quantity<One, T>>(stored) {
        assert_eq!(reading.unwrap().value(), expected);
    }
}

#[track_caller]
fn refuses<T: DeserializeOwned + Debug>(stored: impl Serialize + Copy) {
    for reading in readings::<T>(stored) {
        assert!(reading.is_err(), "{reading:?}");
    }
}

#[test]
fn one_takes_a_bare_number() {
    reads(0.5, 0.5_f64);
    reads(-2_i64, -2.0_f64);
    reads(0.1, 0.1_f32);
    reads(255_i64, 255_u8);
    reads(i64::MAX, i128::from(i64::MAX));
    assert_eq!(serde_json::from_value::<Quantity<One>>(0.5.into()).unwrap().value(), 0.5);
    assert_eq!(serde_json::from_str::<Quantity<One, u8>>("2.0").unwrap().value(), 2);
}

#[test]
fn one_takes_the_map_that_json_makes_of_a_number_with_arbitrary_precision() {
    let number = r#"{"$serde_json::private::Number":"0.5"}"#;
    assert_eq!(serde_json::from_str::<Quantity<One>>(number).unwrap().value(), 0.5);
    assert!(serde_json::from_str::<Quantity<One>>(r#"{"value":"0.5"}"#).is_err());
}

#[test]
fn a_bare_number_must_fit() {
    refuses::<Quantity<One, u8>>(256_i64);
    refuses::<Quantity<One, u8>>(-1_i64);
    refuses::<Quantity<One, u8>>(0.5);
    refuses::<Quantity<One, f32>>(1e300);
    refuses::<Quantity<One, f32>>(1e-300);
    // JSON gives this as a float, which has lost the last digit.
    let message = serde_json::from_str::<Quantity<One, u128>>("18446744073709551617").unwrap_err().to_string();
    assert!(message.contains("`u128`"), "{message}");
}

#[test]
fn any_other_unit_must_be_written() {
    refuses::<Quantity<Radian>>(15_i64);
    refuses::<Quantity<u!(mm / m)>>(15_i64);
    refuses::<Quantity<Percent>>(15_i64);
    for format in [Format::Json, Format::Toml, Format::Yaml, Format::Csv, Format::NamedMessagePack] {
        let message = format.pass::<Plain<Quantity<Percent>>>(&Plain { field: 15_i64 }).unwrap_err().to_string();
        assert!(message.contains("unit") && message.contains('%'), "{message}");
    }
}
