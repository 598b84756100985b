//! A length cannot be taken from a temperature.

use units::prelude::*;

fn main() {
    let _ = q!(20_i32 degC).checked_sub(q!(1_i32 m));
}
