use schemars::{JsonSchema, schema_for};
use serde_json::json;
use units::prelude::*;

#[derive(JsonSchema, serde::Serialize)]
struct Settings {
    speed: Quantity<u!(m / s)>,
    /// Where to trip.
    limit: Point<Celsius, i16>,
    rise: Quantity<Celsius, i16>,
    gravity: Quantity<u!(m / s2), [f32; 3]>,
    wind: Quantity<u!(kn), [f32; 3]>,
}

#[test]
fn a_primitive_is_a_string_with_an_example_that_reads() {
    let schema = schema_for!(Settings).to_value();
    let [speed, limit, rise] = ["speed", "limit", "rise"].map(|name| &schema["properties"][name]);
    assert_eq!([&speed["type"], &limit["type"]], ["string"; 2]);
    assert!(speed["description"].as_str().unwrap().ends_with(" m/s"));
    assert_eq!(limit["description"], "Where to trip.");
    assert_eq!([&limit["examples"], &rise["examples"]], [&json!(["1 °C"]), &json!(["1 Δ°C"])]);
    assert_eq!(serde_json::from_value::<Quantity<u!(m / s)>>(speed["examples"][0].clone()).unwrap(), q!(1 m/s));
}

#[test]
fn a_level_is_a_string_too() {
    let schema = schema_for!(units::Level<u!(dBm), i8>).to_value();
    assert_eq!([&schema["type"], &schema["examples"]], [&json!("string"), &json!(["1 dBm"])]);
}

#[test]
fn any_other_number_is_a_table_with_its_own_schema() {
    let schema = schema_for!(Settings).to_value();
    for (name, unit) in [("gravity", "m/s²"), ("wind", "kn")] {
        let table = &schema["properties"][name];
        assert_eq!(table["required"], json!(["value", "unit"]));
        assert_eq!(table["properties"]["value"]["maxItems"], 3);
        assert_eq!(table["properties"]["unit"]["examples"], json!([unit]));
    }
}

#[test]
fn a_pure_number_is_a_string_or_its_own_type() {
    let schema = schema_for!(Quantity<One, u8>).to_value();
    let [text, number] = [0, 1].map(|index| &schema["anyOf"][index]);
    assert_eq!([&text["type"], &number["type"]], ["string", "integer"]);
    assert_eq!([&number["minimum"], &number["maximum"]], [0, 255]);
    let examples: Vec<Quantity<One, u8>> = serde_json::from_value(schema["examples"].clone()).unwrap();
    assert_eq!(examples, [Quantity::<One, u8>::new(1); 2]);

    assert_eq!(schema_for!(Quantity<One>).to_value()["anyOf"][1]["type"], "number");
    assert_eq!(schema_for!(Quantity<Percent>).to_value()["type"], "string");
}

#[cfg(feature = "dynamic")]
#[test]
fn run_time_types_are_strings_with_examples_that_read() {
    use units::dynamic::{DynQuantity, DynUnit};
    let (quantity, unit) = (schema_for!(DynQuantity).to_value(), schema_for!(DynUnit).to_value());
    assert_eq!([&quantity["type"], &unit["type"]], ["string"; 2]);
    serde_json::from_value::<Vec<DynQuantity>>(quantity["examples"].clone()).unwrap();
    serde_json::from_value::<Vec<DynUnit>>(unit["examples"].clone()).unwrap();
}
