use units::quantities::{Length, Velocity};
use units::state::{Matrix, State};

#[derive(Clone, Copy, State)]
struct Track {
    position: Length,
    velocity: Velocity,
}

#[derive(Clone, Copy, State)]
struct Fix {
    height: Length,
}

fn observe(sensor: Matrix<Fix, Track>, fix: Fix) -> Fix {
    sensor * fix
}

fn main() {}
