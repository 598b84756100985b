//! A point moves by a difference.

use units::prelude::*;

fn main() {
    let mut oven = q!(180 degC);
    oven += q!(20 degC);
}
