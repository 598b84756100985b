//! Decimals and fixed-point numbers in serde's formats.

use fixed::types::I16F16;
use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use units::prelude::*;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Meter {
    energy: Quantity<u!(kWh), Decimal>,
    inlet: Point<Celsius, I16F16>,
    share: Quantity<One, Decimal>,
}

fn meter() -> Meter {
    let (energy, inlet) = (Decimal::new(150, 2), I16F16::from_num(-0.1));
    Meter { energy: q!(energy kWh), inlet: q!(inlet degC), share: Quantity::new(Decimal::new(25, 2)) }
}

const STORED: &str = r#"{"energy":"1.50 kWh","inlet":"-0.1 °C","share":"0.25"}"#;

#[test]
fn a_readable_format_has_the_string_of_a_float_and_keeps_the_places() {
    assert_eq!(serde_json::to_string(&meter()).unwrap(), STORED);
    let read: Meter = serde_json::from_str(STORED).unwrap();
    assert_eq!((read.energy.to_string(), read), ("1.50 kWh".to_owned(), meter()));

    let schema = schemars::schema_for!(Quantity<u!(kWh), Decimal>);
    assert_eq!(schema.get("type").unwrap(), "string");
}

#[test]
fn a_binary_format_and_a_buffer_read_back() {
    #[derive(Debug, PartialEq, Deserialize)]
    #[serde(untagged)]
    enum Buffered {
        Meter(Meter),
    }

    let bytes = rmp_serde::to_vec_named(&meter()).unwrap();
    assert_eq!(rmp_serde::from_slice::<Meter>(&bytes).unwrap(), meter());
    assert_eq!(rmp_serde::from_slice::<Buffered>(&bytes).unwrap(), Buffered::Meter(meter()));
    assert_eq!(serde_json::from_str::<Buffered>(STORED).unwrap(), Buffered::Meter(meter()));

    let bytes = postcard::to_stdvec(&meter().inlet).unwrap();
    assert_eq!(postcard::from_bytes::<Point<Celsius, I16F16>>(&bytes).unwrap(), meter().inlet);
    assert!(postcard::from_bytes::<Point<Fahrenheit, I16F16>>(&bytes).is_err());
}

#[test]
fn another_unit_is_converted_exactly_if_there_is_a_registry() {
    let read = serde_json::from_str::<Quantity<u!(kWh), Decimal>>(r#""0.1000000000000000000001 MWh""#);
    if cfg!(feature = "dynamic") {
        assert_eq!(read.unwrap().to_string(), "100.0000000000000000001 kWh");
    } else {
        assert!(read.unwrap_err().to_string().contains("the feature `dynamic`"));
    }
}

#[test]
fn a_bare_number_and_one_out_of_range_are_refused() {
    assert!(serde_json::from_str::<Quantity<u!(kWh), Decimal>>("1.5").unwrap_err().to_string().contains("1 kWh"));
    assert!(
        serde_json::from_str::<Quantity<Volt, I16F16>>(r#""40000 V""#).unwrap_err().to_string().contains("`I16F16`")
    );
}
