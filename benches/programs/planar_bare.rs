//! The filter of `planar_typed.rs`, on bare matrices.

use std::hint::black_box;

use nalgebra::{Matrix2, Matrix2x4, Matrix4, Vector2, Vector4};

struct Filter {
    x: Vector4<f64>,
    p: Matrix4<f64>,
    q: Matrix4<f64>,
    r: Matrix2<f64>,
}

#[inline(never)]
fn predict_and_update(filter: &mut Filter, dt: f64, fix: Vector2<f64>) {
    let mut f = Matrix4::identity();
    f[(0, 2)] = dt;
    f[(1, 3)] = dt;
    let x = f * filter.x;
    let p = f * filter.p * f.transpose() + filter.q;

    let mut h = Matrix2x4::zeros();
    h[(0, 0)] = 1.0;
    h[(1, 1)] = 1.0;
    let k = p * h.transpose() * (h * p * h.transpose() + filter.r).try_inverse().unwrap();
    filter.x = x + k * (fix - h * x);
    filter.p = (Matrix4::identity() - k * h) * p;
}

fn main() {
    let mut filter =
        Filter { x: Vector4::zeros(), p: Matrix4::identity(), q: Matrix4::identity() * 0.01, r: Matrix2::identity() };
    for time in 0..100 {
        predict_and_update(black_box(&mut filter), black_box(0.1), black_box(Vector2::new(f64::from(time), 2.0)));
    }
    println!("{:?} {:?}", filter.x, filter.p);
}
