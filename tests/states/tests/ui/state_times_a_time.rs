use units::prelude::*;
use units::quantities::{Length, Velocity};
use units::state::State;

#[derive(Clone, Copy, State)]
struct Track {
    position: Length,
    velocity: Velocity,
}

fn main() {
    let _ = Track::zeros() * q!(1 s);
}
