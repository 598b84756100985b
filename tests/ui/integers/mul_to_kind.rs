use units::prelude::*;

fn main() {
    let _ = q!(2_u16 Gy).mul_to::<u!(Sv * kg)>(q!(3_u16 kg));
}
