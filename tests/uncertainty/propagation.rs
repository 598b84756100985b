//! Operators, conversions and the singular places, against derivatives worked out by hand.

use units::prelude::*;
use units::uncertainty::Uncertain;

use crate::{assert_near, figures, measured};

#[test]
fn a_measurement_is_correlated_with_itself_and_no_other() {
    let (x, y) = (measured::<Metre>(10.0, 3.0), measured::<Metre>(10.0, 4.0));
    assert_eq!(figures((&x - &x).as_value()), (0.0, 0.0));
    assert_eq!(figures((&x / &x).as_value()), (1.0, 0.0));
    assert_eq!(figures((&x * &x).as_value()), (100.0, 60.0));
    assert_eq!(figures((&x - &y).as_value()), (0.0, 5.0));
    assert_eq!(&x + &y - &y, x);
    assert_eq!((x.correlation(&y), x.correlation(&-&x), (&x + &y).correlation(&x)), (0.0, -1.0, 0.6));
    assert!(x.correlation(&measured::<Metre>(1.0, 0.0)).is_nan());
}

#[test]
fn measurements_from_other_threads_are_independent() {
    let [x, y] = [3.0, 4.0].map(|size| std::thread::spawn(move || Uncertain::new(1.0, size)).join().unwrap());
    assert_eq!((x + y).uncertainty(), 5.0);
}

#[test]
fn exact_operands_and_bare_numbers_mix_with_measurements() {
    let (x, k) = (measured::<Metre>(4.0, 0.5), Uncertain::new(2.0, 0.25));
    assert_eq!(figures((2.0 * &x * 3.0 / 2.0).as_value()), (12.0, 1.5));
    assert_eq!(figures(&(8.0 / &x).value_in::<u!(1 / m)>()), (2.0, 0.25));
    assert_eq!(figures(&(q!(8 m2) / &x * q!(2 s)).value_in::<u!(m * s)>()), (4.0, 0.5));
    assert_eq!(figures(&(&x - q!(50 cm).map(Uncertain::exact)).value_in::<Metre>()), (3.5, 0.5));
    assert_eq!(figures((&k * q!(4 m)).as_value()), (8.0, 1.0));
    assert_eq!(figures((q!(4 m) * &k).as_value()), (8.0, 1.0));
    assert_eq!(&k * &x / &k, x);
    assert_eq!(figures(&(1.0 - measured::<Percent>(25.0, 50.0) + 2.0).value_in::<One>()), (2.75, 0.5));

    let mut total = x.clone();
    total += &x;
    total -= measured::<u!(cm)>(100.0, 0.0);
    total *= 2.0;
    assert_eq!(figures(total.as_value()), (14.0, 2.0));
    assert_eq!(figures(&(Uncertain::new(7.0, 3.0) % Uncertain::new(3.0, 2.0))), (1.0, 5.0));
}

#[test]
fn the_feature_leaves_inference_for_plain_quantities_as_it_is() {
    let mut total = units::quantities::Length::ZERO;
    total += q!(1 m);
    assert_eq!(units::quantities::Length::ZERO + total, q!(1 m));
}

#[test]
fn the_zero_of_a_scale_moves_only_the_nominal_value() {
    let room = Point::<Celsius, _>::new(Uncertain::new(20.0, 0.5));
    assert_eq!(figures(&room.clone().value_in::<Fahrenheit>()), (68.0, 0.9));
    assert_eq!(figures(room.clone().absolute::<Kelvin>().as_value()), (293.15, 0.5));
    assert_eq!(figures((&room - &room).as_value()), (0.0, 0.0));
    assert_eq!(
        figures((&room + measured::<Kelvin>(5.0, 0.0) - q!(10 degC).map(Uncertain::exact)).as_value()),
        (15.0, 0.5)
    );
    assert_eq!((room.nominal(), room.uncertainty().to_string()), (q!(20 degC), "0.5 Δ°C".into()));
}

#[test]
fn order_follows_the_nominal_value_and_equality_the_measurement() {
    let (x, again) = (measured::<Metre>(1.0, 0.5), measured::<Metre>(1.0, 0.5));
    assert!(x < measured::<u!(cm)>(101.0, 90.0) && x > measured::<Foot>(3.0, 0.0));
    assert_eq!(x, x.clone().to::<u!(cm)>());
    assert_eq!((x == again, x.partial_cmp(&again)), (false, None));
    assert_eq!(Uncertain::new(2.0, 0.0), Uncertain::exact(2.0));
}

#[test]
fn an_exact_number_stays_exact_where_the_slope_is_not_finite() {
    let x = Uncertain::new(2.0, 0.1);
    assert_eq!(figures(&Uncertain::new(0.0, 0.0).sqrt()), (0.0, 0.0));
    assert_eq!(figures(&(&x - &x).sqrt()), (0.0, 0.0));
    assert_eq!(figures(&Uncertain::exact(1.0).acos()), (0.0, 0.0));
    assert_eq!(figures(&(-&x).powf(2.0)), (4.0, 0.4));
    assert_eq!(figures(&Uncertain::exact(0.0).powf(&x)), (0.0, 0.0));
}

#[test]
fn a_singular_place_shows_in_the_uncertainty() {
    let zero = || Uncertain::new(0.0, 0.1);
    assert_eq!(figures(&zero().sqrt()), (0.0, f64::INFINITY));
    assert_eq!(figures(&zero().abs()), (0.0, 0.1));
    assert_eq!(figures(&zero().powi(0)), (1.0, 0.0));
    assert_eq!(figures(&zero().powi(1)), (0.0, 0.1));
    assert_eq!(figures(&zero().powf(0.0)), (1.0, 0.0));
    assert_eq!(figures(&zero().powi(2)), (0.0, 0.0));
    assert!(zero().hypot(zero()).uncertainty().is_nan());
    assert!(zero().sqrt().powi(2).uncertainty().is_nan());
    assert!(Uncertain::new(-1.0, 0.1).ln().uncertainty().is_nan());
    assert_near(measured::<u!(m3)>(-8.0, 1.2).pow::<1, 3>().uncertainty().value(), 0.1, 1e-15);
}

#[test]
fn no_square_overflows_or_vanishes() {
    for size in [1e-200, 1e200] {
        assert_near(
            (Uncertain::new(0.0, 3.0 * size) + Uncertain::new(0.0, 4.0 * size)).uncertainty(),
            5.0 * size,
            1e-15,
        );
    }
}

#[test]
fn a_negative_or_nan_uncertainty_is_refused() {
    let refusal = |uncertainty| Uncertain::try_new(1.0, uncertainty).unwrap_err().to_string();
    assert_eq!(refusal(-0.1), "an uncertainty cannot be negative, but this is -0.1");
    assert_eq!(refusal(f64::NAN), "an uncertainty cannot be NaN");
    assert!(std::panic::catch_unwind(|| Uncertain::new(1.0, -0.1)).is_err());
}
