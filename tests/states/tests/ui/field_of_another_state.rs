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

fn main() {
    let _ = Matrix::<Fix, Track>::zeros().with(Track::POSITION, Track::POSITION, 1.0);
}
