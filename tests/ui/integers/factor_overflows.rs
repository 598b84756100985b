//! A million does not fit in 16 bits.

use units::prelude::*;

fn main() {
    let _ = q!(1_i16 km).to::<u!(mm)>();
}
