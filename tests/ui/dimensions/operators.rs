use units::prelude::*;

fn main() {
    let _ = q!(1 m) + q!(1 s);
    let _ = q!(1 m) - q!(1 kg);
    let _ = q!(1 m) % q!(1 A);
    let _ = &q!(1 km) + q!(1 s);
    let _ = q!(1 km) - &q!(1 kg);
    let _ = &q!(1 km) + &q!(1 A);
    let mut length = q!(1 cm);
    length += q!(1 s);
    length -= q!(1 kg);
}
