//! The sum of two temperatures would depend on the scale.

use units::prelude::*;

fn main() {
    let _ = q!(20 degC) + q!(5 degC);
}
