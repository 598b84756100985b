//! Nor can the number come first.

use units::prelude::*;

fn main() {
    let _ = 2.0 * q!(20 degC);
}
