//! An exponent may be at most 127.

use units::prelude::*;

fn main() {
    let _ = q!(1 m).powi::<128>();
}
