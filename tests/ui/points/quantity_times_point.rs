//! A formula takes an absolute temperature or a difference.

use units::prelude::*;

fn main() {
    let _ = q!(8.314 J/K) * q!(20 degC);
    let _ = q!(100 J) / q!(20 degC);
}
