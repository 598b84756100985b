use units::prelude::*;

units! {
    fps(frame_rate) = 1/s;
    fpm: FrameRate = 1/min;
}

// No use adds an error.
fn main() {
    let _ = q!(1 fpm) + q!(1 fps);
}
