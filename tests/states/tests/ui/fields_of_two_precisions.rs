use units::quantities::{Length, Velocity};
use units::state::State;

#[derive(Clone, Copy, State)]
struct Track {
    position: Length,
    velocity: Velocity<f32>,
}

fn main() {}
