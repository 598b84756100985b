//! No unit divides both a radian and a degree.

use units::prelude::*;

fn main() {
    let _ = q!(1_i32 rad) + q!(1_i32 deg);
}
