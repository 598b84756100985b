//! Kinds in text and in run-time values.

use units::dynamic::{DynQuantity, DynUnit, ErrorKind, Registry};
use units::prelude::*;
use units::si::{Frequency, Torque};

use crate::on_any_unit::{Altitude, DewPoint, Efficiency, Heat, Radius, Thickness, Width};

#[test]
fn text_reads_into_a_type_with_a_kind() {
    assert_eq!("3 km".parse(), Ok(q!(3000 m: Altitude)));
    assert_eq!("3 km".parse(), Ok(q!(3000_i32 m: Altitude)));
    assert_eq!("50 °F".parse(), Ok(q!(10 degC: DewPoint)));
    assert_eq!("1 kWh".parse(), Ok(q!(3.6 MJ: Heat)));
    assert_eq!(["0.9".parse(), "90 %".parse()], [Ok(q!(0.9 1: Efficiency)), Ok(q!(0.9 1: Efficiency))]);
}

#[test]
fn text_of_a_rival_kind_is_refused() {
    let error = "3 Bq".parse::<Quantity<u!(1/s: Frequency)>>().unwrap_err();
    assert!(error.to_string().contains("activity") && error.to_string().contains("frequency"), "{error}");
    assert_eq!("3 J".parse::<Quantity<u!(N*m: Torque), i32>>().unwrap_err().kind(), ErrorKind::Kind);
    assert_eq!("3 Nm".parse::<Quantity<u!(N*m: Heat), f32>>().unwrap_err().kind(), ErrorKind::Kind);
}

#[test]
fn a_run_time_value_keeps_the_kind_of_its_type() {
    let radius = DynQuantity::from(q!(3 m: Radius));
    assert_eq!(radius.to_string(), "3 m");
    assert_eq!(DynQuantity::from(q!(3 N*m: Torque)).simplified().to_string(), "3 Nm");
    assert_ne!(radius.unit(), &DynUnit::of::<Metre>());
    assert_eq!(radius.typed(), Ok(q!(300 cm: Width)));
    assert_eq!(radius.typed::<u!(m: Thickness)>().unwrap_err().kind(), ErrorKind::Kind);
    assert_eq!(radius.try_add(&q!(1 m: Altitude).into()).unwrap_err().kind(), ErrorKind::Kind);
    assert_eq!(radius.try_div(&radius).unwrap().unit(), &DynUnit::of::<One>());
}

#[test]
fn kinds_clash_cancel_and_survive_sums() {
    let registry = Registry::standard();
    for (from, to) in
        [("Hz", "Bq"), ("J", "Nm"), ("kWh", "kVAh"), ("VA", "var"), ("Hz Bq", "Hz2"), ("Hz^0.5", "Bq^0.5")]
    {
        assert_eq!(registry.converter(from, to).unwrap_err().kind(), ErrorKind::Kind, "{from} to {to}");
    }
    for (from, to) in [("Hz", "1/s"), ("Gy kg", "J"), ("Nm/s", "W"), ("Hz/kHz/s", "Bq"), ("Hz/Bq", "1")] {
        registry.converter(from, to).unwrap();
    }
    let quantity = |text| registry.parse(text).unwrap();
    let sum = quantity("1 kHz").try_add(&quantity("1 1/s")).unwrap();
    let error = sum.try_add(&quantity("1 Bq")).unwrap_err();
    assert!(error.kind() == ErrorKind::Kind && error.to_string().contains("frequency"), "{error}");
}
