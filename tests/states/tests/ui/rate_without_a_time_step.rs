use units::quantities::{Length, Velocity};
use units::state::{Rate, State};

#[derive(Clone, Copy, State)]
struct Track {
    position: Length,
    velocity: Velocity,
}

fn advance(track: Track, rate: Rate<Track>) -> Track {
    track + rate
}

fn main() {}
