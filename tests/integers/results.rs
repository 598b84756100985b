//! What the property tests leave out: units of results, limits, and floats in the same roles.

use units::prelude::*;

#[test]
fn checked_results_have_the_units_of_the_operators() {
    assert_eq!(q!(1_i32 km).checked_add(q!(1_i32 mi)).unwrap().to_string(), "40771 (8/125 m)");
    assert_eq!(q!(1_i32 kg).saturating_sub(q!(1_i32 g)).to_string(), "999 g");
    assert_eq!(q!(6_u8 m).checked_mul(q!(7_u8 N)).unwrap().to_string(), "42 N m");
    assert_eq!(q!(6_u8 m).saturating_mul(50).to_string(), "255 m");
    assert_eq!(q!(7_u8 m).checked_div(q!(2_u8 s)).unwrap().to_string(), "3 m/s");
    assert_eq!(q!(7_u8 m).checked_div(0), None);
}

#[test]
#[should_panic(expected = "the result does not fit the integer type")]
fn a_rounded_result_that_does_not_fit_panics() {
    let _ = q!(200_u8 mi).to_rounded::<u!(km)>();
}

#[test]
#[should_panic(expected = "divide by zero")]
fn saturating_division_by_zero_panics() {
    let _ = q!(1_i32 m).saturating_div(0);
}

#[test]
fn a_limit_need_not_fit_the_unit_that_it_limits() {
    assert_eq!(q!(5_i16 mm).min(q!(100_i16 m)).value(), 5);
    assert_eq!(q!(5_i16 mm).max(q!(-100_i16 m)).value(), 5);
    assert_eq!(q!(-5_i16 mm).clamp(q!(1_i16 cm), q!(100_i16 m)).value(), 10);
    assert_eq!(q!(2500_i16 mm).min(q!(2_i16 m)).value(), 2000);
}

#[test]
fn powers_and_euclidean_remainders() {
    assert_eq!(q!(-2_i8 m).powi::<7>().to_string(), "-128 m⁷");
    assert_eq!(q!(15_u8 m).powi::<2>().to_string(), "225 m²");
    assert_eq!(q!(15_u8 m).powi::<0>().to_string(), "1");
    assert_eq!(q!(-450_i32 deg).rem_euclid(q!(1_i32 rev)).value(), 270);
    assert_eq!(q!(-1_i8 m).rem_euclid(q!(-128_i8 m)).value(), 127);
}

#[test]
fn whole_floats_round_as_integers_do() {
    // Every 127th of these is a whole number of inches, which the rounded factor can miss.
    for whole in -3000..3000_i32 {
        let (integer, float) = (q!(whole cm), q!(whole cm).cast::<f64>());
        assert_eq!(float.to_floor::<Inch>(), integer.to_floor::<Inch>().cast::<f64>(), "{float}");
        assert_eq!(float.to_ceil::<Inch>(), integer.to_ceil::<Inch>().cast::<f64>(), "{float}");
        assert_eq!(float.to_truncated::<Inch>(), integer.to_truncated::<Inch>().cast::<f64>(), "{float}");

        let (integer, float) = (q!(whole in), q!(whole in).cast::<f32>());
        assert_eq!(float.to_rounded::<u!(cm)>(), integer.to_rounded::<u!(cm)>().cast::<f32>(), "{float}");

        let (integer, float) = (q!(whole degF), q!(whole degF).cast::<f64>());
        assert_eq!(float.to_floor::<Celsius>(), integer.to_floor::<Celsius>().cast::<f64>(), "{float}");
        assert_eq!(float.to_ceil::<Celsius>(), integer.to_ceil::<Celsius>().cast::<f64>(), "{float}");
    }
}

#[test]
fn floats_with_no_fraction_to_round_pass_through() {
    assert!(q!((f64::NAN) m).to_rounded::<u!(km)>().is_nan());
    assert_eq!(q!((f64::NEG_INFINITY) m).to_floor::<u!(km)>().value(), f64::NEG_INFINITY);
    assert_eq!(q!(1e300 m).to_ceil::<Metre>().value(), 1e300);
    assert_eq!(q!(-0.2 m).to_ceil::<Metre>().to_string(), "0 m");
}
