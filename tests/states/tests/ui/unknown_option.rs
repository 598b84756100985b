use units::quantities::Length;
use units::state::State;

#[derive(Clone, Copy, State)]
#[state(rename = "track")]
struct Track {
    position: Length,
}

fn main() {}
