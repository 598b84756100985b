use units::prelude::*;
use units::quantities::Mass;
use units::state::{Matrix, State};

#[derive(Clone, Copy, State)]
struct Oven {
    load: Mass,
    inside: Point<Celsius>,
}

fn main() {
    let step = Matrix::<Oven, Oven>::identity();
    let _ = step * (Oven::zeros() + Oven::zeros() * 2.0);
}
