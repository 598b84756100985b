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

fn observe(sensor: Matrix<Fix, Track>, step: Matrix<Track, Track>) -> Matrix<Fix, Track> {
    step * sensor
}

fn main() {}
