//! Both sides of a triangle measure the same thing.

use units::prelude::*;

fn main() {
    let _ = q!(3 m).hypot(q!(4 s));
}
