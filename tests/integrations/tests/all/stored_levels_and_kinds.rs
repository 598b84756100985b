//! Levels, and units with a kind, in `serde`'s formats.

use serde::{Deserialize, Serialize};
use serde_json::{from_value, json, to_value};
use units::Level;
use units::prelude::*;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Report {
    rssi: Level<u!(dBm), i8>,
    floor: Level<u!(dBuV)>,
    bands: Level<u!(dBSPL), [f32; 2]>,
    #[serde(with = "units::serde::bare")]
    limit_dbm: Option<Level<u!(dBm), i8>>,
}

#[test]
fn a_level_is_stored_as_a_quantity_is() {
    let report = Report {
        rssi: q!(-71_i8 dBm),
        floor: q!(0 V).level(),
        bands: q!([60.0, 70.5] dBSPL),
        limit_dbm: Some(q!(20_i8 dBm)),
    };
    let bands = json!({ "value": [60.0, 70.5], "unit": "dBSPL" });
    let stored = json!({ "rssi": "-71 dBm", "floor": "-inf dBµV", "bands": bands, "limit_dbm": 20 });
    assert_eq!(to_value(&report).unwrap(), stored);
    assert_eq!(from_value::<Report>(stored).unwrap(), report);
    assert_eq!(postcard::from_bytes::<Report>(&postcard::to_stdvec(&report).unwrap()).unwrap(), report);
    assert!(from_value::<Level<u!(dBm)>>(json!(-71)).is_err());
}

#[cfg(feature = "dynamic")]
#[test]
fn another_reference_or_a_linear_unit_converts() {
    assert_eq!(from_value::<Level<u!(dBm), i8>>(json!("-101 dBW")).unwrap().value(), -71);
    assert_eq!(from_value::<Level<u!(dBm)>>(json!("1 W")).unwrap().value(), 30.0);
    assert_eq!(from_value::<Quantity<Watt>>(json!("40 dBm")).unwrap().value(), 10.0);
    let bytes = postcard::to_stdvec(&q!(3 dBW)).unwrap();
    assert_eq!(postcard::from_bytes::<Level<u!(dBm)>>(&bytes).unwrap().value(), 33.0);
    assert!(from_value::<Level<u!(dBm)>>(json!("3 dB")).is_err());
    assert!(from_value::<Level<u!(dBm), [f32; 1]>>(json!({ "value": [1.0], "unit": "mW" })).is_err());
}

#[test]
fn the_kind_of_a_type_is_not_stored() {
    units! { kind Altitude = m; kind Efficiency = 1; }
    assert_eq!(to_value(q!(3 km: Altitude)).unwrap(), "3 km");
    assert_eq!(from_value::<Quantity<u!(km: Altitude)>>(json!("3 km")).unwrap().value(), 3.0);
    assert_eq!(from_value::<Quantity<u!(1: Efficiency)>>(json!(0.9)).unwrap().value(), 0.9);
}
