use units::quantities::{Length, Velocity};
use units::state::{Covariance, Matrix, State};

#[derive(Clone, Copy, State)]
struct Track {
    position: Length,
    velocity: Velocity,
}

#[derive(Clone, Copy, State)]
struct Fix {
    height: Length,
}

fn gain(p: Covariance<Track>, h: Matrix<Fix, Track>, s: Covariance<Fix>) {
    let _ = s.cholesky().unwrap().solve(p * h.transpose());
}

fn main() {}
