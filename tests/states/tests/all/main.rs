//! States and matrices of mixed units, as a downstream crate uses them.

mod blocks;
mod examples;
mod matrices;
mod other_units;
mod printing;
mod rates;
mod vectors;

use units::prelude::*;
use units::quantities::{Length, Velocity};
use units::state::{Covariance, Matrix, State};

#[derive(Clone, Copy, Debug, PartialEq, State)]
struct Track {
    position: Length,
    velocity: Velocity,
}

#[derive(Clone, Copy, Debug, PartialEq, State)]
struct Fix {
    height: Quantity<Foot>,
}

const START: Track = Track { position: q!(3 m), velocity: q!(10 m/s) };

/// Half a second at a constant velocity.
fn step() -> Matrix<Track, Track> {
    Matrix::identity().with(Track::POSITION, Track::VELOCITY, q!(500 ms))
}

fn prior() -> Covariance<Track> {
    Covariance::from_deviations(Track { position: q!(2 m), velocity: q!(1 m/s) })
}

#[track_caller]
fn assert_near(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1e-13 * expected.abs(), "found {found}, expected {expected}");
}
