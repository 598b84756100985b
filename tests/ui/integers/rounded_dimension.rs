//! Rounding allows any factor, but not another dimension.

use units::prelude::*;

fn main() {
    let _ = q!(1_i32 m).to_rounded::<Second>();
}
