//! Angles in any unit.

use std::f64::consts::{FRAC_PI_2, PI};

use units::prelude::*;

use crate::support::assert_close;

#[test]
fn quarter_turns_are_exact_and_never_minus_zero() {
    let expected = ["(0.0, 1.0)", "(1.0, 0.0)", "(0.0, -1.0)", "(-1.0, 0.0)"];
    for quarters in -9..=9_i16 {
        let (count, expected) = (f64::from(quarters), expected[usize::from(quarters.rem_euclid(4).unsigned_abs())]);
        assert_eq!(format!("{:?}", q!((count * 90.0) deg).sin_cos()), expected);
        assert_eq!(format!("{:?}", q!((count / 4.0) rev).sin_cos()), expected);
        assert_eq!(format!("{:?}", q!((count * 100.0) gon).sin_cos()), expected);
        assert_eq!(format!("{:?}", q!((f32::from(quarters) * 324_000.0) arcsec).sin_cos()), expected);
    }
}

#[test]
fn the_other_rational_values_are_exact() {
    assert_eq!([30.0, 150.0, -30.0, 210.0].map(|x| q!(x deg).sin()), [0.5, 0.5, -0.5, -0.5]);
    assert_eq!([60.0, 120.0, -60.0].map(|x| q!(x deg).cos()), [0.5, -0.5, 0.5]);
    assert_eq!([45.0, 135.0, -45.0, 90.0].map(|x| q!(x deg).tan()), [1.0, -1.0, -1.0, f64::INFINITY]);
    assert_eq!(q!(180 deg).tan().to_string(), "0");
}

#[test]
fn degrees_agree_with_radians() {
    let mut random = fastrand::Rng::with_seed(13);
    for _ in 0..2000 {
        let degrees = random.f64() * 1440.0 - 720.0;
        let (sine, cosine) = (degrees * PI / 180.0).sin_cos();
        let angle = q!(degrees deg);
        assert!((angle.sin() - sine).abs() < 4e-15 && (angle.cos() - cosine).abs() < 4e-15, "{angle}");
        assert!((angle.tan() * cosine - sine).abs() < 4e-15 / cosine.abs(), "{angle}");
    }
}

#[test]
fn a_large_angle_loses_nothing() {
    // 10²² leaves 280 when divided by 360.
    assert_eq!(q!(1e22 deg).sin_cos(), q!(280 deg).sin_cos());
    assert!(q!((f64::INFINITY) deg).sin().is_nan() && q!((f64::NAN) deg).cos().is_nan());
}

#[test]
fn other_units_go_through_radians() {
    assert_close(q!(500 mrad).sin(), 0.5_f64.sin());
    assert_close(q!(500 mrad).tan(), 0.5_f64.tan());
    assert_close((q!(2 rad/s) * q!(250 ms)).cos(), 0.5_f64.cos());
    assert_eq!((q!(60 rpm) * q!(250 ms)).sin(), 1.0);
}

#[test]
fn inverses_give_angles() {
    assert_close(q!(50 %).asin().value_in::<Degree>(), 30.0);
    assert_close((q!(50 cm) / q!(1 m)).acos().value_in::<Degree>(), 60.0);
    assert_close(q!(1000 mm/m).atan().value_in::<Degree>(), 45.0);
    assert_close(q!(-1 km).atan2(q!(-1000 m)).value_in::<Degree>(), -135.0);
    assert_eq!(q!(1 m).atan2(q!(0 ft)).value(), FRAC_PI_2);
}
