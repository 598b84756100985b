//! A rate of turning is not a frequency until it is divided by a turn.

use units::prelude::*;

fn main() {
    let _ = q!(60 rpm).to::<Hertz>();
}
