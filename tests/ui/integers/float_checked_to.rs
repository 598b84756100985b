//! Checked conversions are for integers.

use units::prelude::*;

fn main() {
    let _ = q!(1500 m).checked_to::<u!(km)>();
}
