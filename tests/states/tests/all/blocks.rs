//! Fields that are vectors.

use nalgebra::{Matrix2x3, Matrix6, RowVector3, Vector2, Vector3};
use units::prelude::*;
use units::quantities::{Length, Mass, Velocity};
use units::state::{Covariance, Matrix, Rate, State};

#[derive(Clone, Copy, Debug, PartialEq, State)]
struct Body {
    at: Length<Vector2<f64>>,
    mass: Mass,
    speed: Velocity<Vector3<f64>>,
}

fn body() -> Body {
    Body { at: q!((Vector2::new(1.0, 2.0)) m), mass: q!(3 kg), speed: q!((Vector3::new(4.0, 5.0, 6.0)) m/s) }
}

#[test]
fn each_shape_of_block_lands_in_its_rows_and_columns() {
    let wide = Matrix2x3::new(1.0, 2.0, 3.0, 4.0, 5.0, 6.0);
    let matrix = Matrix::<Body, Body>::zeros()
        .with(Body::AT, Body::SPEED, q!(wide min))
        .with(Body::AT, Body::MASS, q!((Vector2::new(7.0, 8.0)) m/kg))
        .with(Body::MASS, Body::SPEED, q!((RowVector3::new(9.0, 10.0, 11.0)) kg*s/m))
        .with(Body::SPEED, Body::SPEED, nalgebra::Matrix3::identity() * 2.0);
    let expected = Matrix6::from_fn(|row, column| {
        [
            [0.0, 0.0, 7.0, 60.0, 120.0, 180.0],
            [0.0, 0.0, 8.0, 240.0, 300.0, 360.0],
            [0.0, 0.0, 0.0, 9.0, 10.0, 11.0],
            [0.0, 0.0, 0.0, 2.0, 0.0, 0.0],
            [0.0, 0.0, 0.0, 0.0, 2.0, 0.0],
            [0.0, 0.0, 0.0, 0.0, 0.0, 2.0],
        ][row][column]
    });
    assert_eq!(matrix.to_nalgebra(), expected);
    assert_eq!(matrix.get(Body::AT, Body::SPEED), q!((wide * 60.0) s));
    assert_eq!(matrix.transpose().get(Body::SPEED, Body::AT), q!((wide.transpose() * 60.0) s));
    assert_eq!((matrix * body()).mass, q!(152 kg));
}

#[test]
fn deviations_and_rates_hold_vectors_too() {
    let covariance = Covariance::from_deviations(body());
    assert_eq!(covariance.get(Body::AT, Body::AT), q!((nalgebra::Matrix2::new(1.0, 0.0, 0.0, 4.0)) m2));
    assert_eq!(covariance.deviations(), body());

    let rate = Rate::<Body>::zeros().with(Body::SPEED, q!((Vector3::new(0.0, 0.0, -1000.0)) cm/s2));
    assert_eq!(rate.get(Body::SPEED).z(), q!(-10 m/s2));
    assert_eq!((body() + rate * q!(2 s)).speed.components(), [q!(4 m/s), q!(5 m/s), q!(-14 m/s)]);
}
