use units::prelude::*;

fn main() {
    let _ = q!(3725 s).in_parts::<(Hour, Metre)>();
    let _ = q!(3725 s).in_parts::<(Foot, Inch)>();
    let _ = q!(3725 s).in_parts::<(Minute, Hour)>();
    let _ = q!(2 m).in_parts::<(Metre, Inch)>();
    let _ = q!(3725 s).in_parts::<Hour>();
}
