//! Nor may `checked_div` make it 0.

use units::prelude::*;

fn main() {
    let _ = q!(1_i32 km).checked_div(q!(500_i32 m));
}
