//! `*=` and `/=` keep the unit.

use units::prelude::*;

fn main() {
    let mut load = q!(8 kW);
    load *= q!(2 m);
    load *= 2;
    let mut count = q!(8_i32 kW);
    count *= q!(50_i32 %);
}
