//! Measurements in serde's formats.

use units::prelude::*;
use units::uncertainty::Uncertain;

use crate::{figures, measured};

type Length = Quantity<Metre, Uncertain>;

#[test]
fn every_digit_is_stored() {
    let json = serde_json::to_string(&measured::<Metre>(0.1 + 0.2, 4e-7)).unwrap();
    assert_eq!(json, r#""(0.30000000000000004 ± 4e-7) m""#);

    let mut random = fastrand::Rng::with_seed(14);
    for _ in 0..2000 {
        let [nominal, uncertainty] = [(); 2].map(|()| f64::from_bits(random.u64(..=f64::INFINITY.to_bits())));
        let json = serde_json::to_string(&measured::<Metre>(-nominal, uncertainty)).unwrap();
        assert_eq!(figures(serde_json::from_str::<Length>(&json).unwrap().as_value()), (-nominal, uncertainty));
    }
}

#[test]
fn storing_loses_correlations() {
    let x = measured::<Metre>(1.0, 0.5);
    let [first, second]: [Length; 2] = serde_json::from_str(&serde_json::to_string(&[&x, &x]).unwrap()).unwrap();
    assert_eq!((first.correlation(&second), first.correlation(&x)), (0.0, 0.0));
}

#[test]
fn an_invalid_uncertainty_is_refused_both_ways() {
    let error = serde_json::from_str::<Uncertain>(r#""1 ± -2""#).unwrap_err();
    assert!(error.to_string().contains("cannot be negative"), "{error}");
    let error = serde_json::to_string(&Uncertain::new(-1.0, 0.1).sqrt()).unwrap_err();
    assert!(error.to_string().contains("cannot be NaN"), "{error}");
}

#[test]
fn a_config_file_may_use_any_notation_and_unit() {
    let length: Length = serde_json::from_str(r#""1.25(4) km""#).unwrap();
    assert_eq!(figures(length.as_value()), (1250.0, 40.0));
    let warm: Point<Celsius, Uncertain> = serde_json::from_str(r#""(212 ± 9) °F""#).unwrap();
    assert_eq!(serde_json::to_string(&warm).unwrap(), r#""(100 ± 5) °C""#);
    for (text, cause) in [(r#""(1 ± -2) m""#, "negative"), (r#""(1 ± 2) s""#, "cannot convert"), ("1.5", "1.23 ± 0.04")]
    {
        let error = serde_json::from_str::<Length>(text).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn a_level_is_read_only_in_its_own_unit() {
    let read = |text| serde_json::from_str::<units::Level<u!(dBm), Uncertain>>(text);
    assert_eq!(serde_json::to_string(&read(r#""(-71 ± 2) dBm""#).unwrap()).unwrap(), r#""(-71 ± 2) dBm""#);
    assert!(read(r#""(1 ± 0.1) W""#).unwrap_err().to_string().contains("not converted"));
}
