use toml::{Table, Value};

fn features(manifest: &str) -> Table {
    manifest.parse::<Table>().unwrap()["features"].as_table().unwrap().clone()
}

#[test]
fn the_published_package_passes_on_every_feature_and_these_tests_enable_them() {
    let published = features(include_str!("../../../../Cargo.toml"));
    let own: Table = include_str!("../../Cargo.toml").parse().unwrap();
    let enabled = own["dependencies"]["units"]["features"].as_array().unwrap();
    for name in features(include_str!("../../../../units-runtime/Cargo.toml")).keys() {
        let passed_on = Value::from(format!("units-runtime/{name}"));
        assert!(published[name].as_array().unwrap().contains(&passed_on), "{name}");
        let is_no_integration = ["libm", "dynamic", "cf", "ucum", "uncertainty", "state"].contains(&name.as_str());
        assert!(is_no_integration || enabled.contains(&Value::from(name.as_str())), "{name}");
    }
}
