use units::prelude::*;

units! {
    aa = 2 bb;
    bb = 3 aa;
    itself = 2 itself;
    kind Rate = beat;
    beat: Rate = 1/s;
    level = K, zero 1 level;
    long_1 = long_2; long_2 = long_3; long_3 = long_4; long_4 = long_5;
    long_5 = long_6; long_6 = long_7; long_7 = long_8; long_8 = long_1;
    after = 2 aa;
}

// No use adds an error.
fn main() {
    let _ = q!(1 aa) + q!(1 after) + q!(1 m);
    let _ = q!(1 beat).to::<Hertz>();
}
