use units::prelude::*;

fn main() {
    let mut angle = q!(370 deg);
    angle %= q!(1 m);
    let mut length = q!(5_i32 m);
    length %= q!(30_i32 cm);
}
