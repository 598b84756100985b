//! Checked arithmetic refuses what its operator refuses.

use units::prelude::*;

fn main() {
    let _ = q!(1_i32 rad).checked_add(q!(1_i32 deg));
}
