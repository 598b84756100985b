//! A Kalman filter of 15 states: the errors of an inertial navigator, with fixes of the position and the velocity.

use std::hint::black_box;

use nalgebra::{Matrix3, Matrix6, SMatrix, Vector3, Vector6};
use units::prelude::*;
use units::quantities::{Acceleration, Angle, AngularVelocity, Length, Time, Velocity};
use units::state::{Covariance, Matrix, State};

#[derive(Clone, Copy, State)]
struct Errors {
    position: Length<Vector3<f64>>,
    velocity: Velocity<Vector3<f64>>,
    attitude: Angle<Vector3<f64>>,
    force_bias: Acceleration<Vector3<f64>>,
    gyro_bias: AngularVelocity<Vector3<f64>>,
}

#[derive(Clone, Copy, State)]
struct Fix {
    position: Length<Vector3<f64>>,
    velocity: Velocity<Vector3<f64>>,
}

struct Filter {
    x: Errors,
    p: Covariance<Errors>,
    q: Covariance<Errors>,
    r: Covariance<Fix>,
}

#[inline(never)]
fn predict_and_update(
    filter: &mut Filter,
    dt: Time,
    rotation: Matrix3<f64>,
    force: Acceleration<Vector3<f64>>,
    fix: Fix,
) {
    let f = Matrix::<Errors, Errors>::identity()
        .with(Errors::POSITION, Errors::VELOCITY, Matrix3::identity() * dt)
        .with(Errors::VELOCITY, Errors::ATTITUDE, force.map(|force| -force.cross_matrix()) * dt / q!(1 rad))
        .with(Errors::VELOCITY, Errors::FORCE_BIAS, -rotation * dt)
        .with(Errors::ATTITUDE, Errors::GYRO_BIAS, -rotation * dt);
    let x = f * filter.x;
    let p = f * filter.p * f.transpose() + filter.q;

    let h = Matrix::<Fix, Errors>::zeros().with(Fix::POSITION, Errors::POSITION, Matrix3::identity()).with(
        Fix::VELOCITY,
        Errors::VELOCITY,
        Matrix3::identity(),
    );
    let k = (h * p * h.transpose() + filter.r).cholesky().unwrap().solve(h * p).transpose();
    let kept = Matrix::identity() - k * h;
    filter.x = x + k * (fix - h * x);
    filter.p = kept * p * kept.transpose() + k * filter.r * k.transpose();
}

fn main() {
    let mut filter = Filter {
        x: Errors::zeros(),
        p: Matrix::from_nalgebra(SMatrix::identity()),
        q: Matrix::from_nalgebra(SMatrix::<f64, 15, 15>::identity() * 0.01),
        r: Matrix::from_nalgebra(Matrix6::identity()),
    };
    for time in 0..100 {
        let (dt, rotation, force) = black_box((q!(0.1 s), Matrix3::identity(), q!((Vector3::new(0.1, 0.2, 9.8)) m/s2)));
        let fix = black_box(Fix::from_nalgebra(Vector6::new(f64::from(time), 2.0, 3.0, 10.0, 0.0, 0.0)));
        predict_and_update(black_box(&mut filter), dt, rotation, force, fix);
    }
    println!("{:?} {:?}", filter.x.to_nalgebra(), filter.p.to_nalgebra());
}
