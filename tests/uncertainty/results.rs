//! Averaging, sorting and reporting measurements.

use units::Level;
use units::prelude::*;
use units::uncertainty::Uncertain;

use crate::{assert_near, figures, measured};

#[test]
fn a_weighted_mean_weighs_by_inverse_variance() {
    // The weights are 1 and 1/4.
    for scale in [1.0, 1e200, 1e-200] {
        let both = [measured::<Metre>(10.0, scale), measured(12.0, 2.0 * scale)];
        let (nominal, uncertainty) = figures(Quantity::weighted_mean(&both).unwrap().as_value());
        assert_near(nominal, 10.4, 1e-15);
        assert_near(uncertainty, scale * 0.8_f64.sqrt(), 1e-15);
    }
    let reading = q!(20 +- 0.5 degC);
    assert_eq!(Point::weighted_mean([&reading, &reading]), Some(reading.clone()));
    let useless = Point::new(Uncertain::new(90.0, f64::INFINITY));
    assert_eq!(Point::weighted_mean([&reading, &useless]), Some(reading.clone()));
    assert_eq!(Point::weighted_mean([&useless]), None);
    assert_eq!(Point::weighted_mean([reading, q!(21 +- 0 degC)]), None);
    assert_eq!(Quantity::weighted_mean(Vec::<Quantity<Metre, Uncertain>>::new()), None);
}

#[test]
fn means_and_midpoints_keep_correlations() {
    let (first, second) = (q!(20 +- 0.3 degC), q!(22 +- 0.4 degC));
    let mean = Point::mean([&first, &second]).unwrap();
    assert_eq!(mean.to_string(), "(21.00 ± 0.25) °C");
    assert_near(mean.as_value().correlation(first.as_value()), 0.6, 1e-15);
    assert_eq!(first.clone().midpoint(second.to::<Fahrenheit>()).to_string(), "(21.00 ± 0.25) °C");
    assert_eq!(Point::mean([&first, &first]), Some(first));
    assert_eq!(Level::mean([q!(70 +- 3 dBSPL), q!(72 +- 4 dBSPL)]).unwrap().uncertainty(), q!(2.5 dB));
}

/// With a second method of one of these names, these paths would be ambiguous.
#[test]
fn the_paths_of_these_methods_still_serve_plain_numbers() {
    let mut plain = [q!(3 m), q!(1 m)];
    plain.sort_by(Quantity::total_cmp);
    assert_eq!(plain.into_iter().reduce(Quantity::midpoint), Quantity::mean(plain));
    assert_eq!(plain.map(Quantity::simplified)[0].to_string(), "1 m");
}

#[test]
fn measurements_sort_by_value_and_then_by_uncertainty() {
    let mut all = [q!(2 +- 0.1 m), q!(1 +- 0.2 m), q!(1 +- 0.1 m), q!(-1 +- 5 m)];
    all.sort_by(Quantity::total_cmp);
    assert_eq!(all.map(|it| figures(it.as_value())), [(-1.0, 5.0), (1.0, 0.1), (1.0, 0.2), (2.0, 0.1)]);
}

#[test]
fn the_digits_of_the_uncertainty_can_be_chosen() {
    let length = q!(1.23456 +- 0.00437 m);
    assert_eq!(length.with_digits(1).to_string(), "(1.235 ± 0.004) m");
    assert_eq!(length.with_digits(2).to_string(), length.to_string());
    assert_eq!(format!("{:#}", length.with_digits(3)), "1.23456(437) m");
    assert_eq!(format!("[{:>+24e}]", length.with_digits(1)), "[    (+1.235 ± 0.004)e0 m]");
    assert_eq!(q!(1.234 +- 0.096 degC).with_digits(1).to_string(), "(1.2 ± 0.1) °C");
    assert_eq!(format!("{:#}", q!(1234 +- 56 uV).with_digits(1)), "1230(60) uV");
    assert_eq!(q!(94.04 +- 0.52 dBSPL).with_digits(1).to_string(), "(94.0 ± 0.5) dBSPL");
    assert_eq!(Uncertain::new(1.0, 0.25).with_digits(usize::MAX).to_string().len(), 2 * 1076 + "( ± )".len());
}

#[test]
#[should_panic = "at least one digit"]
fn no_digits_at_all_are_refused() {
    let _ = q!(1 +- 0.1 m).with_digits(0);
}

#[test]
fn a_measurement_is_simplified_with_both_its_figures() {
    assert_eq!((q!(5 +- 0.1 V) / q!(10 kohm)).simplified().to_string(), "(500 ± 10) µA");
    assert_eq!(format!("{:#}", (q!(5 +- 0.1 V) / q!(10 kohm)).simplified()), "500(10) uA");
    assert_eq!(q!(2 +- 0.01 kWh).simplified().to_string(), "(7.200 ± 0.036) MJ");
    assert_eq!(q!(0 +- 0.003 V).simplified().to_string(), "(0.0 ± 3.0) mV");
    assert_eq!(q!(1.1 +- 0 h).simplified().to_string(), "(3960 ± 0) s");
    assert_eq!(measured::<Volt>(0.002, f64::INFINITY).simplified().to_string(), "(2.0 ± inf) mV");
    assert_eq!(measured::<Volt>(f64::NAN, 1.0).simplified().to_string(), "(NaN ± NaN) V");
}

#[test]
fn a_detached_state_gives_the_same_recurrence() {
    let (mut whole, mut detached) = (Uncertain::exact(0.0), Uncertain::exact(0.0));
    for _ in 0..200 {
        let reading = Uncertain::new(1.0, 0.5);
        whole = whole * 0.9 + &reading * 0.1;
        detached = (detached * 0.9 + reading * 0.1).detached();
    }
    // The variance settles where v = 0.81 v + 0.01 × 0.25.
    for result in [&whole, &detached] {
        assert_near(result.uncertainty(), (0.0025_f64 / 0.19).sqrt(), 1e-13);
    }
    assert_eq!(whole.correlation(&detached), 0.0);
}
