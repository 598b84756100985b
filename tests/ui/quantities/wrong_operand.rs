use units::prelude::*;

fn main() {
    let _ = q!(1 m) == 1.0;
    let _ = q!(1 m) * 2;
    let _ = q!(1 m) / q!(1_f32 s);
    let mut length = q!(1 m);
    length *= q!(2 m);
    length /= q!(2 s);
    let _ = q!(1 kW) * std::time::Duration::from_secs(1);
}
