//! 1500 m is no whole number of kilometres.

use units::prelude::*;

fn main() {
    let _ = q!(1500_i32 m).to::<u!(km)>();
}
