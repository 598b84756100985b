//! One over an integer is not an integer.

use units::prelude::*;

fn main() {
    let _ = q!(2_i32 s).powi::<-1>();
}
