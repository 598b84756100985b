use units::quantities::{Length, Velocity};
use units::state::{Matrix, State};

#[derive(Clone, Copy, State)]
struct Track {
    position: Length,
    velocity: Velocity,
}

fn main() {
    let _ = Matrix::<Track, Track>::identity().with(Track::POSITION, Track::VELOCITY, 0.5);
}
