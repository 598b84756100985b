use nalgebra::{Matrix2, Vector2};
use units::prelude::*;
use units::state::{Covariance, Dual, Matrix, Rate, State};

use crate::{START, Track, step};

#[test]
fn a_rate_is_per_second_and_any_unit_of_time_scales_it() {
    let rate = Rate::<Track>::zeros().with(Track::POSITION, q!(36 km/h)).with(Track::VELOCITY, q!(-2 m/s2));
    assert_eq!(rate.to_nalgebra(), Vector2::new(10.0, -2.0));
    assert_eq!(rate.get(Track::VELOCITY).to_string(), "-2 m/s²");
    assert_eq!(rate * q!(1 min), Track { position: q!(600 m), velocity: q!(-120 m/s) });
    assert_eq!((rate + rate * 3.0) * q!(250_f32 ms), rate * q!(1 s));
    assert_ne!(rate, Rate::default());
}

#[test]
fn a_rate_has_a_rate() {
    let jerk = Rate::<Rate<Track>>::zeros().with(Track::VELOCITY, q!(3 m/s3));
    assert_eq!((jerk * q!(2 s) * q!(1 s)).velocity, q!(6 m/s));
}

#[test]
fn dynamics_times_a_time_step_give_a_transition() {
    let dynamics = Matrix::<Rate<Track>, Track>::zeros().with(Track::POSITION, Track::VELOCITY, 1.0);
    assert_eq!((dynamics * START).get(Track::POSITION), START.velocity);
    assert_eq!(Matrix::identity() + dynamics * q!(500 ms), step());
}

#[test]
fn a_noise_density_times_a_time_step_is_a_covariance() {
    let density = Matrix::<Rate<Track>, Dual<Track>>::zeros().with(Track::VELOCITY, Track::VELOCITY, q!(4 m2/s3));
    let noise: Covariance<Track> = density * q!(250 ms);
    assert_eq!(noise.to_nalgebra(), Matrix2::new(0.0, 0.0, 0.0, 1.0));
}
