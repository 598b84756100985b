//! Only a gain moves a level.

use units::prelude::*;

fn main() {
    let mut power = q!(2 mW);
    let _ = power + q!(3 dBm);
    power += q!(3 dBm);
}
