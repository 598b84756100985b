//! Only a pure number can be an exponent.

use units::prelude::*;

fn main() {
    let _ = q!(1 s).exp();
}
