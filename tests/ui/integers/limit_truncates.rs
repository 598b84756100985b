//! The lesser of these is no whole number of kilometres.

use units::prelude::*;

fn main() {
    let _ = q!(1_i32 km).min(q!(500_i32 m));
}
