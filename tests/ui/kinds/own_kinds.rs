use units::prelude::*;

units! {
    kind Ticks = 1/s;
    tick: Ticks = 1/s;
    burst = 8 tick;
    fps: units::si::Frequency = 1/s;
}

fn main() {
    let _ = q!(60 fps) + q!(1 Bq);
    let _ = q!(1 tick) + q!(1 Hz);
    let _ = q!(1 burst) + q!(1 fps);
}
