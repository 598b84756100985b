//! The filter of `inertial_typed.rs`, on bare matrices.

use std::hint::black_box;

use nalgebra::{Matrix3, Matrix6, SMatrix, SVector, Vector3, Vector6};

type Matrix15 = SMatrix<f64, 15, 15>;

struct Filter {
    x: SVector<f64, 15>,
    p: Matrix15,
    q: Matrix15,
    r: Matrix6<f64>,
}

#[inline(never)]
fn predict_and_update(filter: &mut Filter, dt: f64, rotation: Matrix3<f64>, force: Vector3<f64>, fix: Vector6<f64>) {
    let mut f = Matrix15::identity();
    f.fixed_view_mut::<3, 3>(0, 3).copy_from(&(Matrix3::identity() * dt));
    f.fixed_view_mut::<3, 3>(3, 6).copy_from(&(-force.cross_matrix() * dt));
    f.fixed_view_mut::<3, 3>(3, 9).copy_from(&(-rotation * dt));
    f.fixed_view_mut::<3, 3>(6, 12).copy_from(&(-rotation * dt));
    let x = f * filter.x;
    let p = f * filter.p * f.transpose() + filter.q;

    let mut h = SMatrix::<f64, 6, 15>::zeros();
    h.fixed_view_mut::<3, 3>(0, 0).copy_from(&Matrix3::identity());
    h.fixed_view_mut::<3, 3>(3, 3).copy_from(&Matrix3::identity());
    let k = (h * p * h.transpose() + filter.r).cholesky().unwrap().solve(&(h * p)).transpose();
    let kept = Matrix15::identity() - k * h;
    filter.x = x + k * (fix - h * x);
    filter.p = kept * p * kept.transpose() + k * filter.r * k.transpose();
}

fn main() {
    let mut filter =
        Filter { x: SVector::zeros(), p: Matrix15::identity(), q: Matrix15::identity() * 0.01, r: Matrix6::identity() };
    for time in 0..100 {
        let (dt, rotation, force) = black_box((0.1, Matrix3::identity(), Vector3::new(0.1, 0.2, 9.8)));
        let fix = black_box(Vector6::new(f64::from(time), 2.0, 3.0, 10.0, 0.0, 0.0));
        predict_and_update(black_box(&mut filter), dt, rotation, force, fix);
    }
    println!("{:?} {:?}", filter.x, filter.p);
}
