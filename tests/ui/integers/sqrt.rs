//! Roots are for floats.

use units::prelude::*;

fn main() {
    let _ = q!(9_i32 m2).sqrt();
}
