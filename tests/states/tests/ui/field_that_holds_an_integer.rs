use units::quantities::Mass;
use units::state::State;

#[derive(Clone, Copy, State)]
struct Oven {
    load: Mass<i32>,
}

fn main() {}
