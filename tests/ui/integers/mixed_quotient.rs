//! 1 km / 500 m must never be 0.

use units::prelude::*;

fn main() {
    let _ = q!(1_i32 km) / q!(500_i32 m);
}
