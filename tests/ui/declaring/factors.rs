use units::prelude::*;

units! {
    nothing = 0 m, prefixes si;
    backwards = -2 m, also reversed;
    thousand = 1,000 m;
    half = 0,5 m;
}

// No use adds an error.
fn main() {
    let _ = q!(1 knothing) + q!(1 reversed) + q!(1 thousand) + q!(1 half);
}
