use units::prelude::*;

units! {
    aa(first) = 2 m;
    aa = 3 m;
    bb(first) = 4 m;
    base cc(width): Width;
    base dd: Width;
    kind Rate = 1/s;
    kind Rate = 2/s;
    system FIRST;
    system SECOND;
}

// No use adds an error.
fn main() {
    let _ = q!(1 aa) + q!(1 bb) + q!(1 m);
    let _ = q!(1 cc) + q!(1 dd);
}
