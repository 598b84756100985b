//! A Kalman filter of 4 states: a constant velocity in a plane, with fixes of the position.

use std::hint::black_box;

use nalgebra::{Matrix2, Matrix4};
use units::prelude::*;
use units::quantities::{Length, Time, Velocity};
use units::state::{Covariance, Matrix, State};

#[derive(Clone, Copy, State)]
struct Track {
    x: Length,
    y: Length,
    x_speed: Velocity,
    y_speed: Velocity,
}

#[derive(Clone, Copy, State)]
struct Fix {
    x: Length,
    y: Length,
}

struct Filter {
    x: Track,
    p: Covariance<Track>,
    q: Covariance<Track>,
    r: Covariance<Fix>,
}

#[inline(never)]
fn predict_and_update(filter: &mut Filter, dt: Time, fix: Fix) {
    let f = Matrix::<Track, Track>::identity().with(Track::X, Track::X_SPEED, dt).with(Track::Y, Track::Y_SPEED, dt);
    let x = f * filter.x;
    let p = f * filter.p * f.transpose() + filter.q;

    let h = Matrix::<Fix, Track>::zeros().with(Fix::X, Track::X, 1.0).with(Fix::Y, Track::Y, 1.0);
    let k = p * h.transpose() * (h * p * h.transpose() + filter.r).try_inverse().unwrap();
    filter.x = x + k * (fix - h * x);
    filter.p = (Matrix::identity() - k * h) * p;
}

fn main() {
    let mut filter = Filter {
        x: Track::zeros(),
        p: Matrix::from_nalgebra(Matrix4::identity()),
        q: Matrix::from_nalgebra(Matrix4::identity() * 0.01),
        r: Matrix::from_nalgebra(Matrix2::identity()),
    };
    for time in 0..100 {
        let time = f64::from(time);
        predict_and_update(black_box(&mut filter), black_box(q!(0.1 s)), black_box(Fix { x: q!(time m), y: q!(2 m) }));
    }
    println!("{:?} {:?}", filter.x.to_nalgebra(), filter.p.to_nalgebra());
}
