use nalgebra::Vector2;
use units::prelude::*;
use units::state::{Covariance, Dual, Matrix, Rate, State};

use crate::{Fix, Track, prior, step};

#[track_caller]
fn assert_lines(found: &str, expected: &[&str]) {
    assert_eq!(found.split('\n').collect::<Vec<_>>(), expected);
}

#[test]
fn an_entry_is_in_the_product_of_the_units_of_its_row_and_its_column() {
    assert_lines(
        &(step() * prior() * step().transpose()).to_string(),
        &[
            "               position  velocity",
            "                      m       m/s",
            "position  m        4.25       0.5",
            "velocity  m/s       0.5         1",
        ],
    );
    assert_lines(
        &format!("{:.1e}", Matrix::<Fix, Track>::zeros().with(Fix::HEIGHT, Track::VELOCITY, q!(1234 ft*s/m))),
        &["            position  velocity", "                 1/m       s/m", "height  ft     0.0e0     1.2e3"],
    );
}

#[derive(Clone, Copy, State)]
struct Probe {
    at: Quantity<u!(um), Vector2<f64>>,
    bias: Quantity<Celsius>,
    gain: Quantity<One>,
}

#[test]
fn components_are_numbered_and_columns_grow_with_the_numbers() {
    let deviations = Probe { at: q!((Vector2::new(1000.0, 2.0)) um), bias: q!(3 K).to(), gain: 0.5.into() };
    assert_lines(
        &format!("{:?}", Covariance::from_deviations(deviations)),
        &[
            "",
            "              at[0]    at[1]     bias     gain",
            "                 µm       µm      Δ°C        1",
            "at[0]  µm   1000000        0        0        0",
            "at[1]  µm         0        4        0        0",
            "bias   Δ°C        0        0        9        0",
            "gain   1          0        0        0     0.25",
        ],
    );
    assert!(format!("{:#}", Covariance::from_deviations(deviations)).is_ascii());
}

#[test]
fn rates_and_duals_show_their_own_units() {
    let rate = Rate::<Track>::zeros().with(Track::VELOCITY, q!(-2 m/s2));
    assert_eq!(format!("{rate:?}"), "Rate {position: 0 m/s, velocity: -2 m/s²}");
    let dual = Dual::<Track>::zeros().with(Track::VELOCITY, q!(2 s/m));
    assert_eq!(format!("{dual:.1?}"), "Dual {position: 0.0 1/m, velocity: 2.0 s/m}");
}
