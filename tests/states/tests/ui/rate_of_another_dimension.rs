use units::prelude::*;
use units::quantities::{Length, Velocity};
use units::state::{Rate, State};

#[derive(Clone, Copy, State)]
struct Track {
    position: Length,
    velocity: Velocity,
}

fn main() {
    let _ = Rate::<Track>::zeros().with(Track::VELOCITY, q!(-2 m/s));
}
