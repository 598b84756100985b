use std::process::Command;

use serde_json::{Value, json};

#[test]
fn the_example_writes_its_observations_in_metric_units() {
    let output = Command::new(env!("CARGO_BIN_EXE_lab_results")).output().unwrap();
    let observations: Vec<Value> = serde_json::from_slice(&output.stdout).unwrap();
    let found: Vec<&Value> = observations.iter().map(|observation| &observation["valueQuantity"]).collect();
    let expected = [
        (69.853, "kg"),
        (1.727, "m"),
        (23.415, "kg/m2"),
        (38.0, "Cel"),
        (15.999, "kPa"),
        (5.495, "mmol/L"),
        (7.2, "/nL"),
    ];
    assert_eq!(found, expected.map(|(value, code)| json!({ "value": value, "code": code })).each_ref());
}
