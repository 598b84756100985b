use units::prelude::*;

fn main() {
    let mut level = q!(10 dBm);
    let _ = level * 2.0;
    let _ = 2.0_f64 * level;
    let _ = level / q!(1 Hz);
    let _ = q!(1 s) * level;
    level *= 2.0;
}
