//! Twice 20 °C is not twice 68 °F.

use units::prelude::*;

fn main() {
    let _ = q!(20 degC) * 2.0;
}
