//! What the registry adds to `serde`.

use serde::de::{DeserializeOwned, DeserializeSeed};
use serde::{Deserialize, Serialize};
use units::dynamic::{DynQuantity, DynUnit, Registry};
use units::prelude::*;

use crate::stored::{refused, survives};

units! {
    system RACING;
    lp(lap) = 400 m;
}

fn json<T: DeserializeOwned>(text: &str) -> T {
    serde_json::from_value(text.into()).unwrap()
}

fn binary<T: DeserializeOwned>(stored: &impl Serialize) -> postcard::Result<T> {
    postcard::from_bytes(&postcard::to_stdvec(stored).unwrap())
}

#[test]
fn text_may_be_in_any_unit_that_converts() {
    assert_eq!(json::<Quantity<u!(m / s)>>("36 km/h").value(), 10.0);
    assert_eq!(json::<Quantity<u!(mV), i32>>("1.5 V").value(), 1500);
    assert_eq!(json::<Quantity<u!(ns), u64>>("9007199.254740993 s").value(), 9_007_199_254_740_993);
    assert_eq!(json::<Point<Celsius>>("212 °F").value(), 100.0);
    assert_eq!(json::<Quantity<Lap>>("2 km").value(), 5.0);
    assert_eq!(json::<Quantity<One>>("50 %").value(), 0.5);
    refused::<Quantity<Metre>>(r#""3 kg""#, &["mass", "length"]);
    refused::<Quantity<Hertz>>(r#""3 Bq""#, &["activity", "frequency"]);
}

#[test]
fn a_flattened_field_converts_too() {
    #[derive(Deserialize)]
    struct Outer {
        #[serde(flatten)]
        rest: std::collections::HashMap<String, Quantity<Metre>>,
    }
    assert_eq!(toml::from_str::<Outer>("depth = '2 km'").unwrap().rest["depth"].value(), 2000.0);
}

#[test]
fn a_binary_number_is_converted_or_refused() {
    assert_eq!(binary::<Quantity<Metre>>(&q!(3 km)).unwrap().value(), 3000.0);
    assert_eq!(binary::<Quantity<Metre>>(&q!((f64::NEG_INFINITY) km)).unwrap().value(), f64::NEG_INFINITY);
    assert_eq!(binary::<Point<Celsius, i16>>(&q!(212_i16 degF)).unwrap().value(), 100);
    assert_eq!(binary::<Quantity<Hertz>>(&q!(120 1/min)).unwrap().value(), 2.0);
    assert_eq!(binary::<Quantity<Percent>>(&Quantity::<One>::new(0.5)).unwrap().value(), 50.0);
    assert_eq!(binary::<Quantity<u!(mm), i32>>(&(q!(1_i32 km) + q!(1_i32 mi))).unwrap().value(), 2_609_344);
    assert_eq!(binary::<Quantity<Metre>>(&(2.0, "500 m")).unwrap().value(), 1000.0);
    assert!(binary::<Quantity<Metre>>(&q!(3 kg)).is_err());
    assert!(binary::<Quantity<Metre, u8>>(&q!(3_u8 km)).is_err());
    assert!(binary::<Quantity<Metre, u8>>(&q!(3_u8 cm)).is_err());
    assert!(binary::<Quantity<Celsius>>(&q!(20 degC)).is_err());
    assert!(binary::<Quantity<Metre, [f64; 2]>>(&q!([1.0, 2.0] km)).is_err());
}

#[test]
fn a_vector_takes_another_name_for_its_unit() {
    assert_eq!(binary::<Quantity<Newton, [f64; 2]>>(&q!([1.0, 2.0] kg*m/s2)).unwrap().value(), [1.0, 2.0]);
    let table = r#"{"value":[1,2],"unit":"metres per second"}"#;
    assert_eq!(serde_json::from_str::<Quantity<u!(m / s), [u8; 2]>>(table).unwrap().value(), [1, 2]);
}

#[test]
fn run_time_quantities_share_the_formats() {
    macro_rules! same {
        ($($typed:expr),*) => {$(
            let dynamic = DynQuantity::from($typed);
            assert_eq!(serde_json::to_string(&dynamic).unwrap(), serde_json::to_string(&$typed).unwrap());
            assert_eq!(postcard::to_stdvec(&dynamic).unwrap(), postcard::to_stdvec(&$typed).unwrap());
            survives(&dynamic);
            survives(dynamic.unit());
        )*};
    }
    same!(q!(3 km/h), q!(20 degC), q!(5 delta_degC), q!(90 deg), q!(5 1/s), q!(1e300 J), q!(6.5 L/100 km));
    same!(Quantity::<One>::new(2.0), q!(1 km) + q!(1 mi), q!(1 deg) + q!(1 rad), q!(4 nV/Hz^(1/2)));
}

#[test]
fn every_float_survives_at_run_time() {
    let mut random = fastrand::Rng::with_seed(13);
    let special = [-0.0, f64::MAX, f64::from_bits(1), f64::INFINITY, f64::NEG_INFINITY, f64::NAN];
    for value in special.into_iter().chain((0..300).map(|_| f64::from_bits(random.u64(..)))) {
        survives(&[q!(value eV).into(), q!(value degF).into(), DynQuantity::from(Quantity::<One>::new(value))]);
    }
}

#[test]
fn a_registry_reads_its_own_units() {
    let mut registry = Registry::standard().clone();
    registry.add(&RACING).unwrap();
    refused::<DynQuantity>(r#""3 lp""#, &["lp"]);
    refused::<DynUnit>(r#""lp""#, &["lp"]);

    let from_text = registry.deserialize(&mut serde_json::Deserializer::from_str(r#""3 lp""#)).unwrap();
    let bytes = postcard::to_stdvec(&from_text).unwrap();
    let from_bytes = registry.deserialize(&mut postcard::Deserializer::from_bytes(&bytes)).unwrap();
    assert_eq!(from_bytes.typed::<Metre>().unwrap().value(), 1200.0);
}
