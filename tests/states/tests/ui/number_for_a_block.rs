use nalgebra::Vector3;
use units::prelude::*;
use units::quantities::{Length, Velocity};
use units::state::{Matrix, State};

#[derive(Clone, Copy, State)]
struct Body {
    at: Length<Vector3<f64>>,
    speed: Velocity<Vector3<f64>>,
}

fn main() {
    let _ = Matrix::<Body, Body>::identity().with(Body::AT, Body::SPEED, q!(1 s));
}
