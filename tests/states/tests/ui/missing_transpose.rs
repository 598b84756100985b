use units::quantities::{Length, Velocity};
use units::state::{Covariance, Matrix, State};

#[derive(Clone, Copy, State)]
struct Track {
    position: Length,
    velocity: Velocity,
}

fn predict(step: Matrix<Track, Track>, p: Covariance<Track>) -> Covariance<Track> {
    step * p * step
}

fn main() {}
