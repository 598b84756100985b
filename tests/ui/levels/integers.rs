use units::prelude::*;

fn main() {
    let _ = q!(4_i8 dBu).to::<u!(dBV)>();
    let _ = q!(-71_i8 dBm).linear();
    let _ = q!(-71_i8 dBm) + q!(1_i8 Np);
}
