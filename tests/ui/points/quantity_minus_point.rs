//! A quantity is not a place on a scale until `as_point` makes it one.

use units::prelude::*;

fn main() {
    let _ = q!(300 K) - q!(20 degC);
}
