use units::prelude::*;

fn main() {
    let _ = q!(5_i32 V).div_to::<u!(mW)>(q!(10_i32 ohm));
}
