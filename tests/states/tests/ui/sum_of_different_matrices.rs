use units::quantities::{Length, Velocity};
use units::state::{Covariance, Matrix, State};

#[derive(Clone, Copy, State)]
struct Track {
    position: Length,
    velocity: Velocity,
}

fn inflate(p: Covariance<Track>, step: Matrix<Track, Track>) -> Covariance<Track> {
    p + step
}

fn main() {}
