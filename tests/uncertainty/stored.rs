//! Measurements in serde's formats.

use units::prelude::*;
use units::uncertainty::Uncertain;

use crate::{figures, measured};

type Length = Quantity<Metre, Uncertain>;

#[test]
fn every_digit_is_stored() {
    let json = serde_json::to_string(&measured::<Metre>(0.1 + 0.2, 4e-7)).unwrap();
    assert_eq!(json, r#"{"value":"(0.30000000000000004 ± 4e-7)","unit":"m"}"#);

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
