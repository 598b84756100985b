//! The zeros of the two scales are 273.15 K apart.

use units::prelude::*;

fn main() {
    let _ = q!(20_i32 degC).to::<Kelvin>();
}
