use units::prelude::*;

fn main() {
    let _ = q!(90 min).to_fract::<Metre>();
}
