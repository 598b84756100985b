//! The limits that docs/serde.md states, which lie in other crates. Each is an error or a choice, and no wrong number.

use serde::{Deserialize, Serialize};
use units::prelude::*;

use crate::formats::{Flat, Format};

#[test]
fn serde_with_under_flatten_takes_text_and_may_refuse_a_pair() {
    #[serde_with::serde_as]
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Lengths {
        #[serde_as(as = "serde_with::OneOrMany<_>")]
        lengths: Vec<Quantity<Metre>>,
    }
    let stored = Flat { rest: Lengths { lengths: vec![q!(3 m), q!(4 m)] } };
    assert_eq!(Format::Json.pass::<Flat<Lengths>>(&stored).unwrap().rest, stored.rest);
    assert!(Format::NamedMessagePack.pass::<Flat<Lengths>>(&stored).is_err());
}

#[test]
fn erased_serde_takes_a_pure_number_only_as_text() {
    let read = |json: &str| {
        let mut deserializer = serde_json::Deserializer::from_str(json);
        erased_serde::deserialize::<Quantity<One>>(&mut <dyn erased_serde::Deserializer>::erase(&mut deserializer))
    };
    assert_eq!(read(r#""0.5""#).unwrap().value(), 0.5);
    assert!(read("0.5").is_err());
}

#[test]
fn a_yaml_value_takes_a_pure_number_only_as_text() {
    let read = |yaml: &str| serde_yaml::from_value::<Quantity<One>>(serde_yaml::from_str(yaml).unwrap());
    assert_eq!(read("'0.5'").unwrap().value(), 0.5);
    assert!(read("0.5").is_err());
    assert_eq!(serde_yaml::from_str::<Quantity<One>>("0.5").unwrap().value(), 0.5);
}

#[test]
fn an_untagged_enum_takes_kelvins_for_its_first_variant() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(untagged)]
    enum Setting<U: Unit> {
        #[serde(bound = "")]
        Target(Point<U>),
        #[serde(bound = "")]
        Rise(Quantity<U>),
    }
    let (in_kelvins, in_degrees) = (Setting::Rise(q!(5 K)), Setting::Rise(q!(5 delta_degC)));
    assert_eq!(Format::Json.pass::<Setting<Kelvin>>(&in_kelvins).unwrap(), Setting::Target(q!(5 K).as_point()));
    assert_eq!(Format::Json.pass::<Setting<Celsius>>(&in_degrees).unwrap(), in_degrees);
}

#[cfg(feature = "dynamic")]
#[test]
fn yaml_and_csv_give_a_bare_number_to_a_run_time_quantity_as_text() {
    use units::dynamic::DynQuantity;

    assert_eq!(serde_yaml::from_str::<DynQuantity>("15").unwrap().to_string(), "15");
    assert_eq!(Format::Csv.read::<DynQuantity>(b"share\n15\n").unwrap().to_string(), "15");
    assert!(serde_json::from_str::<DynQuantity>("15").is_err());
}
