//! Only an angle has a sine.

use units::prelude::*;

fn main() {
    let _ = q!(1 m).sin();
}
