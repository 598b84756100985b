use units::quantities::Mass;
use units::state::{Matrix, State};

#[derive(Clone, Copy, State)]
struct Oven {
    is_open: bool,
    load: Mass,
}

fn main() {
    let step = Matrix::<Oven, Oven>::identity();
    let _ = step * (Oven::zeros() + Oven::zeros() * 2.0);
}
