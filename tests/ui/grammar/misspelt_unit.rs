use units::prelude::*;

fn main() {
    let _ = q!(90 kmh);
    let _ = q!(100 yrd);
    let _ = q!(2 Kg/m3);
}
