use units::prelude::*;

fn main() {
    let _ = q!(1.23 +- -0.04 m);
    let _ = q!("1.23 ± -0.04 m");
}
