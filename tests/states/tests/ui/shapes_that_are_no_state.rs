use units::quantities::{Length, Velocity};
use units::state::State;

#[derive(Clone, Copy, State)]
struct Pair(Length, Velocity);

#[derive(Clone, Copy, State)]
enum Mode {
    Still,
}

#[derive(Clone, Copy, State)]
struct Empty {}

#[derive(Clone, Copy, State)]
struct Track<T> {
    position: Length<T>,
}

fn main() {}
