use units::quantities::{Length, Velocity};
use units::state::{Matrix, State};

#[derive(Clone, Copy, State)]
struct Track {
    position: Length,
    velocity: Velocity,
}

#[derive(Clone, Copy, State)]
struct Fix {
    height: Length<f32>,
}

fn main() {
    let _ = Matrix::<Fix, Track>::zeros().with(Fix::HEIGHT, Track::POSITION, 1.0);
}
